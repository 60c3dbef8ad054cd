package trifree.generator.internal.list;

import static java.lang.Long.bitCount;

import java.util.function.Consumer;
import java.util.function.Predicate;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.state.Pieces;
import trifree.generator.internal.state.State;

/** Finishes the states at the bottom of a tree from their {@link Tails}, on one thread. */
public final class Endings<R> {
  private final Emitter<R> emitter;
  private final Meter meter;
  private final Tails tails;
  private final TailFilter filter = new TailFilter();
  private final long[] rows;
  private Completions completions = new Completions();
  private int[] kept = new int[256];
  private Consumer<R> out = result -> {};

  Endings(Query query, Emitter<R> emitter, Meter meter) {
    this.emitter = emitter;
    this.meter = meter;
    tails = new Tails(query);
    rows = new long[query.order()];
  }

  /** Whether a state is a tail. Tails know of no cycle but the triangle, and no required pair. */
  public static boolean fits(State state) {
    return bitCount(state.live()) <= Tails.SLOTS && state.isPlain();
  }

  /** Emits the completions of a tail, and returns whether there are any. */
  boolean finish(State state) {
    find(state);
    return emit(state);
  }

  /** Takes the completions of a tail in hand, and returns their number. */
  public int prepare(State state) {
    find(state);
    return completions.count();
  }

  /** Keeps in hand only the completions whose rows pass a test. The array is reused. */
  public void retain(State state, Predicate<long[]> test) {
    if (kept.length < completions.count()) {
      kept = new int[2 * completions.count()];
    }
    int runs = completions.runs;
    completions.runs = 0;
    for (int run = 0, count = 0; run < runs; run++) {
      int start = count;
      for (int at = completions.from[run]; at < completions.to[run]; at++) {
        kept[count] = completions.entries[at];
        System.arraycopy(state.edges(), 0, rows, 0, rows.length);
        completions.addEdges(completions.row[run] | kept[count], rows);
        count += test.test(rows) ? 1 : 0;
      }
      completions.add(completions.row[run], start, count);
    }
    completions.entries = kept;
  }

  private void find(State state) {
    meter.tick();
    completions = tails.completions(state);
    Pieces pieces = state.pieces();
    if (pieces != null && completions.runs > 0) {
      filter.filter(state, pieces, completions);
    }
  }

  /** Emits the completions in hand, and returns whether there are any. */
  public boolean emit(State state) {
    if (completions.runs > 0) {
      emitter.emit(state, completions, out);
    }
    return completions.runs > 0;
  }

  /** The worker that feeds these endings by a walk. */
  Pipeline.Worker<State, R> worker(Consumer<State> walker) {
    return new Pipeline.Worker<>() {
      @Override
      public void run(State subtree, Consumer<R> results) {
        out = results;
        walker.accept(subtree);
      }

      @Override
      public void flush(Consumer<R> results) {
        meter.report();
        emitter.flush(results);
      }
    };
  }
}
