package trifree.model.internal.sat4j;

import java.io.IOException;
import java.io.UncheckedIOException;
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

/**
 * Decides a query with Sat4j's default heuristics, on the clauses with totalizers and symmetry
 * breaking. Limits are in conflicts, so no timer thread starts, and each conflict polls the
 * deadline.
 */
public final class Sat4jDecision implements Attempt {
  private static final int CONFLICTS_PER_EFFORT = 5;

  private final Query query;
  private final @Nullable Writer proof;
  private final Sat4jSolver solver;
  private final PausedSearch search;

  /** Loads the clauses of a query. A no leaves a DRUP refutation in the proof, if one is given. */
  public Sat4jDecision(Query query, Cnf cnf, Budget budget, @Nullable Writer proof) {
    this.query = query;
    this.proof = proof;
    solver = new Sat4jSolver(cnf, budget, proof);
    search = new PausedSearch(solver);
  }

  /** Decides a query in one run, on the caller's thread. */
  public static Decision decide(Query query, Budget budget) {
    Sat4jSolver solver = new Sat4jSolver(Cnf.of(query, true, budget.deadline()), budget, null);
    try {
      return answer(query, solver, solver.solve());
    } finally {
      solver.report();
    }
  }

  private static Decision answer(Query query, Sat4jSolver solver, boolean satisfiable) {
    return Engines.searched(
        "sat4j",
        satisfiable
            ? Optional.of(new Pairs(query.order()).graph(solver::hasPair))
            : Optional.empty());
  }

  @Override
  public Optional<Decision> advance(long effort) {
    Optional<Boolean> satisfiable =
        search.advance(Math.min(effort, Integer.MAX_VALUE) * CONFLICTS_PER_EFFORT);
    if (proof != null && !satisfiable.orElse(true)) {
      // This is the whole proof if Sat4j met the contradiction while the clauses were being added:
      // it found that by unit propagation, and so will the checker.
      try {
        proof.write("0\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return satisfiable.map(yes -> answer(query, solver, yes));
  }

  @Override
  public void stop() {
    search.stop();
  }
}
