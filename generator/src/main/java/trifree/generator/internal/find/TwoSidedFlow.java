package trifree.generator.internal.find;

import java.util.Arrays;
import java.util.stream.Collectors;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.SortedResiduals;

/**
 * Joins two given sides around the fixed pairs, or shows that it cannot be done. It is a maximum
 * flow: Ryser's greedy method places nearly every edge, and augmenting paths place the rest. A path
 * is found in time linear in the edges and the fixed pairs, as the free pairs are never listed.
 */
final class TwoSidedFlow {
  private final PartialRealization graph;
  private final int[] left;
  private final int[] right;
  private final Deadline deadline;
  private final int[] parent;
  private final boolean[] blocked;
  private int[] stuck = {};

  /** For a query that the rules admit, and sides of equal sum that each required edge crosses. */
  TwoSidedFlow(Query query, boolean[] onLeft, Deadline deadline) {
    this.deadline = deadline;
    graph = new PartialRealization(query);
    int[] vertices = PositiveDegrees.byDescendingDegree(query.degrees().toArray());
    left = Arrays.stream(vertices).filter(v -> onLeft[v]).toArray();
    right = Arrays.stream(vertices).filter(v -> !onLeft[v]).toArray();
    parent = new int[query.order()];
    blocked = new boolean[query.order()];
  }

  /** A realization, or the set of left vertices whose edges find no room. */
  Decision decide() {
    placeGreedily();
    for (int u : left) {
      while (graph.missing(u) > 0) {
        if (!augment(u)) {
          return refutation();
        }
      }
    }
    return new Decision.Yes(graph.toGraph(), "built as a bipartite graph, by a flow");
  }

  private void placeGreedily() {
    SortedResiduals rest = new SortedResiduals(Arrays.stream(right).map(graph::missing).toArray());
    for (int u : left) {
      deadline.check();
      block(u, true);
      rest.lowerLargest(
          graph.missing(u),
          i -> {
            if (!blocked[right[i]]) {
              graph.add(u, right[i]);
            }
          });
      block(u, false);
    }
  }

  /** Marks or unmarks the vertices to which one can get no new edge. */
  private void block(int u, boolean value) {
    for (int i = 0; i < graph.degree(u); i++) {
      blocked[graph.neighbour(u, i)] = value;
    }
    for (int v : graph.barred(u)) {
      blocked[v] = value;
    }
  }

  private boolean augment(int start) {
    Arrays.fill(parent, -1);
    parent[start] = start;
    int[] unseen = right.clone();
    int unseenCount = unseen.length;
    int[] queue = new int[parent.length];
    int tail = 0;
    queue[tail++] = start;
    // Right vertices are expanded only when the left ones have run out, which is seldom.
    int[] reached = new int[right.length];
    int expanded = 0;
    for (int head = 0; head < tail; head++) {
      deadline.check();
      int u = queue[head];
      block(u, true);
      for (int i = unseenCount - 1; i >= 0; i--) {
        int v = unseen[i];
        if (!blocked[v]) {
          parent[v] = u;
          if (graph.missing(v) > 0) {
            block(u, false);
            flip(start, v);
            return true;
          }
          reached[right.length - unseenCount] = v;
          unseen[i] = unseen[--unseenCount];
        }
      }
      block(u, false);
      while (head + 1 == tail && expanded < right.length - unseenCount) {
        int v = reached[expanded++];
        for (int i = graph.fixedDegree(v); i < graph.degree(v); i++) {
          if (parent[graph.neighbour(v, i)] < 0) {
            parent[graph.neighbour(v, i)] = v;
            queue[tail++] = graph.neighbour(v, i);
          }
        }
      }
    }
    stuck = Arrays.stream(queue, 0, tail).sorted().toArray();
    return false;
  }

  private void flip(int start, int end) {
    int v = end;
    for (int u = parent[v]; u != start; u = parent[v]) {
      graph.remove(u, parent[u]);
      graph.add(u, v);
      v = parent[u];
    }
    graph.add(start, v);
  }

  /** The stuck vertices already have every edge that the right side can give them. */
  private Decision refutation() {
    long room = Arrays.stream(stuck).mapToLong(graph::degree).sum();
    long needed = room + Arrays.stream(stuck).mapToLong(graph::missing).sum();
    return new Decision.No(
        "flow",
        "the degrees of the left vertices {"
            + Text.shorten(
                Arrays.stream(stuck).mapToObj(Integer::toString).collect(Collectors.joining(", ")))
            + "} sum to "
            + needed
            + ", but around the fixed and forbidden edges the right side has room for only "
            + room
            + " of their edges");
  }
}
