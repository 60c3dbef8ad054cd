package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import trifree.generator.internal.rules.GraphicalSequences;

/** No loops and no repeated edges: the residual degrees must be graphical. */
final class Simple implements Restriction {
  @Override
  public boolean prune(State state, int largest) {
    int[] descending = new int[bitCount(state.live())];
    long rest = state.live();
    for (int size = 0; rest != 0; rest &= rest - 1, size++) {
      int need = state.residual(first(rest));
      int at = size;
      for (; at > 0 && descending[at - 1] < need; at--) {
        descending[at] = descending[at - 1];
      }
      descending[at] = need;
    }
    return GraphicalSequences.isGraphical(descending);
  }

  @Override
  public boolean narrowsSets() {
    return false;
  }

  @Override
  public boolean isPlain(State state) {
    return true;
  }
}
