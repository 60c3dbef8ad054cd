package trifree.generator.internal.search;

import static trifree.core.internal.Bits.first;

import trifree.generator.internal.state.Pieces;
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
      for (int high = 1; high < Tails.SLOTS; high++) {
        for (int low = 0; low < high; low++) {
          CUT[set] |= (((set >> low) ^ (set >> high)) & 1) << Tails.pair(low, high);
        }
      }
    }
  }

  // Entry i of each is a cut for the i-th subset of the components after the first.
  private final int[] unions = new int[128];
  private final int[] colourings = new int[128];
  private int[] kept = new int[256];

  /** Filters a list of the arena into {@link #kept}, and returns how many are left. */
  int filter(State state, Pieces pieces, int[] vertexOfSlot, int[] arena, int list) {
    long live = state.live();
    int cuts = 1;
    colourings[0] = 0;
    for (long rest = live; rest != 0; rest &= ~pieces.component(first(rest))) {
      int component = CUT[Tails.toSlots(pieces.component(first(rest)), live, vertexOfSlot)];
      int side = CUT[Tails.toSlots(pieces.side(first(rest)), live, vertexOfSlot)];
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
    if (kept.length < arena[list]) {
      kept = new int[2 * arena[list]];
    }
    int count = 0;
    for (int at = list + 1; at <= list + arena[list]; at++) {
      boolean coloured = !pieces.bipartite();
      boolean split = false;
      for (int i = 0; i < cuts; i++) {
        coloured |= (arena[at] & ~colourings[i]) == 0;
        split |= i > 0 && (arena[at] & unions[i]) == 0;
      }
      kept[count] = arena[at];
      count += coloured && !(split && pieces.connected()) ? 1 : 0;
    }
    return count;
  }

  int[] kept() {
    return kept;
  }
}
