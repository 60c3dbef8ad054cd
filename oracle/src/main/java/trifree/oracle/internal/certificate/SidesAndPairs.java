package trifree.oracle.internal.certificate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.oracle.internal.graph.GraphChecker;

/** Redoes the tests for two sides and for fixed pairs. */
final class SidesAndPairs {
  private final Query query;
  private final Deadline deadline;
  private final int order;
  private final int border;
  private final int[] degrees;
  private final Graph required;
  private final Graph forbidden;

  SidesAndPairs(Query query, Deadline deadline) {
    this.query = query;
    this.deadline = deadline;
    order = query.order();
    border = query.degrees().leftSide();
    degrees = query.degrees().toArray();
    required = Graph.ofEdges(order, query.requiredEdges());
    forbidden = Graph.ofEdges(order, query.forbiddenEdges());
  }

  /**
   * Whether the required edges alone are no graph of the kind, or a vertex cannot get its degree.
   */
  boolean pairsBreakACondition() {
    DegreeSequence own =
        DegreeSequence.of(IntStream.range(0, order).map(required::degree).toArray())
            .withLeftSide(border);
    return GraphChecker.fault(query.withConnected(false).withDegrees(own), required, deadline)
            .isPresent()
        || IntStream.range(0, order)
            .anyMatch(
                u ->
                    required.degree(u) > degrees[u]
                        || IntStream.range(0, order).filter(v -> mayJoin(u, v)).count()
                            < degrees[u]);
  }

  private boolean mayJoin(int u, int v) {
    return u != v && !forbidden.hasEdge(u, v) && (border == 0 || (u < border) != (v < border));
  }

  /** Whether a rule for two sides rejects the query. */
  boolean rejects(String rule) {
    int[] left = RuleChecker.descending(Arrays.copyOf(degrees, border));
    int[] right = RuleChecker.descending(Arrays.copyOfRange(degrees, border, order));
    return switch (rule) {
      case "gale-ryser" ->
          RuleChecker.top(left, left.length) != RuleChecker.top(right, right.length)
              || IntStream.rangeClosed(1, left.length)
                  .anyMatch(
                      k ->
                          RuleChecker.top(left, k)
                              > Arrays.stream(right).map(x -> Math.min(x, k)).sum());
      case "shared-pairs" ->
          query.girth() > 4
              && (tooManyPairs(left, right.length) || tooManyPairs(right, left.length));
      default -> pairsBreakACondition() || !hasFlow();
    };
  }

  private static boolean tooManyPairs(int[] side, long others) {
    return Arrays.stream(side).mapToLong(x -> x * (x - 1L)).sum() > others * (others - 1);
  }

  /**
   * Ford and Fulkerson's method. A free pair is an arc to the right, which using it turns round.
   */
  private boolean hasFlow() {
    boolean[][] arc = new boolean[order][order];
    int[] missing = new int[order];
    for (int u = 0; u < order; u++) {
      missing[u] = degrees[u] - required.degree(u);
      for (int v = border; v < order; v++) {
        arc[u][v] = mayJoin(u, v) && !required.hasEdge(u, v);
      }
    }
    for (int u = 0; u < border; u++) {
      for (; missing[u] > 0; missing[u]--) {
        deadline.check();
        if (!augment(u, arc, missing)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean augment(int start, boolean[][] arc, int[] missing) {
    int[] parent = new int[order];
    Arrays.fill(parent, -1);
    parent[start] = start;
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int u = open.remove();
      if (u >= border && missing[u] > 0) {
        missing[u]--;
        for (int v = u; v != start; v = parent[v]) {
          arc[parent[v]][v] = false;
          arc[v][parent[v]] = true;
        }
        return true;
      }
      for (int v = 0; v < order; v++) {
        if (arc[u][v] && parent[v] < 0) {
          parent[v] = u;
          if (v >= border && missing[v] > 0) {
            open.addFirst(v);
          } else {
            open.addLast(v);
          }
        }
      }
    }
    return false;
  }
}
