package trifree.generator.internal.rules;

/**
 * A sequence is graphical exactly when its sum is even and, for every k, its k largest degrees sum
 * to at most k(k-1) plus the sum of min(d, k) over the others (Erdős and Gallai, 1960).
 */
public final class ErdosGallai {
  private static final String NAME = "graphical";

  private ErdosGallai() {}

  /** Tests a sequence, and names the inequality that fails. */
  public static Finding check(PositiveDegrees d) {
    long sum = d.top(d.order());
    if (sum % 2 != 0) {
      return new Finding(
          NAME,
          true,
          () ->
              "not graphical: the degrees sum to " + sum + ", which is odd, but each edge adds 2");
    }
    // Past the last k with d_k >= k the inequalities follow from the earlier ones.
    for (int i = 1; i <= d.order() && d.degree(i - 1) >= i; i++) {
      int k = i;
      long inside = (long) k * (k - 1);
      long outside = d.capped(k, d.order(), k);
      if (d.top(k) > inside + outside) {
        return new Finding(
            NAME,
            true,
            () ->
                ("not graphical: the Erdős–Gallai inequality fails at k = %s, where the k largest"
                        + " degrees sum to %s > %s + %s = k(k-1) + the sum of min(d, k) over the"
                        + " other vertices")
                    .formatted(k, d.top(k), inside, outside));
      }
    }
    return new Finding(
        NAME,
        false,
        () ->
            "the degrees sum to "
                + sum
                + ", which is even, and every Erdős–Gallai inequality holds");
  }
}
