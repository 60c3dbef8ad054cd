package trifree.core.internal.matrix;

import java.util.Arrays;
import trifree.core.Graph;

/**
 * The adjacency matrix of a graph of at most 64 vertices, which is overwritten for each graph of a
 * stream. Up to 16 vertices it is <em>packed</em>: four words hold four rows each, so that a test
 * needs no loop over the vertices. Such short loops were most of the time of {@code verify}.
 */
public final class BitMatrix {
  /** The lowest bit of each row of a packed word. */
  public static final long ROWS = 0x0001000100010001L;

  private static final int PACKED = 16;

  /** The rows in order, from the low bits up. Whoever writes them must keep them a graph. */
  public final long[] words;

  private final int order;

  /** The graph with no edges. */
  public BitMatrix(int order) {
    this.order = order;
    words = new long[order <= PACKED ? 4 : order];
  }

  /** The matrix of a graph. */
  public static BitMatrix of(Graph graph) {
    BitMatrix matrix = new BitMatrix(graph.order());
    matrix.set(graph);
    return matrix;
  }

  /** Whether there are four rows to a word. */
  public boolean isPacked() {
    return order <= PACKED;
  }

  /** The number of vertices. */
  public int order() {
    return order;
  }

  /** The neighbours of a vertex. */
  public long row(int v) {
    return isPacked() ? (words[v / 4] >>> (PACKED * v)) & 0xFFFF : words[v];
  }

  /** Becomes a graph of the same order. */
  public void set(Graph graph) {
    Arrays.fill(words, 0);
    for (int v = 0; v < order; v++) {
      words[isPacked() ? v / 4 : v] |= graph.row(v) << (isPacked() ? PACKED * v : 0);
    }
  }

  /** Becomes a copy of a matrix of the same order. */
  public void set(BitMatrix other) {
    if (isPacked()) {
      words[0] = other.words[0];
      words[1] = other.words[1];
      words[2] = other.words[2];
      words[3] = other.words[3];
    } else {
      System.arraycopy(other.words, 0, words, 0, order);
    }
  }

  /** Whether it has the first pair that only one of the two has. */
  public boolean precedes(BitMatrix other) {
    int i = 0;
    while (i < words.length - 1 && words[i] == other.words[i]) {
      i++;
    }
    return (words[i] & Long.lowestOneBit(words[i] ^ other.words[i])) != 0;
  }

  /** The graph as it is now. */
  public Graph toGraph() {
    long[] rows = new long[order];
    for (int v = 0; v < order; v++) {
      rows[v] = row(v);
    }
    return Graph.ofRows(rows);
  }
}
