package trifree.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import trifree.core.Graph;
import trifree.core.internal.text.Markup;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Draws one graph with straight edges, none of which touches a third vertex. Two sides are two
 * columns, and so is a dense bipartite graph. Any other is laid out by forces.
 */
final class Drawing {
  private static final int LONGEST_NAME = 14;
  private static final double LETTER = 6.5;
  private static final double GAP = Layout.RADIUS + 4;
  private static final int DIRECTIONS = 12;
  private static final String PLAIN = "fill='#1c2430'";
  private static final String DEGREE = "fill='#b23c00' font-weight='bold'";

  private final Graph graph;
  private final List<String> names;

  private final boolean inColumns;
  private final int[] side;
  private final Layout layout;
  private final double marginX;
  private final double marginY = 32;
  final boolean bipartite;
  final double width;
  final double height;

  /** A drawing with the left side, if there is one, on the left. With no names it has numbers. */
  Drawing(Graph graph, int leftSide, List<String> names) {
    this.graph = graph;
    this.names = names;
    bipartite = GraphChecker.isBipartite(graph);
    side = new int[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      colour(v, v < leftSide || leftSide == 0 ? -1 : 1);
    }
    inColumns = bipartite && (leftSide > 0 || graph.edges().length >= 4 * graph.order());
    int letters = names.stream().mapToInt(name -> cut(name).length()).max().orElse(0);
    layout =
        inColumns
            ? Layout.inColumns(graph, v -> side[v] < 0)
            : ForceLayout.of(graph).scaled(1 + letters / 12.0);
    marginX = 36 + LETTER * letters;
    width = layout.width() + 2 * marginX;
    height = layout.height() + 2 * marginY;
  }

  private void colour(int v, int colour) {
    if (side[v] == 0) {
      side[v] = colour;
      for (int next : graph.neighbours(v)) {
        colour(next, -colour);
      }
    }
  }

  private static String cut(String name) {
    return name.codePointCount(0, name.length()) > LONGEST_NAME
        ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
        : name;
  }

  /** An SVG element with its top left corner at a point. */
  String svg(double left, double top, boolean withDegrees) {
    Markup svg =
        new Markup()
            .line(
                "<svg x='{}' y='{}' width='{}' height='{}' viewBox='0 0 {} {}' role='img'"
                    + " font-family='sans-serif' font-size='11'"
                    + " text-anchor='middle'><title>{}</title>",
                left,
                top,
                width,
                height,
                width,
                height,
                graph);
    int[] ends = layout.ends;
    for (int i = 0; i < ends.length; i += 2) {
      svg.line(
          "<line x1='{}' y1='{}' x2='{}' y2='{}' stroke='#55606e' stroke-width='1.2'/>",
          x(ends[i]),
          y(ends[i]),
          x(ends[i + 1]),
          y(ends[i + 1]));
    }
    List<double[]> labels = new ArrayList<>();
    for (int v = 0; v < graph.order(); v++) {
      svg.line(
          "<circle cx='{}' cy='{}' r='{}' fill='{}' stroke='#1c2430'/>",
          x(v),
          y(v),
          Layout.RADIUS,
          bipartite && side[v] > 0 ? "#fdebc8" : "#dcecf7");
      if (names.isEmpty()) {
        svg.raw(inside(v, v, PLAIN));
        if (withDegrees) {
          svg.raw(beside(v, "" + graph.degree(v), DEGREE, "", labels));
        }
      } else {
        String title = Markup.fill("<title>{}</title>", names.get(v)).strip();
        svg.raw(beside(v, cut(names.get(v)), PLAIN, title, labels));
        svg.raw(withDegrees ? inside(v, graph.degree(v), DEGREE) : "");
      }
    }
    return svg.raw("</svg>\n").toString();
  }

  private double x(int v) {
    return marginX + layout.x[v];
  }

  private double y(int v) {
    return marginY + layout.y[v];
  }

  private String inside(int v, int number, String style) {
    return Markup.fill("<text x='{}' y='{}' " + style + ">{}</text>", x(v), y(v) + 4, number);
  }

  /** Some text next to a vertex: outside its column, or else where there is the most room. */
  private String beside(int v, String text, String style, String title, List<double[]> labels) {
    double half = LETTER * text.length() / 2;
    double[] best = {layout.x[v] + side[v] * (GAP + half), layout.y[v]};
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < DIRECTIONS && !inColumns; i++) {
      double angle = 2 * Math.PI * i / DIRECTIONS;
      double[] at = {
        layout.x[v] + (GAP + half) * Math.cos(angle), layout.y[v] + (GAP + 5) * Math.sin(angle)
      };
      double room = Double.MAX_VALUE;
      for (double offset = -half + LETTER / 2; offset < half; offset += LETTER) {
        room = Math.min(room, room(at[0] + offset, at[1], v, labels));
      }
      if (room > most) {
        most = room;
        best = at;
      }
    }
    for (double offset = -half + LETTER / 2; offset < half; offset += LETTER) {
      labels.add(new double[] {best[0] + offset, best[1]});
    }
    String open = "<text x='{}' y='{}' " + style + ">{}";
    return Markup.fill(open, marginX + best[0], marginY + best[1] + 4, text).strip()
        + title
        + "</text>\n";
  }

  /** How far a point is from the edges, the circles but that of v, and the letters so far. */
  private double room(double atX, double atY, int v, List<double[]> labels) {
    double squared = Double.MAX_VALUE;
    for (int i = 0; i < layout.ends.length; i += 2) {
      squared =
          Math.min(squared, layout.squaredDistance(atX, atY, layout.ends[i], layout.ends[i + 1]));
    }
    double room = Math.sqrt(squared);
    for (int u = 0; u < graph.order(); u++) {
      room =
          u == v
              ? room
              : Math.min(room, Math.sqrt(layout.squaredDistance(atX, atY, u, u)) - Layout.RADIUS);
    }
    for (double[] letter : labels) {
      room = Math.min(room, Math.abs(atX - letter[0]) + Math.abs(atY - letter[1]) - 2 * LETTER);
    }
    return room;
  }
}
