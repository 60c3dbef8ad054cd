package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Truth;
import trifree.core.Budget;
import trifree.core.Query;

/**
 * Takes the steps of the {@link Ladder}, and shares out the time. Right programs are often slow, or
 * lost in dead ends, so an input gets a little more than the engine's speed so far suggests, and a
 * shape that keeps running out of time is tried less and less.
 */
final class LadderClimb {
  // Shares of the whole time.
  private static final double FOR_START = 1 / 3.0;
  private static final double FOR_SMALL_INPUT = 1 / 6.0;
  private static final double FOR_SEARCH = 1 / 200.0;
  private static final double FOR_LIST = 1 / 60.0;
  private static final double FOR_LANDMARK = 1 / 12.0;
  private static final double FOR_LONG_LIST = 1 / 5.0;

  /** What the stalls of one shape may cost at the start, and how much more by the end. */
  private static final double STALLS_AT_START = 0.01;

  private static final double STALLS_LATER = 0.03;

  /** So many small inputs that run out of time end the audit. */
  private static final int SMALL_STALLS = 3;

  private final Session session;
  private final AuditPlan plan;
  private final Ladder ladder;
  private final Set<Truth> tried = new HashSet<>();
  private final Set<Query> passed = new HashSet<>();
  private double graphsPerSecond = 2500;
  private int round;

  LadderClimb(Session session) {
    this.session = session;
    plan = session.plan;
    ladder = new Ladder(plan);
  }

  /** The small inputs that passed in full. */
  Set<Query> passed() {
    return passed;
  }

  /**
   * Checks the small inputs, and says whether it is worth going on. Their median time is taken for
   * the cost of a start.
   */
  boolean checkSmall() {
    List<Double> times = new ArrayList<>();
    List<Query> late = new ArrayList<>();
    boolean cutShort = false;
    for (Ladder.Step step : ladder.small()) {
      Optional<Truth> input =
          input(step, session.budget)
              .filter(it -> it.graphs() <= step.graphs() || plan.minOrder > 5);
      cutShort = !session.goesOn() || late.size() == SMALL_STALLS;
      if (cutShort) {
        break;
      }
      if (input.isPresent()) {
        double seconds =
            Math.max(
                1,
                plan.seconds(times.isEmpty() && session.resident() ? FOR_START : FOR_SMALL_INPUT));
        InputCheck check =
            session.check(
                new InputCheck(plan, input.get(), input.get().graphs() <= step.graphs()), seconds);
        times.add(check.run().seconds());
        session.launchSeconds = times.stream().sorted().toList().get((times.size() - 1) / 2);
        session.record(Shape.SMALL, check);
        if (check.extent() == InputCheck.Extent.IN_FULL) {
          passed.add(check.query);
        } else if (check.timedOut()) {
          late.add(check.query);
        }
      }
    }
    if (times.isEmpty() && !cutShort) {
      throw session.noInput();
    }
    List<String> doubts = session.findings.doubts;
    if (cutShort || !late.isEmpty()) {
      doubts.add("Not even the small inputs were all checked.");
      late.forEach(query -> doubts.add("The program did not finish " + Auditor.name(query) + "."));
      doubts.add(
          "Give it a longer --timeout, or declare with --assumes what input it cannot take.");
    } else if (2 * session.findings.unknown > times.size()) {
      doubts.add("The program gave up on most of the small inputs.");
    }
    if (late.size() < SMALL_STALLS) {
      takeAll(ladder.stars());
    }
    return late.size() < SMALL_STALLS;
  }

  /** Goes on up to a round, and ends sooner if a round has no new input. */
  void climb(double upTo) {
    for (boolean fresh = true; fresh && session.goesOn() && round < upTo; round++) {
      int before = tried.size();
      takeAll(ladder.round(round));
      fresh = tried.size() > before;
    }
  }

  private void takeAll(List<Ladder.Step> steps) {
    for (Ladder.Step step : steps) {
      if (session.goesOn()
          && (step.shape() != Shape.SHORT || step.order() > session.findings.exhaustiveTo)) {
        take(step);
      }
      // A stall takes time to confirm, which must be spent while there is some.
      if (plan.seconds(1) - session.elapsed() < 2.5 * session.stalls.limit()) {
        session.stalls.settle();
      }
    }
  }

  private void take(Ladder.Step step) {
    ShapeTally tally = session.tally(step.shape());
    boolean isLong = step.shape() == Shape.LONG;
    boolean measuresSpeed = isLong && step.plain();
    double share = measuresSpeed ? FOR_LONG_LIST : step.plain() ? FOR_LANDMARK : FOR_LIST;
    double affordable = Math.max(InputCheck.FIRST_GRAPHS, graphsPerSecond * plan.seconds(share));
    double allowance = plan.seconds(STALLS_AT_START) + STALLS_LATER * session.elapsed();
    if (!(step.plain() || tally.isWorthTrying(step.order(), allowance))
        || (isLong && step.graphs() > affordable)
        || session.isTooRisky(step.order())) {
      return;
    }
    double before = session.elapsed();
    Budget own = session.within(Math.max(0.25, plan.seconds(isLong ? share / 2 : FOR_SEARCH)));
    Optional<Truth> input = input(step, own);
    if (input.isEmpty()) {
      if (own.deadline().passed()) {
        tally.stalled(step.order(), session.elapsed() - before);
      }
      return;
    }
    long graphs = input.get().graphs();
    boolean counting = plan.prints == Prints.COUNT;
    boolean whole = isLong || graphs <= Math.min(affordable, step.graphs() * (counting ? 10.0 : 1));
    // Most programs count by listing. One shape is enough to find those that do not.
    if (counting && !whole && step.shape() != Shape.SPARSE) {
      // A later step may have the time for this input.
      tried.remove(input.get());
      return;
    }
    double work = (whole ? graphs : InputCheck.FIRST_GRAPHS) / graphsPerSecond;
    // The speed was measured where dead ends are few. Elsewhere a graph may cost far more.
    double generous = Math.max(2 * work, Math.min(20 * work, plan.seconds(FOR_LIST)));
    double seconds = measuresSpeed ? plan.seconds(1.5 * share) : generous;
    InputCheck check =
        session.check(new InputCheck(plan, input.get(), whole), session.patience() + seconds);
    session.record(step.shape(), check);
    if (measuresSpeed) {
      double net =
          Math.max(check.run().seconds() / 3, check.run().seconds() - session.launchSeconds);
      long done = check.extent() == InputCheck.Extent.IN_FULL ? graphs : check.given();
      graphsPerSecond = Math.max(Batches.SLOWEST, done / net);
    }
  }

  /**
   * The input of a step, if the engine takes it and trifree solved it in time. It must be new, or
   * now be known well enough to be checked in full.
   */
  private Optional<Truth> input(Ladder.Step step, Budget own) {
    return session
        .inTime(() -> new InputMaker(plan, step, own).make())
        .filter(known -> session.takes(known.query()) && tried.add(known));
  }
}
