package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;
import trifree.formats.internal.rows.Totals;

/** Rows of a degree and how many vertices have it. */
public final class Histogram extends Format {
  /** Where the two numbers stand, under a header that may have no names. */
  private record Columns(Header header, int degree, int count) {
    String cell(Line row, int column) {
      List<String> cells = header.under(row.cells());
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  public Histogram() {
    super("a histogram", Reading.HISTOGRAM);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    if (sign == Sign.HEADER && in.preamble().columns().isEmpty()) {
      return in.preamble().mentions("histogram") && in.hasBarePairs();
    }
    return (sign == Sign.COUNTS || sign == Sign.HEADER) && fits(sign == Sign.COUNTS, in);
  }

  /** The columns that a header names so, if it does. Of two columns, one name is enough. */
  private static Optional<Columns> under(Header header) {
    int degree = header.column(Header.Role.DEGREE, Header.Role.VALUE);
    int count = header.column(Header.Role.COUNT, Header.Role.AMOUNT);
    if (header.names().size() == 2 && (degree < 0) != (count < 0)) {
      return Optional.of(
          new Columns(header, degree < 0 ? 1 - count : degree, count < 0 ? 1 - degree : count));
    }
    return Optional.of(new Columns(header, degree, count)).filter(any -> degree >= 0 && count >= 0);
  }

  /**
   * A row could be a vertex. But in a graph some degree comes twice, and in a histogram none does.
   */
  private static boolean fits(boolean surely, Input in) throws IOException {
    Columns columns = in.preamble().columns().flatMap(Histogram::under).orElse(null);
    Line first = in.preamble().first().orElse(null);
    if (columns == null || first == null) {
      return false;
    }
    Header header = columns.header;
    boolean counted = header.columns(Header.Role.COUNT).contains(columns.count);
    boolean named = counted || header.columns(Header.Role.AMOUNT).contains(columns.count);
    boolean degrees = header.columns(Header.Role.DEGREE).contains(columns.degree);
    int width = header.under(first.cells()).size();
    // Under a plain "degree,count", a bad first row is a bad row of the histogram.
    boolean plain = counted && degrees && (width > 1 || header.delimiter() != RowSplitter.BLANKS);
    boolean numbers =
        RowSplitter.isInteger(columns.cell(first, columns.degree))
            && RowSplitter.isNumber(columns.cell(first, columns.count));
    if (header.has(Header.Role.SEQUENCE)
        || (!named && (!degrees || header.has(Header.Role.NAME)))
        || (!counted && !degrees && !header.has(Header.Role.VALUE))
        || width > header.names().size()
        || (!plain && !numbers)) {
      return false;
    }
    List<Line> rows =
        in.sampleIf(
            2000,
            row ->
                !columns.cell(row, columns.degree).matches("(?s).*([\\^⁰¹²³⁴-⁹]|\\d[,; ]+\\d).*"));
    List<OptionalLong> keys =
        rows.stream()
            .map(row -> RowSplitter.integer(columns.cell(row, columns.degree)))
            .filter(OptionalLong::isPresent)
            .toList();
    return new HashSet<>(keys).size() < keys.size()
        ? !surely && counted && !header.has(Header.Role.NAME)
        : named ? !rows.isEmpty() : !surely && rows.size() > 1;
  }

  @Override
  public void read(Input in) throws IOException {
    Columns columns =
        in.preamble().columns().flatMap(Histogram::under).orElse(new Columns(Header.NONE, 0, 1));
    Header header = columns.header;
    in.takeTitles(in.preamble().length());
    TreeMap<Long, Long> counts = new TreeMap<>(Comparator.reverseOrder());
    in.passOverColumns(header, List.of(columns.degree, columns.count));
    long order = 0;
    long ends = 0;
    for (Line row = in.nextRow(); row != null; row = in.nextRow()) {
      if (header.isRepeatedIn(row)) {
        in.passOver(row, "the header again");
        continue;
      } else if (isTotal(row, order, ends, in)) {
        break;
      }
      List<String> cells = cells(row, header);
      long count = number(row, cells, columns.count, "count");
      if (count == order
          && order > 0
          && (columns.degree >= cells.size() || cells.get(columns.degree).isEmpty())
          && in.rowsAhead(0, 1).isEmpty()) {
        Totals.note(row, in);
        break;
      }
      long degree = number(row, cells, columns.degree, "degree");
      order += count;
      ends += count * degree;
      if (order > Input.MAX_ORDER || degree > 1_000_000_000) {
        throw row.refusal(
            order > Input.MAX_ORDER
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
    in.note(
        "read as a histogram of "
            + Text.vertices((int) order)
            + (header.names().isEmpty() ? ", with the degree first" : ""));
    IntStream.Builder all = IntStream.builder();
    counts.forEach(
        (degree, count) -> LongStream.range(0, count).forEach(v -> all.add(degree.intValue())));
    in.out.sequence(0, new NamedDegrees(DegreeSequence.of(all.build().toArray())));
  }

  private static boolean isTotal(Line row, long order, long ends, Input in) throws IOException {
    return Totals.endsTheData(
        row, in, false, () -> Totals.states(row, order, (double) order, (double) ends));
  }

  private static List<String> cells(Line row, Header header) {
    String text = row.text().replaceFirst("\\h#\\h.*", "").replaceFirst("^(\\h*\\d+)\\h*:", "$1 ");
    List<String> cells = header.under(RowSplitter.orNone(text));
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
