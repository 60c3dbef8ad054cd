package trifree.compare.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Brief;

/**
 * What {@link CrossCheck#spot} found about one query.
 *
 * @param checks {@code completions}, {@code split} and {@code estimate}, in that order
 */
public record SpotCheck(Query query, List<Check> checks) {
  /** How a check ended. */
  public enum Result {
    AGREE,
    DISAGREE,
    /** It ran out of time or memory, with nothing wrong so far. */
    INCOMPLETE,
    /** It cannot run on this query, or with these engines. */
    SKIPPED
  }

  /**
   * One of the checks.
   *
   * @param runs how many cases it judged
   * @param detail what it found, or why it did not run or end
   * @param sizes for {@code completions}, the number of graphs in each case that agreed
   * @param smallest for {@code completions}, a disagreement after shrinking
   */
  public record Check(
      String name,
      Result result,
      int runs,
      String detail,
      List<Long> sizes,
      Optional<Comparison> smallest,
      double seconds) {}

  /** The verdict. It is {@code AGREE} only if some check ran, and all that ran ended and agreed. */
  public Comparison.Status status() {
    return some(Result.DISAGREE)
        ? Comparison.Status.DISAGREE
        : some(Result.INCOMPLETE) || !some(Result.AGREE)
            ? Comparison.Status.INCOMPLETE
            : Comparison.Status.AGREE;
  }

  private boolean some(Result result) {
    return checks.stream().anyMatch(check -> check.result() == result);
  }

  /** Fails a test unless the verdict is {@code AGREE}. */
  public void assertAgreement() {
    if (status() != Comparison.Status.AGREE) {
      Stream<String> lines =
          checks.stream().filter(check -> check.result() != Result.AGREE).map(SpotCheck::complaint);
      throw new AssertionError(Brief.of(query) + ": " + lines.collect(Collectors.joining("; ")));
    }
  }

  private static String complaint(Check check) {
    Optional<String> input =
        check
            .smallest()
            .map(Comparison::query)
            .map(on -> ", on " + on.degrees() + Kind.pairOptions(on));
    return check.name() + ": " + check.detail() + input.orElse("");
  }
}
