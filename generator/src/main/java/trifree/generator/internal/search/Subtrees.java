package trifree.generator.internal.search;

import java.util.function.Consumer;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.Meter;
import trifree.core.internal.Pipeline;
import trifree.generator.internal.state.Pieces;
import trifree.generator.internal.state.State;

/** One worker of a {@link Listing}: it walks a subtree down to its tails, and emits them. */
final class Subtrees<R> implements Pipeline.Worker<State, R> {
  private final Emitter<R> emitter;
  private final Meter meter;
  private final Tails tails;
  private final TailFilter filter = new TailFilter();
  private final LexicographicWalk walk;
  private final int[] vertexOfSlot = new int[Tails.SLOTS];
  private Consumer<R> out = result -> {};

  Subtrees(Query query, Emitter<R> emitter, Budget budget) {
    this.emitter = emitter;
    meter = new Meter(budget);
    tails = new Tails(query);
    // Tails know of no clique but the triangle.
    int tailSize = query.forbiddenClique() > 3 ? 0 : Tails.SLOTS;
    walk = new LexicographicWalk(query, tailSize, state -> true, this::finish, meter);
  }

  @Override
  public void run(State subtree, Consumer<R> results) {
    out = results;
    walk.run(subtree, null);
  }

  private boolean finish(State state) {
    meter.tick();
    int list = tails.completions(state, vertexOfSlot);
    int[] completions = tails.arena();
    int from = list + 1;
    int count = completions[list];
    Pieces pieces = state.pieces();
    if (pieces != null && count > 0) {
      count = filter.filter(state, pieces, vertexOfSlot, completions, list);
      completions = filter.kept();
      from = 0;
    }
    if (count > 0) {
      emitter.emit(state, vertexOfSlot, completions, from, from + count, out);
    }
    return count > 0;
  }

  @Override
  public void flush(Consumer<R> results) {
    meter.report();
    emitter.flush(results);
  }
}
