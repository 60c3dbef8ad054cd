package trifree.cli.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;

/** One cell of a table, the number by which it sorts, if any, and whether it stands out. */
public record Cell(String text, double value, boolean best) {
  public static final Cell NONE = of("-");

  public Cell(String text, double value) {
    this(text, value, false);
  }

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

  /** Rows for a terminal, in columns as wide as their cells. */
  public static String table(List<List<Cell>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<Cell> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).text().length()));
    }
    int[] others = Arrays.copyOfRange(widths, 1, widths.length);
    return rows.stream().map(row -> line(row, widths[0], others)).collect(Collectors.joining("\n"));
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
