package trifree.compare.internal.spot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * A question that the engines can take, and one graph that answers it. Of a large graph it is the
 * part among some vertices, with the pairs forbidden that would close a triangle with the rest.
 */
record Subgraph(Query query, Graph graph) {
  /** The share of vertices that are drawn beside an earlier one. Others start somewhere new. */
  private static final double NEARBY = 0.65;

  /** The part among some ascending vertices, which hold both sides if there are two. */
  static Subgraph among(Query whole, Graph graph, int[] vertices) {
    Graph part = Graph.ofEdges(vertices.length, Subqueries.renamed(graph.edges(), vertices));
    int[] degrees = new int[whole.order()];
    BitSet inside = new BitSet();
    for (int i = 0; i < vertices.length; i++) {
      degrees[vertices[i]] = part.degree(i);
      inside.set(vertices[i]);
    }
    Query query = Subqueries.among(whole.withConnected(false), degrees, inside::get).orElseThrow();
    if (whole.forbiddenClique() != 3 || whole.degrees().leftSide() > 0) {
      return new Subgraph(query, part);
    }
    IntStream.Builder closing = IntStream.builder();
    for (int i = 0; i < vertices.length; i++) {
      int[] outside =
          IntStream.of(graph.neighbours(vertices[i])).filter(v -> !inside.get(v)).toArray();
      for (int j = 0; j < i; j++) {
        int other = vertices[j];
        if (IntStream.of(outside).anyMatch(v -> graph.hasEdge(v, other))) {
          closing.add(i).add(j);
        }
      }
    }
    return new Subgraph(
        query.withoutEdges(Subqueries.joined(query.forbiddenEdges(), closing.build().toArray())),
        part);
  }

  /** The whole if it has at most so many vertices, and otherwise a random part of that size. */
  static Subgraph of(Query whole, Graph graph, int most, SplittableRandom random) {
    return whole.order() <= most
        ? new Subgraph(whole, graph)
        : among(whole, graph, IntStream.of(wander(graph, most, random)).sorted().toArray());
  }

  /**
   * Up to so many vertices that have edges, in a random order in which most are near earlier ones.
   */
  static int[] wander(Graph graph, int most, SplittableRandom random) {
    int[] busy = IntStream.range(0, graph.order()).filter(v -> graph.degree(v) > 0).toArray();
    List<Integer> frontier = new ArrayList<>();
    Set<Integer> chosen = new LinkedHashSet<>();
    IntConsumer choose =
        v -> {
          if (chosen.add(v)) {
            IntStream.of(graph.neighbours(v)).forEach(frontier::add);
          }
        };
    while (chosen.size() < Math.min(most, busy.length)) {
      boolean near = !frontier.isEmpty() && random.nextDouble() < NEARBY;
      int v =
          near
              ? frontier.remove(random.nextInt(frontier.size()))
              : busy[random.nextInt(busy.length)];
      choose.accept(v);
      // A vertex with no edge to the others would have nothing to set free.
      if (!near && chosen.size() < most) {
        choose.accept(graph.neighbours(v)[random.nextInt(graph.degree(v))]);
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }
}
