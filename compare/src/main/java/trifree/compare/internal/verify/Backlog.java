package trifree.compare.internal.verify;

import static trifree.compare.internal.verify.SeenGraphs.ENTRY;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Consumer;
import trifree.core.Deadline;
import trifree.core.internal.bits.Bits;

/**
 * The start of a stream of small graphs, for as long as it ascends. That has no repeat, so its
 * graphs are needed again only if the order breaks or one is missing.
 *
 * <p>Neighbours in such a list differ in a few pairs, and the same differences keep coming back. So
 * a table holds the latest ones, and a graph is mostly kept as a slot of that table: 2 bytes, where
 * its entry has 24. The reader fills a table of its own in the same way.
 */
final class Backlog {
  private static final int SLOT_BITS = 14;

  /** The two words of a difference follow, a code at a time. */
  private static final int NEW_DIFFERENCE = 1 << SLOT_BITS;

  private static final int OTHER_LINE = NEW_DIFFERENCE + 1;
  private static final int END_OF_BLOCK = NEW_DIFFERENCE + 2;
  private static final int CODES_PER_WORD = Long.SIZE / Character.SIZE;
  private static final int LONGEST_GRAPH = 1 + 2 * CODES_PER_WORD;

  /**
   * The last graph, the place after it, and the differences, as the writer or the reader has them.
   */
  private static final class Cursor {
    final long[] differences = new long[2 << SLOT_BITS];
    long high;
    long low;
    long place;

    static int slot(long high, long low) {
      return (int) (Bits.mix(high * 0x2545F4914F6CDD1DL + low) >>> (Long.SIZE - SLOT_BITS));
    }

    void learn(int slot, long inHigh, long inLow) {
      differences[2 * slot] = inHigh;
      differences[2 * slot + 1] = inLow;
    }

    void step(int slot) {
      high ^= differences[2 * slot];
      low ^= differences[2 * slot + 1];
      place += 2;
    }
  }

  private final Spool spool;
  private final long[] block;
  private final Queue<Integer> stored = new ArrayDeque<>();
  private final Cursor writer = new Cursor();
  private final Cursor reader = new Cursor();
  private int at;

  /** A backlog in a spool whose blocks have so many words. */
  Backlog(Spool spool, int words) {
    this.spool = spool;
    block = new long[words];
  }

  /** Appends entries that hold the bits of a graph, and a place that is even and rises. */
  void addAll(long[] entries, int words) {
    for (int from = 0; from < words; from += ENTRY) {
      for (; writer.place < entries[from + 2]; writer.place += 2) {
        begin(OTHER_LINE);
      }
      long high = writer.high ^ entries[from];
      long low = writer.low ^ entries[from + 1];
      int slot = Cursor.slot(high, low);
      if (writer.differences[2 * slot] == high && writer.differences[2 * slot + 1] == low) {
        begin(slot);
      } else {
        begin(NEW_DIFFERENCE);
        writer.learn(slot, high, low);
        putWord(high);
        putWord(low);
      }
      writer.step(slot);
    }
  }

  private void begin(int code) {
    if (at + LONGEST_GRAPH >= block.length * CODES_PER_WORD) {
      store();
    }
    put(code);
  }

  private void put(long code) {
    block[at / CODES_PER_WORD] |= code << (Character.SIZE * at++);
  }

  private void putWord(long word) {
    for (int shift = 0; shift < Long.SIZE; shift += Character.SIZE) {
      put((char) (word >>> shift));
    }
  }

  private void store() {
    put(END_OF_BLOCK);
    stored.add(spool.add(block));
    Arrays.fill(block, 0);
    at = 0;
  }

  /** Hands over each entry that it has not handed over before, in an array that may be changed. */
  void drain(Deadline deadline, Consumer<long[]> out) {
    if (at > 0) {
      store();
    }
    while (!stored.isEmpty()) {
      deadline.check();
      replay(spool.get(stored.remove(), new long[block.length]), out);
    }
  }

  private void replay(long[] codes, Consumer<long[]> out) {
    long[] entry = new long[ENTRY];
    for (int next = 0; code(codes, next) != END_OF_BLOCK; ) {
      int code = code(codes, next++);
      if (code == OTHER_LINE) {
        reader.place += 2;
        continue;
      }
      if (code == NEW_DIFFERENCE) {
        long high = word(codes, next);
        long low = word(codes, next + CODES_PER_WORD);
        next += 2 * CODES_PER_WORD;
        code = Cursor.slot(high, low);
        reader.learn(code, high, low);
      }
      entry[2] = reader.place;
      reader.step(code);
      entry[0] = reader.high;
      entry[1] = reader.low;
      out.accept(entry);
    }
  }

  private static int code(long[] codes, int index) {
    return (char) (codes[index / CODES_PER_WORD] >>> (Character.SIZE * index));
  }

  private static long word(long[] codes, int index) {
    long word = 0;
    for (int i = 0; i < CODES_PER_WORD; i++) {
      word |= (long) code(codes, index + i) << (Character.SIZE * i);
    }
    return word;
  }
}
