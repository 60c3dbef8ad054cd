package trifree.generator.internal.sequential;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import trifree.core.Family;
import trifree.core.Query;

/**
 * A graph under construction. A vertex is live while it lacks edges. Without sides every vertex is
 * on side 0, and takes its neighbours from there.
 */
final class Growth {
  final int order;
  final int[] degree;
  final boolean sided;
  final byte[] side;

  /** How many edges each vertex lacks. */
  final int[] lacking;

  /** The neighbours of v are {@code neighbours[first[v]]} to {@code neighbours[end[v] - 1]}. */
  final int[] neighbours;

  final int[] first;
  final int[] end;

  /** For each side the sums of r and of r(r - 1) over what its vertices lack, and its live ones. */
  final long[] stubs = new long[2];

  final long[] wedges = new long[2];
  final int[] live = new int[2];

  /** The vertices by what they lack, most first, so the live ones come first. */
  final int[] ranked;

  /** How many vertices lack more than each number. */
  private final int[] above;

  private final int[] rank;
  private final int[] start;

  Growth(Query query) {
    order = query.order();
    degree = query.degrees().toArray();
    int left = query.degrees().leftSide();
    sided = left > 0 || query.family() == Family.BIPARTITE;
    side = new byte[order];
    Arrays.fill(side, left > 0 ? left : order, order, (byte) 1);
    lacking = new int[order];
    first = new int[order + 1];
    for (int v = 0; v < order; v++) {
      first[v + 1] = first[v] + degree[v];
    }
    end = new int[order];
    neighbours = new int[first[order]];
    start =
        IntStream.range(0, order)
            .boxed()
            .sorted(Comparator.comparingInt(v -> -degree[v]))
            .mapToInt(v -> v)
            .toArray();
    ranked = start.clone();
    rank = new int[order];
    above = new int[degree[start[0]] + 2];
  }

  /** Removes all edges, after the sides are set. */
  void clear() {
    Arrays.fill(stubs, 0);
    Arrays.fill(wedges, 0);
    Arrays.fill(live, 0);
    Arrays.fill(above, 0);
    for (int i = 0; i < order; i++) {
      int v = start[i];
      ranked[i] = v;
      rank[v] = i;
      lacking[v] = degree[v];
      end[v] = first[v];
      if (degree[v] > 0) {
        stubs[side[v]] += degree[v];
        wedges[side[v]] += degree[v] * (degree[v] - 1L);
        live[side[v]]++;
        above[degree[v] - 1]++;
      }
    }
    for (int r = above.length - 2; r >= 0; r--) {
      above[r] += above[r + 1];
    }
  }

  /** How many vertices lack more than so many edges. */
  int lackingMoreThan(int edges) {
    return above[edges];
  }

  /** The side on which the vertices of a side find their neighbours. */
  int across(int from) {
    return sided ? 1 - from : 0;
  }

  long stubsLeft() {
    return stubs[0] + stubs[1];
  }

  void join(int u, int v) {
    attach(u, v);
    attach(v, u);
  }

  private void attach(int v, int neighbour) {
    neighbours[end[v]++] = neighbour;
    int rest = --lacking[v];
    stubs[side[v]]--;
    wedges[side[v]] -= 2L * rest;
    live[side[v]] -= rest == 0 ? 1 : 0;
    int last = --above[rest];
    ranked[rank[v]] = ranked[last];
    rank[ranked[last]] = rank[v];
    ranked[last] = v;
    rank[v] = last;
  }

  /** The number of components that have an edge. */
  int components() {
    boolean[] seen = new boolean[order];
    int[] queue = new int[order];
    int components = 0;
    for (int root = 0; root < order; root++) {
      if (!seen[root] && degree[root] > 0) {
        components++;
        seen[root] = true;
        queue[0] = root;
        for (int head = 0, size = 1; head < size; head++) {
          for (int i = first[queue[head]]; i < end[queue[head]]; i++) {
            if (!seen[neighbours[i]]) {
              seen[neighbours[i]] = true;
              queue[size++] = neighbours[i];
            }
          }
        }
      }
    }
    return components;
  }

  /** The ends of the edges of a finished graph. */
  int[] ends() {
    int[] ends = new int[neighbours.length];
    int filled = 0;
    for (int v = 0; v < order; v++) {
      for (int i = first[v]; i < end[v]; i++) {
        if (v < neighbours[i]) {
          ends[filled++] = v;
          ends[filled++] = neighbours[i];
        }
      }
    }
    return ends;
  }
}
