package trifree.compare.decide;

import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.decide.internal.solver.SolverCommand;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Decides whether a query has a realization, cheapest evidence first: the rules, an exact bipartite
 * realization, and then a portfolio of searches. The answer and the witness do not depend on the
 * number of threads, and every witness is checked against the definition.
 */
public final class Decider {
  private static final long MAX_EDGES = 10_000_000;

  private Decider() {}

  /**
   * Decides a query. Above 128 vertices no search is exhaustive, and the answer may be unknown
   * although time remains.
   *
   * @throws BadInputException if the sequence is graphical and has over 10 million edges
   */
  public static Decision decide(Query query, Budget budget) {
    return examine(query, budget).decision();
  }

  /**
   * The answer of {@link #decide(Query, Budget)} alone. No time goes into the reason for a no, so a
   * rule's no on a short sequence takes about a microsecond.
   */
  public static Answer answer(Query query, Budget budget) {
    requireWithinLimit(query);
    return new DecisionRun(query.withLabeling(Labeling.LABELED), null, budget).run(false).answer();
  }

  /** Like {@link #decide(Query, Budget)}, and keeps the certificate of a no. */
  public static Evidence examine(Query query, Budget budget) {
    requireWithinLimit(query);
    return new DecisionRun(query.withLabeling(Labeling.LABELED), null, budget).run(true);
  }

  /**
   * Adds an outside SAT solver to the portfolio: a shell command that gets a DIMACS file as its
   * last argument. Its yes is checked, and its no is reported with its name. Which member answers
   * first then depends on the clock.
   *
   * @throws BadInputException if the command names no program
   */
  public static Evidence examine(Query query, String solver, Budget budget) {
    new SolverCommand(solver).requireProgram();
    requireWithinLimit(query);
    return new DecisionRun(query.withLabeling(Labeling.LABELED), solver, budget).run(true);
  }

  /** Decides a query by one engine alone, and checks its witness. A solver's failure is unknown. */
  public static Decision decide(Query query, Engine engine, Budget budget) {
    Query labeled = query.withLabeling(Labeling.LABELED);
    try {
      return Decision.of(
          Outcome.of(() -> checked(labeled, engine.decide(labeled, budget), budget)));
    } catch (ProgramFailure outside) {
      return new Decision.Unknown(engine.name() + " failed: " + outside.getMessage());
    }
  }

  static void requireWithinLimit(Query query) {
    long edges = query.degrees().sum() / 2;
    if (edges > MAX_EDGES && !Rules.existence(query, PositiveDegrees.of(query)).rejects()) {
      throw new BadInputException(
          Text.shorten(query.degrees().toString())
              + " has "
              + Text.grouped(edges)
              + " edges, and the limit is 10,000,000");
    }
  }

  static Decision checked(Query query, Decision decision, Budget budget) {
    if (decision instanceof Decision.Yes yes) {
      Optional<String> fault = GraphChecker.fault(query, yes.witness(), budget.deadline());
      if (fault.isPresent()) {
        throw new IllegalStateException(
            "a witness for " + Text.shorten(query.toString()) + " is wrong: " + fault.get());
      }
    }
    return decision;
  }

  /** Throws if a checker has found a fault in our own work, which only a bug can cause. */
  static void requireChecked(String work, Query query, Optional<String> fault) {
    if (fault.isPresent()) {
      throw new IllegalStateException(
          "the " + work + " for " + Brief.of(query) + " does not check: " + fault.get());
    }
  }
}
