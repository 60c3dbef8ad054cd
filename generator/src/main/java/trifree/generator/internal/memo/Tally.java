package trifree.generator.internal.memo;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact count that is a long until it overflows. Reused, so that small counts allocate nothing.
 */
public final class Tally {
  private long small;
  private @Nullable BigInteger big;

  public void set(long value) {
    small = value;
    big = null;
  }

  public void set(BigInteger value) {
    boolean fits = value.bitLength() < Long.SIZE;
    small = fits ? value.longValue() : -1;
    big = fits ? null : value;
  }

  /** Adds a multiple of another count. */
  public void add(long weight, Tally other) {
    long product = weight * other.small;
    long sum = small + product;
    if ((small | other.small | product | sum) >= 0 && Math.multiplyHigh(weight, other.small) == 0) {
      small = sum;
    } else {
      set(value().add(other.value().multiply(BigInteger.valueOf(weight))));
    }
  }

  /** The count, or -1 if it does not fit a long. */
  public long small() {
    return small;
  }

  public BigInteger value() {
    return big == null ? BigInteger.valueOf(small) : big;
  }
}
