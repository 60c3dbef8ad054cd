package trifree.generator.internal.burnside;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.List;
import trifree.core.internal.bits.Bits;

/**
 * What is left of a triangle-free realization that σ fixes, after some cycles of σ were saturated.
 * As in the labeled {@link State}, no edge yet joins two live vertices, and the future depends only
 * on each one's residual degree r(v) and the set A(v) that it may still be joined to. Both are
 * invariant under σ.
 */
final class CycleState {
  private final Cycles own;
  private final int[] residual;
  private final long[] allowed;
  private Cycles cycles;
  private long live;

  CycleState(int capacity) {
    own = new Cycles(capacity);
    cycles = own;
    residual = new int[capacity];
    allowed = new long[capacity];
  }

  /** Becomes the root for a cycle type. Returns false if it is seen to have no completion. */
  boolean start(List<CycleType.Cycle> type) {
    clear();
    for (CycleType.Cycle cycle : type) {
      add(cycle.length(), cycle.degree());
    }
    Arrays.setAll(allowed, v -> ~bit(v));
    return propagate(0);
  }

  /** Becomes a state with no vertices. */
  void clear() {
    cycles = own;
    own.clear();
    live = 0;
  }

  /** Appends a cycle, whose sets A(v) are still to be given. */
  void add(int length, int need) {
    int head = own.add(length);
    Arrays.fill(residual, head, head + length, need);
    live |= own.span(head);
  }

  /** Gives A(v) for the head of a cycle, and so for all its vertices. */
  void allow(int head, long options) {
    allowed[head] = options;
    for (int v = head + 1; v < head + cycles.length(head); v++) {
      allowed[v] = cycles.turn(allowed[v - 1]);
    }
  }

  /**
   * Becomes the child in which a head gets a row, and the rest of its cycle the row's images. The
   * child borrows its parent's cycles.
   *
   * @return false if the child is seen to have no completion; it is then undefined
   */
  boolean saturate(CycleState parent, int head, long row) {
    cycles = parent.cycles;
    System.arraycopy(parent.residual, 0, residual, 0, cycles.order());
    System.arraycopy(parent.allowed, 0, allowed, 0, cycles.order());
    long stillLive = parent.live & ~cycles.span(head);
    long image = row & stillLive;
    for (int turns = cycles.length(head); turns > 0; turns--, image = cycles.turn(image)) {
      for (long rest = image; rest != 0; rest &= rest - 1) {
        int v = first(rest);
        stillLive &= ~(--residual[v] == 0 ? bit(v) : 0);
        allowed[v] &= ~image;
      }
    }
    live = stillLive;
    return propagate(row & live);
  }

  private boolean propagate(long independent) {
    int largest = 0;
    int supply = 0;
    for (long rest = live; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      long options = allowed[v] &= live;
      int need = residual[v];
      largest = Math.max(largest, need);
      // The edges of an independent set must land outside it.
      supply += Bits.has(independent, v) ? -need : Math.min(need, bitCount(options & independent));
    }
    if (supply < 0) {
      return false;
    }
    for (long rest = heads(); rest != 0; rest &= rest - 1) {
      int head = first(rest);
      long cut = allowed[head] & cycles.tooLongFor(head, residual[head]);
      if (cut != 0) {
        forbid(head, cut);
      }
    }
    return separateEnds(largest);
  }

  /**
   * The ends of an edge share no neighbour, so uw is forbidden when r(u) + r(w) exceeds the size of
   * A(u) ∪ A(w). Repeats until nothing changes, and fails when some A(v) is too small.
   */
  private boolean separateEnds(int largest) {
    for (boolean changed = true; changed; ) {
      changed = false;
      long tight = 0;
      for (long rest = heads(); rest != 0; rest &= rest - 1) {
        int head = first(rest);
        int spare = bitCount(allowed[head]) - residual[head];
        if (spare < 0) {
          return false;
        }
        tight |= largest > spare + 1 ? cycles.span(head) : 0;
      }
      for (long rest = heads() & tight; rest != 0; rest &= rest - 1) {
        int u = first(rest);
        long cut = 0;
        for (long ws = allowed[u] & tight; ws != 0; ws &= ws - 1) {
          int w = first(ws);
          cut |= bitCount(allowed[u] | allowed[w]) < residual[u] + residual[w] ? bit(w) : 0;
        }
        tight &= ~cycles.span(u);
        if (cut != 0) {
          forbid(u, cut);
          changed = true;
        }
      }
    }
    return true;
  }

  /** Forbids the pairs of a head and some others, with all their images. */
  private void forbid(int head, long others) {
    long image = others;
    for (int v = head; v < head + cycles.length(head); v++, image = cycles.turn(image)) {
      allowed[v] &= ~image;
      for (long rest = image; rest != 0; rest &= rest - 1) {
        allowed[first(rest)] &= ~bit(v);
      }
    }
  }

  /** Whether two cycles can swap names, head for head, without changing the state. */
  boolean twins(int head, int other) {
    if (residual[head] != residual[other] || cycles.length(head) != cycles.length(other)) {
      return false;
    }
    long options = allowed[head];
    long differ = cycles.within(options, head) ^ cycles.within(options, other);
    return (options ^ (differ << head) ^ (differ << other)) == allowed[other];
  }

  /** Whether a cycle of several vertices can turn alone without changing the state. */
  boolean turnsFreely(int head) {
    return ((allowed[head] ^ allowed[head + 1]) & ~cycles.span(head)) == 0;
  }

  Cycles cycles() {
    return cycles;
  }

  long live() {
    return live;
  }

  /** The heads of the live cycles. */
  long heads() {
    return live & cycles.heads();
  }

  int residual(int v) {
    return residual[v];
  }

  long allowed(int v) {
    return allowed[v];
  }
}
