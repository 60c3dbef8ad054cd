package trifree.generator.internal.memo;

import trifree.core.internal.bits.Bits;

/**
 * A string of bits that describes a cached problem in full, so equal keys mean equal problems. The
 * first seven bits are never all 0: 1 to 64 are the size of a state, and higher tags other
 * problems.
 */
public final class Key {
  /** Room for 64 live vertices with their components, distances and required pairs. */
  static final int MAX_WORDS = 272;

  private static final int TAG_BITS = 7;

  private final long[] words = new long[MAX_WORDS];
  private int bits;

  /** The tags of the states that class counts cache. */
  public static final int CYCLES = 96;

  public static final int CYCLE_MARGINS = 97;

  public void start(int tag) {
    words[0] = tag;
    bits = TAG_BITS;
  }

  /** Appends a value that fits the given number of bits, at most 63. */
  public void append(long value, int width) {
    int word = bits >>> 6;
    words[word] |= value << bits;
    words[word + 1] = (value >>> 1) >>> ~bits; // the overflow, which also clears the next word
    bits += width;
  }

  public int length() {
    return (bits + Long.SIZE - 1) >>> 6;
  }

  public long[] words() {
    return words;
  }

  static long hash(long[] words, int from, int length) {
    long hash = 0;
    for (int i = from; i < from + length; i++) {
      hash = (Long.rotateLeft(hash, 29) + words[i]) * 0x9E3779B97F4A7C15L;
    }
    return Bits.mix(hash);
  }
}
