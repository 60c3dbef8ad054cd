package trifree.compare.internal.audit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import trifree.compare.audit.AuditResult;
import trifree.compare.audit.Claim;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Truth;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.StopSearch;

/** Checks every input of one order after another. This is the part of an audit that proves. */
final class EveryInput {
  /** Up to this order, all inputs are fewer than a million. */
  static final int MAX_ORDER = 12;

  /** Each order has about so many times the inputs of the one before. */
  private static final double GROWTH = 3.7;

  /** A sequence of an asked length is checked in full if it has at most so many graphs. */
  static final long MOST_GRAPHS = 5_000_000;

  private static final int SHOWN = 8;

  /** Each wrong graph stops the program, so only so many such counterexamples are counted. */
  private static final int MAX_RESTARTS = 200;

  private final Session session;
  private final AuditPlan plan;
  private final Set<Query> passed;
  private final Random random;
  private int order;
  private boolean whole = true;
  private boolean ended;
  private long inputs;
  private double lastSeconds;
  private long realizable;
  private long settled;
  private long faults;

  /** Starts before the smallest order. Inputs that have passed already are not run again. */
  EveryInput(Session session, Set<Query> passed) {
    this.session = session;
    this.passed = passed;
    plan = session.plan;
    random = new Random(Bits.mix(plan.seed) + 1);
    order = plan.smallest() - 1;
    ended = plan.hasPairs() && !plan.everySequence;
  }

  /**
   * Goes on up to an order, for as long as the next one should end within a share of the whole
   * time. The first few cost little even at the slowest, so they are tried whatever the forecast.
   */
  void advance(int upTo, double share) {
    double growth = GROWTH * (Judge.decides(plan.prints) || order < 6 ? 1 : 3);
    while (!ended
        && session.goesOn()
        && order < Math.min(upTo, plan.largest())
        && session.elapsed() + (order < 5 ? 0 : growth * lastSeconds) < plan.seconds(share)) {
      double before = session.elapsed();
      double end = plan.seconds(Math.min(1, (order < 5 ? 1.1 : 1.7) * share));
      ended = !checkNext(check -> session.goesOn() && session.elapsed() < end && !check.timedOut());
      lastSeconds = session.elapsed() - before;
    }
  }

  /** Checks every sequence of the lengths that were asked for, and of a faulty length all. */
  void sweep() {
    while (order < plan.maxOrder && session.goesOn()) {
      boolean finished =
          checkNext(
              check ->
                  !check.timedOut()
                      && (check.flaw().isEmpty()
                          || (isCounterexample(check)
                              && (check.run().finished() || faults <= MAX_RESTARTS))));
      if (faults > 0 && session.failed().filter(this::isCounterexample).isPresent()) {
        String others = (finished ? "" : "at least ") + Text.counted(faults - 1, "other sequence");
        String start =
            finished && faults == 1
                ? "It is right on all other sequences"
                : "It also fails on " + others;
        session.findings.others = Optional.of(start + " of length " + order + ".");
      } else if (!finished) {
        break;
      } else {
        session.findings.orders.add(new AuditResult.Length(order, inputs, realizable, settled));
      }
    }
  }

  /** After a crash or garbage, going on would tell nothing new. */
  private boolean isCounterexample(InputCheck check) {
    AuditResult.Kind kind = check.flaw().orElseThrow().kind();
    return kind != AuditResult.Kind.CRASH && kind != AuditResult.Kind.GARBAGE;
  }

  /** Checks the next order, and says whether it came to its end. */
  private boolean checkNext(Predicate<InputCheck> goesOn) {
    order++;
    inputs = 0;
    realizable = 0;
    settled = 0;
    Batches batches =
        new Batches(session, session.stalls.limit(), check -> goesOn.test(enter(check)));
    boolean finished =
        batches.run(
            out ->
                Multisets.forEach(
                    order, plan.sided(), plan.everySequence, degrees -> offer(degrees, out)));
    whole &= finished && faults == 0;
    session.findings.exhaustiveTo = whole ? order : session.findings.exhaustiveTo;
    return finished;
  }

  private void offer(DegreeSequence degrees, Consumer<InputCheck> out) {
    if (!Assumptions.hold(plan.assumed, degrees)) {
      return;
    }
    give(degrees, out);
    // A program that starts slowly has no time for more than the multisets themselves.
    int variant = plan.everySequence || session.launchSeconds > 0.02 ? -1 : random.nextInt(16);
    if (variant == 0 || variant == 1) {
      Assumptions.eachSide(degrees, side -> Collections.shuffle(side, random))
          .filter(other -> !other.equals(degrees) && Assumptions.hold(plan.assumed, other))
          .ifPresent(other -> give(other, out));
    } else if (variant == 2) {
      int[] spoilt = degrees.toArray();
      spoilt[random.nextInt(order)] += random.nextBoolean() ? 1 : order;
      Assumptions.meeting(plan.assumed, DegreeSequence.of(spoilt).withLeftSide(degrees.leftSide()))
          .filter(other -> other.order() == order)
          .ifPresent(other -> give(other, out));
    }
  }

  private void give(DegreeSequence degrees, Consumer<InputCheck> out) {
    Query plain = plan.kind.withDegrees(degrees);
    Query query =
        plan.drawsPairs() ? InputMaker.withDrawnPairs(plan, plain, random, session.budget) : plain;
    if (!passed.isEmpty() && order <= 7 && passed.contains(query)) {
      return;
    }
    if (!session.takes(query)) {
      whole = false;
      return;
    }
    long most = plan.everySequence ? MOST_GRAPHS : Ladder.DEEP;
    Truth truth = session.truth(query, most, session.budget).orElseThrow(StopSearch::new);
    if (plan.prints == Prints.GRAPHS && !truth.exact()) {
      if (plan.everySequence) {
        session.findings.doubts.add(
            degrees
                + " has more than the "
                + Text.counted(most, "graph")
                + " that are checked of one input.");
      }
      throw new StopSearch();
    }
    if (plan.allows(truth)) {
      out.accept(new InputCheck(plan, truth, true));
    }
  }

  /** With every sequence asked for, a program that is merely slow gets all the time there is. */
  private InputCheck enter(InputCheck first) {
    InputCheck check =
        plan.everySequence && first.timedOut() && !session.stalls.confirm(first)
            ? session.check(first.again(), Double.MAX_VALUE)
            : first;
    if (plan.everySequence
        && (session.launchSeconds == 0 || check.run().seconds() < session.launchSeconds)) {
      session.launchSeconds = check.run().seconds();
    }
    session.record(Shape.EXHAUSTIVE, check);
    inputs++;
    realizable += check.truth.realizable() ? 1 : 0;
    settled += check.settled() ? 1 : 0;
    faults += check.flaw().isPresent() ? 1 : 0;
    // For a rule, giving up is one more way to say "perhaps".
    whole &=
        check.passed()
            || (plan.claim != Claim.EXACT && check.extent() == InputCheck.Extent.GAVE_UP);
    List<Query> unsettled = session.findings.unsettled;
    if (plan.claim != Claim.EXACT
        && unsettled.size() < SHOWN
        && !check.settled()
        && check.flaw().isEmpty()
        && plan.claim.binds(check.truth.realizable())) {
      unsettled.add(check.query);
    }
    return check;
  }
}
