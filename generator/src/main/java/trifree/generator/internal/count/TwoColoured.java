package trifree.generator.internal.count;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.multiset.Memo;
import trifree.generator.internal.multiset.Multiset;
import trifree.generator.internal.state.Binomials;

/** Counts graphs together with a proper colouring in black and white, as 0/1 matrices. */
final class TwoColoured implements Recurrence<TwoColoured.Sides> {
  /** The degrees of the two colours. With no white ones, all are still to be coloured. */
  record Sides(Multiset black, @Nullable Multiset white) {}

  private final Memo memo;
  private final Meter meter;

  TwoColoured(Memo memo, Meter meter) {
    this.memo = memo;
    this.meter = meter;
  }

  @Override
  public BigInteger count(Sides sides) {
    if (sides.white() != null) {
      return matrices(sides.black(), sides.white());
    }
    BigInteger[] total = {BigInteger.ZERO};
    expand(
        sides,
        (ways, key, child) ->
            total[0] = total[0].add(count(child.get()).multiply(BigInteger.valueOf(ways))));
    return total[0];
  }

  @Override
  public int size(Sides sides) {
    return sides.white() == null ? 1 : 0;
  }

  /** The colourings are twice those in which the marked vertex is black. */
  @Override
  public void expand(Sides sides, Children<Sides> children) {
    long half = sides.black().sum() / 2;
    sides
        .black()
        .forEachSplit(
            half,
            half,
            meter,
            (black, white, ways) ->
                children.add(2 * ways, null, () -> new Sides(black.copy(), white.copy())));
  }

  /** The 0/1 matrices with these row sums and column sums, whose totals are equal. */
  private BigInteger matrices(Multiset rows, Multiset columns) {
    int size = rows.size();
    if (rows.largest() > columns.size() || columns.largest() > size) {
      return BigInteger.ZERO;
    }
    if (size <= 1) {
      return BigInteger.ONE;
    }
    meter.tick();
    return memo.get(
        Memo.Tag.MATRICES,
        () -> {
          Multiset otherRows = rows.copy();
          otherRows.counts()[rows.top()]--;
          int largest = columns.largest();
          Multiset next = new Multiset(new int[largest], new int[largest]);
          int[] before = new int[largest];
          Arrays.setAll(next.values(), i -> largest - i);
          for (int i = columns.top(); i < columns.values().length; i++) {
            before[largest - columns.values()[i]] = columns.counts()[i];
          }
          return fillRow(otherRows, before, next, 0, rows.largest(), 0);
        },
        rows,
        columns);
  }

  /** Puts the ones of a row into the columns of the i-th largest sum and those after them. */
  private BigInteger fillRow(
      Multiset otherRows, int[] before, Multiset next, int i, int ones, int lowered) {
    if (i == before.length) {
      return ones == 0 ? matrices(otherRows, next) : BigInteger.ZERO;
    }
    meter.tick();
    BigInteger total = BigInteger.ZERO;
    for (int taken = i == before.length - 1 ? ones : 0;
        taken <= Math.min(ones, before[i]);
        taken++) {
      next.counts()[i] = before[i] - taken + lowered;
      BigInteger count = fillRow(otherRows, before, next, i + 1, ones - taken, taken);
      if (count.signum() > 0) {
        total = total.add(count.multiply(BigInteger.valueOf(Binomials.choose(before[i], taken))));
      }
    }
    return total;
  }
}
