package trifree.generator.internal.list;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.state.Density;
import trifree.generator.internal.state.State;

/**
 * The labeled realizations of a query that the rules admit, in lexicographic order. Near the root
 * it enters only states that an {@link ExactSearch} can complete, so the first graph comes soon.
 *
 * @param start the realization to begin with, or null for the first
 */
public record LabeledTree(Query query, @Nullable Graph start) implements Tree {
  private static final long ORACLE_BYTES = 64L << 20;

  @Override
  public void cut(Budget budget, Consumer<State> subtrees) {
    State root = State.withEdges(query);
    if (!root.start(query.degrees().toArray())) {
      return;
    }
    Meter meter = new Meter(budget);
    Predicate<State> oracle =
        query.order() <= Listing.SMALL_ORDER
            ? state -> true
            : new ExactSearch(
                    query, Math.min(budget.memory(), ORACLE_BYTES), meter, new Density()::admits)
                ::completable;
    Predicate<State> handOver =
        state -> {
          subtrees.accept(State.withEdges(query).copy(state));
          return true;
        };
    // Larger subtrees are cheaper to hand over, but a worker waits once its output fills its queue,
    // which ten live vertices soon do where triangles are allowed.
    int subtreeSize = query.forbiddenClique() == 3 && query.order() > 10 ? 10 : 9;
    new LexicographicWalk(
            query, state -> Long.bitCount(state.live()) <= subtreeSize, oracle, handOver, meter)
        .run(root, start);
    meter.report();
  }

  @Override
  public Consumer<State> walker(Meter meter, Budget budget, Endings<?> endings) {
    LexicographicWalk walk =
        new LexicographicWalk(query, Endings::fits, state -> true, endings::finish, meter);
    return subtree -> walk.run(subtree, null);
  }
}
