package trifree.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.text.Text;

/** The pairs that must be edges and those that must not, each as sorted, distinct pairs of ends. */
final class FixedPairs {
  static final FixedPairs NONE = new FixedPairs(new int[0], new int[0]);

  final int[] required;
  final int[] forbidden;
  private final int highest;

  FixedPairs(int[] requiredEnds, int[] forbiddenEnds) {
    long[] with = keys(requiredEnds);
    long[] without = keys(forbiddenEnds);
    for (long pair : without) {
      if (Arrays.binarySearch(with, pair) >= 0) {
        throw new BadInputException(
            "the pair " + (pair >>> 32) + "-" + (int) pair + " is both required and forbidden");
      }
    }
    required = ends(with);
    forbidden = ends(without);
    highest = IntStream.concat(Arrays.stream(required), Arrays.stream(forbidden)).max().orElse(-1);
  }

  private static long[] keys(int[] ends) {
    if (ends.length % 2 != 0) {
      throw new BadInputException("an edge has two ends, and " + ends.length + " were given");
    }
    long[] keys = new long[ends.length / 2];
    for (int i = 0; i < keys.length; i++) {
      int low = Math.min(ends[2 * i], ends[2 * i + 1]);
      int high = Math.max(ends[2 * i], ends[2 * i + 1]);
      if (low < 0 || low == high) {
        throw new BadInputException(
            "the edge " + low + "-" + high + (low < 0 ? " has a negative end" : " is a loop"));
      }
      keys[i] = ((long) low << 32) | high;
    }
    Arrays.sort(keys);
    return IntStream.range(0, keys.length)
        .filter(i -> i == 0 || keys[i] != keys[i - 1])
        .mapToLong(i -> keys[i])
        .toArray();
  }

  private static int[] ends(long[] keys) {
    int[] ends = new int[2 * keys.length];
    Arrays.setAll(ends, i -> (int) (keys[i / 2] >>> (i % 2 == 0 ? 32 : 0)));
    return ends;
  }

  boolean isEmpty() {
    return highest < 0;
  }

  /** Refuses pairs that do not fit the rest of a query. */
  void requireFit(int order, Labeling labeling) {
    if (highest >= order) {
      throw new BadInputException(
          "a fixed or forbidden edge names the vertex "
              + highest
              + ", but the vertices are 0 to "
              + (order - 1));
    }
    if (!isEmpty() && labeling != Labeling.LABELED) {
      throw new BadInputException(
          "fixed edges name their vertices, so they do not go with "
              + labeling.name().toLowerCase(Locale.ROOT)
              + " graphs");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FixedPairs that
        && Arrays.equals(required, that.required)
        && Arrays.equals(forbidden, that.forbidden);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(required) + Arrays.hashCode(forbidden);
  }

  /** The pairs in words, each list after a comma, or nothing if there are none. */
  @Override
  public String toString() {
    return describe(", with ", required) + describe(", without ", forbidden);
  }

  private static String describe(String word, int[] ends) {
    return ends.length == 0
        ? ""
        : word
            + (ends.length > 16 ? Text.counted(ends.length / 2, "given edge") : Text.pairs(ends));
  }
}
