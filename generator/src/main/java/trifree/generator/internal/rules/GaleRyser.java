package trifree.generator.internal.rules;

/**
 * Two sides have a realization exactly when their sums are equal and, for every k, the k largest
 * degrees on the left sum to at most the sum of min(d, k) on the right (Gale, 1957; Ryser, 1957).
 */
final class GaleRyser {
  private static final String NAME = "gale-ryser";

  private GaleRyser() {}

  static Finding check(PositiveDegrees left, PositiveDegrees right) {
    long leftSum = left.top(left.order());
    long rightSum = right.top(right.order());
    if (leftSum != rightSum) {
      return new Finding(
          NAME,
          true,
          () ->
              ("each edge has one end on each side, but the left degrees sum to %s and the right"
                      + " ones to %s")
                  .formatted(leftSum, rightSum));
    }
    for (int i = 1; i <= left.order(); i++) {
      int k = i;
      long room = right.capped(0, right.order(), k);
      if (left.top(k) > room) {
        return new Finding(
            NAME,
            true,
            () ->
                ("the Gale–Ryser inequality fails at k = %s, where the k largest degrees on the"
                        + " left sum to %s > %s = the sum of min(d, k) on the right")
                    .formatted(k, left.top(k), room));
      }
    }
    return new Finding(
        NAME,
        false,
        () -> "each side sums to " + leftSum + ", and every Gale–Ryser inequality holds");
  }
}
