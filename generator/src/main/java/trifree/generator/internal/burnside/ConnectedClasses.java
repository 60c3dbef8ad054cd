package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.multiset.Memo;
import trifree.generator.internal.multiset.Multiset;
import trifree.generator.internal.multiset.SidedDegrees;

/**
 * Connected classes from all classes, by the inverse Euler transform over multisets of degrees.
 *
 * <p>Let w(e) be the number of vertices that a part e has of the first degree of d, T the number of
 * classes and C that of the connected ones. A class is a multiset of connected ones, so w(d) T(d) =
 * Σ B(e) T(d − e) over the parts e of d, where B(e) = Σ w(e/k) C(e/k) over the k that divide e.
 */
final class ConnectedClasses {
  private final Function<SidedDegrees, BigInteger> totals;
  private final Predicate<SidedDegrees> possible;
  private final Memo memo;
  private final Meter meter;

  /** Asks for the totals only of degrees that pass a cheap test. */
  ConnectedClasses(
      Function<SidedDegrees, BigInteger> totals,
      Predicate<SidedDegrees> possible,
      Cache cache,
      Meter meter) {
    this.totals = totals;
    this.possible = possible;
    memo = new Memo(cache);
    this.meter = meter;
  }

  /** The classes that are not connected. It needs the totals of smaller parts only. */
  BigInteger disconnected(SidedDegrees d) {
    if (d.order() == 0) {
      return BigInteger.ZERO;
    }
    BigInteger sum = rooted(d, 2);
    int[] left = new int[d.left().counts().length];
    int[] right = new int[d.right().counts().length];
    left[0] = 1;
    do {
      meter.tick();
      SidedDegrees part = new SidedDegrees(d.left().part(left), d.right().part(right));
      SidedDegrees rest = new SidedDegrees(d.left().rest(left), d.right().rest(right));
      if (rest.order() > 0 && possible.test(part) && possible.test(rest)) {
        // The smaller factor is the cheaper one to find to be 0.
        boolean partFirst = part.order() < rest.order();
        BigInteger smaller = partFirst ? rooted(part, 1) : total(rest);
        if (smaller.signum() > 0) {
          sum = sum.add(smaller.multiply(partFirst ? total(rest) : rooted(part, 1)));
        }
      }
    } while (d.right().nextPart(right) || d.left().nextPart(left));
    return Burnside.whole(sum, weight(d));
  }

  /** w(e), for a part that holds the first degree. */
  private static BigInteger weight(SidedDegrees e) {
    return BigInteger.valueOf(e.left().counts()[0]);
  }

  /** The terms of B(e) from some k on. */
  private BigInteger rooted(SidedDegrees e, int from) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = from; k <= e.left().counts()[0]; k++) {
      SidedDegrees one = new SidedDegrees(divided(e.left(), k), divided(e.right(), k));
      if (one.order() * k == e.order()) {
        sum = sum.add(connected(one).multiply(weight(one)));
      }
    }
    return sum;
  }

  private static Multiset divided(Multiset side, int k) {
    return side.resized(i -> side.counts()[i] / k);
  }

  private BigInteger connected(SidedDegrees d) {
    if (!d.mayBeConnected() || !possible.test(d) || total(d).signum() == 0) {
      return BigInteger.ZERO;
    }
    return memo.get(
        Memo.Tag.CONNECTED_CLASSES, () -> total(d).subtract(disconnected(d)), d.left(), d.right());
  }

  private BigInteger total(SidedDegrees d) {
    return memo.get(Memo.Tag.CLASSES, () -> totals.apply(d), d.left(), d.right());
  }
}
