package trifree.compare.internal.audit;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import trifree.compare.audit.AuditResult.Kind;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.Truth;
import trifree.compare.internal.verify.Ordering;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;
import trifree.generator.Generators;
import trifree.oracle.internal.graph.Fingerprint;

/**
 * Judges the engine on one input. A fault in a list always comes with a graph that the oracle has
 * checked, so no slip of trifree's own generator can be blamed on the engine.
 */
final class InputCheck {
  /** How many graphs are checked of an input that has too many. */
  static final int FIRST_GRAPHS = 300;

  /** The time to look for the graph that shows a fault, even after the audit's deadline. */
  private static final Duration TO_EXPLAIN = Duration.ofSeconds(5);

  /** How far the check got. */
  enum Extent {
    IN_FULL,
    FIRST_GRAPHS,
    OUT_OF_TIME
  }

  /** What is wrong, in a sentence whose subject is the engine. */
  record Flaw(Kind kind, String message, Optional<Graph> graph) {}

  final Query query;
  final Run run;
  private final AuditPlan plan;
  private final Truth reference;
  private final boolean whole;
  private final Ordering ordering;
  private @Nullable Graph previous;
  private Set<Fingerprint> seen = new HashSet<>();
  private long given;
  private volatile @Nullable Flaw flaw;
  private Extent extent = Extent.OUT_OF_TIME;

  /**
   * Runs the engine until the budget's deadline, and judges what it gave.
   *
   * @param whole whether to wait for all graphs, or only for the first
   */
  InputCheck(AuditPlan plan, Runner runner, Truth reference, boolean whole, Budget budget) {
    this.plan = plan;
    this.reference = reference;
    this.whole = whole || plan.prints() != Prints.GRAPHS;
    query = reference.query();
    ordering = new Ordering(query);
    run = runner.run(query, plan.prints(), budget, Runner.NO_LIMIT, this::accept);
    Budget toExplain = budget.withDeadline(Deadline.never().within(TO_EXPLAIN));
    Judge.fault(run.reply()).ifPresent(this::blame);
    if (flaw == null) {
      extent =
          Outcome.of(() -> judge(toExplain)) instanceof Outcome.Finished<Extent> done
              ? done.value()
              : Extent.OUT_OF_TIME;
    }
    forget();
  }

  private synchronized void forget() {
    seen = new HashSet<>();
  }

  Optional<Flaw> flaw() {
    return Optional.ofNullable(flaw);
  }

  Extent extent() {
    return extent;
  }

  /** The number of the input's graphs, if it was checked in full. */
  long size() {
    return reference.graphs();
  }

  /** How many valid graphs the engine gave. */
  synchronized long given() {
    return given;
  }

  private synchronized boolean accept(Fingerprint fingerprint, Graph graph) {
    given++;
    if (!seen.add(fingerprint) && query.labeling() != Labeling.REDUCED) {
      boolean labeled = query.labeling() == Labeling.LABELED;
      fail(
          Kind.REPEATED_GRAPH,
          nth(given) + (labeled ? " repeats an earlier one." : " is isomorphic to an earlier one."),
          graph);
    } else if (plan.ordered() && previous != null && !ordering.follows(previous, graph)) {
      fail(Kind.OUT_OF_ORDER, nth(given) + " belongs before the one that it follows.", graph);
    }
    previous = graph;
    return flaw == null && (whole || given < FIRST_GRAPHS);
  }

  private static String nth(long place) {
    return "Its graph number " + Text.grouped(place);
  }

  private void fail(Kind kind, String message, @Nullable Graph graph) {
    flaw = new Flaw(kind, message, Optional.ofNullable(graph));
  }

  private void blame(Judge.Fault fault) {
    String after = given == 0 ? "" : " after " + Text.counted(given, "graph");
    String message =
        switch (fault.kind()) {
          case WRONG_GRAPH -> nth(given + 1) + " is wrong: " + fault.cause() + ".";
          case CRASH -> "It crashed" + after + ": " + fault.cause();
          default -> "Its output cannot be read: " + fault.cause();
        };
    flaw = new Flaw(fault.kind(), message, fault.graph());
  }

  private synchronized Extent judge(Budget budget) {
    boolean ended = run.finished() && (whole || given < FIRST_GRAPHS);
    Truth claim =
        plan.prints() == Prints.GRAPHS ? Truth.of(query, seen.size(), ended) : run.claim();
    boolean wrong = Judge.fault(claim, plan.prints(), reference).isPresent();
    if (wrong && plan.prints() != Prints.GRAPHS) {
      failByNumber(reference.least(), budget);
    } else if (wrong) {
      Graph missing = firstMissing(seen.size() + 1L, budget).orElseThrow(this::ownFault);
      fail(
          Kind.MISSING_GRAPH,
          "It gives "
              + Text.grouped(seen.size())
              + (reference.exact() ? " of the " + Text.grouped(reference.least()) : " of many")
              + (query.labeling() == Labeling.LABELED ? " graphs" : " classes")
              + ", and lacks this one.",
          missing);
    } else if (!ended && given > 0 && plan.ordered() && query.labeling() == Labeling.LABELED) {
      firstMissing(given, budget)
          .ifPresent(
              skipped ->
                  fail(
                      Kind.MISSING_GRAPH,
                      "Its first graphs ascend, but pass over this one.",
                      skipped));
    }
    return ended ? Extent.IN_FULL : run.finished() ? Extent.FIRST_GRAPHS : Extent.OUT_OF_TIME;
  }

  /** A graph among the first so many of trifree's list that the engine did not give. */
  private Optional<Graph> firstMissing(long among, Budget budget) {
    AtomicReference<@Nullable Graph> missing = new AtomicReference<>();
    AtomicLong left = new AtomicLong(among);
    Set<Fingerprint> known = seen;
    Run own =
        new Runner(Generators.search())
            .run(
                Truth.distinct(query),
                Prints.GRAPHS,
                budget,
                Runner.NO_LIMIT,
                (fingerprint, graph) -> {
                  if (left.getAndDecrement() > 0 && !known.contains(fingerprint)) {
                    missing.set(graph);
                  }
                  return missing.get() == null && left.get() > 0;
                });
    if (Judge.fault(own.reply()).isPresent()) {
      throw ownFault();
    }
    if (!own.finished()) {
      throw new OutOfTime();
    }
    return Optional.ofNullable(missing.get());
  }

  /** Before a number is called wrong, a second method confirms trifree's own where one can. */
  private void failByNumber(BigInteger truth, Budget budget) {
    if (plan.prints() == Prints.ANSWER) {
      Decision decision = Truth.decide(query, budget);
      if (decision instanceof Decision.Yes yes) {
        fail(Kind.WRONG_ANSWER, "It says no, but this graph is a realization.", yes.witness());
      } else {
        fail(Kind.WRONG_ANSWER, "It says yes, but " + decision.reason() + ".", null);
      }
      return;
    }
    if (reference.graphs() <= 1_000_000
        && Generators.search().count(query, budget) instanceof Outcome.Finished<BigInteger> listed
        && !listed.value().equals(truth)) {
      throw ownFault();
    }
    fail(
        Kind.WRONG_COUNT,
        "It counts "
            + Text.grouped(run.claim().least())
            + ", but the count is "
            + Text.grouped(truth)
            + ".",
        null);
  }

  private IllegalStateException ownFault() {
    return new IllegalStateException("trifree's own list or count of " + query + " is wrong");
  }
}
