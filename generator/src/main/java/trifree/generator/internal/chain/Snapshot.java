package trifree.generator.internal.chain;

import java.util.Arrays;
import trifree.core.Graph;
import trifree.generator.internal.estimate.Strata;

/**
 * What is compared between the graphs of the chains.
 *
 * @param edges the edges as sorted numbers
 * @param traits how alike the degrees of neighbours are, the number of 4-cycles, and that of the
 *     edges among hubs. They move slowly where a few hubs are stuck or a graph is nearly bipartite.
 */
record Snapshot(long[] edges, double[] traits) {
  private static final long MOST_PATHS = 20_000_000;

  static Snapshot of(int order, int[] ends, Strata strata) {
    Graph graph = Graph.ofEdges(order, ends);
    int[][] around = new int[order][];
    Arrays.setAll(around, graph::neighbours);
    long[] edges = new long[ends.length / 2];
    int filled = 0;
    long likeness = 0;
    long paths = 0;
    for (int u = 0; u < order; u++) {
      paths += (long) around[u].length * around[u].length;
      for (int v : around[u]) {
        if (u < v) {
          edges[filled++] = (long) u * order + v;
          likeness += (long) around[u].length * around[v].length;
        }
      }
    }
    return new Snapshot(
        edges,
        new double[] {
          (double) likeness,
          paths <= MOST_PATHS ? squares(around) : 0,
          strata.hubsMatter() ? strata.edgesAmongHubs(ends) : 0
        });
  }

  /** Counts each 4-cycle at its largest vertex. */
  private static double squares(int[][] around) {
    int[] pathsTo = new int[around.length];
    int[] countedFor = new int[around.length];
    double squares = 0;
    for (int u = 0; u < around.length; u++) {
      for (int i = 0; i < around[u].length && around[u][i] < u; i++) {
        for (int w : around[around[u][i]]) {
          if (w < u) {
            pathsTo[w] = countedFor[w] == u ? pathsTo[w] + 1 : 0;
            countedFor[w] = u;
            squares += pathsTo[w];
          }
        }
      }
    }
    return squares;
  }

  /** How many of its edges another graph lacks. */
  int distance(Snapshot other) {
    int lacking = 0;
    int j = 0;
    for (long edge : edges) {
      while (j < other.edges.length && other.edges[j] < edge) {
        j++;
      }
      lacking += j < other.edges.length && other.edges[j] == edge ? 0 : 1;
    }
    return lacking;
  }
}
