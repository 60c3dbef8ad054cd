package trifree.cli.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trifree.core.Graph;

/** Where the vertices of a graph lie in a picture. */
final class Layout {
  /** The radius of a vertex's circle. */
  static final double RADIUS = 11;

  /** How far the centre of a vertex stays from every edge that is not its own. */
  static final double CLEARANCE = RADIUS + 5;

  /** How far the centres of two vertices stay apart. */
  static final double SPACING = 34;

  final double[] x;
  final double[] y;
  final int[] ends;

  Layout(Graph graph) {
    x = new double[graph.order()];
    y = new double[graph.order()];
    ends = graph.edges();
  }

  /** Two columns. They are so far apart that no edge is steep enough to graze a vertex. */
  static Layout inColumns(Graph graph, IntPredicate isLeft) {
    int[][] columns = {
      IntStream.range(0, graph.order()).filter(isLeft).toArray(),
      IntStream.range(0, graph.order()).filter(isLeft.negate()).toArray()
    };
    double height = SPACING * (Math.max(columns[0].length, columns[1].length) - 1);
    Layout layout = new Layout(graph);
    for (int side = 0; side < 2; side++) {
      int count = columns[side].length;
      for (int i = 0; i < count; i++) {
        layout.x[columns[side][i]] = side * Math.max(120, 0.6 * height);
        layout.y[columns[side][i]] = count == 1 ? height / 2 : height * i / (count - 1);
      }
    }
    return layout.cleared();
  }

  /** A circle, on which the vertices keep the order in which they lie round their centre here. */
  Layout onCircle(Graph graph) {
    double centreX = Arrays.stream(x).average().orElse(0);
    double centreY = Arrays.stream(y).average().orElse(0);
    Integer[] round = IntStream.range(0, x.length).boxed().toArray(Integer[]::new);
    Arrays.sort(round, Comparator.comparingDouble(v -> Math.atan2(y[v] - centreY, x[v] - centreX)));
    Layout layout = new Layout(graph);
    double radius = Math.max(60, SPACING * x.length / 6);
    for (int i = 0; i < round.length; i++) {
      layout.x[round[i]] = radius * Math.cos(2 * Math.PI * i / round.length);
      layout.y[round[i]] = radius * Math.sin(2 * Math.PI * i / round.length);
    }
    return layout.cleared();
  }

  /** The distance from a point to the segment between two vertices, squared. */
  double squaredDistance(double atX, double atY, int u, int v) {
    double alongX = x[v] - x[u];
    double alongY = y[v] - y[u];
    double length = alongX * alongX + alongY * alongY;
    double share = length == 0 ? 0 : ((atX - x[u]) * alongX + (atY - y[u]) * alongY) / length;
    share = share < 0 ? 0 : share > 1 ? 1 : share;
    double offX = x[u] + share * alongX - atX;
    double offY = y[u] + share * alongY - atY;
    return offX * offX + offY * offY;
  }

  /** The least factor by which the picture must grow so that nothing is too near a vertex. */
  double crowding() {
    double toEdge = CLEARANCE * CLEARANCE;
    double toVertex = SPACING * SPACING;
    for (int v = 0; v < x.length; v++) {
      for (int i = 0; i < ends.length; i += 2) {
        if (ends[i] != v && ends[i + 1] != v) {
          toEdge = Math.min(toEdge, squaredDistance(x[v], y[v], ends[i], ends[i + 1]));
        }
      }
      for (int u = 0; u < v; u++) {
        toVertex = Math.min(toVertex, squaredDistance(x[v], y[v], u, u));
      }
    }
    return Math.max(CLEARANCE / Math.sqrt(toEdge), SPACING / Math.sqrt(toVertex));
  }

  /** This layout, grown until nothing is too near a vertex. Every layout ends with this step. */
  Layout cleared() {
    return scaled(Math.min(crowding(), 1e9));
  }

  /** This layout, grown and moved into the corner. */
  Layout scaled(double factor) {
    for (double[] axis : new double[][] {x, y}) {
      double least = Arrays.stream(axis).min().orElse(0);
      Arrays.setAll(axis, v -> (axis[v] - least) * factor);
    }
    return this;
  }

  double width() {
    return Arrays.stream(x).max().orElse(0);
  }

  double height() {
    return Arrays.stream(y).max().orElse(0);
  }
}
