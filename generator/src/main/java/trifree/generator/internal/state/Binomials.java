package trifree.generator.internal.state;

import trifree.core.internal.bits.Bits;

/** Pascal's triangle as far as 64 vertices need it. Every entry fits a long. */
public final class Binomials {
  private static final int ROW = Bits.WIDTH + 1;
  private static final long[] TABLE = new long[ROW * ROW];

  static {
    for (int n = 0; n < ROW; n++) {
      TABLE[n * ROW] = 1;
      for (int k = 1; k <= n; k++) {
        TABLE[n * ROW + k] = TABLE[(n - 1) * ROW + k - 1] + TABLE[(n - 1) * ROW + k];
      }
    }
  }

  private Binomials() {}

  public static long choose(int n, int k) {
    return TABLE[n * ROW + k];
  }
}
