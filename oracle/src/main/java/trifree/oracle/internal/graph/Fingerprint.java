package trifree.oracle.internal.graph;

import java.util.Arrays;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;

/**
 * 128 bits that stand for a graph of a known order. Up to 16 vertices they are the graph itself.
 */
public record Fingerprint(long high, long low) {
  /** In the rows 0 to 3 and 4 to 7 of a packed matrix, the bits of the earlier vertices. */
  private static final long EARLIER_0_TO_3 = 0x0007_0003_0001_0000L;

  private static final long EARLIER_4_TO_7 = 0x007F_003F_001F_000FL;

  public static Fingerprint of(Graph graph) {
    long[] words = new long[2];
    if (graph.order() <= Bits.WIDTH) {
      compute(BitMatrix.of(graph), words, 0);
    } else {
      int[] ends = graph.edges();
      long[] edges = new long[ends.length / 2];
      Arrays.setAll(edges, i -> (long) ends[2 * i] << 32 | ends[2 * i + 1]);
      hash(edges, words, 0);
    }
    return new Fingerprint(words[0], words[1]);
  }

  /** Writes the two words of a graph, for a loop that must leave no garbage. */
  public static void compute(BitMatrix matrix, long[] words, int at) {
    if (matrix.isPacked()) {
      pairs(matrix, words, at);
      spread(words, at);
    } else {
      hash(matrix.words, words, at);
    }
  }

  /** Writes a packed matrix as two words, with one bit for each pair. */
  public static void pairs(BitMatrix matrix, long[] words, int at) {
    long[] rows = matrix.words;
    // Rows 0 to 7 keep their later neighbours. The pairs among 8 to 15 fill the room before those.
    words[at] = (rows[0] & ~EARLIER_0_TO_3) | ((rows[2] >>> 8) & EARLIER_0_TO_3);
    words[at + 1] = (rows[1] & ~EARLIER_4_TO_7) | ((rows[3] >>> 8) & EARLIER_4_TO_7);
  }

  private static void hash(long[] content, long[] words, int at) {
    long high = 0;
    long low = 0;
    for (long word : content) {
      high = Bits.mix(high + word + 1);
      low = Bits.mix(low ^ high) + word;
    }
    words[at] = high;
    words[at + 1] = low;
    spread(words, at);
  }

  /**
   * Turns the two words of {@link #pairs} into the fingerprint. Three Feistel rounds lose no bit.
   */
  public static void spread(long[] words, int at) {
    long mixed = words[at + 1] ^ Bits.mix(words[at] + 1);
    words[at] ^= Bits.mix(mixed + 2);
    words[at + 1] = mixed ^ Bits.mix(words[at] + 3);
  }

  /** One of 2^bits buckets. */
  public int bucket(int bits) {
    return (int) (high >>> (Long.SIZE - bits));
  }
}
