package trifree.formats.internal.networks;

import trifree.core.internal.bits.Bits;
import trifree.formats.internal.rows.RowSplitter;

/**
 * Reads the rows of an edge list whose two ends have come before, straight from their bytes. That
 * is nearly every row of a long list, and strings for them would be most of its garbage. It knows a
 * cell only from a row that was read in full, and declines whatever is not plain.
 */
final class KnownEnds {
  private static final int MAX_CELL = 15;
  private static final int SLOTS = 1 << 18;

  private final char delimiter;
  private final int[] columns;

  /**
   * For each end, an open hash table: two words of a cell's bytes and length, and its vertex plus
   * 1.
   */
  private final long[][] tables;

  private int size;

  /** For each end of the row last looked at, its two words and the place of its slot. */
  private final long[] keys = new long[4];

  private final int[] places = new int[2];

  /** Unless there are two sides, a cell means the same at either end, and they share a table. */
  KnownEnds(char delimiter, int fromColumn, int toColumn, boolean twoSided) {
    long[] first = new long[3 * SLOTS];
    tables = new long[][] {first, twoSided ? new long[3 * SLOTS] : first};
    this.delimiter = delimiter;
    columns = new int[] {fromColumn, toColumn};
  }

  /**
   * Finds the slots of a row's ends. Returns at least its number of cells, or 0 if it is not plain.
   */
  int locate(byte[] bytes, int start, int end) {
    int at = start;
    for (int column = 0; column <= Math.max(columns[0], columns[1]); column++, at++) {
      int from = at;
      int quotes = 0;
      for (; at < end && !parts(bytes[at]); at++) {
        byte c = bytes[at];
        quotes += c == '"' ? 1 : c == '(' || c == '{' ? MAX_CELL : 0;
      }
      boolean isEnd = column == columns[0] || column == columns[1];
      // A mark may start a comment, unless it is part of a name that is known.
      boolean marked =
          at > from && (bytes[from] == '#' || bytes[from] == '%') && (!isEnd || at - from == 1);
      if (at <= from || marked || (quotes != 0 && quotes != 2) || (isEnd && at - from > MAX_CELL)) {
        return 0;
      }
      if (isEnd) {
        find(column == columns[0] ? 0 : 1, bytes, from, at);
      }
    }
    boolean open = false;
    int width = Math.max(columns[0], columns[1]) + 1;
    for (; at < end; at++) {
      open ^= bytes[at] == '"';
      width += parts(bytes[at - 1]) && !parts(bytes[at]) && bytes[at] != '{' ? 1 : 0;
    }
    return open ? 0 : width;
  }

  private boolean parts(byte c) {
    return c == delimiter || (delimiter == RowSplitter.BLANKS && c == '\t');
  }

  private void find(int end, byte[] bytes, int from, int to) {
    long high = 0;
    long low = (long) to - from;
    for (int i = from; i < to; i++) {
      high = (high << 8) | (low >>> 56);
      low = (low << 8) | (bytes[i] & 0xFF);
    }
    long[] table = tables[end];
    int place = 3 * ((int) Bits.mix(low + 31 * high) & (SLOTS - 1));
    while (table[place + 2] != 0 && (table[place] != high || table[place + 1] != low)) {
      place = (place + 3) % table.length;
    }
    keys[2 * end] = high;
    keys[2 * end + 1] = low;
    places[end] = place;
  }

  /** The vertex at the end 0 or 1 of the row last located, or -1 if its cell is new. */
  int vertex(int end) {
    return (int) tables[end][places[end] + 2] - 1;
  }

  /** Remembers the vertex at one end of the row last located, if its slot is still free. */
  void learn(int end, int vertex) {
    if (vertex(end) < 0 && size < SLOTS / 2) {
      size++;
      System.arraycopy(keys, 2 * end, tables[end], places[end], 2);
      tables[end][places[end] + 2] = vertex + 1L;
    }
  }
}
