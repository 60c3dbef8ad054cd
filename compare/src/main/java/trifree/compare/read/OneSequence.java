package trifree.compare.read;

import java.util.Arrays;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/** Joins all rows into one sequence. A row that cannot be read refuses the file. */
final class OneSequence implements SequenceRows.Sink {
  private final boolean counted;
  private final SequenceFiles.Listener listener;
  private final IntStream.Builder degrees = IntStream.builder();
  private int length;
  private int leftSide;

  /** If it is counted, the first number is the number of the others. */
  OneSequence(boolean counted, SequenceFiles.Listener listener) {
    this.counted = counted;
    this.listener = listener;
    length = counted ? -1 : 0;
  }

  @Override
  public void degrees(long line, DegreeSequence row, boolean whole) {
    for (int v = 0; v < row.order(); v++) {
      if (v > 0 && v == row.leftSide()) {
        slash(line);
      }
      degrees.add(row.degree(v));
      length++;
    }
    if (length > DegreeTally.MAX_ORDER) {
      error(line, "it has more vertices than the limit of 100,000");
    }
  }

  @Override
  public void slash(long line) {
    if (leftSide > 0 || length <= 0) {
      error(line, "there may be one /, between the two sides");
    }
    leftSide = length;
  }

  @Override
  public void gap(long line) {
    error(line, "the cell is empty");
  }

  @Override
  public void error(long line, String message) {
    throw new BadInputException("line " + line + ": " + message);
  }

  @Override
  public void finish() {
    int[] all = degrees.build().toArray();
    if (counted && all.length > 0 && all[0] != length) {
      throw new BadInputException(
          "its first number is "
              + Text.grouped(all[0])
              + ", but "
              + Text.counted(length, "degree")
              + (length == 1 ? " follows" : " follow"));
    }
    if (length <= 0) {
      throw new BadInputException("it holds no sequence");
    }
    listener.note(
        0,
        "read as one sequence of "
            + Text.counted(length, "degree")
            + (counted ? ", after its length" : ""));
    listener.sequence(
        0,
        DegreeSequence.of(Arrays.copyOfRange(all, counted ? 1 : 0, all.length))
            .withLeftSide(leftSide));
  }
}
