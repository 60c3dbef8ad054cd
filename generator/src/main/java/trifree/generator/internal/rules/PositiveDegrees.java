package trifree.generator.internal.rules;

import java.util.Arrays;
import java.util.stream.IntStream;
import trifree.core.Query;

/**
 * The positive degrees of a sequence, descending, with their partial sums. Isolated vertices change
 * no answer but connectedness, and every bound is sharper without them.
 */
public final class PositiveDegrees {
  /** For how many of the largest different degrees a rule does work that is linear in the rest. */
  static final int FEW_RUNS = 32;

  private final int[] degrees;
  private final long[] top;

  /** Sorts a copy of the degrees. */
  public PositiveDegrees(int[] typed) {
    int[] descending = isDescending(typed) ? typed : sorted(typed);
    int positive = descending.length;
    while (positive > 0 && descending[positive - 1] == 0) {
      positive--;
    }
    degrees = Arrays.copyOf(descending, positive);
    top = new long[positive + 1];
    for (int i = 0; i < positive; i++) {
      top[i + 1] = top[i] + degrees[i];
    }
  }

  /** A table asks this of millions of sequences, and all of those are. */
  private static boolean isDescending(int[] degrees) {
    for (int i = 1; i < degrees.length; i++) {
      if (degrees[i - 1] < degrees[i]) {
        return false;
      }
    }
    return true;
  }

  private static int[] sorted(int[] typed) {
    int[] negated = new int[typed.length];
    Arrays.setAll(negated, i -> -typed[i]);
    Arrays.sort(negated);
    Arrays.setAll(negated, i -> -negated[i]);
    return negated;
  }

  /** The profile of a query's sequence. */
  public static PositiveDegrees of(Query query) {
    return new PositiveDegrees(query.degrees().toArray());
  }

  /** The vertices by descending degree, and those of equal degree in their own order. */
  public static int[] byDescendingDegree(int[] typed) {
    long[] keys = new long[typed.length];
    Arrays.setAll(keys, v -> ((long) -typed[v] << 32) | v);
    Arrays.sort(keys);
    int[] vertices = new int[typed.length];
    Arrays.setAll(vertices, i -> (int) keys[i]);
    return vertices;
  }

  /** The number of vertices that are not isolated: n. */
  public int order() {
    return degrees.length;
  }

  /** The i-th largest degree, from 0. */
  public int degree(int i) {
    return degrees[i];
  }

  /** The largest degree, or 0. */
  public int largest() {
    return degrees.length == 0 ? 0 : degrees[0];
  }

  /** The sum of the k largest degrees. */
  public long top(int k) {
    return top[k];
  }

  /** The number of edges: m. */
  public long edges() {
    return top[degrees.length] / 2;
  }

  /** How many degrees exceed a bound. */
  public int above(long bound) {
    return above(degrees, degrees.length, bound);
  }

  static int above(int[] degrees, int length, long bound) {
    int low = 0;
    int high = length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (degrees[middle] > bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Where each run of equal degrees starts, and at the end the order. */
  public int[] runs() {
    return IntStream.rangeClosed(0, degrees.length)
        .filter(i -> i == 0 || i == degrees.length || degrees[i] != degrees[i - 1])
        .toArray();
  }

  /** The least k whose k largest degrees sum to at least this much. */
  public int reaching(long sum) {
    int found = Arrays.binarySearch(top, sum);
    return found < 0 ? -found - 1 : found;
  }

  /** The sum of min(degree(i), cap) over {@code from <= i < to}. */
  long capped(int from, int to, long cap) {
    int split = Math.max(from, Math.min(to, above(cap)));
    return (split - from) * cap + top[to] - top[split];
  }

  /** The vertices of the k largest degrees, where a run ends. */
  String firstInWords(int k) {
    return (k == 1 ? "the vertex" : "the " + k + " vertices")
        + " of degree "
        + degrees[k - 1]
        + (degrees[0] > degrees[k - 1] ? " or more" : "");
  }

  int[] toArray() {
    return degrees.clone();
  }
}
