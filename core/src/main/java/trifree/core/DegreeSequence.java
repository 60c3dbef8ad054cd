package trifree.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The degrees of the vertices 0, 1, ..., in the order given. It need not be sorted or graphical.
 */
public final class DegreeSequence {
  static final int MAX_ORDER = 100_000;

  private final int[] degrees;

  private DegreeSequence(int[] degrees) {
    this.degrees = degrees;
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
    return new DegreeSequence(degrees.clone());
  }

  /**
   * Reads a sequence as people write it, such as {@code 4,3^6} or {@code [3, 3, 2, 2, 2]}.
   *
   * @throws BadInputException if the text is malformed or could mean two things
   */
  public static DegreeSequence parse(String text) {
    return new DegreeSequence(SequenceParser.parse(text));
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
    return other instanceof DegreeSequence that && Arrays.equals(degrees, that.degrees);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(degrees);
  }

  /** The short spelling, such as {@code 4,3^6}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int start = 0;
    while (start < degrees.length) {
      int end = start + 1;
      while (end < degrees.length && degrees[end] == degrees[start]) {
        end++;
      }
      text.append(start == 0 ? "" : ",").append(degrees[start]);
      if (end - start > 1) {
        text.append('^').append(end - start);
      }
      start = end;
    }
    return text.toString();
  }
}
