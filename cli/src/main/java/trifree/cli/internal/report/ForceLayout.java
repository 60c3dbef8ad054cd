package trifree.cli.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.Graph;

/**
 * Lays a graph out by springs: each pair of vertices wants to be as far apart as in the graph
 * (Kamada and Kawai, 1989), and each vertex in turn moves to where its springs balance. Then
 * vertices step aside from edges, which JGraphT's layouts do not do. The work is counted and the
 * seed fixed, so a graph always has the same picture.
 */
final class ForceLayout {
  private static final double EDGE_LENGTH = 64;
  private static final int SPRING_ROUNDS = 60;
  private static final int MOVES_PER_VERTEX = 8;
  private static final long DISTANCES_PER_START = 30_000_000;

  /** Up to so many edges, it takes the best of several starts. */
  private static final int FEW_EDGES = 60;

  private final Graph graph;
  private final int order;
  private final int[][] around;
  private final double[][] wanted;
  private final SplittableRandom random = new SplittableRandom(1);
  private long distancesLeft;

  private ForceLayout(Graph graph) {
    this.graph = graph;
    order = graph.order();
    around = IntStream.range(0, order).mapToObj(graph::neighbours).toArray(int[][]::new);
    int[][] steps = IntStream.range(0, order).mapToObj(this::stepsFrom).toArray(int[][]::new);
    // Components keep a little more than the largest diameter between them.
    double apart = 1 + Stream.of(steps).flatMapToInt(Arrays::stream).max().orElse(0);
    wanted = new double[order][order];
    for (int v = 0; v < order; v++) {
      int[] own = steps[v];
      Arrays.setAll(wanted[v], u -> EDGE_LENGTH * (own[u] < 0 ? apart : own[u]));
    }
  }

  static Layout of(Graph graph) {
    ForceLayout forces = new ForceLayout(graph);
    boolean few = graph.edges().length / 2 <= FEW_EDGES && graph.order() <= FEW_EDGES;
    boolean dense = graph.edges().length >= 4 * graph.order();
    return Stream.generate(forces::attempt)
        .limit(few ? 8 : 1)
        // A dense graph is clear sooner on a circle, and so is one whose conflicts were too many.
        .flatMap(
            layout -> dense || !few ? Stream.of(layout, layout.onCircle(graph)) : Stream.of(layout))
        .min(
            Comparator.comparingDouble(
                layout -> (layout.width() + layout.height()) * (few ? 3 + crossings(layout) : 1)))
        .orElseThrow();
  }

  private int[] stepsFrom(int root) {
    int[] steps = new int[order];
    Arrays.fill(steps, -1);
    steps[root] = 0;
    int[] queue = new int[order];
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int v : around[queue[head]]) {
        if (steps[v] < 0) {
          steps[v] = steps[queue[head]] + 1;
          queue[tail++] = v;
        }
      }
    }
    return steps;
  }

  private Layout attempt() {
    Layout layout = new Layout(graph);
    Arrays.setAll(layout.x, v -> random.nextDouble(EDGE_LENGTH));
    Arrays.setAll(layout.y, v -> random.nextDouble(EDGE_LENGTH));
    for (int i = 0; i < SPRING_ROUNDS * order; i++) {
      balance(layout, i % order);
    }
    // Each edge needs room, however short the distances in the graph are.
    layout.scaled(1);
    layout.scaled(
        Math.max(1, 4.0 * layout.ends.length / (1 + Math.max(layout.width(), layout.height()))));
    distancesLeft = DISTANCES_PER_START;
    for (int round = 1; distancesLeft > 0 && stepAside(layout); round++) {
      layout.scaled(round % 2 == 0 ? 1.05 : 1);
    }
    return layout.cleared();
  }

  private void balance(Layout at, int v) {
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int u = 0; u < order; u++) {
      if (u != v) {
        double weight = 1 / (wanted[v][u] * wanted[v][u]);
        double stretch =
            wanted[v][u] / Math.sqrt(1e-9 + at.squaredDistance(at.x[v], at.y[v], u, u));
        sumX += weight * (at.x[u] + stretch * (at.x[v] - at.x[u]));
        sumY += weight * (at.y[u] + stretch * (at.y[v] - at.y[u]));
        weights += weight;
      }
    }
    if (weights > 0) {
      at.x[v] = sumX / weights;
      at.y[v] = sumY / weights;
    }
  }

  /** Tries a few moves of each vertex that is in a conflict, and says whether any still is. */
  private boolean stepAside(Layout at) {
    boolean left = false;
    for (int v = 0; v < order; v++) {
      double least = conflict(at, v);
      for (int move = 1; move <= MOVES_PER_VERTEX && least > 0 && distancesLeft > 0; move++) {
        double oldX = at.x[v];
        double oldY = at.y[v];
        double reach = 3.0 * move;
        at.x[v] += random.nextDouble(-reach, reach);
        at.y[v] += random.nextDouble(-reach, reach);
        double now = conflict(at, v);
        if (now < least) {
          least = now;
        } else {
          at.x[v] = oldX;
          at.y[v] = oldY;
        }
      }
      left |= least > 0;
    }
    return left;
  }

  /** By how much a vertex is too near others and their edges, and its own edges too near them. */
  private double conflict(Layout at, int v) {
    double sum = 0;
    for (int u = 0; u < order; u++) {
      if (u != v) {
        sum += lack(Layout.SPACING, at.squaredDistance(at.x[v], at.y[v], u, u));
        for (int w : around[u]) {
          sum +=
              w > u && w != v
                  ? lack(Layout.CLEARANCE, at.squaredDistance(at.x[v], at.y[v], u, w))
                  : 0;
        }
        for (int w : around[v]) {
          sum += w != u ? lack(Layout.CLEARANCE, at.squaredDistance(at.x[u], at.y[u], v, w)) : 0;
        }
      }
    }
    distancesLeft -= order * (1L + around[v].length) + at.ends.length;
    return sum;
  }

  private static double lack(double distance, double squared) {
    double lack = squared < distance * distance ? distance - Math.sqrt(squared) : 0;
    return lack * lack;
  }

  private static int crossings(Layout at) {
    int count = 0;
    for (int i = 0; i < at.ends.length; i += 2) {
      for (int j = 0; j < i; j += 2) {
        count += separates(at, i, j) && separates(at, j, i) ? 1 : 0;
      }
    }
    return count;
  }

  /** Whether the ends of one edge lie on different sides of the line through another. */
  private static boolean separates(Layout at, int line, int edge) {
    int u = at.ends[line];
    int v = at.ends[line + 1];
    double product = 1;
    for (int w : new int[] {at.ends[edge], at.ends[edge + 1]}) {
      product *=
          (at.x[v] - at.x[u]) * (at.y[w] - at.y[u]) - (at.y[v] - at.y[u]) * (at.x[w] - at.x[u]);
    }
    return product < 0;
  }
}
