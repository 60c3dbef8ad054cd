package trifree.generator.internal.large;

import static trifree.generator.internal.large.VertexSets.flip;
import static trifree.generator.internal.large.VertexSets.intersection;
import static trifree.generator.internal.large.VertexSets.members;
import static trifree.generator.internal.large.VertexSets.next;

import trifree.core.internal.work.Meter;

/** Forbids the pairs that, together with a new edge, would close a short cycle or a clique. */
final class Subgraphs {
  private Subgraphs() {}

  /** A cycle through the edge uv and a pair xy is a path from x to u and one from v to y. */
  static void forbidShortCycles(PairStates pairs, int u, int v, int girth) {
    int steps = girth - 3;
    long[][] aroundU = pairs.balls(u, steps);
    long[][] aroundV = pairs.balls(v, steps);
    for (int k = 0; k < aroundU.length; k++) {
      long[] rim = aroundU[k].clone();
      if (k > 0) {
        VertexSets.removeAll(rim, aroundU[k - 1]);
      }
      int rest = Math.min(steps - k, aroundV.length - 1);
      if (rest == 0) {
        pairs.forbid(v, rim);
      } else {
        pairs.forbid(rim, aroundV[rest]);
      }
    }
  }

  /** The pair that such a clique lacks has one end at u or v, or both among their neighbours. */
  static void forbidCliques(PairStates pairs, int u, int v, int size, Meter meter) {
    long[] common = intersection(pairs.edges[u], pairs.edges[v]);
    if (hasClique(pairs, common, size - 4, meter)) {
      forbidAt(pairs, u, pairs.edges[v], common, size - 3, meter);
      forbidAt(pairs, v, pairs.edges[u], common, size - 3, meter);
      for (int w : members(intersection(common, pairs.live))) {
        if (next(pairs.open[w], common, 0) >= 0) {
          forbidAt(pairs, w, common, intersection(common, pairs.edges[w]), size - 4, meter);
        }
      }
    }
  }

  /** Forbids u each of some partners whose neighbours hold a clique within a set. */
  private static void forbidAt(
      PairStates pairs, int u, long[] partners, long[] within, int size, Meter meter) {
    for (int w : members(intersection(pairs.open[u], partners))) {
      if (hasClique(pairs, intersection(within, pairs.edges[w]), size, meter)) {
        pairs.forbid(u, w);
      }
    }
  }

  /** A clique does not fit in size − 1 independent sets, so it has a vertex outside them. */
  private static boolean hasClique(PairStates pairs, long[] among, int size, Meter meter) {
    if (size <= 1 || VertexSets.size(among) < size) {
      return VertexSets.size(among) >= size;
    }
    meter.tick();
    long[] outside = among.clone();
    for (int sets = 1; sets < size; sets++) {
      long[] free = outside.clone();
      for (int v = next(free, 0); v >= 0; v = next(free, v + 1)) {
        flip(outside, v);
        VertexSets.removeAll(free, pairs.edges[v]);
      }
    }
    long[] rest = among.clone();
    for (int v : members(outside)) {
      if (hasClique(pairs, intersection(rest, pairs.edges[v]), size - 1, meter)) {
        return true;
      }
      flip(rest, v);
    }
    return false;
  }
}
