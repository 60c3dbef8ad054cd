package trifree.model.internal.choco;

import java.util.Optional;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.Pairs;

/**
 * One search of Choco for a single graph, run in turns. Turns are counted in fails, so every run
 * gives the same answer and witness.
 */
public final class ChocoDecision {
  /** What the plain search may spend. It settles easy input before a larger model is built. */
  private static final int PLAIN_FAILS = 1000;

  // These two turns take about as long as each other.
  private static final int RESTARTING_FAILS = 3000;
  private static final int LEARNING_FAILS = 500;

  private final Query query;
  private final ChocoModel model;
  private final Solver solver;
  private final Budget budget;
  private long turnEnd;

  ChocoDecision(Query query, ChocoModel model, Budget budget) {
    this.query = query;
    this.model = model;
    this.budget = budget;
    solver = model.solver();
    solver.addStopCriterion(() -> leaves() >= turnEnd || budget.deadline().passed());
  }

  /**
   * Decides a query. After the plain search, two take turns. Restarts find most graphs, and do so
   * sooner without symmetry breaking. Learning in order proves most of the no-cases. It works on
   * totalizers, where a clause that is learned about a partial sum covers all the ways to reach it.
   */
  public static Decision decide(Query query, Budget budget) {
    Optional<Decision> answer =
        new ChocoDecision(query, ChocoModel.of(query, true, budget.deadline()), budget)
            .advance(PLAIN_FAILS);
    if (answer.isPresent()) {
      return answer.get();
    }
    ChocoModel free = ChocoModel.of(query, false, budget.deadline());
    ChocoDecision restarting =
        new ChocoDecision(query, ConflictOrder.steer(free, query.degrees()), budget);
    answer = restarting.advance(RESTARTING_FAILS);
    if (answer.isPresent()) {
      return answer.get();
    }
    ChocoDecision learning =
        new ChocoDecision(query, ChocoModel.learning(query, budget.deadline()), budget);
    while (answer.isEmpty()) {
      answer = learning.advance(LEARNING_FAILS).or(() -> restarting.advance(RESTARTING_FAILS));
    }
    return answer.get();
  }

  /** A solution that is not connected ends a branch as a fail does. */
  private long leaves() {
    return solver.getFailCount() + solver.getSolutionCount();
  }

  /** Goes on for so many fails. It is a no only if Choco's state says that the search ended. */
  Optional<Decision> advance(long fails) {
    turnEnd = leaves() + fails;
    long nodes = solver.getNodeCount();
    Optional<Graph> witness = Optional.empty();
    while (witness.isEmpty() && solver.solve()) {
      witness = Optional.of(model.graph()).filter(graph -> Pairs.isWanted(query, graph));
    }
    budget.statistics().add("nodes", solver.getNodeCount() - nodes);
    if (witness.isPresent() || solver.getSearchState() == SearchState.TERMINATED) {
      return Optional.of(Engines.searched("choco", witness));
    }
    if (solver.getSearchState() == SearchState.KILLED) {
      throw new OutOfTime();
    }
    budget.deadline().check();
    return Optional.empty();
  }
}
