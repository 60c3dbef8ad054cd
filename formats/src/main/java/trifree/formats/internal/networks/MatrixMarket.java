package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;

/** A sparse or dense matrix of the Matrix Market, which states its size and counts from 1. */
public final class MatrixMarket extends Format {
  private static final Pattern BANNER = Pattern.compile("(?i)\\h*%+ ?MatrixMarket\\b.*");

  public MatrixMarket() {
    super("a Matrix Market file", "edges");
  }

  @Override
  public boolean shows(Sign sign, Input in) {
    return sign == Sign.BANNER && in.opening(BANNER).isPresent();
  }

  @Override
  public void read(Input in) throws IOException {
    String banner = in.takeOpening(BANNER).text().toLowerCase(Locale.ROOT);
    Line size = in.nextRow();
    if (size == null) {
      throw new BadInputException("the Matrix Market file ends before its size");
    }
    List<String> cells = Transcript.words(size.text());
    int rows = (int) size.number(cells, 0, 1, Integer.MAX_VALUE);
    int columns = (int) size.number(cells, 1, 1, Integer.MAX_VALUE);
    int left = rows == columns ? 0 : rows;
    Input.requireOrder((long) left + columns);
    boolean dense = banner.contains(" array");
    boolean half = left == 0 && !banner.contains("general");
    int skew = banner.contains("skew") ? 1 : 0;
    long stated =
        !dense
            ? size.number(cells, 2, 0, Long.MAX_VALUE)
            : half ? (rows - skew) * (rows - skew + 1L) / 2 : (long) rows * columns;
    DegreeTally tally = new DegreeTally();
    long found = 0;
    int u = dense && half ? skew : 0;
    int v = 0;
    for (Line row = in.nextRow(); row != null; row = in.nextRow()) {
      cells = Transcript.words(row.text());
      if (++found > stated) {
        throw row.refusal(
            "it is one more than the " + Text.grouped(stated) + " entries that were stated");
      }
      if (!dense) {
        u = (int) row.number(cells, 0, 1, rows) - 1;
        v = (int) row.number(cells, 1, 1, columns) - 1;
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
    String what = "a Matrix Market " + (left > 0 ? "matrix with two sides" : "adjacency matrix");
    in.out.sequence(
        0, tally.degrees(what, IntStream.range(0, left + columns).toArray(), left, in::note));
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

  static BadInputException miscounted(Line size, long stated, long found) {
    return size.refusal(
        "it states " + Text.grouped(stated) + " entries, but " + Text.grouped(found) + " follow");
  }
}
