package trifree.oracle.internal.graph;

import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

/**
 * 128 bits that stand for a graph of a known order. Up to 16 vertices they are the graph itself.
 */
public record Fingerprint(long high, long low) {
  public static Fingerprint of(Graph graph) {
    long[] rows = new long[graph.order()];
    for (int v = 0; v < rows.length; v++) {
      rows[v] = graph.row(v);
    }
    long[] words = new long[2];
    compute(rows, words);
    return new Fingerprint(words[0], words[1]);
  }

  /** The two words of a graph's bit sets, for a loop that must leave no garbage. */
  public static void compute(long[] rows, long[] words) {
    long high = 0;
    long low = 0;
    if (rows.length <= 16) {
      for (int v = 1; v < rows.length; v++) {
        high = (high << v) | (low >>> -v);
        low = (low << v) | (rows[v] & Bits.below(v));
      }
    } else {
      for (long row : rows) {
        high = Bits.mix(high + row + 1);
        low = Bits.mix(low ^ high) + row;
      }
    }
    // Three Feistel rounds spread the bits and lose none.
    low ^= Bits.mix(high + 1);
    high ^= Bits.mix(low + 2);
    words[0] = high;
    words[1] = low ^ Bits.mix(high + 3);
  }

  /** One of 2^bits buckets. */
  public int bucket(int bits) {
    return (int) (high >>> (Long.SIZE - bits));
  }
}
