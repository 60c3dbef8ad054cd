package trifree.generator.internal.blowup;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;

/**
 * A maximum flow from one copy of the cells to another, in which each cell sends and takes the sum
 * of its degrees. It is full exactly when the blow-up has a realization with fractional edges. The
 * flow is kept from one placement to the next, so a small change costs a few augmenting paths.
 */
final class CellFlow {
  private final Placement cells;
  private final int words;
  private final int[][] flow;
  private final int[][] capacity;
  private final int[] sent;
  private final int[] taken;
  // Bit e of room[c] says that c can send more to e; bit c of used[e], that it sends some.
  private final long[][] room;
  private final long[][] used;
  private final boolean[] stale;
  private final long[] seenLeft;
  private final long[] seenRight;
  private final int[] parentOfLeft;
  private final int[] parentOfRight;
  private final int[] queue;
  private int end;
  private long steps;

  CellFlow(Placement cells) {
    this.cells = cells;
    int count = cells.size.length;
    words = (count + Long.SIZE - 1) / Long.SIZE;
    flow = new int[count][count];
    capacity = new int[count][count];
    sent = new int[count];
    taken = new int[count];
    room = new long[count][words];
    used = new long[count][words];
    stale = new boolean[count];
    seenLeft = new long[words];
    seenRight = new long[words];
    parentOfLeft = new int[count];
    parentOfRight = new int[count];
    queue = new int[count];
  }

  /** Notes that a cell's size or neighbours changed. */
  void touch(int cell) {
    stale[cell] = true;
    end = Math.max(end, cell + 1);
  }

  int between(int from, int to) {
    return flow[from][to];
  }

  /** The elementary steps since the last call. */
  long takeSteps() {
    long done = steps;
    steps = 0;
    return done;
  }

  /** Makes the flow a maximum, and returns how many ends of edges it leaves out. */
  long deficit(Template template) {
    for (int c = 0; c < end; c++) {
      if (stale[c]) {
        refit(c, template);
      }
    }
    end = cells.end();
    boolean grown = true;
    while (grown) {
      grown = augment();
    }
    long deficit = 0;
    for (int c = 0; c < end; c++) {
      deficit += cells.demand(c) - sent[c];
    }
    return deficit;
  }

  /**
   * After {@link #deficit}: whether a cell takes all it can from the cells that are left wanting.
   */
  boolean isBottleneck(int cell) {
    return Bits.has(seenRight[cell >>> 6], cell);
  }

  private void refit(int c, Template template) {
    stale[c] = false;
    steps += 4L * end;
    int demand = cells.demand(c);
    for (int e = 0; e < end; e++) {
      int most = cells.capacity(c, e, template);
      if (most != capacity[c][e]) {
        capacity[c][e] = most;
        capacity[e][c] = most;
        push(c, e, Math.min(0, most - flow[c][e]));
        push(e, c, Math.min(0, most - flow[e][c]));
      }
    }
    for (int e = 0; sent[c] > demand; e++) {
      push(c, e, -Math.min(flow[c][e], sent[c] - demand));
    }
    for (int e = 0; taken[c] > demand; e++) {
      push(e, c, -Math.min(flow[e][c], taken[c] - demand));
    }
  }

  private void push(int c, int e, int amount) {
    int now = flow[c][e] += amount;
    sent[c] += amount;
    taken[e] += amount;
    room[c][e >>> 6] = (room[c][e >>> 6] & ~Bits.bit(e)) | (now < capacity[c][e] ? Bits.bit(e) : 0);
    used[e][c >>> 6] = (used[e][c >>> 6] & ~Bits.bit(c)) | (now > 0 ? Bits.bit(c) : 0);
  }

  /** Grows one breadth-first forest, and augments along each path in it that ends with room. */
  private boolean augment() {
    Arrays.fill(seenLeft, 0);
    Arrays.fill(seenRight, 0);
    int tail = 0;
    for (int c = 0; c < end; c++) {
      if (sent[c] < cells.demand(c)) {
        seenLeft[c >>> 6] |= Bits.bit(c);
        parentOfLeft[c] = -1;
        queue[tail++] = c;
      }
    }
    boolean grown = false;
    for (int head = 0; head < tail; head++) {
      int c = queue[head];
      for (int w = 0; w < words; w++) {
        long fresh = room[c][w] & ~seenRight[w];
        seenRight[w] |= fresh;
        for (; fresh != 0; fresh &= fresh - 1) {
          int e = w * Long.SIZE + Bits.first(fresh);
          parentOfRight[e] = c;
          grown |= taken[e] < cells.demand(e) && pushTo(e);
          tail = enqueueSenders(e, tail);
        }
      }
    }
    steps += end + 4L * tail * words;
    return grown;
  }

  private int enqueueSenders(int e, int from) {
    int tail = from;
    for (int w = 0; w < words; w++) {
      long fresh = used[e][w] & ~seenLeft[w];
      seenLeft[w] |= fresh;
      for (; fresh != 0; fresh &= fresh - 1) {
        int c = w * Long.SIZE + Bits.first(fresh);
        parentOfLeft[c] = e;
        queue[tail++] = c;
      }
    }
    return tail;
  }

  private boolean pushTo(int last) {
    int amount = cells.demand(last) - taken[last];
    for (int e = last; e >= 0; ) {
      int c = parentOfRight[e];
      amount = Math.min(amount, capacity[c][e] - flow[c][e]);
      e = parentOfLeft[c];
      amount = Math.min(amount, e < 0 ? cells.demand(c) - sent[c] : flow[c][e]);
      steps += 4;
    }
    for (int e = last; e >= 0 && amount > 0; ) {
      int c = parentOfRight[e];
      push(c, e, amount);
      e = parentOfLeft[c];
      if (e >= 0) {
        push(c, e, -amount);
      }
    }
    return amount > 0;
  }
}
