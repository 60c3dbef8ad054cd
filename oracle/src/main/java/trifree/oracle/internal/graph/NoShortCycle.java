package trifree.oracle.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Graph;

/**
 * No cycle is shorter than the girth. It searches breadth first from each vertex, half as deep. A
 * vertex that has been searched from is on no short cycle, so it is deleted, and with it every
 * vertex that is left with one neighbour. That keeps long paths and trees from costing quadratic
 * time.
 */
record NoShortCycle(int girth) implements Condition {
  @Override
  public Optional<String> fault(Graph graph, Deadline deadline) {
    int[][] around = new int[graph.order()][];
    Arrays.setAll(around, graph::neighbours);
    int[] left = Arrays.stream(around).mapToInt(row -> row.length).toArray();
    int[] depth = new int[around.length];
    int[] queue = new int[around.length];
    Arrays.fill(depth, -1);
    for (int v = 0; v < around.length; v++) {
      if (left[v] == 1) {
        delete(v, around, left, queue);
      }
    }
    for (int root :
        IntStream.range(0, around.length)
            .boxed()
            .sorted(Comparator.comparingInt(v -> -around[v].length))
            .mapToInt(v -> v)
            .toArray()) {
      if (left[root] > 0) {
        deadline.check();
        int length = shortestWalk(root, around, left, depth, queue);
        if (length < girth) {
          return Optional.of(
              "it has a cycle of at most " + length + " edges, at or near the vertex " + root);
        }
        delete(root, around, left, queue);
      }
    }
    return Optional.empty();
  }

  /** The length of a short closed walk from the root that holds a cycle, or else the girth. */
  private int shortestWalk(int root, int[][] around, int[] left, int[] depth, int[] queue) {
    int shortest = girth;
    int tail = 0;
    queue[tail++] = root;
    depth[root] = 0;
    for (int head = 0; head < tail && 2 * depth[queue[head]] + 1 < shortest; head++) {
      int u = queue[head];
      for (int v : around[u]) {
        if (depth[v] >= depth[u]) {
          shortest = Math.min(shortest, depth[u] + depth[v] + 1);
        } else if (depth[v] < 0 && left[v] > 0) {
          depth[v] = depth[u] + 1;
          queue[tail++] = v;
        }
      }
    }
    for (int i = 0; i < tail; i++) {
      depth[queue[i]] = -1;
    }
    return shortest;
  }

  private static void delete(int vertex, int[][] around, int[] left, int[] stack) {
    int size = 0;
    stack[size++] = vertex;
    left[vertex] = 0;
    while (size > 0) {
      for (int v : around[stack[--size]]) {
        if (left[v] > 0 && --left[v] <= 1) {
          left[v] = 0;
          stack[size++] = v;
        }
      }
    }
  }
}
