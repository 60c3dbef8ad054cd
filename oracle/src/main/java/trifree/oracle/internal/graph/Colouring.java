package trifree.oracle.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import trifree.core.Graph;

/**
 * Brélaz's greedy colouring, which takes next the vertex that sees the most colours. A graph with k
 * colours has no clique of k + 1, which a search would take n^k steps to show for a dense one.
 */
final class Colouring {
  private record Waiting(int vertex, int coloursSeen) {}

  private Colouring() {}

  /** True only if the graph can be coloured with so many colours. False proves nothing. */
  static boolean suffices(Graph graph, int colours) {
    BitSet[] seen = new BitSet[graph.order()];
    Arrays.setAll(seen, v -> new BitSet());
    BitSet coloured = new BitSet();
    PriorityQueue<Waiting> queue =
        new PriorityQueue<>(Comparator.comparingInt(Waiting::coloursSeen).reversed());
    for (int v = 0; v < seen.length; v++) {
      queue.add(new Waiting(v, 0));
    }
    while (!queue.isEmpty()) {
      int u = queue.remove().vertex();
      if (coloured.get(u)) {
        continue;
      }
      coloured.set(u);
      int colour = seen[u].nextClearBit(0);
      if (colour >= colours) {
        return false;
      }
      for (int v : graph.neighbours(u)) {
        if (!coloured.get(v) && !seen[v].get(colour)) {
          seen[v].set(colour);
          queue.add(new Waiting(v, seen[v].cardinality()));
        }
      }
    }
    return true;
  }
}
