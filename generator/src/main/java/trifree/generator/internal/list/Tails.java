package trifree.generator.internal.list;

import java.util.Arrays;
import trifree.core.Query;
import trifree.generator.internal.state.State;

/**
 * The completions of states with at most eight live vertices. Nearly all of a listing's tree lies
 * in such tails. Whole tails seldom come back, but their residual degrees do: so all graphs with
 * those degrees are listed once, and a {@link Sieve} drops the ones with a forbidden pair. All
 * threads of a listing share it.
 */
final class Tails {
  private static final Sieve NONE = new Sieve(new int[0], 0, true);
  private static final Sieve ONLY_EMPTY = new Sieve(new int[1], 1, true);

  /** Of a set of slots: a 1 in each of their nibbles. */
  private static final int[] SPREAD = new int[256];

  static {
    for (int set = 1; set < 256; set++) {
      int slot = Integer.numberOfTrailingZeros(set);
      SPREAD[set] = SPREAD[set & (set - 1)] | (1 << (4 * slot));
    }
  }

  private final boolean triangleFree;

  /** From girth 5 on, no path of two new edges may join two vertices that are near each other. */
  private final boolean squareFree;

  private final SieveCache cache = new SieveCache();

  Tails(Query query) {
    triangleFree = query.forbiddenClique() == 3;
    squareFree = query.girth() >= 5;
  }

  /**
   * Lists the completions of a state in lexicographic order. A list of classes names its followers,
   * and so never sees the many completions that only rename the vertices of a cell.
   *
   * @param followers the vertices that a row may take only together with the vertex before them,
   *     until a row has told the two apart or the earlier one has had its row
   */
  void complete(State state, long followers, Completions into) {
    int[] vertexOfSlot = into.vertexOfSlot;
    int degrees = 0;
    long forbidden = 0;
    for (int slot = Slots.fill(state.live(), vertexOfSlot); slot < Slots.COUNT; slot++) {
      int v = vertexOfSlot[slot];
      degrees |= state.residual(v) << (4 * slot);
      forbidden |= Slots.pairs(slot, Slots.of(~state.allowed(v), state.live(), vertexOfSlot));
      if (squareFree) {
        long rivals = Slots.pairs(slot, Slots.of(state.rivals(v), state.live(), vertexOfSlot));
        forbidden |= rivals << Slots.PAIRS;
      }
    }
    Sieve all =
        graphs(degrees, followers == 0 ? 0 : Slots.of(followers, state.live(), vertexOfSlot));
    into.entries = withRoom(into.entries, all.size());
    into.count = all.sift(forbidden, into.entries, 0);
  }

  private static int[] withRoom(int[] list, int size) {
    return list.length < size + Sieve.OVERRUN
        ? Arrays.copyOf(list, 2 * (size + Sieve.OVERRUN))
        : list;
  }

  /** All graphs whose degrees are the nibbles of an int, and that keep to some followers. */
  private Sieve graphs(int degrees, int followers) {
    long key = (long) followers << Integer.SIZE | Integer.toUnsignedLong(degrees);
    Sieve known = cache.get(key);
    if (known == null) {
      known = degrees == 0 ? ONLY_EMPTY : build(degrees, followers);
      cache.put(key, known);
    }
    return known;
  }

  private Sieve build(int degrees, int followers) {
    int pivot = Integer.numberOfTrailingZeros(degrees) / 4;
    int need = (degrees >>> (4 * pivot)) & 15;
    int others = degrees - (need << (4 * pivot));
    int open = 0;
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      open |= ((others >>> (4 * slot)) & 15) == 0 ? 0 : 0x80 >>> slot;
    }
    int following = followers & (-4 << pivot);
    int[] list = new int[0];
    int size = 0;
    // With the bits reversed, descending order is the lexicographic one.
    for (int reversed = open; reversed != 0; reversed = (reversed - 1) & open) {
      int row = Integer.reverse(reversed) >>> 24;
      if (Integer.bitCount(row) == need && (row & following & ~(row << 1)) == 0) {
        Sieve rest = graphs(others - SPREAD[row], following & ~((row << 1) & ~row));
        list = withRoom(list, size + rest.size());
        long inside = triangleFree ? Slots.inside(row) : 0;
        long forbidden = squareFree ? inside | inside << Slots.PAIRS : inside;
        for (int end = rest.sift(forbidden, list, size); size < end; size++) {
          list[size] |= Slots.pairs(pivot, row);
        }
      }
    }
    return size == 0 ? NONE : new Sieve(list, size, squareFree);
  }
}
