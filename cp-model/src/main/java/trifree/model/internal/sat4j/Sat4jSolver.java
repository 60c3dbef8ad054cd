package trifree.model.internal.sat4j;

import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.NaturalStaticOrder;
import org.sat4j.minisat.orders.PositiveLiteralSelectionStrategy;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;
import trifree.core.Budget;
import trifree.core.Statistics;
import trifree.core.internal.work.Meter;
import trifree.model.internal.definition.Constraints;
import trifree.model.internal.export.Cnf;

/** One Sat4j solver, with its traps closed: contradictions, timers and timeouts. */
final class Sat4jSolver implements Constraints {

  private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
  private final Sat4jListener listener;
  private int variables;
  private boolean contradictory;

  /** A solver that writes what it learns to a proof, if it is given one. */
  Sat4jSolver(Budget budget, @Nullable Writer proof) {
    listener = new Sat4jListener(budget, proof);
    solver.setSearchListener(listener);
  }

  /** A solver of some clauses. */
  static Sat4jSolver of(Cnf cnf, Budget budget, @Nullable Writer proof) {
    Sat4jSolver solver = new Sat4jSolver(budget, proof);
    solver.newVariables(cnf.variables());
    Meter meter = new Meter(budget.withStatistics(new Statistics()));
    for (int[] clause : cnf.clauses()) {
      meter.tick();
      solver.clause(clause);
    }
    return solver;
  }

  /** Makes it branch on the variables in order, true first. It then finds the greatest model. */
  void branchInOrder() {
    NaturalStaticOrder order = new NaturalStaticOrder();
    order.setPhaseSelectionStrategy(new PositiveLiteralSelectionStrategy());
    solver.setOrder(order);
  }

  @Override
  public int newVariables(int count) {
    variables += count;
    solver.newVar(variables);
    return variables - count + 1;
  }

  @Override
  public void clause(int... literals) {
    try {
      if (!contradictory) {
        solver.addClause(new VecInt(literals.clone()));
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  @Override
  public void exactly(int[] inputs, int count) {
    try {
      if (!contradictory) {
        solver.addExactly(new VecInt(inputs), count);
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  /** Has the solver's thread run something at each conflict. */
  void atEachConflict(Runnable action) {
    listener.atEachConflict(action);
  }

  /** Searches until the answer is known or the deadline passes. */
  boolean solve() {
    while (!contradictory) {
      solver.setTimeoutOnConflicts(
          Integer.MAX_VALUE); // a limit in conflicts starts no timer thread
      try {
        return solver.isSatisfiable();
      } catch (TimeoutException e) {
        report();
      }
    }
    return false;
  }

  /** Whether a pair is an edge of the last model. */
  boolean hasPair(int pair) {
    return solver.model(pair + 1);
  }

  void report() {
    listener.report();
  }
}
