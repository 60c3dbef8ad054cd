package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

/** No triangles: no two vertices of a row may be joined. */
final class NoTriangle implements Restriction {
  @Override
  public boolean addRow(State state, int pivot, long row) {
    for (long rest = row; rest != 0; rest &= rest - 1) {
      state.forbid(first(rest), row);
    }
    return true;
  }

  /**
   * The ends of an edge share no neighbour, so uw is forbidden when r(u) + r(w) exceeds the size of
   * A(u) ∪ A(w). Repeats until nothing changes.
   */
  @Override
  public boolean prune(State state, int largest) {
    long changed = state.live();
    while (changed != 0) {
      // The union holds A(u) and u, so only vertices with little room can be in such a pair.
      long tight = 0;
      for (long rest = state.live(); rest != 0; rest &= rest - 1) {
        int v = first(rest);
        tight |= state.residual(v) + largest > bitCount(state.allowed(v)) + 1 ? bit(v) : 0;
      }
      long pending = changed & tight;
      changed = 0;
      for (; pending != 0; pending &= pending - 1) {
        int u = first(pending);
        tight &= ~bit(u);
        long options = state.allowed(u);
        int need = state.residual(u);
        long cut = 0;
        for (long ws = options & tight; ws != 0; ws &= ws - 1) {
          int w = first(ws);
          cut |=
              (long) ((bitCount(options | state.allowed(w)) - need - state.residual(w)) >>> 31)
                  << w;
        }
        if (cut != 0) {
          if (!state.separate(u, cut)) {
            return false;
          }
          changed |= cut | bit(u);
        }
      }
    }
    return true;
  }

  @Override
  public boolean forbidsTriangles() {
    return true;
  }

  @Override
  public boolean isPlain(State state) {
    return true;
  }
}
