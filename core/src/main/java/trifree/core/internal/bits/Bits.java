package trifree.core.internal.bits;

/** Sets of up to 64 vertices, one bit each. */
public final class Bits {
  /** The most vertices that a set holds. */
  public static final int WIDTH = Long.SIZE;

  private Bits() {}

  /** The set of one vertex. */
  public static long bit(int vertex) {
    return 1L << vertex;
  }

  /** The lowest vertex of a set that is not empty. */
  public static int first(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  /** The vertices 0 to {@code count - 1}. */
  public static long below(int count) {
    return count == WIDTH ? -1L : (1L << count) - 1;
  }

  /** Whether a set holds a vertex. */
  public static boolean has(long set, int vertex) {
    return (set & bit(vertex)) != 0;
  }

  /** A bijection that spreads every bit over the word: the finalizer of SplitMix64. */
  public static long mix(long word) {
    long z = (word ^ (word >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
