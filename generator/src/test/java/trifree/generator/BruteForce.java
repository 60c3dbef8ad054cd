package trifree.generator;

import static java.lang.Long.bitCount;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;

/** Every realization of a small query, by trying each pair in turn. It shares no product code. */
final class BruteForce {
  private BruteForce() {}

  /** In lexicographic order. */
  static List<Graph> realizations(Query query) {
    List<Graph> found = new ArrayList<>();
    extend(query, new long[query.order()], 0, 1, found);
    return found;
  }

  private static void extend(Query query, long[] rows, int u, int v, List<Graph> found) {
    if (u == rows.length) {
      Graph graph = Graph.ofRows(rows);
      if (belongs(query, graph)) {
        found.add(graph);
      }
    } else if (bitCount(rows[u]) == query.degrees().degree(u)) {
      extend(query, rows, u + 1, u + 2, found);
    } else if (v < rows.length) {
      if (bitCount(rows[v]) < query.degrees().degree(v)) {
        long[] with = rows.clone();
        with[u] |= 1L << v;
        with[v] |= 1L << u;
        extend(query, with, u, v + 1, found);
      }
      extend(query, rows, u, v + 1, found);
    }
  }

  static boolean belongs(Query query, Graph graph) {
    int n = graph.order();
    if (!fitsNarrowing(query, graph)) {
      return false;
    }
    if (query.forbiddenClique() > 0 && cliqueNumber(graph) >= query.forbiddenClique()) {
      return false;
    }
    // Walks in the double cover: v + n stands for v reached in an odd number of steps.
    boolean[] seen = new boolean[2 * n];
    for (int v = 0; v < n; v++) {
      if (!seen[v] && !seen[v + n]) {
        if (v > 0 && query.connected()) {
          return false;
        }
        reach(graph, v, seen);
      }
      if (seen[v] && seen[v + n] && query.family() == Family.BIPARTITE) {
        return false;
      }
    }
    return true;
  }

  private static void reach(Graph graph, int at, boolean[] seen) {
    int n = graph.order();
    if (!seen[at]) {
      seen[at] = true;
      for (int next : graph.neighbours(at % n)) {
        reach(graph, at < n ? next + n : next, seen);
      }
    }
  }

  static int cliqueNumber(Graph graph) {
    return cliqueNumber(graph, -1L >>> (64 - graph.order()));
  }

  private static int cliqueNumber(Graph graph, long among) {
    int best = 0;
    for (long rest = among; rest != 0; rest &= rest - 1) {
      best =
          Math.max(
              best, 1 + cliqueNumber(graph, rest & graph.row(Long.numberOfTrailingZeros(rest))));
    }
    return best;
  }

  private static boolean fitsNarrowing(Query query, Graph graph) {
    int left = query.degrees().leftSide();
    int[] ends = graph.edges();
    int[] with = query.requiredEdges();
    int[] without = query.forbiddenEdges();
    return IntStream.range(0, with.length).allMatch(i -> graph.hasEdge(with[i], with[i ^ 1]))
        && IntStream.range(0, without.length)
            .noneMatch(i -> graph.hasEdge(without[i], without[i ^ 1]))
        && (left == 0
            || IntStream.range(0, ends.length)
                .allMatch(i -> (ends[i] < left) != (ends[i ^ 1] < left)))
        && (query.girth() <= 4
            || IntStream.range(0, graph.order())
                .noneMatch(v -> closes(graph, v, v, 1L << v, query.girth())));
  }

  /** Whether a path goes on to a cycle shorter than the girth. */
  private static boolean closes(Graph graph, int start, int end, long path, int girth) {
    return bitCount(path) < girth
        && ((bitCount(path) > 2 && graph.hasEdge(start, end))
            || Arrays.stream(graph.neighbours(end))
                .anyMatch(
                    next ->
                        (path >>> next & 1) == 0
                            && closes(graph, start, next, path | 1L << next, girth)));
  }
}
