package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import trifree.core.BadInputException;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;
import trifree.formats.internal.networks.DegreeTally;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** A sparse or dense matrix of the Matrix Market, which states its size and counts from 1. */
public final class MatrixMarket extends Format {
  private static final Pattern BANNER = Pattern.compile("(?i)\\h*%+ ?MatrixMarket\\b.*");

  public MatrixMarket() {
    super(
        "a Matrix Market file",
        Reading.EDGES,
        Reading.ADJACENCY,
        Reading.BIADJACENCY,
        Reading.TWO_MODE);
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
    if (rows != columns
        && (in.reading == Reading.ADJACENCY || banner.matches(".*(symmetric|hermitian).*"))) {
      throw size.refusal(
          "a symmetric matrix is square, and this one is " + rows + " by " + columns);
    }
    int left =
        rows != columns || (in.reading == Reading.BIADJACENCY || in.reading == Reading.TWO_MODE)
            ? rows
            : 0;
    Input.requireOrder((long) left + columns);
    boolean dense = banner.contains(" array");
    boolean half = rows == columns && !banner.contains("general");
    int skew = banner.contains("skew") ? 1 : 0;
    long stated =
        !dense
            ? size.number(cells, 2, 0, Long.MAX_VALUE)
            : half ? (rows - skew) * (rows - skew + 1L) / 2 : (long) rows * columns;
    DegreeTally tally = new DegreeTally();
    Symmetry symmetry = new Symmetry();
    boolean weighted = false;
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
      double value = value(row, cells.subList(dense ? 0 : 2, cells.size()));
      if (value != 0) {
        weighted |= value != 1;
        symmetry.add(u, v, value);
        tally.add(u, left + v);
        if (half && left > 0 && u != v) {
          tally.add(v, left + u);
        }
      }
      // A dense matrix is written column by column.
      if (dense && ++u == rows) {
        v++;
        u = half ? v + skew : 0;
      }
    }
    if (found < stated) {
      throw size.miscount(stated, found, "entries");
    }
    if (left == 0 && !half && in.reading != Reading.EDGES && !symmetry.holds(in)) {
      throw symmetry.refusal("; for a graph, without its directions, say --read-as edges");
    }
    if (weighted) {
      in.note("each entry that is not 0 is one edge, though some are not 1");
    }
    report(tally, left, columns, in);
  }

  private static void report(DegreeTally tally, int left, int columns, Input in) {
    tally.expectMirrors();
    String what = "a Matrix Market " + (left > 0 ? "matrix with two sides" : "adjacency matrix");
    List<String> names = new ArrayList<>(NamedDegrees.fromOne(left));
    names.addAll(NamedDegrees.fromOne(columns));
    tally.report(what, names, left, 0, in);
  }

  /** An entry's value, or the size of a complex one. A pattern has no values, and only ones. */
  private static double value(Line row, List<String> parts) {
    return parts.size() > 1
        ? Math.hypot(row.entry(parts.get(0)), row.entry(parts.get(1)))
        : parts.isEmpty() ? 1 : row.entry(parts.get(0));
  }
}
