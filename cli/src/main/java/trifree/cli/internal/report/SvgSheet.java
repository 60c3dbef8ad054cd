package trifree.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import trifree.core.BadInputException;
import trifree.core.Graph;
import trifree.core.internal.text.Text;

/** A sheet of drawings, each with a caption. */
public final class SvgSheet {
  /** How many graphs a sheet takes unless more are asked for. */
  public static final int USUAL_LIMIT = 100;

  /** The most graphs on one sheet. */
  public static final int MAX_GRAPHS = 10_000;

  private static final int MAX_ORDER = 200;
  private static final double PAGE_WIDTH = 1150;
  private static final double LETTER = 7.2;
  private static final double LINE = 19;

  private final List<Drawing> drawings = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();

  /** Adds a graph. */
  public void add(Graph graph, String caption) {
    if (graph.order() > MAX_ORDER) {
      throw new BadInputException(
          "--format svg draws at most "
              + MAX_ORDER
              + " vertices, not "
              + Text.grouped(graph.order()));
    }
    drawings.add(new Drawing(graph));
    captions.add(caption);
  }

  /** The document, under some lines of text. */
  public String toSvg(List<String> heading) {
    double cellWidth = 12 + drawings.stream().mapToDouble(drawing -> drawing.width).max().orElse(0);
    double cellHeight =
        30 + drawings.stream().mapToDouble(drawing -> drawing.height).max().orElse(0);
    int columns = Math.max(1, Math.min(drawings.size(), (int) (PAGE_WIDTH / cellWidth)));
    double width = Math.max(480, columns * cellWidth + 12);
    List<String> lines = new ArrayList<>();
    heading.forEach(line -> wrap(line, (int) ((width - 24) / LETTER), lines));
    double top = 14 + LINE * (lines.size() + 1);
    int rows = (drawings.size() + columns - 1) / columns;
    double height = top + rows * cellHeight + 6;
    StringBuilder svg =
        new StringBuilder(
                Markup.fill(
                    "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' viewBox='0 0 {}"
                        + " {}' style='max-width:100%;height:auto' font-family='sans-serif'"
                        + " font-size='13'>",
                    width, height, width, height))
            .append("<rect width='100%' height='100%' fill='#fff'/>\n");
    for (int i = 0; i < lines.size(); i++) {
      svg.append(
          Markup.fill("<text x='12' y='{}' fill='#1c2430'>{}</text>", 22 + LINE * i, lines.get(i)));
    }
    if (!drawings.isEmpty()) {
      svg.append(
          Markup.fill(
              "<text x='12' y='{}' fill='#5a6572'>Each circle holds a vertex; the <tspan"
                  + " fill='#b23c00' font-weight='bold'>red</tspan> number is its degree.</text>",
              22 + LINE * lines.size()));
    }
    for (int i = 0; i < drawings.size(); i++) {
      Drawing drawing = drawings.get(i);
      int row = i / columns;
      double left = 12 + (i % columns) * cellWidth;
      double above = top + row * cellHeight;
      int room = (int) (cellWidth / LETTER) - 5;
      svg.append(
              Markup.fill(
                  "<rect x='{}' y='{}' width='{}' height='{}' rx='4' fill='none'"
                      + " stroke='#d5dae0'/>",
                  left,
                  above,
                  cellWidth - 12,
                  cellHeight - 10))
          .append(
              drawing.svg(
                  left + (cellWidth - 12 - drawing.width) / 2,
                  above + (cellHeight - 30 - drawing.height) / 2))
          .append(
              Markup.fill(
                  "<text x='{}' y='{}' fill='#5a6572' font-family='monospace'"
                      + " font-size='11'>{}</text>",
                  left + 8,
                  above + cellHeight - 17,
                  captions.get(i).length() > room
                      ? captions.get(i).substring(0, room) + "…"
                      : captions.get(i)));
    }
    return svg.append("</svg>").toString();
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
