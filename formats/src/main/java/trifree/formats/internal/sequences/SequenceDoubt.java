package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.Arrays;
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
    SequenceDoubt doubt = new SequenceDoubt(SequenceColumns.of(in));
    int rows = in.rowsAhead(in.preamble().length(), Input.SAMPLE, doubt::weigh).size();
    if (doubt.lead >= 0 || rows < 2) {
      return Optional.empty();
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
      lead = row.hasExponent() || degrees.leftSide() > 0 ? PLAIN : lead + weight(degrees.toArray());
    } catch (BadInputException e) {
      lead--;
      firstError = unreadable++ == 0 ? "line " + row.number() + ": " + e.getMessage() : firstError;
    }
    return lead < PLAIN;
  }

  private static int weight(int[] degrees) {
    int order = degrees.length;
    boolean descending = IntStream.range(1, order).allMatch(i -> degrees[i - 1] >= degrees[i]);
    boolean ascending = IntStream.range(1, order).allMatch(i -> degrees[i - 1] <= degrees[i]);
    int largest = Arrays.stream(degrees).max().orElse(0);
    boolean sparse = 3 * Arrays.stream(degrees).filter(degree -> degree == 0).count() >= order;
    // The two ends of an edge differ, and it has few further columns.
    if (descending
        && order > 2
        && largest > 1
        && !sparse
        && (degrees[0] == degrees[1] || (order > 4 && largest < order))) {
      return PLAIN;
    }
    if (Printout.isGraphical(degrees)) {
      return sparse && !descending && !ascending ? -1 : order > 4 && !sparse ? PLAIN : 1;
    }
    return largest < order && (descending || (ascending && degrees[0] > 0)) ? 1 : -1;
  }

  static boolean isGraphical(DegreeSequence degrees) {
    return Printout.isGraphical(degrees.toArray());
  }
}
