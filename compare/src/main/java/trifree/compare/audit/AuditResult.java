package trifree.compare.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/**
 * What an {@link Audit} found, and how far it looked.
 *
 * @param coverage one entry for each shape of input that the audit reached
 */
public record AuditResult(Status status, Optional<Fault> fault, List<Coverage> coverage) {
  /** The verdict. */
  public enum Status {
    /** No fault was found, and the small inputs were all checked in full. */
    PASSED,
    FAILED,
    /** No fault was found, but not even the small inputs were all checked. */
    INCONCLUSIVE
  }

  /** The sorts of fault. */
  public enum Kind {
    WRONG_GRAPH,
    REPEATED_GRAPH,
    MISSING_GRAPH,
    OUT_OF_ORDER,
    WRONG_COUNT,
    WRONG_ANSWER,
    /** Text that is not what the program should print. */
    GARBAGE,
    CRASH
  }

  /**
   * A fault, on the smallest input that was found to show it.
   *
   * @param graph the graph that the message speaks of
   * @param shrunkFrom the input on which the fault first showed
   * @param unless the assumptions that this input breaks, and under which the fault may vanish
   * @param rightUpTo an order up to which every input passed, if the fault may be a limit on size
   */
  public record Fault(
      Kind kind,
      Query query,
      String message,
      Optional<Graph> graph,
      Query shrunkFrom,
      Set<Assumption> unless,
      OptionalInt rightUpTo) {}

  /**
   * What was checked on the inputs of one shape.
   *
   * @param inputs how many the engine got right
   * @param graphs how many graphs it gave for them
   * @param longestList the most graphs of an input that was checked in full
   * @param listedTo the largest order of an input that has a realization and was checked in full
   * @param sampledTo the largest order of an input whose first graphs were checked
   * @param notCovered the inputs on which the engine ran out of time
   * @param failed whether the fault was found on this shape
   */
  public record Coverage(
      String shape,
      long inputs,
      long graphs,
      long longestList,
      int listedTo,
      int sampledTo,
      List<Query> notCovered,
      boolean failed,
      double seconds) {}

  /** The coverage of all shapes together. */
  public Coverage total() {
    return new Coverage(
        "all",
        coverage.stream().mapToLong(Coverage::inputs).sum(),
        coverage.stream().mapToLong(Coverage::graphs).sum(),
        coverage.stream().mapToLong(Coverage::longestList).max().orElse(0),
        coverage.stream().mapToInt(Coverage::listedTo).max().orElse(0),
        coverage.stream().mapToInt(Coverage::sampledTo).max().orElse(0),
        coverage.stream().flatMap(shape -> shape.notCovered().stream()).toList(),
        fault.isPresent(),
        coverage.stream().mapToDouble(Coverage::seconds).sum());
  }

  /** Fails a test, with the fault in words, unless the audit passed. */
  public void assertPassed() {
    if (status == Status.INCONCLUSIVE) {
      throw new AssertionError(
          "the audit is inconclusive: there was no time to check all small inputs"
              + total().notCovered().stream()
                  .findFirst()
                  .map(query -> ", and the engine did not finish " + query)
                  .orElse(""));
    }
    if (fault.isPresent()) {
      throw new AssertionError(describe(fault.get()));
    }
  }

  private static String describe(Fault fault) {
    StringBuilder text = new StringBuilder("On " + fault.query() + ": " + fault.message());
    fault.graph().ifPresent(graph -> text.append("\nThe graph: " + Text.pairs(graph.edges())));
    fault
        .unless()
        .forEach(rule -> text.append("\nIf it may assume so, add assuming(" + rule + ")."));
    fault
        .rightUpTo()
        .ifPresent(
            order -> text.append("\nIf that is too large, add withMaxOrder(" + order + ")."));
    return text.toString();
  }
}
