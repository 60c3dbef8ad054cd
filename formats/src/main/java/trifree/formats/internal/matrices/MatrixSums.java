package trifree.formats.internal.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.networks.DegreeTally;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/** The sums of a matrix's rows and columns, and the graph or the two sides that they stand for. */
final class MatrixSums {
  /** The entries of a row. */
  interface Row {
    double entry(int column, boolean diagonal);
  }

  final int width;
  private final Input in;
  private final boolean labeledRows;
  private final List<String> rowLabels = new ArrayList<>();
  private final List<String> columnLabels;
  private final IntStream.Builder rowSums = IntStream.builder();
  private final int[] columnSums;

  /** The column of each label, if the rows have those labels too, perhaps in another order. */
  private final Map<String, Integer> columnOf = new HashMap<>();

  /** The rows that have an entry on the diagonal. */
  private final BitSet loops = new BitSet();

  private final Symmetry symmetry = new Symmetry();
  private long edges;
  private long weights;
  private final double[] totals;

  /** Takes so many of a layout's columns. */
  MatrixSums(MatrixLayout layout, int width, Input in) {
    this.width = width;
    this.in = in;
    labeledRows = layout.labeledRows();
    columnLabels = layout.labels().stream().limit(width).map(MatrixSums::name).toList();
    columnSums = new int[width];
    totals = new double[width];
    if (layout.isMirrored() && MatrixCells.areDistinct(layout.labels())) {
      layout.labels().stream().limit(width).forEach(label -> columnOf.put(label, columnOf.size()));
    }
  }

  /** Takes off the mark that keeps a spreadsheet from running a label as a formula. */
  private static String name(String label) {
    return label.matches("(?s)'+\\s*[-=+@].*") ? label.substring(1) : label;
  }

  void addRow(String label, Row row) {
    int own = columnOf.getOrDefault(label, rows());
    int sum = 0;
    for (int column = 0; column < width; column++) {
      double value = row.entry(column, column == own);
      if (value != 0) {
        sum++;
        columnSums[column]++;
        weights += value == 1 ? 0 : 1;
        totals[column] += value;
        symmetry.add(own, column, value);
        if (column == own) {
          loops.set(rows());
        }
      }
    }
    edges += sum;
    rowSums.add(sum);
    rowLabels.add(name(label));
    // Until it has more rows than columns, it may be a graph, which has each edge twice.
    Input.requireOrder(rows() > width ? (long) rows() + width : width);
    DegreeTally.requireEdges(rows() > width ? edges : edges / 2);
  }

  int rows() {
    return rowLabels.size();
  }

  /** Whether each number among some cells is the sum of its column. */
  boolean sumTo(List<String> cells) {
    return IntStream.range(0, Math.min(width, cells.size()))
        .allMatch(
            i ->
                !MatrixCells.isNumber(cells.get(i))
                    || (float) RowSplitter.real(cells.get(i)) == (float) totals[i]);
  }

  boolean isWeighted() {
    return weights > 0;
  }

  boolean hasLoops() {
    return !loops.isEmpty();
  }

  /** Whether a row with this label could complete an adjacency matrix. */
  boolean awaits(String label) {
    return columnOf.containsKey(label) && rows() < width;
  }

  boolean isGraph() {
    return rows() == width && in.reading != Reading.BIADJACENCY && symmetry.holds(in);
  }

  /** The degrees, with notes on what was read, unless the matrix could mean two things. */
  NamedDegrees degrees(Consumer<String> notes) {
    boolean graph = isGraph();
    NamedDegrees found = graph ? asGraph() : asTwoSides();
    String what = graph ? "an adjacency matrix" : "a biadjacency matrix, with its rows on the left";
    DegreeTally.describe(what, found.degrees(), graph ? loops.cardinality() : 0, 0, notes);
    if (graph && in.isAuto() && hasLoops()) {
      notes.accept("to keep the diagonal, as in a matrix of two sides, say --read-as biadjacency");
    }
    if (isWeighted()) {
      String some = Text.grouped(weights) + (weights == 1 ? " is" : " are");
      notes.accept("each entry that is not 0 is one edge, though " + some + " not 1");
    }
    return found;
  }

  private NamedDegrees asGraph() {
    boolean countedRows = !labeledRows || MatrixCells.areCounted(rowLabels);
    boolean countedColumns = MatrixCells.areCounted(columnLabels);
    if (in.isAuto()
        && !countedRows
        && !countedColumns
        && Collections.disjoint(plain(rowLabels), plain(columnLabels))) {
      throw new BadInputException(
          "the matrix is symmetric, but its rows and columns have different labels; choose with"
              + " --read-as adjacency or --read-as biadjacency");
    }
    int[] degrees = rowSums.build().toArray();
    loops.stream().forEach(row -> degrees[row]--);
    boolean byRows = labeledRows && (!columnOf.isEmpty() || !countedRows || countedColumns);
    return new NamedDegrees(DegreeSequence.of(degrees), byRows ? rowLabels : columnLabels);
  }

  /** Labels without what R changes in the name of a column, to make it that of a variable. */
  private static Set<String> plain(List<String> labels) {
    return labels.stream()
        .map(label -> label.replaceAll("^X|[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private NamedDegrees asTwoSides() {
    if (rows() == width && in.reading != Reading.BIADJACENCY) {
      throw symmetry.refusal("");
    }
    // Rows with the names of the columns are an adjacency matrix that was cut short.
    boolean cut = !columnOf.isEmpty() && !columnLabels.stream().allMatch(MatrixCells::isNumber);
    if (in.reading == Reading.ADJACENCY || (in.isAuto() && cut)) {
      throw new BadInputException(
          "an adjacency matrix is square, and this one is "
              + (rows() + " by " + width)
              + "; if it is whole and has two sides, say --read-as biadjacency");
    }
    Input.requireOrder((long) rows() + width);
    DegreeTally.requireEdges(edges);
    int[] degrees = IntStream.concat(rowSums.build(), Arrays.stream(columnSums)).toArray();
    List<String> names = new ArrayList<>();
    if (labeledRows || !columnLabels.isEmpty()) {
      names.addAll(labeledRows ? rowLabels : NamedDegrees.fromOne(rows()));
      names.addAll(columnLabels.isEmpty() ? NamedDegrees.fromOne(width) : columnLabels);
    }
    return new NamedDegrees(DegreeSequence.of(degrees).withLeftSide(rows()), names);
  }
}
