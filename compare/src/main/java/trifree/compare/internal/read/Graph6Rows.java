package trifree.compare.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;

/**
 * Decodes graph6 of one order, at most 64, straight from bytes into bit sets. It allocates nothing,
 * and its loop runs once for each edge. What it declines is left to {@link Graph#parse}, which says
 * why.
 */
public final class Graph6Rows {
  private static final int CHARACTERS_PER_WORD = 10;

  private final byte[] header;
  private final int length;

  /** For each bit of the body, the two ends of its pair, a byte each. */
  private final char[] pairs;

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
  }

  /** The length of a line, without its end. */
  public int length() {
    return length;
  }

  /** Fills the rows from {@link #length} bytes, or returns false if those are not such a graph. */
  public boolean decode(byte[] line, int start, long[] rows) {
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
