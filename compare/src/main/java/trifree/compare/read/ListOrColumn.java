package trifree.compare.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/**
 * Hands over one sequence for each row, as soon as that is certain. Rows of one bare degree wait:
 * if the file has nothing else, they are a column, and one sequence.
 */
final class ListOrColumn implements SequenceRows.Sink {
  /** In a list this is a blank line, but in a column it is a degree that is missing. */
  private static final String EMPTY_CELL = "the cell is empty";

  private static final String SLASH = "a / needs a side before it and a side after it";

  /** A line that waits, with its sequence of one degree or else its error. */
  private record Held(long line, @Nullable DegreeSequence degree, String error) {}

  private final SequenceFiles.Listener listener;
  private final List<Held> held = new ArrayList<>();
  private boolean isList;
  private boolean any;
  private int bareLines;
  private int leftSide;

  /** What is said to be a list is one from its first line. */
  ListOrColumn(boolean isList, SequenceFiles.Listener listener) {
    this.isList = isList;
    this.listener = listener;
  }

  @Override
  public void degrees(long line, DegreeSequence degrees, boolean whole) {
    any = true;
    if (degrees.order() > 1 || isList || whole) {
      release();
      listener.sequence(line, degrees);
    } else if (++bareLines > DegreeTally.MAX_ORDER) {
      throw new BadInputException(
          "the column of degrees is longer than the limit of 100,000 vertices");
    } else {
      held.add(new Held(line, degrees, ""));
    }
  }

  @Override
  public void slash(long line) {
    error(line, SLASH);
    leftSide = bareLines;
  }

  @Override
  public void gap(long line) {
    if (!isList) {
      error(line, EMPTY_CELL);
    }
  }

  @Override
  public void error(long line, String message) {
    any |= !message.equals(EMPTY_CELL);
    held.add(new Held(line, null, message));
    if (isList || (held.size() - bareLines > 100 && bareLines < 2)) {
      release();
    }
  }

  /** The file has turned out to be a list of sequences. */
  private void release() {
    isList = true;
    for (Held line : held) {
      DegreeSequence degree = line.degree();
      if (degree != null) {
        listener.sequence(line.line(), degree);
      } else if (!line.error().equals(EMPTY_CELL)) {
        listener.error(line.line(), line.error());
      }
    }
    held.clear();
  }

  @Override
  public void finish() {
    if (!any) {
      throw new BadInputException("it holds no sequence");
    }
    if (isList || bareLines < 2) {
      release();
      return;
    }
    List<Held> bad = held.stream().filter(line -> line.degree() == null).toList();
    if (bad.size() != (leftSide > 0 && leftSide < bareLines ? 1 : 0)) {
      bad.forEach(
          line ->
              listener.error(
                  line.line(), line.error() + " (so the column of degrees is not answered)"));
      return;
    }
    int[] degrees =
        held.stream()
            .flatMap(line -> Stream.ofNullable(line.degree()))
            .mapToInt(one -> one.degree(0))
            .toArray();
    listener.note(
        0,
        "read as one sequence of "
            + Text.grouped(degrees.length)
            + " degrees (--read-as degrees)"
            + (degrees[0] == degrees.length - 1
                ? "; if the first number is the count of the others, say --read-as counted"
                : ""));
    listener.sequence(held.get(0).line(), DegreeSequence.of(degrees).withLeftSide(leftSide));
  }
}
