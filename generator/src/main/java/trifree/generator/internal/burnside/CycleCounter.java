package trifree.generator.internal.burnside;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.count.Recurrence;
import trifree.generator.internal.count.StateCounter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.memo.Tally;
import trifree.generator.internal.state.State;

/**
 * Counts the triangle-free completions of a {@link CycleState}, memoized on its {@link CycleForm}.
 * Once only fixed points are live, the labeled counter takes over. One thread uses it.
 */
final class CycleCounter implements Recurrence<CycleState> {
  private final int capacity;
  private final Cache cache;
  private final Meter meter;
  private final StateCounter labeled;
  private final State plain;
  private final int[] residuals;
  private final long[] options;
  private final @Nullable Level[] levels;

  /** A counter for states of at most so many vertices. */
  CycleCounter(int capacity, Cache cache, Meter meter) {
    this.capacity = capacity;
    this.cache = cache;
    this.meter = meter;
    Query kind = Query.of(DegreeSequence.of(new int[capacity]));
    labeled = new StateCounter(kind, cache, meter);
    plain = State.withoutEdges(kind);
    residuals = new int[capacity];
    options = new long[capacity];
    levels = new Level[capacity + 1];
  }

  /** The root for a cycle type, unless it is seen to have no completion. */
  static Optional<CycleState> root(CycleType type) {
    CycleState root = new CycleState(type.order());
    return root.start(type.cycles()) ? Optional.of(root) : Optional.empty();
  }

  @Override
  public BigInteger count(CycleState state) {
    return level(0).tally(state).value();
  }

  @Override
  public int size(CycleState state) {
    return bitCount(state.live());
  }

  @Override
  public void expand(CycleState state, Children<CycleState> children) {
    Level top = level(0);
    CycleForm form = level(1).form;
    top.form.key(state);
    CycleState parent = top.form.relabel(state, top.sorted);
    CycleState child = top.child;
    new CycleRows(
            parent,
            capacity,
            meter,
            (head, row, weight) -> {
              if (child.saturate(parent, head, row)) {
                children.add(
                    weight, form.key(child), () -> form.relabel(child, new CycleState(capacity)));
              }
            })
        .forEach(parent);
  }

  private Level level(int depth) {
    Level level = levels[depth];
    if (level == null) {
      level = new Level(depth);
      levels[depth] = level;
    }
    return level;
  }

  /** The scratch space of one depth of the walk. */
  private final class Level implements CycleRows.Visitor {
    final int depth;
    final CycleForm form = new CycleForm(capacity);
    final CycleState sorted = new CycleState(capacity);
    final CycleState child = new CycleState(capacity);
    final CycleRows rows = new CycleRows(sorted, capacity, meter, this);
    final Tally total = new Tally();

    Level(int depth) {
      this.depth = depth;
    }

    Tally tally(CycleState state) {
      if ((state.live() & ~state.cycles().fixedPoints()) == 0) {
        return handOver(state);
      }
      meter.tick();
      Key key = form.key(state);
      if (!cache.get(key, total)) {
        total.set(0);
        rows.forEach(form.relabel(state, sorted));
        cache.put(key, total);
      }
      return total;
    }

    @Override
    public void visit(int head, long row, long weight) {
      if (child.saturate(sorted, head, row)) {
        total.add(weight, level(depth + 1).tally(child));
      }
    }

    private Tally handOver(CycleState state) {
      for (long rest = state.live(); rest != 0; rest &= rest - 1) {
        int v = first(rest);
        residuals[v] = state.residual(v);
        options[v] = state.allowed(v);
      }
      if (plain.resume(state.live(), residuals, options)) {
        return labeled.tally(plain);
      }
      total.set(0);
      return total;
    }
  }
}
