package trifree.generator.internal.state;

import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;
import trifree.generator.internal.memo.Key;

/**
 * No cycle shorter than a girth g of at least 5. Two live vertices within g − 2 steps may not be
 * joined, and two within g − 3 steps may not be in one row. A distance of g − 2 or more can be part
 * of no later short cycle, so only the shorter ones are remembered.
 */
final class NoShortCycle implements Restriction {
  private final int reach;
  private final int order;
  private final int distanceBits;

  /** Entry (k − 2) · order + v holds the vertices within k steps of v. Live ones are 2 apart. */
  private final long[] near;

  /** Entry k holds the vertices within k steps of the newest pivot. */
  private final long[] ball;

  NoShortCycle(int girth, int order) {
    this.order = order;
    reach = Math.min(girth, Bits.WIDTH + 1) - 3;
    distanceBits = Integer.SIZE - Integer.numberOfLeadingZeros(reach - 1);
    near = new long[(reach - 1) * order];
    ball = new long[reach + 1];
  }

  @Override
  public long within(int steps, int v) {
    return steps < 2 ? bit(v) : near[(steps - 2) * order + v];
  }

  @Override
  public boolean start(State root) {
    Arrays.setAll(near, at -> bit(at % order));
    return true;
  }

  @Override
  public void resume(State.Past past, int size) {
    for (int v = 0; v < size; v++) {
      long[] balls = past.balls(v, reach);
      for (int steps = 2; steps <= reach; steps++) {
        near[(steps - 2) * order + v] = balls[Math.min(steps, balls.length - 1)];
      }
    }
  }

  @Override
  public void copy(Restriction other, int end) {
    System.arraycopy(((NoShortCycle) other).near, 0, near, 0, near.length);
  }

  @Override
  public void relabel(Restriction other, int[] names, int size) {
    for (int steps = 2; steps <= reach; steps++) {
      for (int i = 0; i < size; i++) {
        near[(steps - 2) * order + i] =
            State.gather(((NoShortCycle) other).within(steps, names[i]), names, size);
      }
    }
  }

  /** Every new path runs through the pivot, so it is two paths from there. */
  @Override
  public boolean addRow(State state, int pivot, long row) {
    for (long rest = row; rest != 0; rest &= rest - 1) {
      if ((rivals(first(rest)) & rest & (rest - 1)) != 0) {
        return false;
      }
    }
    for (int steps = 1; steps <= reach; steps++) {
      long reached = within(steps, pivot);
      for (long rest = row; rest != 0; rest &= rest - 1) {
        reached |= within(steps - 1, first(rest));
      }
      ball[steps] = reached & state.live();
    }
    for (int steps = 1; steps <= reach; steps++) {
      for (long rest = ball[steps] & ~ball[steps - 1]; rest != 0; rest &= rest - 1) {
        int v = first(rest);
        state.forbid(v, ball[reach + 1 - steps]);
        for (int total = steps + 1; total <= reach; total++) {
          near[(total - 2) * order + v] |= ball[total - steps];
        }
      }
    }
    return true;
  }

  /** A row takes at most one vertex from a set of mutual rivals, so A(v) needs r(v) such sets. */
  @Override
  public boolean prune(State state, int largest) {
    for (long vs = state.live(); vs != 0; vs &= vs - 1) {
      long uncovered = state.allowed(first(vs));
      for (int sets = state.residual(first(vs)); sets > 1; sets--) {
        for (long open = uncovered; open != 0; ) {
          int w = first(open);
          uncovered &= ~bit(w);
          open &= uncovered & rivals(w);
        }
        if (uncovered == 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean alike(State state, int v, int w) {
    long differ = 0;
    for (int steps = 2; steps <= reach; steps++) {
      differ |= within(steps, v) ^ within(steps, w);
    }
    return (differ & state.live() & ~bit(v) & ~bit(w)) == 0;
  }

  /** Only a forbidden pair can be near, and the key has said which those are. */
  @Override
  public void appendTo(Key key, State state, int[] names, int i) {
    int v = names[i];
    for (int j = 0; j < i; j++) {
      if (!Bits.has(state.allowed(v), names[j])) {
        int closeness = 0;
        while (closeness < reach - 1 && Bits.has(within(reach - closeness, v), names[j])) {
          closeness++;
        }
        key.append(closeness, distanceBits);
      }
    }
  }

  @Override
  public long rivals(int v) {
    return within(reach, v);
  }

  @Override
  public boolean isPlain(State state) {
    return reach + 3 <= State.LARGEST_PLAIN_GIRTH || state.live() == 0;
  }
}
