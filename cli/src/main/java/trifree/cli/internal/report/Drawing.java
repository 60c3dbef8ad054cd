package trifree.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trifree.core.Graph;
import trifree.core.internal.text.Markup;
import trifree.oracle.internal.graph.GraphChecker;

/** Draws one graph: a bipartite one in two rows, and any other on a circle. */
final class Drawing {
  private static final double SPACING = 34;
  private static final double MARGIN = 36;

  private final Graph graph;
  private final List<Integer> tour = new ArrayList<>();
  private final int[] side;
  private final boolean twoRows;
  private final double[] x;
  private final double[] y;
  final double width;
  final double height;

  Drawing(Graph graph) {
    this(graph, 0);
  }

  /** A drawing with the left side, if there is one, in the upper row. */
  Drawing(Graph graph, int leftSide) {
    this.graph = graph;
    int order = graph.order();
    side = new int[order];
    x = new double[order];
    y = new double[order];
    // Depth-first order puts neighbours near each other.
    for (int v = 0; v < order; v++) {
      boolean above =
          leftSide > 0
              ? v < leftSide
              : 2 * Arrays.stream(side).filter(row -> row < 0).count() <= tour.size();
      visit(v, above ? -1 : 1);
    }
    twoRows = GraphChecker.isBipartite(graph);
    int upper = (int) Arrays.stream(side).filter(row -> row < 0).count();
    int longest = Math.max(upper, order - upper);
    double inner = Math.max(150, twoRows ? SPACING * (longest - 1) : SPACING * order / Math.PI);
    width = inner + 2 * MARGIN;
    height = (twoRows ? Math.max(110, inner / 3) : inner) + 2 * MARGIN;
    int[] placed = new int[2];
    for (int i = 0; i < order; i++) {
      int v = tour.get(i);
      int inRow = side[v] < 0 ? upper : order - upper;
      double offset = placed[side[v] < 0 ? 0 : 1]++ - (inRow - 1) / 2.0;
      double angle = 2 * Math.PI * i / order;
      x[v] =
          width / 2
              + (twoRows ? offset * inner / Math.max(1, longest - 1) : inner / 2 * Math.sin(angle));
      y[v] = height / 2 + (height / 2 - MARGIN) * (twoRows ? side[v] : -Math.cos(angle));
    }
  }

  private void visit(int v, int row) {
    if (side[v] == 0) {
      side[v] = row;
      tour.add(v);
      for (int next : graph.neighbours(v)) {
        visit(next, -row);
      }
    }
  }

  /** An SVG element with its top left corner at a point. */
  String svg(double left, double top, boolean withDegrees) {
    StringBuilder svg =
        new StringBuilder(
            Markup.fill(
                "<svg x='{}' y='{}' width='{}' height='{}' viewBox='0 0 {} {}' role='img'"
                    + " font-family='sans-serif' font-size='11'"
                    + " text-anchor='middle'><title>{}</title>",
                left,
                top,
                width,
                height,
                width,
                height,
                graph));
    int[] ends = graph.edges();
    for (int i = 0; i < ends.length; i += 2) {
      svg.append(
          Markup.fill(
              "<line x1='{}' y1='{}' x2='{}' y2='{}' stroke='#55606e' stroke-width='1.2'/>",
              x[ends[i]],
              y[ends[i]],
              x[ends[i + 1]],
              y[ends[i + 1]]));
    }
    for (int v = 0; v < graph.order(); v++) {
      double awayX = twoRows ? 0 : x[v] - width / 2;
      double awayY = y[v] - height / 2;
      double step = 21 / Math.hypot(awayX, awayY);
      svg.append(
              Markup.fill(
                  "<circle cx='{}' cy='{}' r='11' fill='{}' stroke='#1c2430'/>",
                  x[v],
                  y[v],
                  twoRows && side[v] > 0 ? "#fdebc8" : "#dcecf7"))
          .append(Markup.fill("<text x='{}' y='{}' fill='#1c2430'>{}</text>", x[v], y[v] + 4, v));
      if (withDegrees) {
        svg.append(
            Markup.fill(
                "<text x='{}' y='{}' fill='#b23c00' font-weight='bold'>{}</text>",
                x[v] + awayX * step,
                y[v] + awayY * step + 4,
                graph.degree(v)));
      }
    }
    return svg.append("</svg>\n").toString();
  }
}
