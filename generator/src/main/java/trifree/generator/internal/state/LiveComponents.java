package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;

/** The components of a partial graph, as seen from its live vertices, and their two colours. */
public final class LiveComponents {
  private final boolean bipartite;
  private final boolean connected;
  private final long[] component;
  private long colour;

  LiveComponents(int order, boolean bipartite, boolean connected) {
    this.bipartite = bipartite;
    this.connected = connected;
    this.component = new long[order];
  }

  void start() {
    Arrays.setAll(component, Bits::bit);
    colour = 0;
  }

  void resume(State.Past past, int size) {
    colour = 0;
    for (int v = 0; v < size; v++) {
      colour |= (past.colouredComponent(v) & 1L) << v;
      component[v] = 0;
      for (int w = 0; w < size; w++) {
        component[v] |=
            past.colouredComponent(v) / 2 == past.colouredComponent(w) / 2 ? Bits.bit(w) : 0;
      }
    }
  }

  void copy(LiveComponents other, int end) {
    System.arraycopy(other.component, 0, component, 0, end);
    colour = other.colour;
  }

  void relabel(LiveComponents other, int[] order, int size) {
    for (int i = 0; i < size; i++) {
      component[i] = State.gather(other.component[order[i]], order, size);
    }
    colour = State.gather(other.colour, order, size);
  }

  /** Joins the components of a pivot and its new neighbours. Returns false at a dead end. */
  boolean merge(State state, int pivot, long chosen) {
    long merged = component[pivot];
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      if (bipartite && Bits.has(colour, v) == Bits.has(colour, pivot)) {
        if (Bits.has(merged, v)) {
          return false;
        }
        colour ^= component[v];
      }
      merged |= component[v];
    }
    merged &= state.live();
    for (long rest = merged; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      component[v] = merged;
      if (bipartite) {
        state.forbid(v, side(v));
      }
    }
    return state.live() == 0
        || ((!connected || (merged != 0 && canJoin(state))) && (!bipartite || canBalance(state)));
  }

  /** Each edge joins at most two components. */
  private boolean canJoin(State state) {
    int components = 0;
    for (long rest = state.live(); rest != 0; rest &= ~component[first(rest)]) {
      components++;
    }
    return components - 1 <= state.edgesLeft();
  }

  /** Some choice of colours gives both sides the same sum. Sums past 63 are not followed. */
  private boolean canBalance(State state) {
    int total = 0;
    long sums = 1;
    for (long rest = state.live(); rest != 0; rest &= ~component[first(rest)]) {
      int lean = 0;
      for (long members = component[first(rest)] & rest; members != 0; members &= members - 1) {
        int v = first(members);
        lean += Bits.has(colour, v) ? state.residual(v) : -state.residual(v);
      }
      total += Math.abs(lean);
      sums |= Math.abs(lean) < Long.SIZE ? sums << Math.abs(lean) : 0;
    }
    return total / 2 >= Long.SIZE || Bits.has(sums, total / 2);
  }

  /** Whether swapping two live vertices keeps components and colours. */
  boolean alike(int v, int w, long live) {
    return Bits.has(side(v), w) || bitCount((component[v] | component[w]) & live) == 2;
  }

  /** The component of a live vertex. It may hold saturated vertices too. */
  public long component(int v) {
    return component[v];
  }

  /** The part of a live vertex's component that has its colour: all of it, unless bipartite. */
  public long side(int v) {
    return component[v] & (Bits.has(colour, v) ? colour : ~colour);
  }

  /** Whether odd cycles are forbidden. */
  public boolean bipartite() {
    return bipartite;
  }

  /** Whether the graph must end up in one piece. */
  public boolean connected() {
    return connected;
  }
}
