package trifree.compare.read;

import java.util.Arrays;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.Text;

/** The degrees of a graph that is given edge by edge, without its loops and repeats. */
final class DegreeTally {
  static final int MAX_ORDER = 100_000;
  static final int MAX_EDGES = 20_000_000;

  private final int[] degrees = new int[MAX_ORDER];

  /** An open hash table of the edges. Since none is a loop, none is 0. */
  private long[] slots = new long[1 << 10];

  private int edges;
  private long loops;
  private long repeats;

  static void requireOrder(long order) {
    if (order > MAX_ORDER) {
      throw new BadInputException("the graph has more vertices than the limit of 100,000");
    }
  }

  void add(int u, int v) {
    if (u == v) {
      loops++;
    } else if (!insert(((long) Math.min(u, v) << 32) | Math.max(u, v))) {
      repeats++;
    } else {
      degrees[u]++;
      degrees[v]++;
      if (++edges > MAX_EDGES) {
        throw new BadInputException("the graph has more edges than the limit of 20 million");
      }
      if (edges > slots.length / 8 * 5) {
        grow();
      }
    }
  }

  private boolean insert(long edge) {
    // The top bits choose the slot, so a table is copied into the next one from end to end.
    int slot = (int) (Bits.mix(edge) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && slots[slot] != edge) {
      slot = (slot + 1) & (slots.length - 1);
    }
    boolean fresh = slots[slot] == 0;
    slots[slot] = edge;
    return fresh;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long edge : old) {
      if (edge != 0) {
        insert(edge);
      }
    }
  }

  /**
   * Hands over the degrees of some vertices, in their order, and says what was read.
   *
   * @param format what the file is, such as "an edge list"
   */
  void report(String format, int[] vertices, int leftSide, SequenceFiles.Listener listener) {
    if (vertices.length == 0) {
      throw new BadInputException("it holds no edge");
    }
    listener.note(
        0,
        "read as "
            + format
            + ": "
            + (leftSide > 0 ? Text.grouped(leftSide) + " + " : "")
            + Text.grouped(vertices.length - leftSide)
            + (vertices.length == 1 ? " vertex and " : " vertices and ")
            + Text.counted(edges, "edge"));
    if (loops + repeats > 0) {
      listener.note(
          0,
          "dropped "
              + Text.counted(loops, "loop")
              + " and "
              + Text.counted(repeats, "repeated edge"));
    }
    listener.sequence(
        0,
        DegreeSequence.of(Arrays.stream(vertices).map(v -> degrees[v]).toArray())
            .withLeftSide(leftSide));
  }
}
