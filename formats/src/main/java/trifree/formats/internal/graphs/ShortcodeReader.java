package trifree.formats.internal.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.internal.text.Brief;

/**
 * GENREG's shortcode. A graph is, for each vertex in turn, its higher neighbours, a byte each and
 * counted from 1. A record starts with the number of bytes that it shares with the graph before,
 * and has only the rest. Neither the order nor the degree is written.
 */
final class ShortcodeReader extends GraphReader {
  private static final int MAX_ORDER = 255;

  private final InputStream in;
  private final byte[] code;

  ShortcodeReader(InputStream in, DegreeSequence degrees) {
    super(degrees, "graph");
    if (degrees.order() > MAX_ORDER
        || Arrays.stream(degrees.toArray())
            .anyMatch(d -> d != degrees.degree(0) || d >= degrees.order())) {
      throw new BadInputException(
          "shortcode holds regular graphs of at most 255 vertices, and no graph of "
              + Brief.of(degrees)
              + " is one");
    }
    this.in = in;
    code = new byte[(int) (degrees.sum() / 2)];
  }

  /**
   * The first record shares nothing and has no other 0, where text in UTF-16 has one in every two.
   */
  static boolean shows(InputStream in) throws IOException {
    return Unwrapping.peek(in, 1).equals("00")
        && Unwrapping.peek(in, 3).matches("0002|00(?!00)..(?!00)..");
  }

  @Override
  public boolean next() throws IOException {
    int shared = in.read();
    if (shared < 0) {
      return false;
    }
    number++;
    if (shared > (number == 1 ? 0 : code.length)) {
      throw foreign("shares more with the one before than there is");
    }
    if (in.readNBytes(code, shared, code.length - shared) < code.length - shared) {
      throw foreign("is cut short");
    }
    int[] ends = new int[2 * code.length];
    int[] degree = new int[degrees.order()];
    for (int i = 0, u = 0; i < code.length; i++) {
      while (degree[u] >= degrees.degree(u)) {
        u++;
      }
      int v = (code[i] & 0xFF) - 1;
      if (v < 0 || v >= degree.length) {
        throw foreign("names the vertex " + (v + 1));
      }
      degree[u]++;
      degree[v]++;
      ends[2 * i] = u;
      ends[2 * i + 1] = v;
    }
    try {
      found(Graph.ofEdges(degrees.order(), ends));
    } catch (BadInputException e) {
      failed(e);
    }
    return true;
  }

  /** Records have no mark between them, so nothing after a broken one can be read. */
  private BadInputException foreign(String cause) {
    return new BadInputException(
        "this is not the shortcode of " + degrees + ": " + place(number) + " " + cause);
  }

  @Override
  public String text() {
    return flaw == null ? graph().toString() : HexFormat.of().formatHex(code);
  }
}
