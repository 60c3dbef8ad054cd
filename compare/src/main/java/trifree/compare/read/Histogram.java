package trifree.compare.read;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/**
 * Rows of a degree and how many vertices have it.
 *
 * @param header the names of the columns, of which there may be none
 */
record Histogram(Header header, int degreeColumn, int countColumn) {
  static final Histogram BARE = new Histogram(Header.NONE, 0, 1);

  private static final int MAX_ORDER = 100_000;

  /** The columns that a header names so, if it does. Of two columns, one name is enough. */
  static Optional<Histogram> under(Header header) {
    int degree = header.column(Header.Role.DEGREE, Header.Role.VALUE);
    int count = header.column(Header.Role.COUNT, Header.Role.AMOUNT);
    if (header.names().size() == 2 && (degree < 0) != (count < 0)) {
      return Optional.of(
          new Histogram(header, degree < 0 ? 1 - count : degree, count < 0 ? 1 - degree : count));
    }
    return degree < 0 || count < 0
        ? Optional.empty()
        : Optional.of(new Histogram(header, degree, count));
  }

  /**
   * Whether the rows from a place ahead are this histogram, and not a vertex each or a sequence
   * each. In a graph some degree comes twice, and in a histogram none does.
   *
   * @throws BadInputException if they could be either
   */
  boolean fits(Source source, int from) throws IOException {
    boolean counted = header.columns(Header.Role.COUNT).contains(countColumn);
    boolean named = counted || header.columns(Header.Role.AMOUNT).contains(countColumn);
    boolean degrees = header.columns(Header.Role.DEGREE).contains(degreeColumn);
    if (header.has(Header.Role.SEQUENCE)
        || (!named && (!degrees || header.has(Header.Role.NAME)))
        || (!counted && !degrees && !header.has(Header.Role.VALUE))) {
      return false;
    }
    List<Line> first = source.rowsAhead(from, 1);
    int width = first.isEmpty() ? 0 : header.under(RowSplitter.orNone(first.get(0).text())).size();
    if (width == 0 || width > header.names().size()) {
      return false;
    }
    // Under a plain "degree,count", a bad first row is a bad row of the histogram.
    boolean plain = counted && degrees && (width > 1 || header.delimiter() != RowSplitter.BLANKS);
    if (!plain
        && (cell(first.get(0), degreeColumn).filter(RowSplitter::isInteger).isEmpty()
            || cell(first.get(0), countColumn).filter(RowSplitter::isNumber).isEmpty())) {
      return false;
    }
    Set<Long> seen = new HashSet<>();
    boolean repeats = false;
    for (Line row : source.rowsAhead(from, 2000)) {
      Optional<String> degree = cell(row, degreeColumn);
      if (degree
          .filter(text -> Layout.hasExponent(text) || text.matches("(?s).*\\d[,; ]+\\d.*"))
          .isPresent()) {
        return false;
      }
      repeats |=
          degree
              .filter(RowSplitter::isInteger)
              .filter(text -> !seen.add(RowSplitter.integer(text).orElseThrow()))
              .isPresent();
    }
    boolean sure = repeats ? !counted || header.has(Header.Role.NAME) : named;
    if (!sure) {
      throw new BadInputException(
          "each row could be a degree and its count, or one vertex; choose with --read-as histogram"
              + " or --read-as degrees");
    }
    return !repeats;
  }

  private Optional<String> cell(Line row, int column) {
    List<String> cells = header.under(RowSplitter.orNone(row.text()));
    return column < cells.size() ? Optional.of(cells.get(column)) : Optional.empty();
  }

  /** Reads the rows, which come next. */
  void read(Source source, SequenceFiles.Listener listener) throws IOException {
    TreeMap<Long, Long> counts = new TreeMap<>(Comparator.reverseOrder());
    long order = 0;
    for (Line row = source.nextRow(); row != null; row = source.nextRow()) {
      if (Totals.endsTheData(row, source, listener)
          || Header.of(row.text()).filter(header::equals).isPresent()) {
        continue;
      }
      List<String> cells = cells(row);
      long count = number(row, cells, countColumn, "count");
      if (count == order
          && order > 0
          && (degreeColumn >= cells.size() || cells.get(degreeColumn).isEmpty())
          && source.rowsAhead(0, 1).isEmpty()) {
        Totals.note(row, listener);
        break;
      }
      long degree = number(row, cells, degreeColumn, "degree");
      order += count;
      if (order > MAX_ORDER || degree > 1_000_000_000) {
        throw row.refusal(
            order > MAX_ORDER
                ? "it has more vertices than the limit of 100,000"
                : "the degree is past the limit of 1,000,000,000");
      }
      if (count > 0) {
        counts.merge(degree, count, Long::sum);
      }
    }
    if (order == 0) {
      throw new BadInputException("the histogram has no vertex");
    }
    listener.note(
        0,
        "read as a histogram of "
            + Text.grouped(order)
            + (order == 1 ? " vertex" : " vertices")
            + (header.names().isEmpty() ? ", with the degree first" : ""));
    listener.sequence(
        0,
        DegreeSequence.of(
            counts.entrySet().stream()
                .flatMapToInt(
                    entry ->
                        IntStream.range(0, entry.getValue().intValue())
                            .map(copy -> entry.getKey().intValue()))
                .toArray()));
  }

  private List<String> cells(Line row) {
    List<String> cells;
    try {
      cells =
          header.under(
              RowSplitter.of(
                  row.text()
                      .replaceFirst("\\h#\\h.*", "")
                      .replaceFirst("^(\\h*\\d+)\\h*:", "$1 ")));
    } catch (BadInputException e) {
      throw row.refusal(e.getMessage());
    }
    if (cells.size() > Math.max(2, header.names().size())) {
      throw row.refusal(
          "it has "
              + cells.size()
              + " cells, and no header says which are the degree and the count");
    }
    return cells;
  }

  private static long number(Line row, List<String> cells, int column, String role) {
    String cell = column < cells.size() ? cells.get(column) : "";
    // 1.000 is one in some countries, and a thousand in others.
    long value = cell.matches("\\d+\\.000|0\\d+") ? -1 : RowSplitter.integer(cell).orElse(-1);
    if (value < 0) {
      throw row.refusal(
          cell.isEmpty()
              ? "the " + role + " is missing"
              : "the " + role + " " + Text.quote(cell) + " is not a plain whole number, 0 or more");
    }
    return value;
  }
}
