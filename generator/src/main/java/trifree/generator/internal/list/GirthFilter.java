package trifree.generator.internal.list;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import trifree.core.internal.bits.Bits;
import trifree.generator.internal.state.State;

/**
 * Keeps the completions of a tail that close no short cycle, at a girth above 5. The {@link Sieve}
 * has dropped most that do. The edges of each other one are added in turn, and the distances
 * between the slots are kept as matrices of 8 by 8 bits.
 */
final class GirthFilter {
  private static final long FIRST_COLUMN = 0x0101010101010101L;
  private static final long DIAGONAL = 0x8040201008040201L;

  /** An edge closes a short cycle if its ends are within so many steps. */
  private final int tooNear;

  /**
   * Entry [i][k] holds the pairs within k steps once the first i edges of a completion are added.
   */
  private final long[][] within;

  GirthFilter(int girth) {
    tooNear = girth - 2;
    within = new long[Slots.PAIRS + 1][tooNear + 1];
    for (long[] each : within) {
      each[0] = DIAGONAL;
    }
    within[0][1] = DIAGONAL;
  }

  /** Drops the completions that do not qualify. */
  void filter(State state, Completions completions) {
    long live = state.live();
    for (int steps = 2; steps < tooNear; steps++) {
      long pairs = 0;
      for (int slot = Slots.COUNT - bitCount(live); slot < Slots.COUNT; slot++) {
        long near = state.within(steps, completions.vertexOfSlot[slot]);
        pairs |= (long) Slots.of(near, live, completions.vertexOfSlot) << (Slots.COUNT * slot);
      }
      within[0][steps] = pairs;
    }
    // A pair that is already just too near is in no completion, and in no short path.
    within[0][tooNear] = within[0][tooNear - 1];
    int[] entries = completions.entries;
    int kept = 0;
    int added = 0;
    for (int i = 0; i < completions.count; i++) {
      int completion = entries[i];
      // Neighbours in the list start alike, so most distances are still there.
      added &= Integer.lowestOneBit(added ^ completion) - 1;
      int rest = completion ^ added;
      while (rest != 0 && !closesCycle(bitCount(added), first(rest))) {
        if ((rest & (rest - 1)) != 0) {
          add(bitCount(added), first(rest));
          added |= Integer.lowestOneBit(rest);
        }
        rest &= rest - 1;
      }
      entries[kept] = completion;
      kept += rest == 0 ? 1 : 0;
    }
    completions.count = kept;
  }

  private boolean closesCycle(int edges, int pair) {
    return Bits.has(within[edges][tooNear], Slots.COUNT * Slots.low(pair) + Slots.high(pair));
  }

  private void add(int edges, int pair) {
    long[] known = within[edges];
    int u = Slots.low(pair);
    int v = Slots.high(pair);
    for (int steps = 1; steps <= tooNear; steps++) {
      long pairs = known[steps];
      for (int toU = 0; toU < steps; toU++) {
        pairs |= joining(known[toU], u, known[steps - 1 - toU], v);
      }
      within[edges + 1][steps] = pairs;
    }
  }

  /** The pairs of a slot near u with one near v, both ways round. */
  private static long joining(long nearU, int u, long nearV, int v) {
    return (nearU >>> u & FIRST_COLUMN) * (nearV >>> (Slots.COUNT * v) & 0xFF)
        | (nearV >>> v & FIRST_COLUMN) * (nearU >>> (Slots.COUNT * u) & 0xFF);
  }
}
