package trifree.compare.internal.oracle;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/** Tests a graph against the definition. It uses no code of the generator or of the solvers. */
public final class GraphChecker {
  private GraphChecker() {}

  /** What is wrong with a graph as an answer to a query, if anything. */
  public static Optional<String> fault(Query query, Graph graph, Deadline deadline) {
    if (graph.order() != query.order()) {
      return Optional.of("it has " + graph.order() + " vertices, not " + query.order());
    }
    Optional<String> fault = wrongDegree(query, graph);
    int size = query.forbiddenClique();
    if (fault.isEmpty() && size > 0 && size <= graph.order()) {
      int[] clique = new int[size];
      if (findClique(graph, clique, deadline)) {
        return Optional.of(
            "it has "
                + (size == 3 ? "a triangle" : "a K" + size)
                + " on the vertices "
                + Arrays.stream(clique)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", ")));
      }
    }
    return fault.isPresent() || (!query.connected() && query.family() != Family.BIPARTITE)
        ? fault
        : paint(graph, query.family() == Family.BIPARTITE, query.connected());
  }

  /** Whether a graph has no odd cycle. */
  public static boolean isBipartite(Graph graph) {
    return paint(graph, true, false).isEmpty();
  }

  /** A query up to isomorphism is answered by any labeling. */
  private static Optional<String> wrongDegree(Query query, Graph graph) {
    for (int v = 0; v < graph.order(); v++) {
      if (graph.degree(v) != query.degrees().degree(v)) {
        if (query.labeling() == Labeling.LABELED) {
          return Optional.of(
              "vertex "
                  + v
                  + " has degree "
                  + graph.degree(v)
                  + ", not "
                  + query.degrees().degree(v));
        }
        int[] degrees = IntStream.range(0, graph.order()).map(graph::degree).toArray();
        return Arrays.equals(
                Arrays.stream(degrees).sorted().toArray(),
                Arrays.stream(query.degrees().toArray()).sorted().toArray())
            ? Optional.empty()
            : Optional.of(
                "its degrees are "
                    + DegreeSequence.of(degrees)
                    + ", which is not "
                    + query.degrees()
                    + " in any order");
      }
    }
    return Optional.empty();
  }

  private static boolean findClique(Graph graph, int[] clique, Deadline deadline) {
    if (graph.order() <= Long.SIZE) {
      return find(graph, Bits.below(graph.order()), clique, 0);
    }
    return !isBipartite(graph)
        && (clique.length == 3 || !Colouring.suffices(graph, clique.length - 1))
        && new CliqueFinder(graph, deadline).find(clique);
  }

  private static boolean find(Graph graph, long among, int[] clique, int at) {
    if (clique.length - at > 3 && independentSets(graph, among) < clique.length - at) {
      return false;
    }
    for (long rest = among; bitCount(rest) >= clique.length - at; rest &= rest - 1) {
      clique[at] = first(rest);
      if (at + 1 == clique.length || find(graph, rest & graph.row(clique[at]), clique, at + 1)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Into how many independent sets some vertices fall greedily. A clique has one vertex of each at
   * most.
   */
  private static int independentSets(Graph graph, long among) {
    int sets = 0;
    for (long rest = among; rest != 0; sets++) {
      for (long free = rest; free != 0; free &= (free - 1) & ~graph.row(first(free))) {
        rest &= ~Long.lowestOneBit(free);
      }
    }
    return sets;
  }

  /**
   * Colours the graph breadth first, and reports an odd cycle or a second component if asked to.
   */
  private static Optional<String> paint(Graph graph, boolean bipartite, boolean connected) {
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
