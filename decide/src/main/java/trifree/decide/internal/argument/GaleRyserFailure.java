package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Workings.descending;
import static trifree.decide.internal.argument.Workings.spelled;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;

/**
 * Shows where the Gale–Ryser test fails: for sides that are given, or for each split of a sequence
 * into two sides of equal sum. It only illustrates a no that was found elsewhere, so it may stop
 * early, and then says so.
 */
final class GaleRyserFailure {
  private static final int MOST_SPLITS = 40;
  private static final int MOST_DEGREES = 64;
  private static final int MOST_CHOICES = 2_000_000;
  private static final int MOST_TERMS = 16;
  private static final String TEST =
      "Any k vertices on the left get at most min(d, k) edges from a vertex of degree d on the"
          + " right.";

  /** The different degrees, descending, how many vertices have each, and how many go left. */
  private final int[] degree;

  private final int[] size;
  private final int[] taken;
  private final long half;
  private final List<String> failures = new ArrayList<>();
  private long nearest;
  private int choices;

  private GaleRyserFailure(int[] degrees) {
    degree = Arrays.stream(degrees).distinct().toArray();
    size = sizes(degrees);
    taken = new int[degree.length];
    half = sum(degrees) / 2;
  }

  private static int[] sizes(int[] descending) {
    int[] starts =
        IntStream.rangeClosed(0, descending.length)
            .filter(i -> i == 0 || i == descending.length || descending[i] != descending[i - 1])
            .toArray();
    return IntStream.range(1, starts.length).map(j -> starts[j] - starts[j - 1]).toArray();
  }

  private static long sum(int[] degrees) {
    return Arrays.stream(degrees).asLongStream().sum();
  }

  /** Sides of unequal sums need no more words. */
  static List<String> given(DegreeSequence degrees) {
    int[] left = descending(Arrays.stream(degrees.toArray(), 0, degrees.leftSide()));
    int[] right = descending(Arrays.stream(degrees.toArray(), degrees.leftSide(), degrees.order()));
    return sum(left) != sum(right)
        ? List.of()
        : List.of(TEST, "Here " + failure(left, right) + ".");
  }

  /** For positive degrees, descending, that no bipartite graph has. */
  static List<String> everySplit(int[] degrees) {
    GaleRyserFailure splits = new GaleRyserFailure(degrees);
    int common =
        Arrays.stream(splits.degree)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    if (splits.half % common != 0) {
      return List.of(
          "Every degree is a multiple of %s, and %s is not, so no side has that sum."
              .formatted(common, splits.half));
    }
    return splits.degree.length > MOST_DEGREES ? List.of() : splits.words(splits.choose(0, 0));
  }

  private List<String> words(boolean complete) {
    if (failures.isEmpty()) {
      return complete
          ? List.of(
              "No choice of the degrees sums to %s: the nearest sums are %s and %s."
                  .formatted(half, nearest, 2 * half - nearest))
          : List.of();
    }
    String count =
        !complete
            ? "The splits of equal sum are too many to go through here, and these are the first."
            : failures.size() == 1
                ? "Only one split has equal sums."
                : "Up to swapping the sides, " + failures.size() + " splits have equal sums.";
    return List.of(count, TEST, String.join(" ", failures));
  }

  /** Shares out the degrees from the j-th on, and returns false if it stopped early. */
  private boolean choose(int j, long leftSum) {
    if (j == degree.length) {
      nearest = Math.max(nearest, leftSum);
      return leftSum != half || tell();
    }
    int most = (int) Math.min(size[j], (half - leftSum) / degree[j]);
    for (taken[j] = most; taken[j] >= (j == degree.length - 1 ? most : 0); taken[j]--) {
      if (++choices > MOST_CHOICES || !choose(j + 1, leftSum + (long) taken[j] * degree[j])) {
        return false;
      }
    }
    return true;
  }

  /** Of a split and its mirror image, it takes the one with the larger degrees on the left. */
  private boolean tell() {
    int[] rest = IntStream.range(0, size.length).map(j -> size[j] - taken[j]).toArray();
    if (Arrays.compare(taken, rest) < 0) {
      return true;
    }
    if (failures.size() == MOST_SPLITS) {
      return false;
    }
    int[] left = side(taken);
    int[] right = side(rest);
    return failures.add(
        "In %s / %s, %s.".formatted(spelled(left), spelled(right), failure(left, right)));
  }

  private int[] side(int[] counts) {
    return IntStream.range(0, counts.length)
        .flatMap(j -> IntStream.range(0, counts[j]).map(i -> degree[j]))
        .toArray();
  }

  /** The first inequality that fails, with its terms. */
  private static String failure(int[] left, int[] right) {
    long needed = 0;
    long room = 0;
    int atLeast = right.length;
    for (int k = 1; k <= left.length; k++) {
      while (atLeast > 0 && right[atLeast - 1] < k) {
        atLeast--;
      }
      needed += left[k - 1];
      room += atLeast;
      if (needed > room) {
        int cap = k;
        return "%s on the left %s %s edges, and can get only %s"
            .formatted(
                k == 1 ? "the largest" : "the " + k + " largest",
                k == 1 ? "needs" : "need",
                worked(Arrays.copyOf(left, k)),
                worked(Arrays.stream(right).map(d -> Math.min(d, cap)).toArray()));
      }
    }
    throw new IllegalStateException(spelled(left) + " / " + spelled(right) + " passes Gale–Ryser");
  }

  /** As in "2*3 + 1 = 7". */
  private static String worked(int[] descending) {
    int[] sizes = sizes(descending);
    Words.Terms terms = new Words.Terms();
    for (int j = 0, at = 0; j < sizes.length; at += sizes[j++]) {
      terms.addProduct(sizes[j], descending[at]);
    }
    return sizes.length > MOST_TERMS ? "" + sum(descending) : terms.equalTo(sum(descending));
  }
}
