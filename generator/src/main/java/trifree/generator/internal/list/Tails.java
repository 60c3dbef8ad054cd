package trifree.generator.internal.list;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;
import static trifree.generator.internal.list.Completions.MAX_ROWS;

import java.util.Arrays;
import trifree.core.Query;
import trifree.generator.internal.state.State;

/**
 * The completions of states with at most eight live vertices, cached. Nearly all of a listing's
 * tree lies in such tails, and they repeat.
 *
 * <p>The live vertices are renamed to the last of the slots 0 to 7. A tail is then two longs: byte
 * i of one is A(i), and byte i of the other is r(i). A completion is an int with one bit for each
 * of the 28 pairs of slots. The cache is direct-mapped, and its lists lie in an arena that is
 * cleared when full, so both stay in the processor's cache. Tails of all eight slots seldom come
 * back and would flush the others, so only their children are cached.
 */
final class Tails {
  static final int SLOTS = 8;
  private static final int PAIRS = 28;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int NONE = 0;
  private static final int ONLY_EMPTY = 1;
  private static final int ARENA_START = 3;
  private static final int ARENA_LIMIT = 1 << 19;

  private static final int CHUNK = 8;
  private static final int LEAST_BITS = 10;
  private static final int MOST_BITS = 16;

  /** No seven degrees have more realizations than the 810 of 4,3^6 with triangles allowed. */
  private static final int LONGEST_LIST = 810;

  /** Of a set of slots: a 1 in each of their bytes. */
  private static final long[] SPREAD = new long[256];

  private static final int[] FIRST_PAIR = {0, 7, 13, 18, 22, 25, 27, 28};

  private static final int[] SLOTS_OF_PAIR = new int[PAIRS];

  static {
    for (int high = 1; high < SLOTS; high++) {
      for (int low = 0; low < high; low++) {
        SLOTS_OF_PAIR[pair(low, high)] = low * SLOTS + high;
      }
    }
    for (int set = 1; set < 256; set++) {
      SPREAD[set] = SPREAD[set & (set - 1)] | (1L << (8 * first(set)));
    }
  }

  private final boolean triangleFree;
  private long[] table = new long[2 << LEAST_BITS];
  private int shift = Long.SIZE - LEAST_BITS;
  private final int[][] subsets = new int[256 * SLOTS][];
  private final int[] childLists = new int[SLOTS * MAX_ROWS];
  private final int[] childRows = new int[SLOTS * MAX_ROWS];
  private final Completions completions = new Completions();
  private int[] arena = new int[1 << 12];
  private int filled = ARENA_START;

  Tails(Query query) {
    triangleFree = query.forbiddenClique() == 3;

    arena[ONLY_EMPTY] = 1;
  }

  /** The bit of a completion that stands for two slots, the smaller first. */
  static int pair(int low, int high) {
    return FIRST_PAIR[low] + high - low - 1;
  }

  static int lowSlot(int pair) {
    return SLOTS_OF_PAIR[pair] / SLOTS;
  }

  static int highSlot(int pair) {
    return SLOTS_OF_PAIR[pair] % SLOTS;
  }

  /** Writes the live vertices into the last slots, and returns the first slot in use. */
  static int fillSlots(long live, int[] vertexOfSlot) {
    int start = SLOTS - bitCount(live);
    long rest = live;
    for (int slot = start; rest != 0; rest &= rest - 1) {
      vertexOfSlot[slot++] = first(rest);
    }
    return start;
  }

  /** A set of live vertices as a set of slots. */
  static int toSlots(long set, long live, int[] vertexOfSlot) {
    int start = SLOTS - bitCount(live);
    if ((live >>> first(live)) == 0xFF >> start) {
      return (int) ((set & live) >>> first(live)) << start;
    }
    int slots = 0;
    for (int slot = start; slot < SLOTS; slot++) {
      slots |= (int) ((set >>> vertexOfSlot[slot]) & 1) << slot;
    }
    return slots;
  }

  /** Lists the completions of a state in lexicographic order. They last until the next call. */
  Completions completions(State state) {
    int[] vertexOfSlot = completions.vertexOfSlot;
    if (filled > 2 * table.length && shift > Long.SIZE - MOST_BITS) {
      // A short listing would spend most of its time on clearing the full table.
      table = new long[table.length << 3];
      shift -= 3;
    }
    if (filled > ARENA_LIMIT) {
      Arrays.fill(table, 0);
      filled = ARENA_START;
    }
    long allowed = 0;
    long residual = 0;
    for (int slot = fillSlots(state.live(), vertexOfSlot); slot < SLOTS; slot++) {
      int v = vertexOfSlot[slot];
      allowed |= (long) toSlots(state.allowed(v), state.live(), vertexOfSlot) << (8 * slot);
      residual |= (long) state.residual(v) << (8 * slot);
    }
    completions.runs = 0;
    if (bitCount(state.live()) < SLOTS) {
      addRun(0, lookUp(allowed, residual));
    } else {
      int children = expand(0, allowed, residual);
      for (int child = 0; child < children; child++) {
        addRun(childRows[child], childLists[child]);
      }
    }
    completions.entries = arena;
    return completions;
  }

  private void addRun(int row, int list) {
    completions.add(row, list + 1, list + 1 + arena[list]);
  }

  /** The place in the arena of a count, which the list follows. */
  private int lookUp(long allowed, long residual) {
    if (residual == 0) {
      return ONLY_EMPTY;
    }
    long nibbles = (residual | (residual >>> 28)) << 32;
    int at =
        2
            * (int)
                (((allowed ^ (allowed >>> 31) ^ nibbles ^ (nibbles >>> 29)) * 0x9E3779B97F4A7C15L)
                    >>> shift);
    long entry = table[at + 1] ^ nibbles;
    if (table[at] == allowed && entry >>> 32 == 0) {
      return (int) entry;
    }
    int pivot = first(residual) / 8;
    int list = concatenate(pivot * MAX_ROWS, expand(pivot, allowed, residual));
    table[at] = allowed;
    table[at + 1] = nibbles | list;
    return list;
  }

  /** Finds the pivot's rows that can be completed, and their lists. Returns how many there are. */
  private int expand(int pivot, long allowed, long residual) {
    int base = pivot * MAX_ROWS;
    int children = 0;
    long others = residual & ~(0xFFL << (8 * pivot));
    for (int row :
        subsets((int) (allowed >>> (8 * pivot)) & 0xFF, (int) (residual >>> (8 * pivot)) & 0xFF)) {
      long childResidual = others - SPREAD[row];
      long liveBytes = ((childResidual + ~HIGH_BITS) & HIGH_BITS) >>> 7;
      long liveSlots = (liveBytes * 0x0102040810204080L) >>> 56;
      long childAllowed =
          allowed & (liveBytes * liveSlots) & ~(triangleFree ? SPREAD[row] * row : 0);
      // In every byte at once: |A(i)| >= r(i).
      if ((((countBitsInBytes(childAllowed) | HIGH_BITS) - childResidual) & HIGH_BITS)
          == HIGH_BITS) {
        int list = lookUp(childAllowed, childResidual);
        childLists[base + children] = list;
        childRows[base + children] = (row >>> (pivot + 1)) << FIRST_PAIR[pivot];
        children += list == NONE ? 0 : 1;
      }
    }
    return children;
  }

  private int concatenate(int base, int children) {
    if (children == 0) {
      return NONE;
    }
    if (filled + 1 + LONGEST_LIST + CHUNK > arena.length) {
      arena = Arrays.copyOf(arena, 2 * arena.length);
    }
    int[] lists = arena;
    int start = filled;
    int at = start + 1;
    for (int child = base; child < base + children; child++) {
      int row = childRows[child];
      int from = childLists[child] + 1;
      int end = at + lists[from - 1];
      // Lists are short, so a loop that stops exactly would mispredict once for each. This one runs
      // over, into room that the next list overwrites.
      do {
        for (int i = 0; i < CHUNK; i++) {
          lists[at + i] = lists[from + i] | row;
        }
        at += CHUNK;
        from += CHUNK;
      } while (at < end);
      at = end;
    }
    lists[start] = at - start - 1;
    filled = at;
    return start;
  }

  /** The subsets of one size of a set of slots, in lexicographic order. */
  private int[] subsets(int set, int size) {
    int[] known = subsets[set * SLOTS + size];
    if (known == null) {
      if (size == 0 || set == 0) {
        known = new int[size == 0 ? 1 : 0];
      } else {
        int[] with = subsets(set & (set - 1), size - 1);
        int[] without = subsets(set & (set - 1), size);
        known = new int[with.length + without.length];
        for (int i = 0; i < known.length; i++) {
          known[i] = i < with.length ? with[i] | (set & -set) : without[i - with.length];
        }
      }
      subsets[set * SLOTS + size] = known;
    }
    return known;
  }

  private static long countBitsInBytes(long word) {
    long pairs = word - ((word >>> 1) & (0x55 * LOW_BITS));
    long nibbles = (pairs & (0x33 * LOW_BITS)) + ((pairs >>> 2) & (0x33 * LOW_BITS));
    return (nibbles + (nibbles >>> 4)) & (0x0F * LOW_BITS);
  }
}
