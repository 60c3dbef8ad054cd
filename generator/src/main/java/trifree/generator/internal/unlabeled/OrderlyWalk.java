package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.state.State;

/**
 * Walks the realizations of descending degrees in which each row takes the front of each cell. The
 * first graph of every class is among them. For an unlabeled query it also drops every state that
 * {@link Canonicity} rejects, which leaves exactly those.
 */
final class OrderlyWalk {
  /** With fewer live vertices, finishing the graph is cheaper than testing the partial one. */
  private static final int TEST_FROM = 6;

  /** With this many, it pays to ask first whether the state can be completed at all. */
  private static final int ORACLE_FROM = 18;

  private static final long ORACLE_BYTES = 16L << 20;

  private final boolean exact;
  private final State[] states;
  private final Canonicity canonicity;
  private final Meter meter;
  private final @Nullable ExactSearch oracle;
  private int stopAt;
  private Consumer<State> visitor = state -> {};

  OrderlyWalk(Query sorted, Budget budget) {
    exact = sorted.labeling() == Labeling.UNLABELED;
    states = State.stack(sorted, true);
    meter = new Meter(budget);
    canonicity = new Canonicity(sorted.degrees(), meter);
    oracle =
        sorted.order() < ORACLE_FROM
            ? null
            : new ExactSearch(sorted, Math.min(ORACLE_BYTES, budget.memory()), meter);
  }

  /** Visits the first states below a root that have at most so many live vertices. */
  void run(State root, int liveAtMost, Consumer<State> out) {
    stopAt = liveAtMost;
    visitor = out;
    states[0].copy(root);
    enter(0, 0);
  }

  /** The order of the automorphism group of the finished graph that is being visited. */
  BigInteger automorphisms() {
    return canonicity.automorphisms();
  }

  void report() {
    meter.report();
  }

  private void enter(int depth, int rowsSet) {
    State state = states[depth];
    int size = bitCount(state.live());
    if (size <= stopAt && stopAt > 0) {
      visitor.accept(state);
      return;
    }
    int pivot = Math.min(state.edges().length, first(state.live()));
    for (int v = rowsSet; v < pivot; v++) {
      canonicity.setRow(v, state.edges()[v]);
    }
    if (exact && (size == 0 || size >= TEST_FROM) && !canonicity.accepts(state)) {
      return;
    }
    if (size == 0) {
      visitor.accept(state);
    } else if (size < ORACLE_FROM || oracle == null || oracle.completable(state)) {
      choose(depth, pivot, 0, state.allowed(pivot), state.residual(pivot));
    }
  }

  private void choose(int depth, int pivot, long row, long candidates, int need) {
    if (need == 0) {
      meter.tick();
      if (states[depth + 1].saturate(states[depth], pivot, row)) {
        enter(depth + 1, pivot);
      }
      return;
    }
    for (long rest = candidates; bitCount(rest) >= need; ) {
      int v = first(rest);
      rest &= rest - 1;
      choose(depth, pivot, row | bit(v), rest & ~states[depth].rivals(v), need - 1);
      rest &= ~canonicity.restOfCell(pivot, v);
    }
  }
}
