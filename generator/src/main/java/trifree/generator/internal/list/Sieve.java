package trifree.generator.internal.list;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;

/**
 * A list of graphs on the {@link Slots}, with an index that picks out, 64 at a time, those that
 * avoid some pairs. It never changes, so threads may share it.
 */
final class Sieve {
  /** {@link #sift} may write so many entries past those that it means. */
  static final int OVERRUN = 4;

  private final int[] graphs;
  private final int words;

  /**
   * For each pair, one bit for each graph that has it. With paths, a second set of pairs follows,
   * for the graphs in which the two ends have a common neighbour.
   */
  private final long[] having;

  Sieve(int[] list, int size, boolean paths) {
    words = (size + Long.SIZE - 1) / Long.SIZE;
    graphs = Arrays.copyOf(list, size);
    having = new long[(paths ? 2 : 1) * Slots.PAIRS * words];
    for (int i = 0; i < size; i++) {
      long marks = list[i] | (paths ? (long) Slots.endsOfPaths(list[i]) << Slots.PAIRS : 0);
      for (long rest = marks; rest != 0; rest &= rest - 1) {
        having[first(rest) * words + (i >>> 6)] |= 1L << i;
      }
    }
  }

  int size() {
    return graphs.length;
  }

  long bytes() {
    return 128 + 4L * graphs.length + 8L * having.length;
  }

  /** Writes the graphs that have none of some pairs, in order, and returns where they end. */
  int sift(long forbidden, int[] into, int from) {
    int size = size();
    int end = from;
    for (int word = 0; word < words; word++) {
      int base = word << 6;
      long passed = -1L >>> Math.max(0, base + Long.SIZE - size);
      for (long rest = forbidden; rest != 0; rest &= rest - 1) {
        passed &= ~having[first(rest) * words + word];
      }
      // A loop that stopped exactly would mispredict once for each word. This one runs over.
      int at = end;
      end += bitCount(passed);
      do {
        for (int i = 0; i < OVERRUN; i++) {
          into[at + i] = graphs[base + (first(passed) & 63)];
          passed &= passed - 1;
        }
        at += OVERRUN;
      } while (at < end);
    }
    return end;
  }
}
