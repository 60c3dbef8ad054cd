package trifree.core;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static trifree.core.internal.bits.Bits.bit;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;

/** The graph6 format of nauty: the upper triangle of the adjacency matrix, column by column. */
final class Graph6 {
  private Graph6() {}

  static String encode(Graph graph) {
    byte[] body = new byte[bodyLength(graph.order())];
    Arrays.fill(body, (byte) SixBits.BIAS);
    for (int v = 1; v < graph.order(); v++) {
      for (int u : graph.neighbours(v)) {
        if (u < v) {
          long index = (long) v * (v - 1) / 2 + u;
          body[(int) (index / 6)] += (byte) (32 >> (int) (index % 6));
        }
      }
    }
    return SixBits.header(graph.order()) + new String(body, US_ASCII);
  }

  static Graph decode(String line) {
    int order = SixBits.order(line, 0);
    int start = SixBits.headerLength(line, 0);
    int edges = 0;
    for (int at = start; at < line.length(); at++) {
      edges += Integer.bitCount(SixBits.value(line, at));
    }
    if (line.length() - start != bodyLength(order)) {
      throw new BadInputException(
          "graph6 of "
              + order
              + " vertices has "
              + (start + bodyLength(order))
              + " characters, not "
              + line.length());
    }
    boolean small = order <= Bits.WIDTH;
    long[] rows = new long[small ? order : 0];
    int[] ends = new int[small ? 0 : 2 * edges];
    int filled = 0;
    int v = 1;
    long column = 0; // the index of the pair (0, v)
    for (int at = start; at < line.length(); at++) {
      for (int bits = Integer.reverse(SixBits.value(line, at)) >>> 26;
          bits != 0;
          bits &= bits - 1) {
        long index = 6L * (at - start) + Integer.numberOfTrailingZeros(bits);
        while (index >= column + v) {
          column += v++;
        }
        int u = (int) (index - column);
        if (v >= order) {
          throw new BadInputException("the padding bits at the end of the graph6 line are not 0");
        } else if (small) {
          rows[u] |= bit(v);
          rows[v] |= bit(u);
        } else {
          ends[filled++] = u;
          ends[filled++] = v;
        }
      }
    }
    return small ? Graph.ofRows(rows) : Graph.ofEdges(order, ends);
  }

  private static int bodyLength(int order) {
    return (int) (((long) order * (order - 1) / 2 + 5) / 6);
  }
}
