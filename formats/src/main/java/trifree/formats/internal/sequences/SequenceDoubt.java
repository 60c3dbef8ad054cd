package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.printout.Printout;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;

/**
 * Judges whether the rows of a file that shows no format are sequences. It looks no further than
 * the first rows that plainly are, so a list is still answered as it arrives.
 */
public final class SequenceDoubt {
  /** What a row counts for that only a sequence would be. Any other counts 1, for or against. */
  private static final int PLAIN = 3;

  private final SequenceColumns columns;
  private final List<int[]> rows = new ArrayList<>();
  private int lead;
  private int unreadable;
  private String firstError = "";

  private SequenceDoubt(SequenceColumns columns) {
    this.columns = columns;
  }

  /** Why the rows are not taken for sequences, if they are not. */
  public static Optional<String> about(Input in) throws IOException {
    if (in.hasBarePairs()) {
      return in.rowsAhead(in.preamble().length(), Input.SAMPLE).stream()
              .anyMatch(
                  row ->
                      row.bareWidth() == 2
                          && SequenceColumns.PLAIN
                              .parse(row)
                              .filter(SequenceDoubt::isGraphical)
                              .isEmpty())
          ? Optional.of(
              "rows of two numbers could be edges, a histogram, sequences, or what the header"
                  + " vertex,degree would say")
          : Optional.empty();
    }
    if (in.preamble().titles().stream().anyMatch(title -> SequenceRows.depth(title.text()) > 0)) {
      return Optional.empty();
    }
    if (in.preamble().first().isEmpty()
        && in.preamble().titles().stream().filter(title -> title.cells().size() > 1).count() > 1) {
      return Optional.of("it is in no format that is known, and its rows are no sequences");
    }
    SequenceDoubt doubt = new SequenceDoubt(SequenceColumns.of(in));
    int rows = in.rowsAhead(in.preamble().length(), Input.SAMPLE, doubt::weigh).size();
    if (rows < 2 || doubt.lead >= 0) {
      return rows > 2 && doubt.isMatrix()
          ? Optional.of("its rows look like a matrix")
          : rows > 2 && doubt.areEdges() && doubt.areUnlikely()
              ? Optional.of("its rows look like edges with weights")
              : Optional.empty();
    }
    String cause =
        2 * doubt.unreadable > rows
            ? "it is in no format that is known, and most of its rows are no sequences"
            : "most of its rows are not graphical, or look more like a matrix or edges";
    return Optional.of(cause + (doubt.unreadable > 0 ? " (" + doubt.firstError + ")" : ""));
  }

  /** Counts a row, and returns whether there is still doubt. */
  private boolean weigh(Line row) {
    // A list in brackets, or R's vector, may run over many lines.
    if (lead >= 0 && (SequenceRows.depth(row.text()) > 0 || row.text().matches("\\h*\\[1]\\h.*"))) {
      lead = PLAIN;
      return false;
    }
    try {
      DegreeSequence degrees = DegreeSequence.parse(columns.sequenceOf(row));
      if (row.hasExponent() || degrees.leftSide() > 0) {
        lead = PLAIN;
        rows.clear();
        return false;
      }
      rows.add(degrees.toArray());
      lead += weight(degrees.toArray());
    } catch (BadInputException e) {
      lead--;
      firstError = unreadable++ == 0 ? "line " + row.number() + ": " + e.getMessage() : firstError;
    }
    return lead < PLAIN || (rows.size() < 50 && (isHollow() || isTriangle() || areEdges()));
  }

  /** Whether the rows so far have one length, and zeros on their diagonal. */
  private boolean isHollow() {
    return !rows.isEmpty()
        && rows.size() <= rows.get(0).length
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).length == rows.get(0).length && rows.get(i)[i] == 0);
  }

  /** Whether the rows so far hold 0s and 1s, and each is one longer or shorter than the last. */
  private boolean isTriangle() {
    return !rows.isEmpty()
        && rows.stream().flatMapToInt(Arrays::stream).allMatch(entry -> entry < 2)
        && IntStream.range(1, rows.size())
            .allMatch(i -> Math.abs(rows.get(i).length - rows.get(i - 1).length) == 1);
  }

  /** Whether they are the top of a symmetric matrix, or a triangle of 0s and 1s. */
  private boolean isMatrix() {
    int size = rows.size();

    return size > 2
        && ((isTriangle() && areUnlikely())
            || (isHollow()
                && IntStream.range(0, size * size)
                    .allMatch(k -> rows.get(k / size)[k % size] == rows.get(k % size)[k / size])));
  }

  /** Whether the rows so far have three or four cells each, of which the first two differ. */
  private boolean areEdges() {
    return !rows.isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    row.length == rows.get(0).length
                        && (row.length == 3 || row.length == 4)
                        && row[0] != row[1]);
  }

  /** Whether the rows are not sorted alike, and not all graphical. */
  private boolean areUnlikely() {
    return !rows.stream().allMatch(row -> isSorted(row, 1))
        && !rows.stream().allMatch(row -> isSorted(row, -1))
        && !rows.stream().allMatch(Printout::isGraphical);
  }

  /** Whether some degrees ascend, for the direction 1, or descend, for -1. */
  private static boolean isSorted(int[] degrees, int direction) {
    return IntStream.range(1, degrees.length)
        .allMatch(i -> direction * (degrees[i] - degrees[i - 1]) >= 0);
  }

  /**
   * Whether degrees descend from two equal ones, unlike an edge, and have no 0, unlike a matrix.
   */
  static boolean isPlain(int[] degrees) {
    int order = degrees.length;
    return order > 2
        && degrees[0] == degrees[1]
        && degrees[0] > 1
        && degrees[0] <= order
        && degrees[order - 1] > 0
        && isSorted(degrees, -1);
  }

  private static int weight(int[] degrees) {
    if (isPlain(degrees)) {
      return PLAIN;
    }
    int order = degrees.length;
    boolean descending = isSorted(degrees, -1);
    boolean ascending = isSorted(degrees, 1);
    int largest = Arrays.stream(degrees).max().orElse(0);
    boolean sparse = 3 * Arrays.stream(degrees).filter(degree -> degree == 0).count() >= order;
    if (Printout.isGraphical(degrees)) {
      return sparse && !descending && !ascending ? -1 : order > 4 && !sparse ? PLAIN : 1;
    }
    return largest < order && (descending || (ascending && degrees[0] > 0)) ? 1 : -1;
  }

  static boolean isGraphical(DegreeSequence degrees) {
    return Printout.isGraphical(degrees.toArray());
  }
}
