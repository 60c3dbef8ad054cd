package trifree.oracle.internal.graph;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import trifree.core.DegreeSequence;

/**
 * Counts the ways to rename vertices, which link labeled counts to unlabeled ones and to totals.
 */
public final class Relabelings {
  private Relabelings() {}

  /**
   * The product of the factorials of the multiplicities: the renamings that keep each degree and
   * each side.
   */
  public static BigInteger keepingDegrees(DegreeSequence degrees) {
    Map<Integer, Integer> seen = new HashMap<>();
    BigInteger product = BigInteger.ONE;
    for (int v = 0; v < degrees.order(); v++) {
      if (v == degrees.leftSide()) {
        seen.clear();
      }
      product =
          product.multiply(BigInteger.valueOf(seen.merge(degrees.degree(v), 1, Integer::sum)));
    }
    return product;
  }

  /** The number of different orders of the degrees. */
  public static BigInteger orders(DegreeSequence degrees) {
    BigInteger factorial = BigInteger.ONE;
    for (int i = 2; i <= degrees.order(); i++) {
      factorial = factorial.multiply(BigInteger.valueOf(i));
    }
    return factorial.divide(keepingDegrees(degrees));
  }
}
