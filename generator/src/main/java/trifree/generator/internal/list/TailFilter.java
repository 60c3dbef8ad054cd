package trifree.generator.internal.list;

import static trifree.core.internal.bits.Bits.first;

import trifree.generator.internal.state.LiveComponents;
import trifree.generator.internal.state.State;

/**
 * Keeps the completions of a tail that make the graph bipartite or connected. Both are questions
 * about cuts of the slots, so each completion costs a few masks.
 */
final class TailFilter {
  /** Of a set of slots: the pairs with exactly one end in it. */
  private static final int[] CUT = new int[256];

  static {
    for (int set = 0; set < CUT.length; set++) {
      for (int high = 1; high < Slots.COUNT; high++) {
        for (int low = 0; low < high; low++) {
          CUT[set] |= (((set >> low) ^ (set >> high)) & 1) << Slots.pair(low, high);
        }
      }
    }
  }

  // Entry i of each is a cut for the i-th subset of the components after the first.
  private final int[] unions = new int[128];
  private final int[] colourings = new int[128];

  /** Drops the completions that do not qualify. */
  void filter(State state, LiveComponents pieces, Completions completions) {
    long live = state.live();
    if (!pieces.bipartite() && (live == 0 || (live & ~pieces.component(first(live))) == 0)) {
      return;
    }
    int cuts = listCuts(state, pieces, completions.vertexOfSlot);
    int[] entries = completions.entries;
    int kept = 0;
    for (int i = 0; i < completions.count; i++) {
      entries[kept] = entries[i];
      kept += qualifies(entries[i], pieces, cuts) ? 1 : 0;
    }
    completions.count = kept;
  }

  private int listCuts(State state, LiveComponents pieces, int[] vertexOfSlot) {
    long live = state.live();
    int cuts = 1;
    colourings[0] = 0;
    for (long rest = live; rest != 0; rest &= ~pieces.component(first(rest))) {
      int component = CUT[Slots.of(pieces.component(first(rest)), live, vertexOfSlot)];
      int side = CUT[Slots.of(pieces.side(first(rest)), live, vertexOfSlot)];
      // The cut of a symmetric difference is the symmetric difference of the cuts.
      for (int i = 0; i < cuts; i++) {
        colourings[i] ^= side;
      }
      if (rest != live) {
        for (int i = 0; i < cuts; i++) {
          unions[cuts + i] = unions[i] ^ component;
          colourings[cuts + i] = colourings[i] ^ component;
        }
        cuts *= 2;
      }
    }
    return cuts;
  }

  private boolean qualifies(int completion, LiveComponents pieces, int cuts) {
    boolean coloured = !pieces.bipartite();
    boolean split = false;
    for (int i = 0; i < cuts; i++) {
      coloured |= (completion & ~colourings[i]) == 0;
      split |= i > 0 && (completion & unions[i]) == 0;
    }
    return coloured && !(split && pieces.connected());
  }
}
