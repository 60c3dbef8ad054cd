package trifree.oracle.internal.certificate;

import java.math.BigInteger;
import java.util.stream.IntStream;
import trifree.core.Deadline;

/** Tries every way of putting the vertices on two sides, largest degree first. */
final class SplitChecker {
  private final int[] d;
  private final long edges;
  private final int[] side;
  // Bit s of sums[i] says that some of the vertices from i on have the degree sum s.
  private final BigInteger[] sums;

  private SplitChecker(int[] descending) {
    d = descending;
    edges = RuleChecker.top(d, d.length) / 2;
    side = new int[d.length + 1];
    sums = new BigInteger[d.length + 1];
    sums[d.length] = BigInteger.ONE;
    for (int i = d.length - 1; i >= 0; i--) {
      sums[i] = sums[i + 1].or(sums[i + 1].shiftLeft(d[i]));
    }
  }

  /** Whether some split passes the Gale–Ryser test. */
  static boolean exists(int[] descending, Deadline deadline) {
    return new SplitChecker(descending).search(deadline);
  }

  private boolean search(Deadline deadline) {
    int at = 0;
    while (at < d.length) {
      deadline.check();
      if (side[at] > (at == 0 ? 0 : 1)) {
        if (--at < 0) {
          return false;
        }
        side[at]++;
      } else if (mayFit(0, at + 1) && mayFit(1, at + 1)) {
        at++;
        // Vertices of one degree are alike, so those of side 0 come first.
        side[at] = at < d.length && d[at] == d[at - 1] ? side[at - 1] : 0;
      } else {
        side[at]++;
      }
    }
    return true;
  }

  /** Whether the placed vertices of a side may still find their edges on the other. */
  private boolean mayFit(int own, int placed) {
    int[] mine = IntStream.range(0, placed).filter(i -> side[i] == own).map(i -> d[i]).toArray();
    int[] theirs = IntStream.range(0, placed).filter(i -> side[i] != own).map(i -> d[i]).toArray();
    long missing = edges - RuleChecker.top(theirs, theirs.length);
    if (missing < 0 || !sums[placed].testBit((int) missing)) {
      return false;
    }
    long wanted = 0;
    for (int k = 1; k <= mine.length; k++) {
      wanted += mine[k - 1];
      long room = 0;
      for (int degree : theirs) {
        room += Math.min(degree, k);
      }
      // The smallest degrees give the most room for their sum. The last one is taken in part.
      long left = missing;
      for (int i = d.length - 1; i >= placed && left > 0; i--) {
        room += Math.min(d[i], k) * Math.min(left, d[i]) / d[i];
        left -= d[i];
      }
      if (wanted > room) {
        return false;
      }
    }
    return true;
  }
}
