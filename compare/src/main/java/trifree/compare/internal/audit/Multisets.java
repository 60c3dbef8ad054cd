package trifree.compare.internal.audit;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import trifree.compare.audit.Assumption;
import trifree.core.DegreeSequence;
import trifree.generator.internal.rules.GraphicalSequences;

/** The multisets of degrees on some vertices, each descending, from the least up. */
final class Multisets {
  private Multisets() {}

  /**
   * Visits those with degrees below the order and an even sum. With two sides, no degree is above
   * the size of the other side, and the two sums are equal.
   *
   * @param plain whether to keep only the zero-free graphical ones
   */
  static void forEach(int order, boolean sided, boolean plain, Consumer<DegreeSequence> visitor) {
    int least = plain ? 1 : 0;
    int[] degrees = new int[order];
    if (!sided) {
      IntConsumer filled =
          sum -> {
            if (sum % 2 == 0 && (!plain || GraphicalSequences.isGraphical(degrees))) {
              visitor.accept(DegreeSequence.of(degrees));
            }
          };
      fill(degrees, 0, order, least, order - 1, 0, filled);
    }
    for (int size = 1; sided && size < order; size++) {
      int left = size;
      IntConsumer filled =
          excess -> {
            if (excess == 0) {
              DegreeSequence both = DegreeSequence.of(degrees).withLeftSide(left);
              if (!plain || Assumptions.holds(Assumption.GRAPHICAL, both)) {
                visitor.accept(both);
              }
            }
          };
      IntConsumer fillRight = leftSum -> fill(degrees, left, order, least, left, -leftSum, filled);
      fill(degrees, 0, left, least, order - left, 0, fillRight);
    }
  }

  private static void fill(
      int[] degrees, int at, int end, int least, int most, int sum, IntConsumer filled) {
    if (at == end) {
      filled.accept(sum);
      return;
    }
    for (int degree = least; degree <= most; degree++) {
      degrees[at] = degree;
      fill(degrees, at + 1, end, least, degree, sum + degree, filled);
    }
  }
}
