package trifree.model.internal.sat4j;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.Pairs;
import trifree.model.internal.export.Cnf;

/** Decides a query with Sat4j, on the clauses with totalizers and symmetry breaking. */
public final class Sat4jDecision implements Attempt {
  private static final int CONFLICTS_PER_EFFORT = 5;

  private final Query query;
  private final Budget budget;
  private @Nullable Sat4jSolver solver;

  /** Builds nothing until it is advanced. */
  public Sat4jDecision(Query query, Budget budget) {
    this.query = query;
    this.budget = budget;
  }

  /** Writes a DRUP refutation of some clauses, or returns false if they can be satisfied. */
  public static boolean refute(Cnf cnf, Budget budget, Writer proof) throws IOException {
    if (Sat4jSolver.of(cnf, budget, proof).solve()) {
      return false;
    }
    // This is the whole proof if Sat4j met the contradiction while the clauses were being added:
    // it found that by unit propagation, and so will the checker.
    proof.write("0\n");
    return true;
  }

  @Override
  public Optional<Decision> advance(long effort) {
    if (solver == null) {
      solver = Sat4jSolver.of(Cnf.of(query, true, budget.deadline()), budget, null);
    }
    Sat4jSolver.Answer answer =
        solver.solve(
            (int) Math.min(Integer.MAX_VALUE / CONFLICTS_PER_EFFORT, effort)
                * CONFLICTS_PER_EFFORT);
    solver.report();
    return switch (answer) {
      case SATISFIABLE ->
          Optional.of(
              Engines.searched(
                  "sat4j", Optional.of(new Pairs(query.order()).graph(solver::hasPair))));
      case UNSATISFIABLE -> Optional.of(Engines.searched("sat4j", Optional.empty()));
      case UNDECIDED -> Optional.empty();
    };
  }

  Decision finish() {
    Optional<Decision> decision;
    do {
      decision = advance(Long.MAX_VALUE);
    } while (decision.isEmpty());
    return decision.get();
  }
}
