package trifree.compare.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import trifree.compare.internal.audit.CoverageWithFindings;
import trifree.compare.internal.audit.Findings;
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
    /** No fault was found, but too little was checked. {@link AuditResult#doubts} says why. */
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
    CRASH,
    /** The samples are not uniform. The graph is the most favoured one. */
    BIASED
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
   * @param notCovered the first 1,000 inputs on which the engine ran out of time or gave up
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

  /**
   * The tally of one length, in an audit of {@linkplain Audit#withOrders every sequence}.
   *
   * @param settled on how many the engine's reply is binding
   */
  public record Length(int order, long sequences, long realizable, long settled) {}

  private Findings findings() {
    return CoverageWithFindings.findingsOf(coverage);
  }

  /**
   * The largest n such that every input of at most n vertices was checked, up to the order of its
   * degrees and within what is assumed. For every sequence, it is the last length that was
   * finished.
   */
  public int exhaustiveTo() {
    return findings().exhaustiveTo;
  }

  /** The small inputs on which the engine gave no reply, though it was quick on their like. */
  public List<Query> stalled() {
    return List.copyOf(findings().stalled);
  }

  /** How many samples were tested. */
  public long draws() {
    return findings().draws;
  }

  /** The lengths that an audit of every sequence finished. */
  public List<Length> orders() {
    return List.copyOf(findings().orders);
  }

  /** A few of the smallest inputs on which a rule's "perhaps" hid the opposite answer. */
  public List<Query> unsettled() {
    return List.copyOf(findings().unsettled);
  }

  /** Why the audit is inconclusive, in sentences. */
  public List<String> doubts() {
    return List.copyOf(findings().doubts);
  }

  /** The coverage of all shapes together. */
  public Coverage total() {
    return new Coverage(
        "all",
        coverage.stream().mapToLong(Coverage::inputs).sum(),
        coverage.stream().mapToLong(Coverage::graphs).sum(),
        coverage.stream().mapToLong(Coverage::longestList).max().orElse(0),
        coverage.stream().mapToInt(Coverage::listedTo).max().orElse(0),
        coverage.stream().mapToInt(Coverage::sampledTo).max().orElse(0),
        coverage.stream().flatMap(shape -> shape.notCovered().stream()).distinct().toList(),
        fault.isPresent(),
        coverage.stream().mapToDouble(Coverage::seconds).sum());
  }

  /**
   * Fails a test, with the fault in words, unless the audit passed. What the engine threw is the
   * cause.
   */
  public void assertPassed() {
    if (status == Status.INCONCLUSIVE) {
      throw new AssertionError("the audit is inconclusive: " + String.join(" ", doubts()));
    }
    if (fault.isPresent()) {
      String hints = findings().hints.stream().map("\n"::concat).collect(Collectors.joining());
      throw new AssertionError(describe(fault.get()) + hints, findings().thrown.orElse(null));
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
