package trifree.generator.internal.blowup;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import trifree.core.Graph;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Turns a full {@link CellFlow} into a graph. The mean of the flow in the two directions, rounded
 * down, gives the edges between two cells, and alternating paths make up what that loses. Each cell
 * then deals its edges to its vertices in turn, which gives all of them the same degree.
 */
final class Rounding {
  private static final int PATHS_TRIED = 20;

  private final Placement cells;
  private final Template template;
  private final int count;
  private final int[][] edges;
  private final int[] missing;

  Rounding(Placement cells, Template template, CellFlow flow) {
    this.cells = cells;
    this.template = template;
    count = cells.end();
    edges = new int[count][count];
    missing = new int[count];
    for (int c = 0; c < count; c++) {
      missing[c] = cells.demand(c);
      for (int e = 0; e < count; e++) {
        edges[c][e] = (flow.between(c, e) + flow.between(e, c)) / 2;
        missing[c] -= edges[c][e];
      }
    }
  }

  /** The graph with these degrees, unless an odd cycle of half edges could not be mended. */
  Optional<Graph> graph(int[] degrees, SplittableRandom random) {
    for (int c = 0; c < count; c++) {
      for (int failures = 0; missing[c] > 0; failures += mend(c, random) ? 0 : 1) {
        if (failures == PATHS_TRIED) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(deal(degrees));
  }

  /** Searches the states 2c, from which an edge is added, and 2c + 1, from which one is removed. */
  private boolean mend(int start, SplittableRandom random) {
    int[] parent = new int[2 * count];
    Arrays.fill(parent, -1);
    parent[2 * start] = 2 * start;
    Deque<Integer> open = new ArrayDeque<>(List.of(2 * start));
    while (!open.isEmpty()) {
      int state = random.nextBoolean() ? open.removeFirst() : open.removeLast();
      boolean adding = state % 2 == 0;
      for (int e = 0; e < count; e++) {
        int next = 2 * e + (adding ? 1 : 0);
        if (parent[next] < 0 && fits(state / 2, e, adding ? 1 : -1)) {
          parent[next] = state;
          if (adding && missing[e] > (e == start ? 1 : 0) && follow(next, parent)) {
            return true;
          }
          open.add(next);
        }
      }
    }
    return false;
  }

  private boolean fits(int c, int e, int change) {
    return edges[c][e] + change >= 0 && edges[c][e] + change <= cells.capacity(c, e, template);
  }

  /** Applies a path, unless it uses a pair of cells more often than that allows. */
  private boolean follow(int last, int[] parent) {
    shift(last, parent, 1);
    for (int state = last; parent[state] != state; state = parent[state]) {
      if (!fits(state / 2, parent[state] / 2, 0)) {
        shift(last, parent, -1);
        return false;
      }
    }
    return true;
  }

  private void shift(int last, int[] parent, int sign) {
    for (int state = last; parent[state] != state; state = parent[state]) {
      int c = state / 2;
      int e = parent[state] / 2;
      int change = state % 2 == 1 ? sign : -sign;
      edges[c][e] += change;
      edges[e][c] += change;
      missing[c] -= change;
      missing[e] -= change;
    }
  }

  private Graph deal(int[] degrees) {
    int[] sorted = PositiveDegrees.byDescendingDegree(degrees);
    PositiveDegrees d = new PositiveDegrees(degrees);
    Map<Integer, Integer> given = new HashMap<>();
    int[] first = new int[count];
    for (int c = 0; c < count; c++) {
      first[c] =
          d.above(cells.degree[c])
              + given.merge(cells.degree[c], cells.size[c], Integer::sum)
              - cells.size[c];
    }
    int[] ends = new int[Math.toIntExact(2 * d.edges())];
    int[] turn = new int[count];
    int filled = 0;
    for (int c = 0; c < count; c++) {
      for (int e = 0; e < c; e++) {
        // One side takes its edges in blocks and the other in turn, so no pair comes twice.
        for (int i = 0; i < Math.min(edges[c][e], cells.size[c]); i++) {
          int share = (edges[c][e] - i + cells.size[c] - 1) / cells.size[c];
          for (int j = 0; j < share; j++) {
            ends[filled++] = sorted[first[c] + (turn[c] + i) % cells.size[c]];
            ends[filled++] = sorted[first[e] + turn[e]++ % cells.size[e]];
          }
        }
        turn[c] += edges[c][e];
      }
    }
    return Graph.ofEdges(degrees.length, ends);
  }
}
