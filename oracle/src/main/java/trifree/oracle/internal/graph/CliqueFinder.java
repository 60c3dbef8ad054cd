package trifree.oracle.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Graph;

/**
 * Finds a clique of a given size in a graph too large for bit sets, by marking common neighbours.
 */
final class CliqueFinder {
  private final int[][] later;
  private final int[] adjacentTo;
  private final Deadline deadline;

  CliqueFinder(Graph graph, Deadline deadline) {
    this.deadline = deadline;
    // Only edges towards higher degree are followed, which keeps hubs from costing quadratic time.
    later = new int[graph.order()][];
    Arrays.setAll(
        later,
        u ->
            Arrays.stream(graph.neighbours(u))
                .filter(
                    v ->
                        graph.degree(v) > graph.degree(u)
                            || (graph.degree(v) == graph.degree(u) && v > u))
                .toArray());
    adjacentTo = new int[graph.order()];
  }

  /** Fills the array with the vertices of a clique, or returns false. */
  boolean find(int[] clique) {
    return extend(IntStream.range(0, later.length).toArray(), clique, 0);
  }

  /** A vertex is a candidate when it follows, and is adjacent to, all {@code at} chosen so far. */
  private boolean extend(int[] among, int[] clique, int at) {
    for (int u : among) {
      if (adjacentTo[u] == at) {
        clique[at] = u;
        if (at + 1 == clique.length || descend(u, clique, at)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean descend(int u, int[] clique, int at) {
    if (at + 2 == clique.length) {
      return extendLast(u, clique, at);
    }
    deadline.check();
    for (int v : later[u]) {
      adjacentTo[v] += adjacentTo[v] == at ? 1 : 0;
    }
    boolean found = extend(later[u], clique, at + 1);
    for (int v : later[u]) {
      adjacentTo[v] = Math.min(adjacentTo[v], at);
    }
    return found;
  }

  private boolean extendLast(int u, int[] clique, int at) {
    for (int v : later[u]) {
      if (adjacentTo[v] == at) {
        clique[at + 1] = v;
        return true;
      }
    }
    return false;
  }
}
