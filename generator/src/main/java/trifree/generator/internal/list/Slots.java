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

  private static final int[] INSIDE = new int[1 << COUNT];

  static {
    for (int set = 1; set < INSIDE.length; set++) {
      INSIDE[set] = INSIDE[set & (set - 1)] | pairs(first(set), set);
    }
    for (int high = 1; high < COUNT; high++) {
      for (int low = 0; low < high; low++) {
        SLOTS_OF_PAIR[pair(low, high)] = low * COUNT + high;
      }
    }
  }

  private Slots() {}

  /** The pairs inside a set of slots. */
  static int inside(int set) {
    return INSIDE[set];
  }

  /** The pairs whose ends have a common neighbour in a graph. */
  static int endsOfPaths(int graph) {
    long rows = 0;
    for (int rest = graph; rest != 0; rest &= rest - 1) {
      int pair = first(rest);
      rows |= 1L << (COUNT * low(pair) + high(pair)) | 1L << (COUNT * high(pair) + low(pair));
    }
    int ends = 0;
    for (; rows != 0; rows >>>= COUNT) {
      ends |= INSIDE[(int) rows & 0xFF];
    }
    return ends;
  }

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
