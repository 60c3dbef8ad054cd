package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.List;

/**
 * A conjugacy class of the permutations that keep degrees and sides.
 *
 * @param cycles its cycles, with equal ones side by side
 */
record CycleType(List<Cycle> cycles) {
  /** A cycle of vertices of one degree. Without sides, all are on side 0. */
  record Cycle(int side, int degree, int length) {}

  /** z(σ), the order of the centralizer: the product of L^m m! over m equal cycles of length L. */
  BigInteger centralizer() {
    BigInteger order = BigInteger.ONE;
    for (int i = 0, equal = 0; i < cycles.size(); i++) {
      equal = i > 0 && cycles.get(i).equals(cycles.get(i - 1)) ? equal + 1 : 1;
      order = order.multiply(BigInteger.valueOf((long) equal * cycles.get(i).length()));
    }
    return order;
  }

  int order() {
    int order = 0;
    for (Cycle cycle : cycles) {
      order += cycle.length();
    }
    return order;
  }
}
