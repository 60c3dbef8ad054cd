package trifree.generator.internal.rules;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Collectors;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/**
 * The fixed and forbidden edges must by themselves fit the degrees, the sides and the kind of
 * graph.
 */
final class FixedEdges {
  private static final long MAX_STEPS = 50_000_000;

  private final Query query;
  private final int[][] around;
  private final int[] depth;
  private final int[] parent;
  private final int[] queue;
  private long steps;

  private FixedEdges(Query query) {
    this.query = query;
    Graph required = Graph.ofEdges(query.order(), query.requiredEdges());
    around = new int[query.order()][];
    Arrays.setAll(around, required::neighbours);
    depth = new int[query.order()];
    parent = new int[query.order()];
    queue = new int[query.order()];
    Arrays.fill(depth, -1);
  }

  static Finding check(Query query) {
    FixedEdges given = new FixedEdges(query);
    Optional<String> fault = given.wrongDegree().or(given::wrongCycle);
    return new Finding(
        "fixed-edges",
        fault.isPresent(),
        () -> fault.orElse("the fixed and forbidden edges by themselves break no condition"));
  }

  private Optional<String> wrongDegree() {
    int left = query.degrees().leftSide();
    int[] barred = new int[query.order()];
    int[] forbidden = query.forbiddenEdges();
    for (int i = 0; i < forbidden.length; i++) {
      barred[forbidden[i]] +=
          left == 0 || (forbidden[i] < left) != (forbidden[i ^ 1] < left) ? 1 : 0;
    }
    for (int v = 0; v < query.order(); v++) {
      int degree = query.degrees().degree(v);
      int others = left == 0 ? query.order() - 1 : v < left ? query.order() - left : left;
      if (around[v].length > degree) {
        return Optional.of(
            "the vertex %s has degree %s, but is in %s"
                .formatted(v, degree, Text.counted(around[v].length, "fixed edge")));
      }
      if (others - barred[v] < degree) {
        return Optional.of(
            "the vertex %s has degree %s, but the forbidden edges leave it %s"
                .formatted(v, degree, Text.counted(others - barred[v], "possible neighbour")));
      }
      for (int w : around[v]) {
        if (left > 0 && (v < left) == (w < left)) {
          return Optional.of("the fixed edge " + v + "-" + w + " has both ends on one side");
        }
      }
    }
    return Optional.empty();
  }

  /** Past a number of steps it stops looking, which only leaves the cycle to the search. */
  private Optional<String> wrongCycle() {
    Optional<String> found = Optional.empty();
    for (int root = 0;
        root < around.length && found.isEmpty() && query.family() == Family.BIPARTITE;
        root++) {
      found = depth[root] < 0 ? cycleFrom(root, true) : found;
    }
    Arrays.fill(depth, -1);
    for (int root = 0;
        root < around.length && found.isEmpty() && query.girth() > 3 && steps < MAX_STEPS;
        root++) {
      found = cycleFrom(root, false);
    }
    return found;
  }

  /**
   * Searches breadth first for an odd cycle, keeping its marks, or for a short one, clearing them.
   */
  private Optional<String> cycleFrom(int root, boolean odd) {
    int tail = 0;
    queue[tail++] = root;
    depth[root] = 0;
    for (int head = 0;
        head < tail && (odd || 2L * depth[queue[head]] + 1 < query.girth());
        head++) {
      int u = queue[head];
      steps += around[u].length;
      for (int v : around[u]) {
        if (depth[v] < 0) {
          depth[v] = depth[u] + 1;
          parent[v] = u;
          queue[tail++] = v;
        } else if (odd
            ? depth[v] == depth[u]
            : depth[v] >= depth[u] && depth[u] + depth[v] + 1 < query.girth()) {
          return Optional.of(describe(u, v, odd));
        }
      }
    }
    for (int i = 0; i < tail && !odd; i++) {
      depth[queue[i]] = -1;
    }
    return Optional.empty();
  }

  private String describe(int u, int v, boolean odd) {
    Deque<Integer> cycle = new ArrayDeque<>();
    int a = u;
    int b = v;
    while (a != b) {
      if (depth[a] > depth[b]) {
        cycle.addFirst(a);
        a = parent[a];
      } else {
        cycle.addLast(b);
        b = parent[b];
      }
    }
    cycle.addFirst(a);
    return "the fixed edges close %s on the vertices %s"
        .formatted(
            cycle.size() == 3
                ? "a triangle"
                : (odd ? "an odd" : "a") + " cycle of " + cycle.size() + " edges",
            Text.shorten(cycle.stream().map(String::valueOf).collect(Collectors.joining(", "))));
  }
}
