package trifree.generator.internal.list;

import static java.lang.Long.bitCount;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.state.LiveComponents;
import trifree.generator.internal.state.State;

/** Finishes the states at the bottom of a tree from their {@link Tails}, on one thread. */
public final class Endings<R> {
  private static final int VERDICT_BITS = 16;

  private final Emitter<R> emitter;
  private final Meter meter;
  private final Tails tails;
  private final TailFilter filter = new TailFilter();
  private final @Nullable GirthFilter girthFilter;
  private final long[] rows;
  private final Completions completions = new Completions();

  /** Each holds the cells, a completion, and in its last bit the verdict. */
  private long[] verdicts = new long[0];

  private Consumer<R> out = result -> {};

  Endings(Query query, Tails tails, Emitter<R> emitter, Meter meter) {
    this.emitter = emitter;
    this.meter = meter;
    this.tails = tails;
    rows = new long[query.order()];
    // Between two sides no cycle is odd, so the sieve knows girth 6 too.
    int sifted = query.degrees().leftSide() > 0 ? 6 : 5;
    girthFilter =
        query.girth() > sifted && query.girth() <= State.LARGEST_PLAIN_GIRTH
            ? new GirthFilter(query.girth())
            : null;
  }

  /**
   * Whether a state is a tail. Tails know no very large girth, no larger clique and no fixed edge.
   */
  public static boolean fits(State state) {
    return bitCount(state.live()) <= Slots.COUNT && state.isPlain();
  }

  /** Emits the completions of a tail, and returns whether there are any. */
  boolean finish(State state) {
    find(state, 0);
    return emit(state);
  }

  /**
   * Takes in hand the completions of a tail in which each row takes the front of each cell, and
   * returns their number.
   */
  public int prepare(State state, long cellStarts) {
    find(state, followers(state, cellStarts));
    return completions.count;
  }

  /** The live vertices that are in the cell of the vertex before them. */
  private static long followers(State state, long cellStarts) {
    return state.live() & (state.live() - 1) & ~cellStarts;
  }

  /** Keeps in hand only the completions whose rows pass a test. The array is reused. */
  public void retain(State state, Predicate<long[]> test) {
    int[] entries = completions.entries;
    int kept = 0;
    for (int i = 0; i < completions.count; i++) {
      entries[kept] = entries[i];
      kept += passes(state, entries[i], test) ? 1 : 0;
    }
    completions.count = kept;
  }

  /**
   * Like {@link #retain}, for a test that depends only on the completion and on the cells of the
   * live vertices, and that passes all where each has its own cell. Its verdicts are cached.
   */
  public void retainByCells(State state, long cellStarts, Predicate<long[]> test) {
    long live = state.live();
    long followers = followers(state, cellStarts);
    if (followers == 0) {
      return;
    }
    if (verdicts.length == 0) {
      verdicts = new long[1 << VERDICT_BITS];
    }
    long cells = (long) Slots.of(followers, live, completions.vertexOfSlot) << Slots.PAIRS;
    int[] entries = completions.entries;
    int kept = 0;
    for (int i = 0; i < completions.count; i++) {
      long key = cells | entries[i];
      int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - VERDICT_BITS));
      if (verdicts[at] >>> 1 != key) {
        verdicts[at] = (key << 1) | (passes(state, entries[i], test) ? 1 : 0);
      }
      entries[kept] = entries[i];
      kept += (int) (verdicts[at] & 1);
    }
    completions.count = kept;
  }

  private boolean passes(State state, int completion, Predicate<long[]> test) {
    System.arraycopy(state.edges(), 0, rows, 0, rows.length);
    completions.addEdges(completion, rows);
    return test.test(rows);
  }

  private void find(State state, long followers) {
    meter.tick();
    tails.complete(state, followers, completions);
    if (girthFilter != null && completions.count > 0) {
      girthFilter.filter(state, completions);
    }
    LiveComponents pieces = state.pieces();
    if (pieces != null && completions.count > 0) {
      filter.filter(state, pieces, completions);
    }
  }

  /** Emits the completions in hand, and returns whether there are any. */
  public boolean emit(State state) {
    if (completions.count > 0) {
      emitter.emit(state, completions, out);
    }
    return completions.count > 0;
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
