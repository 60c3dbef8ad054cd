package trifree.compare.check;

import java.util.ArrayList;
import java.util.List;

/**
 * The line on which each fingerprint was first seen, in under 40 bytes a graph. Entries are
 * appended to chunks that never move, so growing leaves little garbage; a hash table holds their
 * numbers.
 */
final class SeenGraphs {
  private static final int CHUNK_BITS = 16;
  private static final int MAX_SLOTS = 1 << 30;

  private final List<long[]> chunks = new ArrayList<>();
  // 0 if empty. Otherwise an entry's number plus 1, and in the bits that this leaves free, bits of
  // its fingerprint. Those spare most probes a look at the entry, which is a cache miss.
  private int[] slots = new int[1 << 10];
  private int size;

  /** Records a line, which is positive. Returns the earlier line of the same graph, or 0. */
  long putIfAbsent(Fingerprint graph, long line) {
    int slot = find(graph);
    if (slots[slot] != 0) {
      return word(entry(slot), 2);
    }
    if (size >> CHUNK_BITS == chunks.size()) {
      chunks.add(new long[3 << CHUNK_BITS]);
    }
    long[] chunk = chunks.get(size >> CHUNK_BITS);
    chunk[offset(size)] = graph.high();
    chunk[offset(size) + 1] = graph.low();
    chunk[offset(size) + 2] = line;
    slots[slot] = tag(graph.high()) | ++size;
    if (size > slots.length / 5 * 3) {
      grow();
    }
    return 0;
  }

  boolean contains(Fingerprint graph) {
    return slots[find(graph)] != 0;
  }

  long size() {
    return size;
  }

  private static int offset(int entry) {
    return 3 * (entry & ((1 << CHUNK_BITS) - 1));
  }

  private long word(int entry, int index) {
    return chunks.get(entry >> CHUNK_BITS)[offset(entry) + index];
  }

  private int tag(long high) {
    return (int) high & -slots.length;
  }

  private int entry(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  private int find(Fingerprint graph) {
    int slot = (int) graph.low() & (slots.length - 1);
    while (slots[slot] != 0
        && (tag(slots[slot]) != tag(graph.high())
            || word(entry(slot), 0) != graph.high()
            || word(entry(slot), 1) != graph.low())) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    if (slots.length == MAX_SLOTS) {
      throw new OutOfMemoryError();
    }
    slots = new int[2 * slots.length];
    for (int entry = 0; entry < size; entry++) {
      int slot = (int) word(entry, 1) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = tag(word(entry, 0)) | (entry + 1);
    }
  }
}
