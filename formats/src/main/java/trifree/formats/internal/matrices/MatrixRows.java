package trifree.formats.internal.matrices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.networks.DegreeTally;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.RowSplitter;
import trifree.formats.internal.rows.Totals;

/** Reads one matrix in a single pass, and keeps only the sums of its rows and columns. */
final class MatrixRows {
  private final MatrixLayout layout;
  private final long line;
  private final Input in;
  private final int width;
  private final List<String> rowLabels = new ArrayList<>();
  private final IntStream.Builder rowSums = IntStream.builder();
  private final int[] columnSums;

  /** The column of each label, if the rows have those labels too, perhaps in another order. */
  private final Map<String, Integer> columnOf = new HashMap<>();

  /** The rows that have an entry on the diagonal. */
  private final BitSet loops = new BitSet();

  /** For each gap between rows, how many rows come before it. */
  private final List<Integer> gaps = new ArrayList<>();

  private final Symmetry symmetry = new Symmetry();
  private int rows;
  private long ones;
  private long others;
  private long empty;
  private double total;

  /** The refusal of the first entry on the diagonal that is missing, as only a graph's may be. */
  private @Nullable BadInputException missing;

  /** The line is the one that notes name, or 0 for the whole file. */
  MatrixRows(MatrixLayout layout, long line, Input in) {
    this.layout = layout;
    this.line = line;
    this.in = in;
    width = layout.width() - (endsInTotals(layout) ? 1 : 0);
    columnSums = new int[width];
    if (layout.isMirrored() && MatrixCells.areDistinct(layout.labels())) {
      layout.labels().forEach(label -> columnOf.put(label, columnOf.size()));
    }
  }

  /** Whether the last column is called a total, and is one in the first row. */
  private static boolean endsInTotals(MatrixLayout layout) {
    int last = layout.width() - 1;
    if (last < 1 || layout.labels().isEmpty() || !Totals.isLabel(layout.labels().get(last))) {
      return false;
    }
    double[] row =
        layout.entries(layout.sample().get(0)).stream()
            .mapToDouble(cell -> MatrixCells.isNumber(cell) ? RowSplitter.real(cell) : 0)
            .toArray();
    return row.length > last && (float) Arrays.stream(row, 0, last).sum() == (float) row[last];
  }

  private void note(String message) {
    in.out.note(line, message);
  }

  void read() throws IOException {
    boolean headed = !layout.labels().isEmpty() || !layout.size().isEmpty();
    for (int i = 0; i < layout.above().size(); i++) {
      Line taken = Objects.requireNonNull(in.nextRow());
      if (!headed || i < layout.above().size() - 1) {
        taken.noteAsTitle(in.out);
      }
    }
    if (width < layout.width()) {
      note("the last column is taken as a total, and passed over");
    }
    boolean gap = false;
    for (Line next = in.peek(0); next != null; next = in.peek(0)) {
      // A label may start as a comment does.
      if (next.isFiller()
          && !(layout.labeledRows()
              && next.text().matches("[#%]\\w.*\\d")
              && MatrixCells.of(next, layout.delimiter()).size() == layout.width() + 1)) {
        gap = rows > 0;
        in.next();
        continue;
      }
      if (gap && gaps.isEmpty() && isGraph() && loops.isEmpty()) {
        break;
      } else if (gap) {
        gaps.add(rows);
        gap = false;
      }
      add(in.withQuotedBreaks(Objects.requireNonNull(in.next())));
    }
    requireOneWholeMatrix();
    report();
  }

  private void add(Line row) throws IOException {
    List<String> cells = MatrixCells.of(row, layout.delimiter());
    List<String> entries = layout.entries(cells);
    if (rows > 0 && !cells.isEmpty() && isTotal(cells) && in.rowsAhead(0, 1).isEmpty()) {
      Totals.note(row, in);
      return;
    }
    int written = entries.size();
    for (int at = row.text().length() - 1;
        layout.hasLabels()
            && written < layout.width()
            && at >= 0
            && layout.delimiter() != RowSplitter.BLANKS
            && row.text().charAt(at) == layout.delimiter();
        at--) {
      written++;
    }
    if (written != layout.width()) {
      throw row.refusal(
          "the matrix has "
              + layout.width()
              + " columns, but this row has "
              + written
              + (in.isAuto() && !layout.hasLabels()
                  ? "; for one sequence a line, say --read-as sequences"
                  : ""));
    }
    int own = layout.labeledRows() ? columnOf.getOrDefault(cells.get(0), rows) : rows;
    int sum = 0;
    for (int column = 0; column < width; column++) {
      double value = value(row, column < entries.size() ? entries.get(column) : "", column == own);
      if (value != 0) {
        sum++;
        columnSums[column]++;
        others += value == 1 ? 0 : 1;
        total += value;
        loops.set(rows, column == own || loops.get(rows));
        symmetry.add(own, column, value);
      }
    }
    if (others > 0 && in.isAuto() && !layout.hasLabels()) {
      throw row.refusal(
          "the rows before it hold only 0 and 1, and this one does not; choose with --read-as"
              + " adjacency, --read-as biadjacency or --read-as sequences");
    }
    ones += sum;
    rowSums.add(sum);
    rowLabels.add(layout.labeledRows() ? label(cells.get(0)) : "");
    Input.requireOrder(++rows > width ? (long) rows + width : width);
    DegreeTally.requireEdges(rows > width ? ones : ones / 2);
  }

  /** A vertex may be called "sum" or "all", so any word but "total" needs the numbers to fit. */
  private boolean isTotal(List<String> cells) {
    return cells.get(0).length() > 2
        && Totals.isLabel(cells.get(0))
        && ((cells.get(0).toLowerCase(Locale.ROOT).contains("total")
                && !(columnOf.containsKey(cells.get(0)) && rows < width))
            || (float) total
                == (float)
                    cells.stream()
                        .skip(1)
                        .limit(width)
                        .filter(MatrixCells::isNumber)
                        .mapToDouble(RowSplitter::real)
                        .sum());
  }

  private double value(Line row, String cell, boolean diagonal) {
    double value = RowSplitter.real(cell);
    if (!Double.isNaN(value)) {
      return value;
    } else if (cell.isEmpty() && layout.hasLabels()) {
      empty++;
      return 0;
    } else if (diagonal && MatrixCells.isMissing(cell) && width > 1) {
      missing = missing != null ? missing : row.noEntry(cell);
      return 0;
    }
    return row.entry(cell);
  }

  /** Takes off the mark that keeps a spreadsheet from running a label as a formula. */
  private static String label(String cell) {
    return cell.matches("(?s)'[-=+@].*") ? cell.substring(1) : cell;
  }

  private boolean isGraph() {
    return rows == width && !in.readAs.equals("biadjacency") && symmetry.holds(in);
  }

  private void requireOneWholeMatrix() {
    List<String> size = layout.size();
    boolean square =
        size.size() == 1
            || (size.size() == 2 && rows == width && size.get(0).equals(Integer.toString(width)));
    if (!size.isEmpty()
        && (square
            ? rows != width
            : !size.stream()
                .sorted()
                .toList()
                .equals(Stream.of(rows, width).map(Object::toString).sorted().toList()))) {
      throw layout
          .above()
          .get(layout.above().size() - 1)
          .refusal(
              "it states the size "
                  + String.join(" ", size)
                  + ", but the matrix is "
                  + rows
                  + " by "
                  + width);
    }
    int height = gaps.isEmpty() ? 0 : gaps.get(0);
    if (height > 1
        && rows == height * (gaps.size() + 1)
        && IntStream.range(0, gaps.size()).allMatch(i -> gaps.get(i) == height * (i + 1))) {
      throw new BadInputException(
          "gaps part its rows into blocks of "
              + height
              + ", which could each be a matrix; keep one block, or close the gaps");
    }
    if (rows == 0) {
      throw new BadInputException("its matrix has no row");
    }
  }

  private void report() {
    List<String> columnLabels =
        layout.labels().stream().limit(width).map(MatrixRows::label).toList();
    boolean graph = isGraph();
    if (rows != width
        && (in.readAs.equals("adjacency")
            || (in.isAuto() && !columnOf.isEmpty() && !MatrixCells.areCounted(columnLabels)))) {
      throw new BadInputException(
          "an adjacency matrix is square, and this one is "
              + rows
              + " by "
              + width
              + "; if it is whole and has two sides, say --read-as biadjacency");
    }
    if (rows == width && !graph && !in.readAs.equals("biadjacency")) {
      throw symmetry.refusal("");
    }
    if (graph && in.isAuto() && nameTwoSides(columnLabels)) {
      throw new BadInputException(
          "the matrix is symmetric, but its rows and columns have different labels; choose with"
              + " --read-as adjacency or --read-as biadjacency");
    }
    if (!graph && missing != null) {
      throw missing;
    }
    int[] sums = rowSums.build().toArray();
    NamedDegrees found = graph ? asGraph(sums, columnLabels) : asTwoSides(sums, columnLabels);
    DegreeTally.describe(
        graph ? "an adjacency matrix" : "a biadjacency matrix, with its rows on the left",
        found.degrees(),
        graph ? loops.cardinality() : 0,
        0,
        this::note);
    if (graph && in.isAuto() && !loops.isEmpty()) {
      note("to keep the diagonal, as in a matrix of two sides, say --read-as biadjacency");
    }
    if (others > 0) {
      note(
          "each entry that is not 0 is one edge, though "
              + Text.grouped(others)
              + (others == 1 ? " is" : " are")
              + " not 1");
    }
    if (empty > 0) {
      note(Text.counted(empty, "empty cell") + " read as 0");
    }
    in.out.sequence(line, found);
  }

  /** Whether rows and columns share no name. R changes a column's name to make it a variable's. */
  private boolean nameTwoSides(List<String> columnLabels) {
    UnaryOperator<String> plain =
        label -> label.replaceAll("^X|[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    return layout.labeledRows()
        && !MatrixCells.areCounted(rowLabels)
        && !MatrixCells.areCounted(columnLabels)
        && Collections.disjoint(
            columnLabels.stream().map(plain).collect(Collectors.toSet()),
            rowLabels.stream().map(plain).toList());
  }

  private NamedDegrees asGraph(int[] sums, List<String> columnLabels) {
    loops.stream().forEach(row -> sums[row]--);
    boolean byRows =
        layout.labeledRows()
            && (!columnOf.isEmpty()
                || !MatrixCells.areCounted(rowLabels)
                || MatrixCells.areCounted(columnLabels));
    return new NamedDegrees(DegreeSequence.of(sums), byRows ? rowLabels : columnLabels);
  }

  private NamedDegrees asTwoSides(int[] sums, List<String> columnLabels) {
    Input.requireOrder((long) rows + width);
    DegreeTally.requireEdges(ones);
    return new NamedDegrees(
        DegreeSequence.of(
                IntStream.concat(Arrays.stream(sums), Arrays.stream(columnSums)).toArray())
            .withLeftSide(rows),
        !layout.hasLabels()
            ? List.of()
            : Stream.concat(
                    (layout.labeledRows() ? rowLabels : NamedDegrees.fromOne(rows)).stream(),
                    (columnLabels.isEmpty() ? NamedDegrees.fromOne(width) : columnLabels).stream())
                .toList());
  }
}
