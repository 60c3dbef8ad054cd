package trifree.oracle.internal.graph;

import java.util.Arrays;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

/**
 * 128 bits that stand for a graph of a known order. Up to 16 vertices they are the graph itself.
 */
public record Fingerprint(long high, long low) {
  public static Fingerprint of(Graph graph) {
    long[] words = new long[2];
    if (graph.order() <= Bits.WIDTH) {
      long[] rows = new long[graph.order()];
      for (int v = 0; v < rows.length; v++) {
        rows[v] = graph.row(v);
      }
      compute(rows, words, 0);
    } else {
      int[] ends = graph.edges();
      long[] edges = new long[ends.length / 2];
      Arrays.setAll(edges, i -> (long) ends[2 * i] << 32 | ends[2 * i + 1]);
      hash(edges, words, 0);
    }
    return new Fingerprint(words[0], words[1]);
  }

  /** Writes the two words of a graph's bit sets, for a loop that must leave no garbage. */
  public static void compute(long[] rows, long[] words, int at) {
    if (rows.length > 16) {
      hash(rows, words, at);
      return;
    }
    long high = 0;
    long low = 0;
    for (int v = 1; v < rows.length; v++) {
      high = (high << v) | (low >>> -v);
      low = (low << v) | (rows[v] & ((1L << v) - 1));
    }
    spread(high, low, words, at);
  }

  private static void hash(long[] content, long[] words, int at) {
    long high = 0;
    long low = 0;
    for (long word : content) {
      high = Bits.mix(high + word + 1);
      low = Bits.mix(low ^ high) + word;
    }
    spread(high, low, words, at);
  }

  /** Three Feistel rounds spread the bits and lose none. */
  private static void spread(long high, long low, long[] words, int at) {
    long mixed = low ^ Bits.mix(high + 1);
    words[at] = high ^ Bits.mix(mixed + 2);
    words[at + 1] = mixed ^ Bits.mix(words[at] + 3);
  }

  /** One of 2^bits buckets. */
  public int bucket(int bits) {
    return (int) (high >>> (Long.SIZE - bits));
  }
}
