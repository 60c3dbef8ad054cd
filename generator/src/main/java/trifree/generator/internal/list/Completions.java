package trifree.generator.internal.list;

import trifree.core.internal.bits.Bits;

/**
 * The completions of one tail, in order, as graphs on the {@link Slots}. The fields are open
 * because the emitters' inner loops read them.
 */
final class Completions {
  /** The live vertex in each slot that is in use. */
  final int[] vertexOfSlot = new int[Slots.COUNT];

  int[] entries = new int[0];
  int count;

  /** Adds the edges of a completion to the rows of a graph. */
  void addEdges(int completion, long[] rows) {
    for (int rest = completion; rest != 0; rest &= rest - 1) {
      int u = vertexOfSlot[Slots.low(Bits.first(rest))];
      int v = vertexOfSlot[Slots.high(Bits.first(rest))];
      rows[u] |= Bits.bit(v);
      rows[v] |= Bits.bit(u);
    }
  }
}
