package trifree.generator.internal.find;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.core.Graph;

/**
 * Makes a graph connected without changing a degree. Take an edge ab on a cycle and an edge cd of
 * another component, and replace them by ac and bd. A new cycle holds what is left of two old ones,
 * so the girth does not fall. A bipartite graph stays bipartite, since each component may swap its
 * colours; with given sides the new edges are ad and cb.
 */
public final class Components {
  private Components() {}

  /**
   * A graph with the same degrees that is connected or else a forest, given no isolated vertex. It
   * pays no heed to fixed pairs.
   */
  public static Graph join(Graph graph, boolean twoSides) {
    return join(graph.order(), graph.edges(), twoSides);
  }

  /** Like {@link #join}, with the edges to switch picked at random. It may break a fixed pair. */
  static Graph joinAtRandom(Graph graph, boolean twoSides, SplittableRandom random) {
    int[] ends = graph.edges();
    for (int e = 2; e < ends.length; e += 2) {
      int other = 2 * random.nextInt(e / 2 + 1);
      for (int end = 0; end < 2; end++) {
        int kept = ends[e + end];
        ends[e + end] = ends[other + end];
        ends[other + end] = kept;
      }
    }
    return join(graph.order(), ends, twoSides);
  }

  private static Graph join(int order, int[] ends, boolean twoSides) {
    int[] parent = IntStream.range(0, order).toArray();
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
      if (spare.get(e) && piece.spare().size() < order) {
        piece.spare().add(e);
      }
    }

    List<Piece> cyclicFirst = new ArrayList<>(pieces.values());
    cyclicFirst.sort(Comparator.comparing(piece -> piece.spare().isEmpty()));
    Deque<Integer> available = new ArrayDeque<>(cyclicFirst.get(0).spare());
    for (Piece piece : cyclicFirst.subList(1, cyclicFirst.size())) {
      if (available.isEmpty()) {
        break;
      }
      int onCycle = available.remove();
      int end = piece.treeEdge() + (twoSides ? 1 : 0);
      int b = ends[onCycle + 1];
      ends[onCycle + 1] = ends[end];
      ends[end] = b;
      available.addAll(piece.spare());
    }
    return Graph.ofEdges(order, ends);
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
