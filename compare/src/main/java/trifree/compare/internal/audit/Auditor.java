package trifree.compare.internal.audit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import trifree.compare.audit.AuditResult;
import trifree.compare.audit.AuditResult.Status;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;

/** Runs the parts of an audit in their order, each in its share of the time. */
public final class Auditor {
  /** The first rounds of the ladder meet every size and shape. */
  private static final int FIRST_ROUNDS = 3;

  private Auditor() {}

  /** Runs an audit. It has at most one round for each second, so a quick engine may end sooner. */
  public static AuditResult run(AuditPlan plan) {
    try (Session session = new Session(plan)) {
      if (plan.everySequence) {
        sweep(session);
      } else {
        explore(session);
      }
      session.stalls.settle();
      List<String> doubts = session.findings.doubts;
      session.findings.stalled.forEach(
          query ->
              doubts.add(
                  0,
                  "The program gave no reply to %s in %s, though it was quick on inputs like it."
                      .formatted(name(query), Figures.time(session.stalls.limit()))));
      if (doubts.isEmpty() && !session.repliesVaried()) {
        doubts.add(
            "The right reply was the same on every input that was checked, so a program that"
                + " ignores its input would pass too.");
      }
      return result(session, false);
    }
  }

  /**
   * Proofs come first. A sampler needs its time for draws, and a list shows most of its faults on
   * larger inputs, so those get less for them. A decider gets most while an order is still cheap.
   */
  private static void explore(Session session) {
    AuditPlan plan = session.plan;
    LadderClimb ladder = new LadderClimb(session);
    if (!ladder.checkSmall()) {
      return;
    }
    EveryInput every = new EveryInput(session, ladder.passed());
    boolean lists = !Judge.decides(plan.prints);
    if (plan.prints == Prints.SAMPLE) {
      every.advance(8, 0.2);
      new UniformityCheck(session, session.elapsed() + plan.seconds(0.45)).run();
    } else {
      every.advance(lists ? 6 : 7, lists ? 0.35 : 0.85);
      every.advance(lists ? 7 : 10, 0.1);
    }
    ladder.climb(FIRST_ROUNDS);
    session.stalls.settle();
    if (session.findings.stalled.isEmpty()) {
      // A program that is started for each input gets through no further order soon.
      ladder.climb(session.engine().place() == TestedEngine.Place.LAUNCHED ? 3 * FIRST_ROUNDS : 0);
      every.advance(10, lists ? 0.5 : 0.9);
      ladder.climb(Math.max(10, plan.seconds(1)));
      every.advance(EveryInput.MAX_ORDER, 0.25);
    }
  }

  private static void sweep(Session session) {
    AuditPlan plan = session.plan;
    new EveryInput(session, Set.of()).sweep();
    if (session.coverage().isEmpty() && session.goesOn() && session.findings.doubts.isEmpty()) {
      throw session.noInput();
    }
    if (session.findings.orders.size() <= plan.maxOrder - plan.smallest()) {
      session.findings.doubts.add(
          "The run was cut short at length "
              + (plan.smallest() + session.findings.orders.size())
              + ".");
    } else if (plan.prints == Prints.SAMPLE) {
      new UniformityCheck(session, session.elapsed() + plan.seconds(0.45)).run();
    }
  }

  /** Checks the plan's kind as the one input, with all of the time. */
  public static AuditResult replay(AuditPlan plan) {
    try (Session session = new Session(plan)) {
      Query query = plan.kind;
      Engines.require(Truth.refusal(query, plan.prints));
      Engines.require(plan.engine.refusal(query));
      long most = query.order() <= 20 ? EveryInput.MOST_GRAPHS : 10 * Truth.FEW;
      session
          .truth(query, most, session.budget)
          .ifPresent(
              truth -> {
                InputCheck check = new InputCheck(plan, truth, truth.graphs() <= most);
                session.record(Shape.GIVEN, session.checkAlone(check));
                if (plan.prints == Prints.SAMPLE && check.passed()) {
                  new UniformityCheck(session, plan.seconds(0.9)).run(truth);
                }
              });
      if (session.total().inputs() == 0) {
        session.findings.doubts.add(
            session.findings.unknown > 0 ? "The program gave up." : "The time ran out.");
      }
      return result(session, true);
    }
  }

  private static AuditResult result(Session session, boolean replayed) {
    Optional<AuditResult.Fault> fault =
        session.failed().map(found -> new FaultReport(session).explain(found, replayed));
    List<String> doubts = session.findings.doubts;
    if (fault.isPresent()) {
      doubts.clear();
    }
    return new AuditResult(
        fault.isPresent() ? Status.FAILED : doubts.isEmpty() ? Status.PASSED : Status.INCONCLUSIVE,
        fault,
        new CoverageWithFindings(session.coverage(), session.findings));
  }

  /** An input in a message. */
  public static String name(Query query) {
    return Text.shorten(query.degrees().toString()) + Kind.pairOptions(query);
  }
}
