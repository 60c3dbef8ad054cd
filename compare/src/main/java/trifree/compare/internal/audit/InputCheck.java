package trifree.compare.internal.audit;

import static java.util.Objects.requireNonNull;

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
import trifree.compare.internal.run.CheckedGraphs;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Reply;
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
    GAVE_UP,
    OUT_OF_TIME
  }

  /** What is wrong, in a sentence whose subject is the engine. */
  record Flaw(Kind kind, String message, Optional<Graph> graph) {}

  final Truth truth;
  final Query query;
  private final AuditPlan plan;
  private final boolean whole;
  private @Nullable Run run;
  private @Nullable Graph previous;
  private @Nullable Ordering ordering;
  private Set<Fingerprint> seen = new HashSet<>();
  private long given;
  private volatile @Nullable Flaw flaw;
  private Extent extent = Extent.OUT_OF_TIME;

  /**
   * A check that has not run.
   *
   * @param whole whether to wait for all graphs, or only for the first
   */
  InputCheck(AuditPlan plan, Truth truth, boolean whole) {
    this.plan = plan;
    this.truth = truth;
    this.whole = whole || plan.prints != Prints.GRAPHS;
    query = truth.query();
  }

  /** The same check, to be run anew. */
  InputCheck again() {
    return new InputCheck(plan, truth, whole);
  }

  /** Judges what the engine gave. The budget's deadline does not hold for explaining a fault. */
  synchronized void end(Run ended, Budget budget) {
    run = ended;
    Judge.fault(ended.reply()).ifPresent(this::blame);
    if (flaw == null) {
      try {
        extent = judge(ended, budget);
      } catch (OutOfTime tooHardToExplain) {
        extent = Extent.OUT_OF_TIME;
      }
    }
    seen = Set.of();
  }

  /** Finds a fault that no single reply shows. */
  InputCheck blamed(Kind kind, String message, Graph graph) {
    fail(kind, message, graph);
    return this;
  }

  Run run() {
    return requireNonNull(run);
  }

  boolean hasRun() {
    return run != null;
  }

  /** Whether it ended with no fault, and with the reply checked at least in part. */
  boolean passed() {
    return flaw == null && (extent == Extent.IN_FULL || extent == Extent.FIRST_GRAPHS);
  }

  boolean timedOut() {
    return flaw == null && extent == Extent.OUT_OF_TIME;
  }

  /** Whether it passed with a reply that says more than "perhaps". */
  boolean settled() {
    return passed() && plan.claim.binds(!(run().reply() instanceof Reply.No));
  }

  /** The one graph that the engine showed, if it was valid. */
  Optional<Graph> witness() {
    return run().reply() instanceof Reply.Yes yes ? yes.witness() : Optional.empty();
  }

  Optional<Flaw> flaw() {
    return Optional.ofNullable(flaw);
  }

  Extent extent() {
    return extent;
  }

  /** How many valid graphs the engine gave. */
  synchronized long given() {
    return given;
  }

  synchronized boolean accept(Fingerprint fingerprint, Graph graph) {
    given++;
    if (!seen.add(fingerprint) && query.labeling() != Labeling.REDUCED) {
      boolean labeled = query.labeling() == Labeling.LABELED;
      fail(
          Kind.REPEATED_GRAPH,
          nth(given) + (labeled ? " repeats an earlier one." : " is isomorphic to an earlier one."),
          graph);
    } else if (plan.ordered && previous != null && !ordering().follows(previous, graph)) {
      fail(Kind.OUT_OF_ORDER, nth(given) + " belongs before the one that it follows.", graph);
    }
    previous = graph;
    return flaw == null && (whole || given < FIRST_GRAPHS);
  }

  private Ordering ordering() {
    ordering = ordering == null ? new Ordering(query) : ordering;
    return ordering;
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
          case WRONG_GRAPH ->
              (plan.prints == Prints.GRAPHS ? nth(given + 1) : "Its graph")
                  + " is wrong: "
                  + fault.cause()
                  + ".";
          case CRASH -> "It crashed" + after + ": " + fault.cause();
          default -> "Its output cannot be read: " + fault.cause();
        };
    flaw = new Flaw(fault.kind(), message, fault.graph());
  }

  private Extent judge(Run done, Budget budget) {
    boolean ended = done.finished() && (whole || given < FIRST_GRAPHS);
    Truth claim = plan.prints == Prints.GRAPHS ? Truth.of(query, seen.size(), ended) : done.claim();
    boolean wrong =
        plan.claim.binds(claim.realizable()) && Judge.fault(claim, plan.prints, truth).isPresent();
    if (wrong && plan.prints != Prints.GRAPHS) {
      failByNumber(claim.least(), toExplain(budget));
    } else if (wrong) {
      Graph missing = firstMissing(seen.size() + 1L, toExplain(budget)).orElseThrow(this::ownFault);
      fail(
          Kind.MISSING_GRAPH,
          "It gives "
              + Text.grouped(seen.size())
              + (truth.exact() ? " of the " + Text.grouped(truth.least()) : " of many")
              + (query.labeling() == Labeling.LABELED ? " graphs" : " classes")
              + ", and lacks this one.",
          missing);
    } else if (!ended && given > 0 && plan.ordered && query.labeling() == Labeling.LABELED) {
      String message = "Its first graphs ascend, but pass over this one.";
      firstMissing(given, toExplain(budget))
          .ifPresent(skipped -> fail(Kind.MISSING_GRAPH, message, skipped));
    }
    Extent unfinished = done.stopped(Outcome.Cause.GAVE_UP) ? Extent.GAVE_UP : Extent.OUT_OF_TIME;
    return ended ? Extent.IN_FULL : done.finished() ? Extent.FIRST_GRAPHS : unfinished;
  }

  static Budget toExplain(Budget budget) {
    return budget.withDeadline(Deadline.never().within(TO_EXPLAIN));
  }

  /** A graph among the first so many of trifree's list that the engine did not give. */
  private Optional<Graph> firstMissing(long among, Budget budget) {
    AtomicReference<@Nullable Graph> missing = new AtomicReference<>();
    AtomicLong left = new AtomicLong(among);
    Set<Fingerprint> known = seen;
    CheckedGraphs.Observer observer =
        (fingerprint, graph) -> {
          if (left.getAndDecrement() > 0 && !known.contains(fingerprint)) {
            missing.set(graph);
          }
          return missing.get() == null && left.get() > 0;
        };
    Runner generator = new Runner(Generators.search());
    Run own =
        generator.run(Truth.distinct(query), Prints.GRAPHS, budget, Runner.NO_LIMIT, observer);
    if (Judge.fault(own.reply()).isPresent()) {
      throw ownFault();
    }
    if (!own.finished()) {
      throw new OutOfTime();
    }
    return Optional.ofNullable(missing.get());
  }

  /** Before a number is called wrong, a second method confirms trifree's own where one can. */
  private void failByNumber(BigInteger said, Budget budget) {
    if (Judge.decides(plan.prints)) {
      Decision decision = Truth.decide(query, budget);
      if (decision instanceof Decision.Yes yes) {
        String word = plan.prints == Prints.ANSWER ? "no" : "none";
        fail(
            Kind.WRONG_ANSWER,
            "It says " + word + ", but this graph is a realization.",
            yes.witness());
      } else {
        fail(Kind.WRONG_ANSWER, "It says yes, but " + decision.reason() + ".", null);
      }
      return;
    }
    if (truth.graphs() <= 1_000_000
        && Generators.search().count(query, budget) instanceof Outcome.Finished<BigInteger> listed
        && !listed.value().equals(truth.least())) {
      throw ownFault();
    }
    String both = Text.grouped(said) + ", but the count is " + Text.grouped(truth.least());
    fail(Kind.WRONG_COUNT, "It counts " + both + ".", null);
  }

  private IllegalStateException ownFault() {
    return new IllegalStateException("trifree's own list or count of " + query + " is wrong");
  }
}
