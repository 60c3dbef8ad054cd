package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;

/**
 * Tests whether the live vertices of greatest residual degree need more edges among themselves than
 * a triangle-free graph has. It is too dear for every state, but a walk that starts with a complete
 * bipartite block leaves just such a crowded rest, which no row by row search refutes in time.
 */
public final class Density {
  private final int[] towards = new int[Bits.WIDTH];

  /** False only if a state has no completion. */
  public boolean admits(State state) {
    if (!state.forbidsTriangles()) {
      return true;
    }
    long crowd = 0;
    while (crowd != state.live()) {
      crowd |= neediest(state, state.live() & ~crowd);
      if (!fits(state, crowd)) {
        return false;
      }
    }
    return true;
  }

  private static long neediest(State state, long among) {
    long neediest = 0;
    int most = 0;
    for (long rest = among; rest != 0; rest &= rest - 1) {
      int need = state.residual(first(rest));
      neediest = (need > most ? 0 : neediest) | (need >= most ? Long.lowestOneBit(rest) : 0);
      most = Math.max(most, need);
    }
    return neediest;
  }

  /** What the other vertices cannot give to a set, in ends of edges. */
  private static int shortfall(State state, long set) {
    int ends = 0;
    for (long rest = state.live(); rest != 0; rest &= rest - 1) {
      int v = first(rest);
      ends +=
          Bits.has(set, v)
              ? state.residual(v)
              : -Math.min(state.residual(v), bitCount(state.allowed(v) & set));
    }
    return ends;
  }

  private boolean fits(State state, long crowd) {
    int size = bitCount(crowd);
    int inside = (shortfall(state, crowd) + 1) / 2;
    if (inside > size * size / 4) {
      return false;
    }
    // Independent sets are dear to find, and seldom help a crowd that is less than half full.
    for (long seeds = size > 4 && 8 * inside > size * size ? crowd : 0; seeds != 0; ) {
      long independent = independentSet(state, first(seeds), crowd);
      if (inside > mostEdges(state, independent, crowd & ~independent)
          || shortfall(state, independent) > 0) {
        return false;
      }
      seeds &= ~independent;
    }
    return true;
  }

  /** Grows a set greedily, by the vertex that leaves the most candidates. */
  private static long independentSet(State state, int seed, long among) {
    long set = bit(seed);
    for (long open = among & ~set & ~state.allowed(seed); open != 0; open &= ~set) {
      int best = first(open);
      for (long rest = open; rest != 0; rest &= rest - 1) {
        int v = first(rest);
        best = bitCount(state.allowed(v) & open) < bitCount(state.allowed(best) & open) ? v : best;
      }
      set |= bit(best);
      open &= ~state.allowed(best);
    }
    return set;
  }

  /**
   * Say that the largest matching among the m others has k edges. Then they have at most k(m − k)
   * edges among themselves, and each matched pair has at most one to each independent vertex.
   */
  private int mostEdges(State state, long independent, long others) {
    int size = 0;
    int across = 0;
    for (long rest = others; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      towards[size] = Math.min(state.residual(v), bitCount(state.allowed(v) & independent));
      across += towards[size++];
    }
    Arrays.sort(towards, 0, size);
    int most = across;
    for (int k = 1, excess = 0; 2 * k <= size; k++) {
      excess += towards[2 * k - 2] + towards[2 * k - 1] - bitCount(independent);
      most = Math.max(most, across - Math.max(0, excess) + k * (size - k));
    }
    return most;
  }
}
