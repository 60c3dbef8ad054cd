package trifree.generator.internal.memo;

import java.math.BigInteger;
import java.util.SplittableRandom;

/** Draws among more things than a long can count. */
public final class Tickets {
  private Tickets() {}

  /** A uniform number from 0 to {@code bound - 1}. */
  public static BigInteger below(BigInteger bound, SplittableRandom random) {
    byte[] bytes = new byte[(bound.bitLength() + 7) / 8];
    BigInteger drawn;
    do {
      random.nextBytes(bytes);
      bytes[0] &= (byte) (0xFF >> (8 * bytes.length - bound.bitLength()));
      drawn = new BigInteger(1, bytes);
    } while (drawn.compareTo(bound) >= 0);
    return drawn;
  }
}
