package trifree.generator.internal.list;

import java.util.function.Consumer;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.state.Pieces;
import trifree.generator.internal.state.State;

/** One worker of a {@link Listing}: it walks a subtree down to its tails, and emits them. */
final class Subtrees<R> implements Pipeline.Worker<State, R> {
  private final Emitter<R> emitter;
  private final Meter meter;
  private final Tails tails;
  private final TailFilter filter = new TailFilter();
  private final LexicographicWalk walk;

  private Consumer<R> out = result -> {};

  Subtrees(Query query, Emitter<R> emitter, Budget budget) {
    this.emitter = emitter;
    meter = new Meter(budget);
    tails = new Tails(query);
    walk = new LexicographicWalk(query, Tails::fits, state -> true, this::finish, meter);
  }

  @Override
  public void run(State subtree, Consumer<R> results) {
    out = results;
    walk.run(subtree, null);
  }

  private boolean finish(State state) {
    meter.tick();
    Completions completions = tails.completions(state);
    Pieces pieces = state.pieces();
    if (pieces != null && completions.runs > 0) {
      filter.filter(state, pieces, completions);
    }
    if (completions.runs > 0) {
      emitter.emit(state, completions, out);
    }
    return completions.runs > 0;
  }

  @Override
  public void flush(Consumer<R> results) {
    meter.report();
    emitter.flush(results);
  }
}
