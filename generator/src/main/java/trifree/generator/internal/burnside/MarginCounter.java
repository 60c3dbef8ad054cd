package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.function.ObjLongConsumer;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.count.Recurrence;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.memo.Tally;
import trifree.generator.internal.state.Binomials;

/**
 * Counts the simple graphs, or the two-sided ones, that σ fixes. It saturates the first cycle of
 * its {@link Margins}. Towards a cycle with g residue classes only the number k of classes in the
 * row matters, which stands for C(g, k) rows. One thread uses it.
 */
final class MarginCounter implements Recurrence<Margins> {
  private final boolean sided;
  private final Cache cache;
  private final Meter meter;
  private final Key key = new Key();

  MarginCounter(boolean sided, Cache cache, Meter meter) {
    this.sided = sided;
    this.cache = cache;
    this.meter = meter;
  }

  @Override
  public BigInteger count(Margins state) {
    return tally(state).value();
  }

  @Override
  public int size(Margins state) {
    return state.order(0) + state.order(1);
  }

  @Override
  public void expand(Margins state, Children<Margins> children) {
    if (state.realizable(sided)) {
      new Rows(state, (child, weight) -> children.add(weight, child.key(key), () -> child)).run();
    }
  }

  private Tally tally(Margins state) {
    Tally total = new Tally();
    meter.tick();
    if (state.runs() == 0) {
      total.set(1);
    } else if (!cache.get(state.key(key), total)) {
      total.set(0);
      if (state.realizable(sided)) {
        new Rows(state, (child, weight) -> total.add(weight, tally(child))).run();
        cache.put(state.key(key), total);
      }
    }
    return total;
  }

  /** The ways to saturate the first cycle of a state. */
  private final class Rows {
    private final Margins state;
    private final ObjLongConsumer<Margins> visitor;
    private final int length;
    // The live vertices that the other cycles may still be joined to after this row.
    private final int partners;
    // Bit k of reach[i] says that the runs from i on may give k neighbours.
    private final long[] reach;
    private final int[] child;

    Rows(Margins state, ObjLongConsumer<Margins> visitor) {
      this.state = state;
      this.visitor = visitor;
      length = state.length(0);
      partners = state.order(0) - length - (sided ? 0 : 1);
      child = new int[size(state)];
      reach = new long[state.runs() + 1];
      reach[state.runs()] = 1;
      for (int i = state.runs() - 1; i >= 0; i--) {
        reach[i] = 0;
        for (int k = least(i) * copies(i); k <= most(i) * copies(i); k++) {
          reach[i] |= reach[i + 1] << (k * classSize(i));
        }
      }
    }

    private int copies(int i) {
      return state.copies(i) - (i == 0 ? 1 : 0);
    }

    private int classes(int i) {
      return Cycles.gcd(length, state.length(i));
    }

    private int classSize(int i) {
      return state.length(i) / classes(i);
    }

    private boolean isTarget(int i) {
      return !sided || state.side(i) == 1;
    }

    /** The most classes that the row may hold of one cycle of a run. */
    private int most(int i) {
      return isTarget(i) ? Math.min(classes(i), state.residual(i) * classes(i) / length) : 0;
    }

    /** The fewest, if the cycle is to find its other neighbours later. */
    private int least(int i) {
      int excess = isTarget(i) ? state.residual(i) - Math.max(0, partners) : 0;
      return Math.max(0, (excess * classes(i) + length - 1) / length);
    }

    /** Within its own cycle a row is pairs ±j, and in an even cycle perhaps the opposite vertex. */
    void run() {
      for (int own = 0; own <= (sided ? 0 : Math.min(length - 1, state.residual(0))); own++) {
        if (own % 2 == 0 || length % 2 == 0) {
          startRun(0, state.residual(0) - own, 0, Binomials.choose((length - 1) / 2, own / 2));
        }
      }
    }

    private void startRun(int i, int need, int size, long weight) {
      if (!Bits.has(reach[i], need)) {
        return;
      }
      if (i == state.runs()) {
        visitor.accept(Margins.of(child, size), weight);
      } else {
        spread(i, most(i), copies(i), need, size, weight);
      }
    }

    /** Gives each of some copies of the i-th run at most {@code greatest} classes. */
    private void spread(int i, int greatest, int copies, int need, int size, long weight) {
      if (copies == 0) {
        startRun(i + 1, need, size, weight);
        return;
      }
      int least = least(i);
      for (int k = greatest; k >= least; k--) {
        int residual = state.residual(i) - k * length / classes(i);
        long ways = weight;
        for (int taken = 1; taken <= copies && taken * k * classSize(i) <= need; taken++) {
          meter.tick();
          ways *= Binomials.choose(classes(i), k);
          if (k > least || taken == copies) {
            child[size] = Margins.run(state.side(i), state.length(i), residual, taken);
            spread(
                i,
                k - 1,
                copies - taken,
                need - taken * k * classSize(i),
                size + 1,
                ways * Binomials.choose(copies, taken));
          }
        }
      }
    }
  }
}
