package trifree.compare.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/**
 * Matrix Market and DIMACS: the formats that state their size first, and count their vertices from
 * 1. So they keep isolated vertices, and a file that was cut short is noticed.
 */
final class SizedGraphs {
  private static final Pattern BANNER = Pattern.compile("(?i)\\h*%+ ?MatrixMarket\\b.*");
  private static final Pattern PROBLEM =
      Pattern.compile("p\\h+(?!cnf|wcnf)[a-z]+\\h+\\d+\\h+\\d+\\h*");

  private final Source source;
  private final SequenceFiles.Listener listener;
  private final DegreeTally tally = new DegreeTally();

  private SizedGraphs(Source source, SequenceFiles.Listener listener) {
    this.source = source;
    this.listener = listener;
  }

  /** Whether a line starts one of the two. */
  static boolean isStart(Line line) {
    return BANNER.matcher(line.text()).matches() || PROBLEM.matcher(line.text()).matches();
  }

  /** Reads the graph whose start comes next. */
  static void read(Source source, SequenceFiles.Listener listener) throws IOException {
    Line start = Objects.requireNonNull(source.next());
    SizedGraphs reader = new SizedGraphs(source, listener);
    if (start.text().startsWith("p")) {
      reader.dimacs(start);
    } else {
      reader.matrixMarket(start.text().toLowerCase(Locale.ROOT));
    }
  }

  private void dimacs(Line problem) throws IOException {
    List<String> size = RowSplitter.of(problem.text(), RowSplitter.BLANKS);
    int order = order(problem, size, 2);
    long stated = number(problem, size, 3, 0, Long.MAX_VALUE);
    long found = 0;
    for (Line row = source.nextRow(); row != null; row = source.nextRow()) {
      char kind = row.text().charAt(0);
      if (kind != 'c' && kind != 'n') {
        List<String> cells = RowSplitter.of(row.text(), RowSplitter.BLANKS);
        int at = kind == 'e' || kind == 'a' ? 1 : 0;
        tally.add(
            (int) number(row, cells, at, 1, order) - 1,
            (int) number(row, cells, at + 1, 1, order) - 1);
        found++;
      }
    }
    // Published files count an edge once or twice, and list it once or twice.
    if (found != stated && found != 2 * stated && 2 * found != stated) {
      throw miscounted(problem, stated, found);
    }
    if (found < stated) {
      listener.note(
          problem.number(),
          "it states twice as many edges as follow; if the file is cut short, so is the graph");
    }
    tally.report("a DIMACS graph", IntStream.range(0, order).toArray(), 0, listener);
  }

  private void matrixMarket(String banner) throws IOException {
    Line size = source.nextRow();
    if (size == null) {
      throw new BadInputException("the Matrix Market file ends before its size");
    }
    List<String> cells = RowSplitter.of(size.text(), RowSplitter.BLANKS);
    int rows = order(size, cells, 0);
    int columns = order(size, cells, 1);
    int left = rows == columns ? 0 : rows;
    DegreeTally.requireOrder(left + columns);
    boolean dense = banner.contains(" array");
    boolean half = left == 0 && !banner.contains("general");
    int skew = banner.contains("skew") ? 1 : 0;
    long stated =
        !dense
            ? number(size, cells, 2, 0, Long.MAX_VALUE)
            : half ? (rows - skew) * (rows - skew + 1L) / 2 : (long) rows * columns;
    long found = 0;
    int u = dense && half ? skew : 0;
    int v = 0;
    for (Line row = source.nextRow(); row != null; row = source.nextRow()) {
      cells = RowSplitter.of(row.text(), RowSplitter.BLANKS);
      if (++found > stated) {
        throw row.refusal(
            "it is one more than the " + Text.grouped(stated) + " entries that were stated");
      }
      if (!dense) {
        u = (int) number(row, cells, 0, 1, rows) - 1;
        v = (int) number(row, cells, 1, 1, columns) - 1;
      }
      if (!isZero(row, cells.subList(dense ? 0 : 2, cells.size()))) {
        tally.add(u, left + v);
      }
      // A dense matrix is written column by column.
      if (dense && ++u == rows) {
        v++;
        u = half ? v + skew : 0;
      }
    }
    if (found < stated) {
      throw miscounted(size, stated, found);
    }
    tally.report(
        left > 0 ? "a Matrix Market matrix with two sides" : "a Matrix Market adjacency matrix",
        IntStream.range(0, left + columns).toArray(),
        left,
        listener);
  }

  /** Whether an entry is stored as 0. A pattern has no values, and its entries are all edges. */
  private static boolean isZero(Line row, List<String> values) {
    boolean zero = !values.isEmpty();
    for (String value : values) {
      try {
        zero &= Double.parseDouble(value) == 0;
      } catch (NumberFormatException e) {
        throw row.refusal("the entry " + Text.quote(value) + " is not a number");
      }
    }
    return zero;
  }

  private static int order(Line row, List<String> cells, int at) {
    long order = number(row, cells, at, 1, Long.MAX_VALUE);
    DegreeTally.requireOrder(order);
    return (int) order;
  }

  private static long number(Line row, List<String> cells, int at, long least, long most) {
    long value;
    try {
      value = Long.parseLong(at < cells.size() ? cells.get(at) : "");
    } catch (NumberFormatException e) {
      value = -1;
    }
    if (value < least || value > most) {
      throw row.refusal(
          Text.quote(row.text())
              + " needs a whole number from "
              + least
              + (most == Long.MAX_VALUE ? " up" : " to " + most)
              + " at place "
              + (at + 1));
    }
    return value;
  }

  private static BadInputException miscounted(Line size, long stated, long found) {
    return size.refusal(
        "it states " + Text.grouped(stated) + " entries, but " + Text.grouped(found) + " follow");
  }
}
