package trifree.generator.internal.list;

import trifree.core.internal.bits.Bits;

/**
 * The completions of one tail, in order, as runs that share the row of slot 0. A completion is its
 * run's row ORed with an entry of {@link #entries}. The runs point into cached lists, which spares
 * copying the longest lists of all. The fields are open because the emitters' inner loops read
 * them.
 */
final class Completions {
  /** The most rows that a slot can have: C(7, 3). */
  static final int MAX_ROWS = 35;

  /** The live vertex in each slot that is in use. */
  final int[] vertexOfSlot = new int[Tails.SLOTS];

  final int[] row = new int[MAX_ROWS];
  final int[] from = new int[MAX_ROWS];
  final int[] to = new int[MAX_ROWS];
  int[] entries = new int[0];
  int runs;

  /** Appends a run, unless it is empty. */
  void add(int firstRow, int start, int end) {
    row[runs] = firstRow;
    from[runs] = start;
    to[runs] = end;
    runs += (start - end) >>> 31;
  }

  int count() {
    int count = 0;
    for (int run = 0; run < runs; run++) {
      count += to[run] - from[run];
    }
    return count;
  }

  /** Adds the edges of a completion to the rows of a graph. */
  void addEdges(int completion, long[] rows) {
    for (int rest = completion; rest != 0; rest &= rest - 1) {
      int u = vertexOfSlot[Tails.lowSlot(Bits.first(rest))];
      int v = vertexOfSlot[Tails.highSlot(Bits.first(rest))];
      rows[u] |= Bits.bit(v);
      rows[v] |= Bits.bit(u);
    }
  }
}
