package trifree.generator.internal.rules;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Residual degrees that stay sorted while the largest are lowered: the Havel–Hakimi step. */
public final class SortedResiduals {
  private final int[] vertices;
  private final int[] values;
  private int size;

  /** Starts from these degrees. A vertex is named by its index among them. */
  public SortedResiduals(int[] degrees) {
    int[] sorted = PositiveDegrees.byDescendingDegree(degrees);
    vertices = sorted;
    values = new int[degrees.length];
    Arrays.setAll(values, i -> degrees[sorted[i]]);
    size = degrees.length;
  }

  /** How many vertices are left. */
  public int size() {
    return size;
  }

  /** The least residual degree. */
  public int smallest() {
    return values[size - 1];
  }

  /** Removes a vertex of least residual degree, and returns it. */
  public int removeSmallest() {
    return vertices[--size];
  }

  /**
   * Lowers and reports the given number of largest residuals, or returns false if too few are left.
   */
  public boolean lowerLargest(int count, IntConsumer lowered) {
    if (count == 0) {
      return true;
    }
    if (count > size || values[count - 1] == 0) {
      return false;
    }
    // Of the run that ties for the last place take the end, which keeps the order.
    int tieStart = countAbove(values[count - 1]);
    int tieEnd = countAbove(values[count - 1] - 1);
    for (int i = 0; i < count; i++) {
      int at = i < tieStart ? i : i + tieEnd - count;
      values[at]--;
      lowered.accept(vertices[at]);
    }
    return true;
  }

  private int countAbove(int bound) {
    return PositiveDegrees.above(values, size, bound);
  }
}
