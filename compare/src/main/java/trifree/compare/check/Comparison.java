package trifree.compare.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * What several engines said about one query.
 *
 * @param labeled for a query up to isomorphism, the counter's labeled count, against which the sum
 *     over each engine's classes was held
 */
public record Comparison(
    Query query,
    Status status,
    List<Run> runs,
    List<Problem> problems,
    Optional<BigInteger> labeled) {
  /** The verdict. */
  public enum Status {
    /** Every engine finished, with the same valid graphs. */
    AGREE,
    /** Some engine is wrong. */
    DISAGREE,
    /** Nothing is wrong so far, but some engine did not finish. */
    INCOMPLETE
  }

  /** How an engine's run ended. */
  public enum Ending {
    FINISHED,
    TIMEOUT,
    OUT_OF_MEMORY,
    /** It gave a wrong graph, or text that is no graph. */
    INVALID,
    CRASHED,
    /** An outside program said that it gives up. For another engine, that is a timeout. */
    GAVE_UP
  }

  /** One engine's run. It has a count only if it finished, and did not just say yes. */
  public record Run(String engine, Ending ending, Optional<BigInteger> count, double seconds) {}

  /** A fault, with the graph that shows it if there is one. */
  public record Problem(String message, Optional<Graph> graph) {}

  /**
   * Whether there was a second opinion. With one engine alone, {@link Status#AGREE} says only that
   * its graphs are valid.
   */
  public boolean compared() {
    return runs.size() > 1 || labeled.isPresent();
  }

  /** Fails a test unless the engines agree. */
  public void assertAgreement() {
    if (status != Status.AGREE) {
      throw new AssertionError(query + ": " + String.join("; ", complaints()));
    }
  }

  /** The problems and the engines that did not finish, one line each. */
  public List<String> complaints() {
    List<String> lines = new ArrayList<>(problems.stream().map(Problem::message).toList());
    for (Run run : runs) {
      if (run.ending() == Ending.GAVE_UP) {
        lines.add(run.engine() + " gave up");
      } else if (run.ending() == Ending.TIMEOUT || run.ending() == Ending.OUT_OF_MEMORY) {
        lines.add(
            run.engine() + " ran out of " + (run.ending() == Ending.TIMEOUT ? "time" : "memory"));
      }
    }
    return lines;
  }
}
