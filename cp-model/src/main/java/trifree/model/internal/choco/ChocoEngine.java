package trifree.model.internal.choco;

import java.util.Optional;
import java.util.function.Consumer;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.definition.Pairs;

/**
 * Enumerates and decides with Choco. To enumerate, it branches on the edges in order, 1 first, and
 * never restarts, so each graph comes once and in lexicographic order.
 */
public final class ChocoEngine implements Engine {
  @Override
  public String name() {
    return "choco";
  }

  @Override
  public Optional<String> refusal(Query query) {
    return ModelLimits.listingRefusal(name(), query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    return Engines.stream(sink, out -> enumerate(query, budget, out));
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(ModelLimits.refusal(query));
    return Decision.of(Outcome.of(() -> ChocoDecision.decide(query, budget)));
  }

  private static void enumerate(Query query, Budget budget, Consumer<Graph> out) {
    ChocoModel model =
        ChocoModel.of(query, query.labeling() != Labeling.LABELED, budget.deadline());
    Solver solver = model.solver();
    solver.addStopCriterion(budget.deadline()::passed);
    try {
      while (solver.solve()) {
        Graph graph = model.graph();
        if (Pairs.isWanted(query, graph)) {
          out.accept(graph);
        }
      }
    } finally {
      budget.statistics().add("nodes", solver.getNodeCount());
    }
    if (solver.getSearchState() != SearchState.TERMINATED) {
      throw new OutOfTime();
    }
  }
}
