package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.memo.Tally;

/**
 * Connected classes from all classes, by the inverse Euler transform over populations.
 *
 * <p>Let w(e) be the number of vertices that a part e has of the first group of d, T the number of
 * classes and C that of the connected ones. A class is a multiset of connected ones, so w(d) T(d) =
 * Σ B(e) T(d − e) over the parts e of d, where B(e) = Σ w(e/k) C(e/k) over the k that divide e.
 */
final class ConnectedClasses {
  private final Function<Population, BigInteger> totals;
  private final Predicate<Population> possible;
  private final Cache cache;
  private final Meter meter;
  private final Key key = new Key();
  private final Tally tally = new Tally();

  /** Asks for the totals only of populations that pass a cheap test. */
  ConnectedClasses(
      Function<Population, BigInteger> totals,
      Predicate<Population> possible,
      Cache cache,
      Meter meter) {
    this.totals = totals;
    this.possible = possible;
    this.cache = cache;
    this.meter = meter;
  }

  /** The classes that are not connected. It needs the totals of smaller populations only. */
  BigInteger disconnected(Population d) {
    if (d.groups().isEmpty()) {
      return BigInteger.ZERO;
    }
    BigInteger sum = rooted(d, 2);
    int[] taken = new int[d.groups().size()];
    taken[0] = 1;
    do {
      meter.tick();
      Population part = d.resized(i -> taken[i]);
      Population rest = d.resized(i -> d.size(i) - taken[i]);
      if (!rest.groups().isEmpty() && possible.test(part) && possible.test(rest)) {
        // The smaller factor is the cheaper one to find to be 0.
        BigInteger smaller = part.order() < rest.order() ? rooted(part, 1) : total(rest);
        if (smaller.signum() > 0) {
          sum =
              sum.add(
                  smaller.multiply(part.order() < rest.order() ? total(rest) : rooted(part, 1)));
        }
      }
    } while (advance(taken, d));
    return Burnside.whole(sum, BigInteger.valueOf(d.size(0)));
  }

  private static boolean advance(int[] taken, Population d) {
    for (int i = taken.length - 1; i >= 0; i--) {
      if (++taken[i] <= d.size(i)) {
        return true;
      }
      taken[i] = 0;
    }
    return false;
  }

  /** The terms of B(e) from some k on. */
  private BigInteger rooted(Population e, int from) {
    int common = 0;
    for (Population.Group group : e.groups()) {
      common = Cycles.gcd(common, group.size());
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = from; k <= common; k++) {
      if (common % k == 0) {
        int copies = k;
        Population one = e.resized(i -> e.size(i) / copies);
        sum = sum.add(connected(one).multiply(BigInteger.valueOf(one.size(0))));
      }
    }
    return sum;
  }

  private BigInteger connected(Population d) {
    if ((d.sum(0) + d.sum(1)) / 2 < d.order() - 1 || !possible.test(d) || total(d).signum() == 0) {
      return BigInteger.ZERO;
    }
    return remembered(Key.CONNECTED_CLASSES, d, () -> total(d).subtract(disconnected(d)));
  }

  private BigInteger total(Population d) {
    return remembered(Key.CLASSES, d, () -> totals.apply(d));
  }

  private BigInteger remembered(int tag, Population d, Supplier<BigInteger> function) {
    if (cache.get(d.key(key, tag), tally)) {
      return tally.value();
    }
    BigInteger value = function.get();
    tally.set(value);
    cache.put(d.key(key, tag), tally);
    return value;
  }
}
