package trifree.compare.check;

import java.util.List;

/**
 * What a check of another program's random graphs found.
 *
 * @param graphs how many graphs were read, good or not
 * @param faults how many of them were no realization
 * @param tests the statistical tests that were made
 * @param reference how many samples of our own they were held against
 * @param exactReference whether those were exactly uniform, and not from the Markov chain
 * @param problems the first hundred faults, the statistics that are off, or why there is no verdict
 */
public record SampleVerification(
    Status status,
    long graphs,
    long faults,
    List<Test> tests,
    long reference,
    boolean exactReference,
    List<String> problems) {
  /** The verdict. */
  public enum Status {
    /** No test found a bias. That does not prove that there is none. */
    CONSISTENT,
    /** A statistic is further off than a fair sampler's would be once in 1,000 runs. */
    BIASED,
    /** A graph is no realization. */
    INVALID,
    /** There were too few graphs to judge, theirs or ours, or time ran out. */
    TOO_FEW
  }

  /**
   * One statistical test.
   *
   * @param statistic its name, such as "chi-square" or "4-cycles"
   * @param pValue how often a fair sampler would be at least as far off
   * @param detail what was seen, in words
   */
  public record Test(String statistic, double pValue, boolean failed, String detail) {}
}
