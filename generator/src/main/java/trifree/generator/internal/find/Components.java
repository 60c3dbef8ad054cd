package trifree.generator.internal.find;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trifree.core.Graph;

/**
 * Makes a graph connected without changing a degree. Take an edge ab on a cycle and an edge cd of
 * another component, and replace them by ac and bd. Neither new edge is in a triangle, and a
 * bipartite graph stays bipartite, since each component may swap its colours.
 */
public final class Components {
  private Components() {}

  /** A connected graph with the same degrees, given no isolated vertex and at least n - 1 edges. */
  public static Graph join(Graph graph) {
    int[] ends = graph.edges();
    int[] parent = IntStream.range(0, graph.order()).toArray();
    BitSet spare = new BitSet();
    for (int e = 0; e < ends.length; e += 2) {
      int a = root(parent, ends[e]);
      int b = root(parent, ends[e + 1]);
      spare.set(e, a == b);
      parent[a] = b;
    }
    Map<Integer, Piece> pieces = new LinkedHashMap<>();
    for (int e = 0; e < ends.length; e += 2) {
      int edge = e; // the first edge of a component is in its spanning tree
      Piece piece =
          pieces.computeIfAbsent(root(parent, ends[e]), root -> new Piece(edge, new ArrayList<>()));
      if (spare.get(e) && piece.spare().size() < graph.order()) {
        piece.spare().add(e);
      }
    }
    if (pieces.size() <= 1) {
      return graph;
    }
    List<Piece> cyclicFirst = new ArrayList<>(pieces.values());
    cyclicFirst.sort(Comparator.comparing(piece -> piece.spare().isEmpty()));
    Deque<Integer> available = new ArrayDeque<>(cyclicFirst.get(0).spare());
    for (Piece piece : cyclicFirst.subList(1, cyclicFirst.size())) {
      int onCycle = available.remove();
      int b = ends[onCycle + 1];
      ends[onCycle + 1] = ends[piece.treeEdge()];
      ends[piece.treeEdge()] = b;
      available.addAll(piece.spare());
    }
    return Graph.ofEdges(graph.order(), ends);
  }

  /** A component: an edge of its spanning tree, and edges outside that tree. */
  private record Piece(int treeEdge, List<Integer> spare) {}

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
