package trifree.generator.internal.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import trifree.core.Budget;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.multiset.Multiset;
import trifree.generator.internal.multiset.SidedDegrees;

/**
 * Counts the matrices whose graph is connected: all of them, less those in which the component of
 * one marked row of largest sum leaves something out. Parts are met from the smallest up, so each
 * finds its own parts counted already, and the recursion stays two deep.
 */
final class ConnectedMatrices {
  private final Budget budget;
  private final Meter meter;
  private final RowFillings binomials;
  private final Map<SidedDegrees, BigInteger> totals = new HashMap<>();
  private final Map<SidedDegrees, BigInteger> connected = new HashMap<>();

  ConnectedMatrices(Budget budget) {
    this.budget = budget;
    meter = new Meter(budget);
    binomials = new RowFillings(new int[0], meter);
  }

  /** The number for sums of which none was 0. */
  BigInteger count(Multiset rows, Multiset columns) {
    // The marked component holds a neighbour for each one of its row, so a long row leaves few
    // parts.
    return (long) rows.largest() * rows.size() >= (long) columns.largest() * columns.size()
        ? count(new SidedDegrees(rows, columns))
        : count(new SidedDegrees(columns, rows));
  }

  private BigInteger total(SidedDegrees margins) {
    return totals.computeIfAbsent(
        margins, absent -> MatrixCounter.count(margins.left(), margins.right(), budget));
  }

  private BigInteger count(SidedDegrees whole) {
    if (!whole.mayBeConnected() || total(whole).signum() == 0) {
      return BigInteger.ZERO;
    }
    BigInteger known = connected.get(whole);
    if (known == null) {
      known = total(whole).subtract(disconnected(whole.left(), whole.right()));
      connected.put(whole, known);
    }
    return known;
  }

  private BigInteger disconnected(Multiset rows, Multiset columns) {
    BigInteger sum = BigInteger.ZERO;
    int[] take = new int[rows.counts().length];
    take[0] = 1;
    do {
      meter.tick();
      Multiset inside = rows.part(take);
      Multiset outside = rows.rest(take);
      if (outside.size() > 0 && inside.largest() + outside.largest() <= columns.size()) {
        sum = sum.add(withRows(inside, outside, columns).multiply(choices(rows, take, 1)));
      }
    } while (rows.nextPart(take));
    return sum;
  }

  /** The ways to share the columns between the component's rows and the others. */
  private BigInteger withRows(Multiset inside, Multiset outside, Multiset columns) {
    BigInteger sum = BigInteger.ZERO;
    int[] values = columns.values();
    int groups = values.length;
    long[] later = new long[groups + 1];
    for (int g = groups - 1; g >= 0; g--) {
      later[g] = later[g + 1] + (long) values[g] * columns.counts()[g];
    }
    long[] need = new long[groups + 1];
    need[0] = inside.sum();
    int[] take = new int[groups];
    Arrays.fill(take, -1);
    for (int g = 0; g >= 0; ) {
      meter.tick();
      long least =
          values[g] > outside.size()
              ? columns.counts()[g]
              : -Math.floorDiv(later[g + 1] - need[g], values[g]);
      take[g] = (int) Math.max(take[g] + 1, least);
      need[g + 1] = need[g] - (long) take[g] * values[g];
      if (need[g + 1] < 0 || take[g] > (values[g] > inside.size() ? 0 : columns.counts()[g])) {
        take[g--] = -1;
      } else if (g + 1 < groups) {
        g++;
      } else if (need[groups] == 0) {
        SidedDegrees part = new SidedDegrees(inside, columns.part(take));
        SidedDegrees rest = new SidedDegrees(outside, columns.rest(take));
        if (isPossible(part) && isPossible(rest) && total(rest).signum() > 0) {
          sum = sum.add(count(part).multiply(total(rest)).multiply(choices(columns, take, 0)));
        }
      }
    }
    return sum;
  }

  private static boolean isPossible(SidedDegrees sums) {
    return sums.left().largest() <= sums.right().size()
        && sums.right().largest() <= sums.left().size();
  }

  private BigInteger choices(Multiset whole, int[] take, int marked) {
    BigInteger product = BigInteger.ONE;
    for (int g = 0; g < take.length; g++) {
      int given = g == 0 ? marked : 0;
      product = product.multiply(binomials.choose(whole.counts()[g] - given, take[g] - given));
    }
    return product;
  }
}
