package trifree.generator.internal.rules;

import trifree.core.Deadline;

/**
 * The paper's Ω(d), the largest clique number of a realization, by Rao's characterization. Some
 * realization has a K_k exactly when one has it on the k largest degrees, and that holds exactly
 * when the inequalities of {@link #fits} do (see Yin, Discrete Applied Mathematics 160, 2012).
 */
public final class LargestClique {
  private LargestClique() {}

  /** Ω of a graphical sequence. */
  public static int of(PositiveDegrees d, Deadline deadline) {
    int low = 1;
    int high = d.order();
    while (low < high) {
      int k = (low + high + 1) / 2;
      if (d.degree(k - 1) >= k - 1 && fits(d, k, deadline)) {
        low = k;
      } else {
        high = k - 1;
      }
    }
    return low;
  }

  /**
   * The first s vertices of the clique and the first t outside it must find ends for their edges.
   */
  private static boolean fits(PositiveDegrees d, int k, Deadline deadline) {
    for (int s = 0; s <= k; s++) {
      deadline.check();
      for (int t = 0; k + t <= d.order(); t++) {
        long taken = (long) s + t;
        long demand = d.top(s) + d.top(k + t) - d.top(k);
        // The rest of the clique offers min(s + t, d_i - (k - 1) + s) each.
        long inClique = d.capped(s, k, t + k - 1L) - (long) (k - s) * (k - 1 - s);
        if (demand > taken * (taken - 1) + inClique + d.capped(k + t, d.order(), taken)) {
          return false;
        }
        if (k + t < d.order() && d.degree(k + t) < taken) {
          break; // each further vertex adds more to the supply than to the demand
        }
      }
    }
    return true;
  }
}
