package trifree.cli.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import trifree.cli.internal.output.GraphFormat;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Markup;

/** A sheet of drawings, each with a caption. */
public final class SvgSheet {
  /** How many graphs a sheet takes unless more are asked for. */
  public static final int USUAL_LIMIT = 100;

  /** The most graphs on one sheet. */
  public static final int MAX_GRAPHS = 10_000;

  private static final double PAGE_WIDTH = 1150;
  private static final double LETTER = 7.2;
  private static final double LINE = 19;

  private final List<Drawing> drawings = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();
  private final BitSet degrees = new BitSet();
  private boolean named;

  /** Adds a realization of a query. */
  public void add(Query query, Graph graph, String caption) {
    add(query, graph, caption, List.of());
  }

  /** The same with a name for each vertex, or with none for their numbers. */
  public void add(Query query, Graph graph, String caption, List<String> names) {
    named |= !names.isEmpty();
    GraphFormat.SVG.requireFit(query);
    IntStream.range(0, graph.order()).map(graph::degree).forEach(degrees::set);
    drawings.add(new Drawing(graph, query.degrees().leftSide(), names));
    captions.add(caption);
  }

  /** The document, under some lines of text. What all drawings share is said once, or left out. */
  public String toSvg(List<String> heading) {
    boolean regular = degrees.cardinality() == 1;
    double cellWidth = 12 + drawings.stream().mapToDouble(drawing -> drawing.width).max().orElse(0);
    double cellHeight =
        30 + drawings.stream().mapToDouble(drawing -> drawing.height).max().orElse(0);
    int columns = Math.max(1, Math.min(drawings.size(), (int) (PAGE_WIDTH / cellWidth)));
    double width = Math.max(480, columns * cellWidth + 12);
    List<String> lines = new ArrayList<>();
    heading.forEach(line -> wrap(line, (int) ((width - 24) / LETTER), lines));
    boolean coloured = drawings.stream().anyMatch(drawing -> drawing.bipartite);
    double top = 14 + LINE * (lines.size() + (coloured ? 2 : 1));
    int rows = (drawings.size() + columns - 1) / columns;
    double height = top + rows * cellHeight + 6;
    Markup svg =
        new Markup()
            .line(
                "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' viewBox='0 0 {}"
                    + " {}' style='max-width:100%;height:auto' font-family='sans-serif'"
                    + " font-size='13'>",
                width, height, width, height)
            .raw("<rect width='100%' height='100%' fill='#fff'/>\n");
    for (int i = 0; i < lines.size(); i++) {
      svg.line("<text x='12' y='{}' fill='#1c2430'>{}</text>", 22 + LINE * i, lines.get(i));
    }
    if (!drawings.isEmpty()) {
      svg.raw(legend(regular, 22 + LINE * lines.size()));
    }
    if (coloured) {
      svg.line(
          "<text x='12' y='{}' fill='#5a6572'>Two colours show the sides of a bipartite"
              + " graph.</text>",
          22 + LINE * (lines.size() + 1));
    }
    boolean captioned = captions.size() == 1 || captions.stream().distinct().count() > 1;
    for (int i = 0; i < drawings.size(); i++) {
      Drawing drawing = drawings.get(i);
      int row = i / columns;
      double left = 12 + (i % columns) * cellWidth;
      double above = top + row * cellHeight;
      int room = (int) (cellWidth / LETTER) - 5;
      svg.line(
          "<rect x='{}' y='{}' width='{}' height='{}' rx='4' fill='none' stroke='#d5dae0'/>",
          left,
          above,
          cellWidth - 12,
          cellHeight - 10);
      double x = left + (cellWidth - 12 - drawing.width) / 2;
      svg.raw(drawing.svg(x, above + (cellHeight - 30 - drawing.height) / 2, !regular));
      if (captioned) {
        svg.raw(caption(captions.get(i), room, left + 8, above + cellHeight - 17));
      }
    }
    return svg.raw("</svg>").toString();
  }

  private String legend(boolean regular, double y) {
    return Markup.fill(
        "<text x='12' y='{}' fill='#5a6572'>Each circle {}"
            + (regular
                ? ", and each has degree " + degrees.nextSetBit(0)
                : "; the <tspan fill='#b23c00' font-weight='bold'>red</tspan> number is its degree")
            + ".</text>",
        y,
        named ? "is a vertex" : "holds a vertex");
  }

  private static String caption(String text, int room, double x, double y) {
    return Markup.fill(
        "<text x='{}' y='{}' fill='#5a6572' font-family='monospace' font-size='11'>{}</text>",
        x,
        y,
        text.length() > room ? text.substring(0, room) + "…" : text);
  }

  private static void wrap(String text, int letters, List<String> lines) {
    String rest = text;
    while (rest.length() > letters) {
      int space = rest.lastIndexOf(' ', letters);
      int end = space > 0 ? space : letters;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(rest);
  }
}
