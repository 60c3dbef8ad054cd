package trifree.generator.internal.margins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import trifree.core.Budget;
import trifree.core.internal.work.Meter;

/**
 * Counts the matrices whose graph is connected: all of them, less those in which the component of
 * one marked row of largest sum leaves something out. Parts are met from the smallest up, so each
 * finds its own parts counted already, and the recursion stays two deep.
 */
final class ConnectedMatrices {
  private record Margins(Sums rows, Sums columns) {
    boolean isPossible() {
      return rows.largest() <= columns.size() && columns.largest() <= rows.size();
    }
  }

  private final Budget budget;
  private final Meter meter;
  private final Rows binomials;
  private final Map<Margins, BigInteger> totals = new HashMap<>();
  private final Map<Margins, BigInteger> connected = new HashMap<>();

  ConnectedMatrices(Budget budget) {
    this.budget = budget;
    meter = new Meter(budget);
    binomials = new Rows(new int[0], meter);
  }

  /** The number for sums of which none was 0. */
  BigInteger count(Sums rows, Sums columns) {
    // The marked component holds a neighbour for each one of its row, so a long row leaves few
    // parts.
    return (long) rows.largest() * rows.size() >= (long) columns.largest() * columns.size()
        ? count(new Margins(rows, columns))
        : count(new Margins(columns, rows));
  }

  private BigInteger total(Margins margins) {
    return totals.computeIfAbsent(
        margins, absent -> MatrixCounter.count(margins.rows, margins.columns, budget));
  }

  private BigInteger count(Margins whole) {
    if (whole.rows.total() < whole.rows.size() + whole.columns.size() - 1
        || total(whole).signum() == 0) {
      return BigInteger.ZERO;
    }
    BigInteger known = connected.get(whole);
    if (known == null) {
      known = total(whole).subtract(disconnected(whole));
      connected.put(whole, known);
    }
    return known;
  }

  private BigInteger disconnected(Margins whole) {
    BigInteger sum = BigInteger.ZERO;
    int[] rows = new int[whole.rows.counts().length];
    rows[0] = 1;
    do {
      Sums inside = part(whole.rows, rows, false);
      Sums outside = part(whole.rows, rows, true);
      if (outside.size() > 0 && inside.largest() + outside.largest() <= whole.columns.size()) {
        sum =
            sum.add(
                withRows(inside, outside, whole.columns).multiply(choices(whole.rows, rows, 1)));
      }
    } while (next(rows, whole.rows));
    return sum;
  }

  /** The ways to share the columns between the component's rows and the others. */
  private BigInteger withRows(Sums inside, Sums outside, Sums columns) {
    BigInteger sum = BigInteger.ZERO;
    int[] values = columns.values();
    int groups = values.length;
    long[] later = new long[groups + 1];
    for (int g = groups - 1; g >= 0; g--) {
      later[g] = later[g + 1] + (long) values[g] * columns.counts()[g];
    }
    long[] need = new long[groups + 1];
    need[0] = inside.total();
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
        Margins part = new Margins(inside, part(columns, take, false));
        Margins rest = new Margins(outside, part(columns, take, true));
        if (part.isPossible() && rest.isPossible() && total(rest).signum() > 0) {
          sum = sum.add(count(part).multiply(total(rest)).multiply(choices(columns, take, 0)));
        }
      }
    }
    return sum;
  }

  private boolean next(int[] take, Sums of) {
    meter.tick();
    int g = take.length - 1;
    for (; g >= 0 && take[g] == of.counts()[g]; g--) {
      take[g] = 0;
    }
    if (g >= 0) {
      take[g]++;
    }
    return g >= 0;
  }

  private static Sums part(Sums whole, int[] take, boolean rest) {
    Sums.Builder part = new Sums.Builder(take.length);
    for (int g = 0; g < take.length; g++) {
      part.add(whole.values()[g], rest ? whole.counts()[g] - take[g] : take[g]);
    }
    return part.build();
  }

  private BigInteger choices(Sums whole, int[] take, int marked) {
    BigInteger product = BigInteger.ONE;
    for (int g = 0; g < take.length; g++) {
      int given = g == 0 ? marked : 0;
      product = product.multiply(binomials.choose(whole.counts()[g] - given, take[g] - given));
    }
    return product;
  }
}
