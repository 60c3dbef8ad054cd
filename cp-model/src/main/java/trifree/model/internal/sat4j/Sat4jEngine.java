package trifree.model.internal.sat4j;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.BooleanModel;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.definition.Pairs;

/**
 * Enumerates and decides with Sat4j.
 *
 * <p>To enumerate, it branches on the edges in order, so models come in lexicographic order. Each
 * is blocked on its edges alone, which projects the colours away. Blocking clauses slow a solver
 * down, so after a few a fresh one takes over, told only to look past the last graph.
 */
public final class Sat4jEngine implements Engine {
  private static final int MODELS_PER_SOLVER = 200;

  @Override
  public String name() {
    return "sat4j";
  }

  @Override
  public Optional<String> refusal(Query query) {
    return ModelLimits.listingRefusal(name(), query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    return Engines.stream(
        sink,
        out -> {
          int[] last = null;
          do {
            last = enumerate(query, budget, last, out);
          } while (last != null);
        });
  }

  /**
   * Lists some graphs after one. Returns the blocking clause of the last, unless no more follow.
   */
  private static int @Nullable [] enumerate(
      Query query, Budget budget, int @Nullable [] after, Consumer<Graph> out) {
    Pairs pairs = new Pairs(query.order());
    Sat4jSolver solver = new Sat4jSolver(budget, null);
    solver.branchInOrder();
    BooleanModel.post(
        query.withConnected(false),
        query.labeling() != Labeling.LABELED,
        budget.deadline(),
        solver);
    if (after != null) {
      excludeUpTo(after, solver);
    }
    int[] blocking = null;
    try {
      for (int found = 0; found < MODELS_PER_SOLVER * (1 + query.order() / 16); found++) {
        budget.deadline().check();
        if (!solver.solve()) {
          return null;
        }
        Graph graph = pairs.graph(solver::hasPair);
        if (Pairs.isWanted(query, graph)) {
          out.accept(graph);
        }
        // All models have the same number of edges, so it is enough that one of these goes.
        blocking =
            IntStream.range(0, pairs.count())
                .filter(solver::hasPair)
                .map(pair -> -pair - 1)
                .toArray();
        solver.clause(blocking);
      }
      return blocking;
    } finally {
      solver.report();
    }
  }

  /** A later graph has a pair that this one lacks only if it lacks an earlier edge of this one. */
  private static void excludeUpTo(int[] blocking, Sat4jSolver solver) {
    solver.clause(blocking);
    for (int edges = 0, variable = 1; edges < blocking.length; variable++) {
      if (blocking[edges] == -variable) {
        edges++;
      } else {
        int[] clause = Arrays.copyOf(blocking, edges + 1);
        clause[edges] = -variable;
        solver.clause(clause);
      }
    }
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(ModelLimits.refusal(query));
    return Decision.of(Outcome.of(() -> Sat4jDecision.decide(query, budget)));
  }
}
