package trifree.generator.internal.find;

import java.util.Arrays;
import java.util.stream.IntStream;
import trifree.core.Graph;
import trifree.core.Query;

/** A graph of any size that has the required edges and exceeds no degree, as unsorted lists. */
final class PartialRealization {
  private final Graph required;
  private final Graph forbidden;
  // The required neighbours come first in each list, and are never removed.
  private final int[][] around;
  private final int[] filled;
  // The vertices that lack edges, and the place of each among them.
  private final int[] open;
  private final int[] place;
  private int openCount;

  /** The required edges of a query that the rules admit. */
  PartialRealization(Query query) {
    int order = query.order();
    required = Graph.ofEdges(order, query.requiredEdges());
    forbidden = Graph.ofEdges(order, query.forbiddenEdges());
    around = new int[order][];
    filled = new int[order];
    open = new int[order];
    place = new int[order];
    for (int v = 0; v < order; v++) {
      around[v] = Arrays.copyOf(required.neighbours(v), query.degrees().degree(v));
      filled[v] = required.degree(v);
      if (missing(v) > 0) {
        reopen(v);
      }
    }
  }

  int degree(int v) {
    return filled[v];
  }

  int neighbour(int v, int index) {
    return around[v][index];
  }

  /** How many of a vertex's first neighbours are required. */
  int fixedDegree(int v) {
    return required.degree(v);
  }

  int missing(int v) {
    return around[v].length - filled[v];
  }

  int[] barred(int v) {
    return forbidden.neighbours(v);
  }

  /** How many vertices lack edges. */
  int openCount() {
    return openCount;
  }

  int open(int index) {
    return open[index];
  }

  void add(int u, int v) {
    attach(u, v);
    attach(v, u);
  }

  void remove(int u, int v) {
    detach(u, v);
    detach(v, u);
  }

  private void attach(int u, int v) {
    around[u][filled[u]++] = v;
    if (missing(u) == 0) {
      int last = open[--openCount];
      open[place[u]] = last;
      place[last] = place[u];
    }
  }

  private void detach(int u, int v) {
    if (missing(u) == 0) {
      reopen(u);
    }
    int at = --filled[u];
    while (around[u][at] != v) {
      at--;
    }
    around[u][at] = around[u][filled[u]];
  }

  private void reopen(int v) {
    place[v] = openCount;
    open[openCount++] = v;
  }

  /** Whether a graph has every required edge and no forbidden one. */
  boolean keepsFixedPairs(Graph graph) {
    return IntStream.range(0, around.length)
        .allMatch(
            v ->
                Arrays.stream(required.neighbours(v)).allMatch(w -> graph.hasEdge(v, w))
                    && Arrays.stream(barred(v)).noneMatch(w -> graph.hasEdge(v, w)));
  }

  /** The graph, once no vertex lacks an edge. */
  Graph toGraph() {
    SparseGraph edges =
        new SparseGraph(around.length, Arrays.stream(filled).asLongStream().sum() / 2);
    for (int u = 0; u < around.length; u++) {
      for (int v : around[u]) {
        if (u < v) {
          edges.add(u, v);
        }
      }
    }
    return edges.toGraph();
  }
}
