package trifree.generator.internal.list;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

/**
 * The names that a tail's live vertices get: the last of the slots 0 to 7. A graph on the slots is
 * an int with one bit for each of the 28 pairs, in lexicographic order.
 */
final class Slots {
  static final int COUNT = 8;
  static final int PAIRS = 28;

  private static final int[] FIRST_PAIR = {0, 7, 13, 18, 22, 25, 27, 28};
  private static final int[] SLOTS_OF_PAIR = new int[PAIRS];

  static {
    for (int high = 1; high < COUNT; high++) {
      for (int low = 0; low < high; low++) {
        SLOTS_OF_PAIR[pair(low, high)] = low * COUNT + high;
      }
    }
  }

  private Slots() {}

  /** The bit that stands for two slots, the smaller first. */
  static int pair(int low, int high) {
    return FIRST_PAIR[low] + high - low - 1;
  }

  /** The pairs of a slot with the later ones in a set. */
  static int pairs(int low, int set) {
    return (set >>> (low + 1)) << FIRST_PAIR[low];
  }

  static int low(int pair) {
    return SLOTS_OF_PAIR[pair] / COUNT;
  }

  static int high(int pair) {
    return SLOTS_OF_PAIR[pair] % COUNT;
  }

  /** Writes the live vertices into the last slots, and returns the first slot in use. */
  static int fill(long live, int[] vertexOfSlot) {
    int start = COUNT - bitCount(live);
    long rest = live;
    for (int slot = start; rest != 0; rest &= rest - 1) {
      vertexOfSlot[slot++] = first(rest);
    }
    return start;
  }

  /** A set of live vertices as a set of slots. */
  static int of(long set, long live, int[] vertexOfSlot) {
    int start = COUNT - bitCount(live);
    if ((live >>> first(live)) == 0xFF >> start) {
      return (int) ((set & live) >>> first(live)) << start;
    }
    int slots = 0;
    for (int slot = start; slot < COUNT; slot++) {
      slots |= (int) ((set >>> vertexOfSlot[slot]) & 1) << slot;
    }
    return slots;
  }
}
