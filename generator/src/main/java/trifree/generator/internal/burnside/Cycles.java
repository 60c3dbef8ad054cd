package trifree.generator.internal.burnside;

import static trifree.core.internal.bits.Bits.bit;

import trifree.core.internal.bits.Bits;

/**
 * A permutation σ whose cycles are runs of consecutive vertices, each sent to the next. The first
 * vertex of a cycle is its head, and names it.
 */
final class Cycles {
  private static final int ROW = Bits.WIDTH + 1;
  private static final byte[] GCD = new byte[ROW * ROW];

  static {
    for (int a = 0; a < ROW; a++) {
      for (int b = 0; b <= a; b++) {
        GCD[a * ROW + b] = b == 0 ? (byte) a : GCD[b * ROW + a % b];
        GCD[b * ROW + a] = GCD[a * ROW + b];
      }
    }
  }

  private final int[] length;
  // A band is a run of cycles of one length.
  private final int[] bandLength;
  private final long[] bandVertices;
  private int bands;
  private int order;
  private long heads;
  private long lasts;

  Cycles(int capacity) {
    length = new int[capacity];
    bandLength = new int[capacity];
    bandVertices = new long[capacity];
  }

  static int gcd(int a, int b) {
    return GCD[a * ROW + b];
  }

  /** Turns the lowest {@code width} bits back by fewer than {@code width} places. */
  static long turnBack(long bits, int places, int width) {
    return ((bits >>> places) | (bits << (width - places))) & Bits.below(width);
  }

  void clear() {
    bands = 0;
    order = 0;
    heads = 0;
    lasts = 0;
  }

  /** Appends a cycle and returns its head. */
  int add(int size) {
    int head = order;
    order += size;
    length[head] = size;
    heads |= bit(head);
    lasts |= bit(order - 1);
    if (bands == 0 || bandLength[bands - 1] != size) {
      bandLength[bands] = size;
      bandVertices[bands++] = 0;
    }
    bandVertices[bands - 1] |= span(head);
    return head;
  }

  /** The image of a set under σ. */
  long turn(long set) {
    long ends = set & lasts;
    long image = (set ^ ends) << 1;
    for (int band = 0; band < bands; band++) {
      image |= (ends & bandVertices[band]) >>> (bandLength[band] - 1);
    }
    return image;
  }

  int order() {
    return order;
  }

  long heads() {
    return heads;
  }

  long fixedPoints() {
    return heads & lasts;
  }

  int length(int head) {
    return length[head];
  }

  /** The vertices of a cycle. */
  long span(int head) {
    return (-1L >>> -length[head]) << head;
  }

  /** What a set holds of a cycle, with the head as bit 0. */
  long within(long set, int head) {
    return (set >>> head) & (-1L >>> -length[head]);
  }

  /** The vertices of the cycles in which one neighbour brings more than {@code most} with it. */
  long tooLongFor(int head, int most) {
    long vertices = 0;
    for (int band = 0; band < bands; band++) {
      int other = bandLength[band];
      vertices |= other > most * gcd(length[head], other) ? bandVertices[band] : 0;
    }
    return vertices;
  }
}
