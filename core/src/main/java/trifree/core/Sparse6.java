package trifree.core;

import java.util.stream.IntStream;

/** The sparse6 format of nauty: the edges, sorted by their larger end. */
final class Sparse6 {
  private final StringBuilder line = new StringBuilder(":");
  private int pending;
  private int pendingBits;

  private Sparse6() {}

  static String encode(Graph graph) {
    int order = graph.order();
    int width = width(order);
    Sparse6 out = new Sparse6();
    out.line.append(SixBits.header(order));
    int current = 0;
    for (int v = 1; v < order; v++) {
      for (int u : graph.neighbours(v)) {
        if (u > v) {
          break;
        }
        if (v > current + 1) {
          out.put((1 << width) | v, width + 1);
          current = v;
        }
        out.put(((v - current) << width) | u, width + 1);
        current = v;
      }
    }
    int padding = (6 - out.pendingBits) % 6;
    // Padding of ones alone would here be read as a loop at the last vertex.
    boolean leadingZero = order == 1 << width && current == order - 2 && padding > width;
    out.put((1 << (leadingZero ? padding - 1 : padding)) - 1, padding);
    return out.line.toString();
  }

  private void put(int value, int bits) {
    pending = (pending << bits) | value;
    pendingBits += bits;
    while (pendingBits >= 6) {
      pendingBits -= 6;
      line.append((char) (SixBits.BIAS + ((pending >> pendingBits) & 63)));
    }
  }

  static Graph decode(String line) {
    int order = SixBits.order(line, 1);
    int width = width(order);
    IntStream.Builder ends = IntStream.builder();
    int v = 0;
    int pending = 0;
    int pendingBits = 0;
    for (int at = 1 + SixBits.headerLength(line, 1); at < line.length(); at++) {
      if (v >= order) {
        throw new BadInputException(
            "the sparse6 line goes on after the graph, in column " + (at + 1));
      }
      pending = (pending << 6) | SixBits.value(line, at);
      pendingBits += 6;
      while (pendingBits > width) {
        pendingBits -= width + 1;
        v += (pending >> (pendingBits + width)) & 1;
        int u = (pending >> pendingBits) & ((1 << width) - 1);
        if (u > v) {
          v = u;
        } else if (v < order) {
          ends.add(u).add(v);
        }
      }
    }
    return Graph.ofEdges(order, ends.build().toArray());
  }

  private static int width(int order) {
    return order <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
  }
}
