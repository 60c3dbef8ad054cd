package trifree.oracle.internal.graph;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Graph;

/** Colours a graph breadth first, and reports an odd cycle or a second component if asked to. */
record OddCycleOrSplit(boolean bipartite, boolean connected) implements Condition {
  @Override
  public Optional<String> fault(Graph graph, Deadline deadline) {
    int[] colour = new int[graph.order()];
    int[] queue = new int[graph.order()];
    for (int root = 0, head = 0, tail = 0; root < colour.length; root++) {
      if (colour[root] == 0) {
        if (root > 0 && connected) {
          return Optional.of("it is not connected: no path joins the vertices 0 and " + root);
        }
        colour[root] = 1;
        queue[tail++] = root;
      }
      for (; head < tail; head++) {
        int u = queue[head];
        for (int v : graph.neighbours(u)) {
          if (colour[v] == 0) {
            colour[v] = -colour[u];
            queue[tail++] = v;
          } else if (bipartite && colour[v] == colour[u]) {
            return Optional.of(
                "it is not bipartite: the edge " + u + "-" + v + " closes an odd cycle");
          }
        }
      }
    }
    return Optional.empty();
  }
}
