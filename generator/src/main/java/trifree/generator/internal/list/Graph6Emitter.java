package trifree.generator.internal.list;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trifree.core.Graph;
import trifree.core.internal.bits.Bits;
import trifree.generator.internal.state.State;

/**
 * Writes graph6 lines eight bytes at a time. An edge adds a fixed amount to one byte of the line,
 * and no byte overflows, so a line is the sum of the empty graph's line and one word for each edge.
 * For short lines, tables give that sum for seven pairs at once.
 */
final class Graph6Emitter implements Emitter<ByteBuffer> {
  /** Stores into an array cost half as much as into a direct buffer, which pays for the copy. */
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int BLOCK_BYTES = 1 << 17;
  private static final int DRAFT_BYTES = 1 << 13;
  private static final int TABLE_WORDS = 3;
  private static final int GROUP = 7;
  private static final int SUBSETS = 512;
  private static final int TABLE_BITS = 9;
  private static final int WORTH_A_TABLE = 12;

  private final Queue<ByteBuffer> pool;
  private final int length;
  private final long[] empty;
  private final long[] line;
  private final int[] wordOfEdge = new int[Bits.WIDTH * Bits.WIDTH];
  private final long[] valueOfEdge = new long[Bits.WIDTH * Bits.WIDTH];
  private final long[][] tables = new long[1 << TABLE_BITS][];
  private final long[] liveOfTable = new long[1 << TABLE_BITS];

  // The last word of a line may run past its end.
  private final byte[] draft = new byte[DRAFT_BYTES + 2 * Long.BYTES];
  private int filled;
  private int room;
  private ByteBuffer block;

  /** An emitter that takes its buffers from a pool, to which the consumer returns them. */
  Graph6Emitter(int[] names, Queue<ByteBuffer> pool) {
    this.pool = pool;
    int order = names.length;
    byte[] text = emptyLine(order);
    length = text.length;
    empty = new long[Math.max(2, (length + 7) / 8)];
    for (int i = 0; i < length; i++) {
      empty[i / 8] |= (long) text[i] << (8 * (i % 8));
    }
    line = empty.clone();
    int header = length - 1 - (order * (order - 1) / 2 + 5) / 6;
    for (int v = 1; v < order; v++) {
      for (int u = 0; u < v; u++) {
        int high = Math.max(names[u], names[v]);
        int index = high * (high - 1) / 2 + Math.min(names[u], names[v]);
        int at = header + index / 6;
        wordOfEdge[u * Bits.WIDTH + v] = at / 8;
        valueOfEdge[u * Bits.WIDTH + v] = (32L >> (index % 6)) << (8 * (at % 8));
      }
    }
    block = fresh(pool);
    room = DRAFT_BYTES / length;
  }

  /** The line of the graph with no edges, which is as long as any other. */
  static byte[] emptyLine(int order) {
    return (Graph.ofRows(new long[order]).toGraph6() + "\n").getBytes(US_ASCII);
  }

  private static ByteBuffer fresh(Queue<ByteBuffer> pool) {
    ByteBuffer reused = pool.poll();
    return reused != null ? reused.clear() : ByteBuffer.allocateDirect(BLOCK_BYTES);
  }

  @Override
  public void emit(State state, Completions completions, Consumer<ByteBuffer> out) {
    System.arraycopy(empty, 0, line, 0, line.length);
    long[] edges = state.edges();
    for (int u = 0; u < edges.length; u++) {
      for (long rest = edges[u] & -bit(u); rest != 0; rest &= rest - 1) {
        int edge = u * Bits.WIDTH + first(rest);
        line[wordOfEdge[edge]] += valueOfEdge[edge];
      }
    }
    long[] table = line.length <= TABLE_WORDS ? table(state.live(), completions) : null;
    for (int at = 0; at < completions.count; ) {
      if (room == 0) {
        copyDraft();
        if (block.remaining() < DRAFT_BYTES) {
          flush(out);
        }
      }
      int end = Math.min(completions.count, at + room);
      if (table == null) {
        writeByEdge(completions, at, end);
      } else {
        writeByTable(table, completions.entries, at, end);
      }
      filled += (end - at) * length;
      room -= end - at;
      at = end;
    }
  }

  private void writeByTable(long[] table, int[] entries, int from, int to) {
    byte[] text = draft;
    int step = length;
    boolean third = line.length == TABLE_WORDS;
    long word0 = line[0];
    long word1 = line[1];
    long word2 = third ? line[2] : 0;
    // The length is a power of two, and the mask spares the bounds checks.
    int mask = table.length - 1;
    for (int i = from, at = filled; i < to; i++, at += step) {
      int entry = entries[i];
      int a = entry & 127;
      int b = 128 + ((entry >>> GROUP) & 127);
      int c = 256 + ((entry >>> (2 * GROUP)) & 127);
      int d = 384 + (entry >>> (3 * GROUP));
      WORDS.set(text, at, word0 + sum(table, mask, 0, a, b, c, d));
      WORDS.set(text, at + 8, word1 + sum(table, mask, SUBSETS, a, b, c, d));
      if (third) {
        WORDS.set(text, at + 16, word2 + sum(table, mask, 2 * SUBSETS, a, b, c, d));
      }
    }
  }

  private static long sum(long[] table, int mask, int plane, int a, int b, int c, int d) {
    return table[(plane + a) & mask]
        + table[(plane + b) & mask]
        + table[(plane + c) & mask]
        + table[(plane + d) & mask];
  }

  private void writeByEdge(Completions completions, int from, int to) {
    for (int i = from, at = filled; i < to; i++, at += length) {
      addToLine(completions.entries[i], completions.vertexOfSlot, 1);
      for (int word = 0; word < line.length; word++) {
        WORDS.set(draft, at + 8 * word, line[word]);
      }
      addToLine(completions.entries[i], completions.vertexOfSlot, -1);
    }
  }

  private void addToLine(int completion, int[] vertexOfSlot, int sign) {
    for (int rest = completion; rest != 0; rest &= rest - 1) {
      int edge = edge(first(rest), vertexOfSlot);
      line[wordOfEdge[edge]] += sign * valueOfEdge[edge];
    }
  }

  private static int edge(int pair, int[] vertexOfSlot) {
    return vertexOfSlot[Slots.low(pair)] * Bits.WIDTH + vertexOfSlot[Slots.high(pair)];
  }

  /** For each word of the line and each group of seven pairs, the sum for every subset of them. */
  private long @Nullable [] table(long live, Completions completions) {
    int at = (int) ((live * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - TABLE_BITS));
    long[] table = tables[at];
    if (table == null || liveOfTable[at] != live) {
      if (completions.count < WORTH_A_TABLE) {
        return null;
      }
      table = table == null ? new long[(line.length == 2 ? 2 : 4) * SUBSETS] : table;
      for (int entry = 0; entry < SUBSETS; entry++) {
        if (entry % 128 != 0) {
          // Pairs with a slot out of use get any value, since no completion has them.
          int edge = edge(GROUP * (entry / 128) + first(entry), completions.vertexOfSlot);
          for (int word = 0; word < line.length; word++) {
            table[word * SUBSETS + entry] =
                table[word * SUBSETS + (entry & (entry - 1))]
                    + (wordOfEdge[edge] == word ? valueOfEdge[edge] : 0);
          }
        }
      }
      tables[at] = table;
      liveOfTable[at] = live;
    }
    return table;
  }

  private void copyDraft() {
    block.put(draft, 0, filled);
    filled = 0;
    room = DRAFT_BYTES / length;
  }

  @Override
  public void flush(Consumer<ByteBuffer> out) {
    copyDraft();
    if (block.position() > 0) {
      out.accept(block.flip());
      block = fresh(pool);
    }
  }
}
