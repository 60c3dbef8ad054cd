package trifree.model.internal.sat4j;

import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import trifree.core.Budget;
import trifree.core.Statistics;
import trifree.core.internal.work.Meter;
import trifree.model.internal.export.Cnf;

/** One Sat4j solver of some clauses, with its traps closed: contradictions, timers and timeouts. */
final class Sat4jSolver {
  private final ISolver solver = SolverFactory.newDefault();
  private final Sat4jListener listener;
  private boolean contradictory;

  /** A solver that writes what it learns to a proof, if it is given one. */
  Sat4jSolver(Cnf cnf, Budget budget, @Nullable Writer proof) {
    listener = new Sat4jListener(budget, proof);
    solver.setSearchListener(listener);
    solver.newVar(cnf.variables());
    Meter meter = new Meter(budget.withStatistics(new Statistics()));
    try {
      for (int[] clause : cnf.clauses()) {
        meter.tick();
        solver.addClause(new VecInt(clause.clone()));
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
