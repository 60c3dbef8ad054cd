package trifree.generator.internal.large;

import java.util.Arrays;

/**
 * Sets of vertices as arrays of words, all of one length. Unlike {@link java.util.BitSet}, they can
 * be combined and counted without a copy.
 */
final class VertexSets {
  private VertexSets() {}

  static long[] empty(int order) {
    return new long[(order + Long.SIZE - 1) / Long.SIZE];
  }

  /** An empty set for each vertex. */
  static long[][] matrix(int order) {
    long[][] rows = new long[order][];
    Arrays.setAll(rows, v -> empty(order));
    return rows;
  }

  static boolean has(long[] set, int v) {
    return (set[v >>> 6] & (1L << v)) != 0;
  }

  static void flip(long[] set, int v) {
    set[v >>> 6] ^= 1L << v;
  }

  /** The least member from a vertex on, or -1. */
  static int next(long[] set, int from) {
    return next(set, set, from);
  }

  /** The least member of both sets from a vertex on, or -1. */
  static int next(long[] set, long[] other, int from) {
    long mask = -1L << from;
    for (int i = from >>> 6; i < set.length; i++, mask = -1L) {
      long word = set[i] & other[i] & mask;
      if (word != 0) {
        return i * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }

  /** The least member of the first two sets that the third lacks, or -1. */
  static int firstExcept(long[] set, long[] other, long[] except) {
    for (int i = 0; i < set.length; i++) {
      long word = set[i] & other[i] & ~except[i];
      if (word != 0) {
        return i * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }

  /** The greatest member of a set that is not empty. */
  static int last(long[] set) {
    int i = set.length - 1;
    while (set[i] == 0) {
      i--;
    }
    return i * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(set[i]);
  }

  static int size(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }

  /** The members, ascending. */
  static int[] members(long[] set) {
    int[] members = new int[size(set)];
    for (int i = 0, at = 0; i < set.length; i++) {
      for (long rest = set[i]; rest != 0; rest &= rest - 1) {
        members[at++] = i * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  static long[] intersection(long[] set, long[] other) {
    long[] both = new long[set.length];
    for (int i = 0; i < set.length; i++) {
      both[i] = set[i] & other[i];
    }
    return both;
  }

  static void addAll(long[] set, long[] other) {
    for (int i = 0; i < set.length; i++) {
      set[i] |= other[i];
    }
  }

  static void removeAll(long[] set, long[] other) {
    for (int i = 0; i < set.length; i++) {
      set[i] &= ~other[i];
    }
  }
}
