package trifree.formats.internal.graphs;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.matrix.BitMatrix;

/**
 * Decodes graph6 of one order, at most 64, straight from bytes into a matrix. It allocates nothing.
 * What it declines is left to {@link Graph#parse}, which says why.
 */
public final class Graph6Rows {
  private static final int CHARACTERS_PER_WORD = 10;

  private final byte[] header;
  private final int length;

  /** For each bit of the body, the two ends of its pair, a byte each. */
  private final char[] pairs;

  /**
   * Up to 16 vertices, for each character of the body and each of its values, the edges that it
   * stands for: the four words of a packed matrix. A padding bit stands for a loop at vertex 0.
   */
  private final long[] matrices;

  public Graph6Rows(int order) {
    byte[] empty = Graph.ofEdges(order).toGraph6().getBytes(StandardCharsets.US_ASCII);
    header = Arrays.copyOf(empty, order < 63 ? 1 : 4);
    length = empty.length;
    pairs = new char[order * (order - 1) / 2];
    for (int v = 1, at = 0; v < order; v++) {
      for (int u = 0; u < v; u++) {
        pairs[at++] = (char) (u << 8 | v);
      }
    }
    matrices = new long[order <= 16 ? (length - 1) << 8 : 0];
    for (int entry = 0; entry < matrices.length / 4; entry++) {
      for (int bits = entry & 63; bits != 0; bits &= bits - 1) {
        int index = 6 * (entry >> 6) + 5 - Bits.first(bits);
        int u = index < pairs.length ? pairs[index] >> 8 : 0;
        int v = index < pairs.length ? pairs[index] & 0xFF : 0;
        matrices[4 * entry + u / 4] |= 1L << (16 * (u % 4) + v);
        matrices[4 * entry + v / 4] |= 1L << (16 * (v % 4) + u);
      }
    }
  }

  /** The length of a line, without its end. */
  public int length() {
    return length;
  }

  /** Fills a matrix from {@link #length} bytes, or returns false if those are not such a graph. */
  public boolean decode(byte[] line, int start, BitMatrix matrix) {
    return matrix.isPacked()
        ? byTable(line, start, matrix.words)
        : edgeByEdge(line, start, matrix.words);
  }

  private boolean byTable(byte[] line, int start, long[] words) {
    int outside = (line[start] ^ header[0]) << 6;
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int i = 1; i < length; i++) {
      int value = line[start + i] - 63;
      int at = ((i - 1) << 8) | ((value & 63) << 2);
      outside |= value;
      first |= matrices[at];
      second |= matrices[at + 1];
      third |= matrices[at + 2];
      fourth |= matrices[at + 3];
    }
    words[0] = first;
    words[1] = second;
    words[2] = third;
    words[3] = fourth;
    return outside >>> 6 == 0 && (first & 1) == 0;
  }

  private boolean edgeByEdge(byte[] line, int start, long[] rows) {
    int outside = 0;
    for (int i = 0; i < header.length; i++) {
      outside |= (line[start + i] ^ header[i]) << 6;
    }
    Arrays.fill(rows, 0);
    for (int at = header.length; at < length; at += CHARACTERS_PER_WORD) {
      int end = Math.min(length, at + CHARACTERS_PER_WORD);
      long word = 0;
      for (int i = at; i < end; i++) {
        int value = line[start + i] - 63;
        outside |= value;
        word = word << 6 | value;
      }
      int last = 6 * (end - header.length) - 1;
      if (outside >>> 6 != 0 || (word != 0 && last - Bits.first(word) >= pairs.length)) {
        return false;
      }
      for (; word != 0; word &= word - 1) {
        int pair = pairs[last - Bits.first(word)];
        rows[pair >> 8] |= 1L << pair;
        rows[pair & 0xFF] |= 1L << (pair >> 8);
      }
    }
    return outside >>> 6 == 0;
  }
}
