package trifree.cli.internal.report;

import java.util.List;
import java.util.stream.Stream;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;

/** One cell of a table, and the number by which it sorts, if any. */
public record Cell(String text, double value) {
  public static final Cell NONE = of("-");

  /** Plain text. */
  public static Cell of(Object text) {
    return new Cell(text.toString(), Double.NaN);
  }

  /** A row of plain texts, such as a header. */
  public static List<Cell> row(Object... texts) {
    return Stream.of(texts).map(Cell::of).toList();
  }

  /** A whole number. */
  public static Cell count(Number count) {
    return new Cell(Text.grouped(count), count.doubleValue());
  }

  /** A time, or a lower bound on one. */
  public static Cell time(double seconds, boolean bound) {
    return new Cell((bound ? "> " : "") + Figures.time(seconds), seconds);
  }

  /** A row for a terminal: the first cell to the left, and the others to the right. */
  public static String line(List<Cell> cells, int firstWidth, int... widths) {
    StringBuilder line = new StringBuilder(cells.get(0).text());
    int end = firstWidth;
    for (int i = 1; i < cells.size(); i++) {
      end += 2 + widths[Math.min(i - 1, widths.length - 1)];
      String text = cells.get(i).text();
      line.append(" ".repeat(Math.max(2, end - line.length() - text.length()))).append(text);
    }
    return line.toString().stripTrailing();
  }
}
