package trifree.generator.internal.state;

import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;

/** Every edge joins the left side to the right. The sets A(v) say so, and the rest only prunes. */
final class TwoSides implements Restriction {
  private final int size;
  private final int[] ofDegree = new int[Bits.WIDTH];
  private long left;

  TwoSides(int size) {
    this.size = size;
  }

  @Override
  public boolean start(State root) {
    left = Bits.below(size);
    for (long rest = root.live(); rest != 0; rest &= rest - 1) {
      root.forbid(first(rest), first(rest) < size ? left : ~left);
    }
    return true;
  }

  @Override
  public void copy(Restriction other, int end) {
    left = ((TwoSides) other).left;
  }

  @Override
  public void relabel(Restriction other, int[] order, int count) {
    left = State.gather(((TwoSides) other).left, order, count);
  }

  /** Gale and Ryser: the k largest left degrees sum to at most the sum of min(k, right degree). */
  @Override
  public boolean prune(State state, int largest) {
    Arrays.fill(ofDegree, 0, largest + 1, 0);
    for (long rest = state.live() & left; rest != 0; rest &= rest - 1) {
      ofDegree[state.residual(first(rest))]++;
    }
    int taken = 0;
    int demand = 0;
    for (int degree = largest; degree > 0; degree--) {
      if (ofDegree[degree] > 0) {
        taken += ofDegree[degree];
        demand += degree * ofDegree[degree];
        int supply = 0;
        for (long rest = state.live() & ~left; rest != 0; rest &= rest - 1) {
          supply += Math.min(taken, state.residual(first(rest)));
        }
        if (demand > supply) {
          return false;
        }
      }
    }
    return demand == state.edgesLeft();
  }

  /** The sides do it all: no test of {@link NoTriangle} could forbid a further pair. */
  @Override
  public boolean forbidsTriangles() {
    return true;
  }

  @Override
  public boolean isPlain(State state) {
    return true;
  }
}
