package trifree.generator.internal.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.multiset.Multiset;

/**
 * The rows of a matrix from the largest down, and the ways to fill the present one. A way says how
 * many ones go into each group of equal columns. Only ways that the later rows can complete are
 * visited: by Gale and Ryser, any k columns may then need at most the sum of min(k, row sum).
 */
final class RowFillings {
  private final int[] sums;
  private final Meter meter;
  private final long[] supply;
  private final Map<Long, BigInteger> binomials = new HashMap<>();
  private int ones;

  /** Starts before the first of some descending sums. */
  RowFillings(int[] sums, Meter meter) {
    this.sums = sums;
    this.meter = meter;
    supply = new long[sums.length == 0 ? 1 : sums[0] + 1];
  }

  /** Makes a row the present one. */
  void moveTo(int row) {
    ones = sums[row];
    for (int k = 1, end = sums.length; k < supply.length; k++) {
      end = firstBelow(k, row + 1, end);
      supply[k] = supply[k - 1] + end - row - 1;
    }
  }

  private int firstBelow(int bound, int from, int to) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sums[middle] < bound) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private long supply(int columns) {
    return supply[Math.min(columns, supply.length - 1)];
  }

  /**
   * Visits the ways to fill the present row, until the visitor returns false. The array is reused.
   */
  void forEachWay(Multiset columns, Predicate<int[]> visitor) {
    int[] values = columns.values();
    int[] counts = columns.counts();
    int groups = values.length;
    // Entry g of these is about the groups before g: their columns, their sum, and their ones.
    int[] before = new int[groups + 1];
    long[] demand = new long[groups + 1];
    int[] placed = new int[groups + 1];
    long[] least = new long[groups + 1];
    for (int g = 0; g < groups; g++) {
      before[g + 1] = before[g] + counts[g];
      demand[g + 1] = demand[g] + (long) values[g] * counts[g];
    }
    least[groups] = Math.max(ones, demand[groups] - supply(before[groups]));
    for (int g = groups - 1; g > 0; g--) {
      least[g] = Math.max(least[g + 1] - counts[g], demand[g] - supply(before[g]));
    }
    int[] take = new int[groups];
    Arrays.fill(take, Integer.MAX_VALUE);
    for (int g = groups == 0 ? -1 : 0; g >= 0; ) {
      meter.tick();
      take[g] = Math.min(take[g] - 1, Math.min(counts[g], ones - placed[g]));
      placed[g + 1] = placed[g] + take[g];
      int kept = counts[g] - take[g];
      if (take[g] < 0
          || placed[g + 1] < least[g + 1]
          || demand[g] - placed[g] + (long) kept * values[g] > supply(before[g] + kept)) {
        take[g--] = Integer.MAX_VALUE;
      } else if (g + 1 < groups) {
        g++;
      } else if (!visitor.test(take)) {
        return;
      }
    }
  }

  /** The column sums that a way leaves. */
  static Multiset after(Multiset columns, int[] way) {
    Multiset.Builder left = new Multiset.Builder(2 * way.length);
    for (int g = 0; g < way.length; g++) {
      left.add(columns.values()[g], columns.counts()[g] - way[g]);
      left.add(columns.values()[g] - 1, way[g]);
    }
    return left.build();
  }

  /** How many rows a way stands for. */
  BigInteger weight(Multiset columns, int[] way) {
    BigInteger product = BigInteger.ONE;
    for (int g = 0; g < way.length; g++) {
      if (way[g] > 0 && way[g] < columns.counts()[g]) {
        product = product.multiply(choose(columns.counts()[g], way[g]));
      }
    }
    return product;
  }

  BigInteger choose(int n, int k) {
    if (binomials.size() > 1 << 16) {
      binomials.clear();
    }
    return binomials.computeIfAbsent(
        n * 100_003L + k,
        absent -> {
          BigInteger value = BigInteger.ONE;
          for (int i = 0; i < Math.min(k, n - k); i++) {
            meter.tick();
            value = value.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
          }
          return value;
        });
  }
}
