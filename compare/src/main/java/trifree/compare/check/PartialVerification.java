package trifree.compare.check;

import java.util.List;

/**
 * What a check of a part of another program's list found.
 *
 * @param graphs how many graphs were read, good or not
 * @param faults how many lines were wrong or repeated
 * @param problems the first hundred of those, and why the check did not pass if it is another cause
 */
public record PartialVerification(Status status, long graphs, long faults, List<String> problems) {
  /** The verdict. */
  public enum Status {
    /** There is a graph, each is a realization, and none is repeated. */
    VALID,
    /** A graph is wrong, repeated or out of order, or there is none. */
    INVALID,
    /** Time or memory ran out before any fault was found. */
    TIMEOUT
  }
}
