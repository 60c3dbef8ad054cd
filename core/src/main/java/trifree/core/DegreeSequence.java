package trifree.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The degrees of the vertices 0, 1, ..., in the order given. It need not be sorted or graphical. It
 * may have two sides, between which all edges run: the row and column sums of a 0/1 matrix.
 */
public final class DegreeSequence {
  static final int MAX_ORDER = 100_000;

  private final int[] degrees;

  private final int left;

  private DegreeSequence(int[] degrees, int left) {
    this.degrees = degrees;
    this.left = left;
  }

  /** The sequence of these 1 to 100,000 degrees, none negative. */
  public static DegreeSequence of(int... degrees) {
    if (degrees.length == 0 || degrees.length > MAX_ORDER) {
      throw new BadInputException("a sequence has 1 to 100,000 degrees, not " + degrees.length);
    }
    for (int degree : degrees) {
      if (degree < 0) {
        throw new BadInputException("the degree " + degree + " is negative");
      }
    }
    return new DegreeSequence(degrees.clone(), 0);
  }

  /**
   * Reads a sequence as people write it, such as {@code 4,3^6}, {@code [3, 3, 2, 2, 2]} or, with
   * two sides, {@code 3,3,2 / 2^4}. It also reads the forms of code, such as {@code [4]+[3]*6},
   * {@code c(4,rep(3,6))}, {@code fill(3,10)} and, with two sides, {@code ([2,2,1],[3,2])}. Nothing
   * is evaluated.
   *
   * @throws BadInputException if the text is malformed or could mean two things
   */
  public static DegreeSequence parse(String text) {
    int[][] sides = SequenceParser.parseSides(text);
    return sides.length == 1
        ? new DegreeSequence(sides[0], 0)
        : of(IntStream.concat(Arrays.stream(sides[0]), Arrays.stream(sides[1])).toArray())
            .withLeftSide(sides[0].length);
  }

  /**
   * The same degrees with the first so many vertices as the left side and the others as the right;
   * with 0, without sides.
   */
  public DegreeSequence withLeftSide(int vertices) {
    if (vertices < 0 || vertices >= degrees.length) {
      throw new BadInputException(
          "each side needs a vertex, and the left has " + vertices + " of " + degrees.length);
    }
    return new DegreeSequence(degrees, vertices);
  }

  /** The number of vertices on the left side, which come first, or 0 if there are no sides. */
  public int leftSide() {
    return left;
  }

  /** The number of vertices. */
  public int order() {
    return degrees.length;
  }

  /** The degree of a vertex. */
  public int degree(int vertex) {
    return degrees[vertex];
  }

  /** The sum of the degrees: twice the number of edges. */
  public long sum() {
    long sum = 0;
    for (int degree : degrees) {
      sum += degree;
    }
    return sum;
  }

  /** A copy of the degrees. */
  public int[] toArray() {
    return degrees.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DegreeSequence that
        && left == that.left
        && Arrays.equals(degrees, that.degrees);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(degrees) + left;
  }

  /** The short spelling, such as {@code 4,3^6}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int start = 0;
    while (start < degrees.length) {
      int end = start + 1;
      while (end < degrees.length && end != left && degrees[end] == degrees[start]) {
        end++;
      }
      text.append(start == 0 ? "" : start == left ? " / " : ",").append(degrees[start]);
      if (end - start > 1) {
        text.append('^').append(end - start);
      }
      start = end;
    }
    return text.toString();
  }
}
