package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

/** No clique of a size above 3. */
final class NoClique implements Restriction {
  private final int clique;

  NoClique(int clique) {
    this.clique = clique;
  }

  /** A clique that a later edge uw would close through the pivot is otherwise saturated. */
  @Override
  public boolean addRow(State state, int pivot, long row) {
    long[] edges = state.edges();
    for (long us = row & state.live(); us != 0; us &= us - 1) {
      int u = first(us);
      for (long ws = us & state.allowed(u); ws != 0; ws &= ws - 1) {
        int w = first(ws);
        if (hasClique(edges, edges[pivot] & edges[u] & edges[w], clique - 3)) {
          state.forbid(u, bit(w));
          state.forbid(w, bit(u));
        }
      }
    }
    return true;
  }

  /** A clique does not fit in size − 1 independent sets, so it has a vertex outside them. */
  private static boolean hasClique(long[] edges, long among, int size) {
    long outside = bitCount(among) < size ? 0 : among;
    for (int sets = 1; sets < size && outside != 0; sets++) {
      for (long open = outside; open != 0; ) {
        int v = first(open);
        outside &= ~bit(v);
        open &= outside & ~edges[v];
      }
    }
    for (long rest = among; outside != 0; outside &= outside - 1) {
      int v = first(outside);
      if (size == 1 || hasClique(edges, rest & edges[v], size - 1)) {
        return true;
      }
      rest &= ~bit(v);
    }
    return false;
  }

  @Override
  public boolean alike(State state, int v, int w) {
    return state.edges()[v] == state.edges()[w];
  }

  @Override
  public boolean isPlain(State state) {
    return state.live() == 0;
  }

  @Override
  public boolean needsEdges() {
    return true;
  }
}
