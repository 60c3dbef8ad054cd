package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Preamble;
import trifree.formats.internal.rows.RowSplitter;

/**
 * How the matrix that comes next in a file is written. No line is taken.
 *
 * @param above the titles, and then the row of labels or the size, if there is one
 * @param size the numbers in a first row that states the size, or none
 * @param labels the labels of the columns, or none
 * @param labeledRows whether each row starts with its label
 * @param text the columns of text, if there are more than the first
 * @param width the number of entries in a row
 * @param sample the cells of the first rows
 */
record MatrixLayout(
    List<Line> above,
    List<String> size,
    List<String> labels,
    boolean labeledRows,
    char delimiter,
    TextColumns text,
    int width,
    List<List<String>> sample) {

  private static final int SAMPLE_CELLS = 100_000;

  /** The layout, if what comes next could be a matrix. */
  static Optional<MatrixLayout> of(Input in) throws IOException {
    Optional<MatrixLayout> found = Optional.empty();
    for (int titles = 0; titles <= Preamble.MAX_TITLES; titles++) {
      List<Line> top = in.rowsAhead(0, titles + 1);
      if (top.size() <= titles || (in.isAuto() && isSequence(top.get(titles)))) {
        break;
      }
      Optional<MatrixLayout> layout = startingAt(top, in);
      if (layout.filter(matrix -> matrix.sample.size() > 1).isPresent()) {
        return layout;
      }
      // Labels above a single row may as well be a title.
      found = found.or(() -> layout);
      if (!top.get(titles).looksLikeTitle()) {
        break;
      }
    }
    return found;
  }

  /** Such a row starts no matrix, so a list of sequences need not wait for its second row. */
  private static boolean isSequence(Line row) {
    List<String> cells = MatrixCells.of(row, MatrixCells.delimiterOf(row));
    return row.text().startsWith("{\"")
        || (cells.stream().allMatch(MatrixCells::isNumber)
            ? !MatrixCells.areBinary(cells)
                && !MatrixCells.areDistinct(MatrixCells.afterFirst(cells))
            : row.asSequence().isPresent() || row.text().matches("\\d[\\d,^ /]*: .*"));
  }

  /** The layout of a matrix whose first row, of labels or not, is the last of some. */
  private static Optional<MatrixLayout> startingAt(List<Line> top, Input in) throws IOException {
    Line first = top.get(top.size() - 1);
    List<Line> two = in.rowsAhead(0, top.size() + 1);
    Line second = two.get(two.size() - 1);
    char delimiter = MatrixCells.delimiterOf(second);
    TextColumns text = textColumns(top, second, delimiter, in);
    List<String> head = text.arranged(MatrixCells.of(first, delimiter));
    List<List<String>> body =
        two.size() == top.size()
            ? List.of()
            : body(top.size(), second, delimiter, text, head.indexOf("") == 0, in);
    int width = body.isEmpty() ? head.size() : body.get(0).size();
    if (delimiter != RowSplitter.BLANKS && second.text().endsWith(String.valueOf(delimiter))) {
      width = Math.max(head.size(), body.stream().mapToInt(List::size).max().orElse(0));
    }
    MatrixStart start = new MatrixStart(head, body, width);
    if (head.isEmpty()) {
      return Optional.empty();
    } else if (start.isUnderSize(first)) {
      return Optional.of(
          new MatrixLayout(top, first.cells(), List.of(), false, delimiter, text, width, body));
    } else if (start.lacksCorner(first)) {
      return Optional.of(
          new MatrixLayout(top, List.of(), head, true, delimiter, text, width - 1, body));
    } else if (start.hasHeader()) {
      boolean labeled = start.hasCorner();
      List<String> labels = labeled ? start.rest() : head;
      return Optional.of(
          new MatrixLayout(top, List.of(), labels, labeled, delimiter, text, labels.size(), body));
    }
    List<List<String>> all = Stream.concat(Stream.of(head), body.stream()).toList();
    boolean labeled = new MatrixStart(head, all, width).hasRowLabelsAlone();
    boolean title =
        start.hasWords()
            || (!MatrixCells.isNumber(head.get(0))
                && (width != head.size() || width == 1 || (!labeled && width < 3)));
    List<Line> titles = top.subList(0, top.size() - 1);
    int entries = head.size() - (labeled ? 1 : 0);
    return title
        ? Optional.empty()
        : Optional.of(
            new MatrixLayout(titles, List.of(), List.of(), labeled, delimiter, text, entries, all));
  }

  private static TextColumns textColumns(List<Line> top, Line second, char delimiter, Input in)
      throws IOException {
    List<String> head = MatrixCells.of(top.get(top.size() - 1), delimiter);
    List<String> cells = MatrixCells.of(second, delimiter);
    boolean text =
        cells.size() > 2
            && !second.hasExponent()
            && !cells.stream().skip(1).allMatch(MatrixCells::isEntry);
    Stream<Line> rows =
        in.rowsAhead(0, text ? top.size() + sampled(cells) : 0).stream().skip(top.size());
    return TextColumns.of(head, rows.map(row -> MatrixCells.of(row, delimiter)).toList(), in);
  }

  /** How many rows like one are looked at. */
  private static int sampled(List<String> cells) {
    return Math.max(3, Math.min(Input.SAMPLE, SAMPLE_CELLS / (1 + cells.size())));
  }

  /** The cells of the rows after so many, while they hold entries, and up to a gap between rows. */
  private static List<List<String>> body(
      int after, Line second, char delimiter, TextColumns text, boolean cornered, Input in)
      throws IOException {
    List<List<String>> body = new ArrayList<>();
    in.rowsAhead(
        0,
        after + sampled(MatrixCells.of(second, delimiter)),
        row -> {
          if (row.number() < second.number()) {
            return true;
          }
          List<String> cells = text.arranged(MatrixCells.of(row, delimiter));
          boolean gap = body.size() > 1 && row.number() > second.number() + body.size();
          return !gap
              && !cells.isEmpty()
              && (cornered || !cells.get(0).matches("\\d+\\^.*"))
              && !(cells.get(0).equalsIgnoreCase("total")
                  && body.size() > 1
                  && !MatrixCells.areBinary(cells))
              && (cells.size() > 1
                  || row.text().endsWith(String.valueOf(delimiter))
                  || MatrixCells.isNumber(cells.get(0)))
              && MatrixCells.areEntries(MatrixCells.afterFirst(cells))
              && body.add(cells);
        });
    return body;
  }

  List<String> entries(List<String> cells) {
    return labeledRows ? MatrixCells.afterFirst(cells) : cells;
  }

  List<String> rowLabels() {
    return labeledRows ? sample.stream().map(row -> row.get(0)).toList() : List.of();
  }

  boolean isBinary() {
    return sample.stream().map(this::entries).allMatch(MatrixCells::areBinary);
  }

  boolean hasLabels() {
    return labeledRows || !labels.isEmpty();
  }

  /** Whether the rows have the labels of the columns. */
  boolean isMirrored() {
    return labeledRows
        && sample.size() > 1
        && sample.size() <= labels.size()
        && MatrixCells.areDistinct(rowLabels())
        && Set.copyOf(labels).containsAll(rowLabels());
  }

  /**
   * Whether it is a matrix by its looks. Labels alone are not enough where it could be any table of
   * numbers, such as edges with weights: a matrix of counts has more columns, and zeros.
   */
  boolean isSurelyMatrix() {
    long whole = sample.stream().filter(row -> entries(row).size() == width).count();
    if (sample.size() < 2 || width < 2 || (!labeledRows && 2 * whole <= sample.size())) {
      return false;
    }
    if (isBinary()) {
      // The rows "1 1" and "0 0" are sequences, as any two rows of graphical pairs are.
      return hasLabels() || width > 2 || sample.stream().anyMatch(MatrixCells::areDistinct);
    }
    // The first two columns of an edge list have few zeros, whatever its others hold.
    boolean sparse = hasZeros(width) && (width > 8 || hasZeros(2));
    boolean namedRows =
        labeledRows && !MatrixCells.areCounted(rowLabels()) && MatrixCells.areDistinct(rowLabels());
    if (labels.isEmpty()) {
      return namedRows && sparse && width > 2 && 2 * whole > sample.size();
    }
    return isMirrored()
        || (namedRows
            && (rowLabels().stream().noneMatch(MatrixCells::isNumber)
                || (labels.stream().allMatch(MatrixCells::isNumber)
                    && !MatrixCells.areCounted(labels))))
        || (labeledRows && sample.size() == width && width > 2)
        || (sparse && width > 3);
  }

  /** Whether a tenth or more of the entries in the first columns are 0. */
  private boolean hasZeros(int columns) {
    long others =
        sample.stream()
            .flatMap(row -> entries(row).stream().limit(columns))
            .filter(cell -> !MatrixCells.isZero(cell))
            .count();
    return 10 * others <= 9L * sample.size() * columns;
  }
}
