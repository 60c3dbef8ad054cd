package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.RowSplitter;
import trifree.formats.internal.rows.Totals;

/** Reads the rows of one matrix in a single pass, past its titles and totals. */
final class MatrixRows {
  private final MatrixLayout layout;
  private final long line;
  private final Input in;
  private final MatrixSums sums;

  /** For each gap between rows, how many rows come before it. */
  private final List<Integer> gaps = new ArrayList<>();

  private long empty;

  /** The refusal of the first entry on the diagonal that is missing, as only a graph's may be. */
  private @Nullable BadInputException missing;

  /** The line is the one that notes name, or 0 for the whole file. */
  MatrixRows(MatrixLayout layout, long line, Input in) {
    this.layout = layout;
    this.line = line;
    this.in = in;
    sums = new MatrixSums(layout, layout.width() - (endsInTotals(layout) ? 1 : 0), in);
  }

  /** Whether the last column is called a total, and is one in the first rows. */
  private static boolean endsInTotals(MatrixLayout layout) {
    int last = layout.width() - 1;
    return last > 1
        && !layout.labels().isEmpty()
        && Totals.isLabel(layout.labels().get(last))
        && layout.sample().stream()
            .map(layout::entries)
            .allMatch(
                row ->
                    row.size() > last
                        && sum(row.subList(0, last)) == sum(row.subList(last, last + 1)));
  }

  private static float sum(List<String> cells) {
    return (float)
        cells.stream().filter(MatrixCells::isNumber).mapToDouble(RowSplitter::real).sum();
  }

  void read() throws IOException {
    boolean headed = !layout.labels().isEmpty() || !layout.size().isEmpty();
    for (int i = 0; i < layout.above().size(); i++) {
      Line taken = Objects.requireNonNull(in.nextRow());
      if (!headed || i < layout.above().size() - 1) {
        in.passOver(taken, "a title");
      }
    }
    layout.text().account(in);
    readRows();
    requireStatedSize();
    requireOneMatrix();
    if (missing != null && !sums.isGraph()) {
      throw missing;
    }
    NamedDegrees found = sums.degrees(in.notes(line));
    if (sums.width < layout.width()) {
      in.out.note(line, "the last column is taken as a total, and passed over");
    }
    if (empty > 0) {
      in.out.note(line, Text.counted(empty, "empty cell") + " read as 0");
    }
    in.out.sequence(line, found);
  }

  /** Reads to the end of the file, or to a gap after a whole adjacency matrix. */
  private void readRows() throws IOException {
    boolean gap = false;
    for (Line next = in.peek(0); next != null; next = in.peek(0)) {
      if (in.isFiller(next)) {
        gap = sums.rows() > 0;
        in.asRow(Objects.requireNonNull(in.next()));
      } else if (gap && gaps.isEmpty() && sums.isGraph() && !sums.hasLoops()) {
        return;
      } else {
        if (gap) {
          gaps.add(sums.rows());
        }
        gap = false;
        add(Objects.requireNonNull(in.nextRow()));
      }
    }
  }

  private void add(Line row) throws IOException {
    List<String> cells = layout.text().arranged(MatrixCells.of(row, layout.delimiter()));
    String label = cells.isEmpty() ? "" : cells.get(0);
    if (sums.rows() > 0
        && Totals.isLabel(label)
        && !sums.awaits(label)
        && Totals.endsTheData(
            row, in, layout.labeledRows(), () -> sums.sumTo(MatrixCells.afterFirst(cells)))) {
      return;
    }
    List<String> entries = layout.entries(cells);
    boolean guessed = in.isAuto() && !layout.hasLabels();
    if (entries.size() > layout.width() || entries.size() + emptyAtEnd(row) < layout.width()) {
      String sizes = layout.width() + " columns, but this row has " + entries.size();
      String otherwise = guessed ? "; for one sequence a line, say --read-as sequences" : "";
      throw row.refusal("the matrix has " + sizes + otherwise);
    }
    sums.addRow(
        layout.labeledRows() ? cells.get(0) : "",
        (column, diagonal) ->
            value(row, column < entries.size() ? entries.get(column) : "", diagonal));
    if (guessed && sums.isWeighted()) {
      throw row.refusal(
          "the rows before it hold only 0 and 1, and this one does not; choose with --read-as"
              + " adjacency, --read-as biadjacency or --read-as sequences");
    }
  }

  /** How many empty cells end a row, where they may stand for 0. */
  private int emptyAtEnd(Line row) {
    String text = layout.hasLabels() && layout.delimiter() != RowSplitter.BLANKS ? row.text() : "";
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == layout.delimiter()) {
      end--;
    }
    return text.length() - end;
  }

  private double value(Line row, String cell, boolean diagonal) {
    double value = RowSplitter.real(cell);
    if (!Double.isNaN(value)) {
      return value;
    } else if (cell.isEmpty() && layout.hasLabels()) {
      empty++;
    } else if (diagonal && MatrixCells.isMissing(cell) && sums.width > 1) {
      missing = missing != null ? missing : row.noEntry(cell);
    } else {
      throw row.noEntry(cell);
    }
    return 0;
  }

  /** A size is the rows and the columns in either order, or the order of a graph and any number. */
  private void requireStatedSize() {
    List<String> size = layout.size();
    String rows = Integer.toString(sums.rows());
    String columns = Integer.toString(sums.width);
    if (!size.isEmpty()
        && !(rows.equals(columns) && size.get(0).equals(rows))
        && !size.equals(List.of(rows, columns))
        && !size.equals(List.of(columns, rows))) {
      Line stated = layout.above().get(layout.above().size() - 1);
      String actual = rows + " by " + columns;
      throw stated.refusal(
          "it states the size " + String.join(" ", size) + ", but the matrix is " + actual);
    }
  }

  private void requireOneMatrix() {
    int height = gaps.isEmpty() ? 0 : gaps.get(0);
    if (height > 1
        && sums.rows() == height * (gaps.size() + 1)
        && IntStream.range(0, gaps.size()).allMatch(i -> gaps.get(i) == height * (i + 1))) {
      throw new BadInputException(
          "gaps part its rows into blocks of "
              + height
              + ", which could each be a matrix; keep one block, or close the gaps");
    }
    if (sums.rows() == 0) {
      throw new BadInputException("its matrix has no row");
    }
  }
}
