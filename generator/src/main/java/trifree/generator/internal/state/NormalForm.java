package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.stream.IntStream;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.generator.internal.memo.Key;

/**
 * A state with its live vertices sorted by residual degree and two rounds of colour refinement, and
 * its key. Isomorphic states mostly get the same key; different counts never do, since the key
 * spells out the whole relabeled state.
 */
public final class NormalForm {
  private final Key key = new Key();
  private final int[] order;
  private final long[] colours;
  private final State relabeled;

  public NormalForm(State relabeled, int capacity) {
    this.relabeled = relabeled;
    order = IntStream.range(0, capacity).toArray();
    colours = new long[capacity];
  }

  /** One for each depth of a walk. */
  public static NormalForm[] stack(Query kind) {
    return Arrays.stream(State.stack(kind, false))
        .map(state -> new NormalForm(state, kind.order()))
        .toArray(NormalForm[]::new);
  }

  /** Whether a state has a key. With a forbidden clique above 3 its future depends on its past. */
  public static boolean exists(State state) {
    return !state.restriction().needsEdges();
  }

  /** Sorts the live vertices of a state and returns its key, which lasts until the next call. */
  public Key key(State state) {
    int size = sort(state);
    key.start(size);
    int width = size <= 16 ? 4 : 6;
    Restriction restriction = state.restriction();
    boolean restricted = restriction.narrowsSets();
    for (int i = 0; i < size; i++) {
      key.append(state.residual(order[i]), width);
      if (restricted) {
        key.append(State.gather(state.allowed(order[i]), order, i), i);
        restriction.appendTo(key, state, order, i);
      }
    }
    LiveComponents pieces = state.pieces();
    for (int i = 0; pieces != null && i < size; i++) {
      int leader = first(State.gather(pieces.component(order[i]), order, i + 1));
      key.append(2L * leader + (Bits.has(pieces.side(order[i]), order[leader]) ? 0 : 1), width + 1);
    }
    return key;
  }

  public Key lastKey() {
    return key;
  }

  /** The state whose key was just taken, relabeled; or the state itself if it has no key. */
  public State of(State state) {
    if (!exists(state)) {
      return state;
    }
    relabeled.relabel(state, order);
    return relabeled;
  }

  /** The old name of a vertex of the relabeled state. */
  public int original(int vertex) {
    return order[vertex];
  }

  /**
   * A round of refinement sees the colours of A(v) through a few bit planes, one popcount each, so
   * it has no branch that depends on the data. Ties keep the order of the parent.
   */
  private int sort(State state) {
    long live = state.live();
    long ones = 0;
    long twos = 0;
    long fours = 0;
    for (long rest = live; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      long need = state.residual(v);
      ones |= (need & 1) << v;
      twos |= ((need >> 1) & 1) << v;
      fours |= ((need >> 2) & 1) << v;
    }
    LiveComponents pieces = state.pieces();
    long planeA = 0;
    long planeB = 0;
    long planeC = 0;
    long planeD = 0;
    for (long rest = live; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      long options = state.allowed(v);
      long seen =
          bitCount(options & ones)
              + 7L * bitCount(options & twos)
              + 43L * bitCount(options & fours);
      if (pieces != null) {
        seen += 101L * bitCount(pieces.component(v) & live) + 59L * bitCount(pieces.side(v) & ones);
      }
      long colour = ((long) state.residual(v) << 22) | ((long) bitCount(options) << 16) | seen;
      colours[v] = colour;
      long hash = colour * 0x9E3779B97F4A7C15L;
      planeA |= (hash >>> 63) << v;
      planeB |= ((hash >>> 62) & 1) << v;
      planeC |= ((hash >>> 61) & 1) << v;
      planeD |= ((hash >>> 60) & 1) << v;
    }
    int size = 0;
    for (long rest = live; rest != 0; rest &= rest - 1, size++) {
      int v = first(rest);
      long options = state.allowed(v);
      long seen =
          bitCount(options & planeA)
              + 7L * bitCount(options & planeB)
              + 43L * bitCount(options & planeC)
              + 257L * bitCount(options & planeD);
      // Entries before v are done with, so the sorted list can grow in the same array.
      long entry = (colours[v] << 22) | (seen << 6) | v;
      int at = size;
      for (; at > 0 && colours[at - 1] > entry; at--) {
        colours[at] = colours[at - 1];
      }
      colours[at] = entry;
    }
    for (int i = 0; i < size; i++) {
      order[i] = (int) colours[i] & 63;
    }
    return size;
  }
}
