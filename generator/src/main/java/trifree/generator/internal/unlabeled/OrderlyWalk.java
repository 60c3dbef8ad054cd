package trifree.generator.internal.unlabeled;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.list.Endings;
import trifree.generator.internal.state.State;

/**
 * Walks the realizations of descending degrees in which each row takes the front of each cell. The
 * first graph of every class is among them. For an unlabeled query it also drops every state that
 * the {@link CanonicalFilter} rejects, which leaves exactly those.
 *
 * <p>The later vertices of the pivot's cell are its <em>mates</em>. If a mate had a neighbour that
 * comes before the pivot's whole row, swapping the two would give an earlier graph. So an unlabeled
 * walk forbids those pairs at once. The filter would object only once the mate has its row, and a
 * left side is one cell to the end: this spares nearly all states of {@code 3^12 / 3^12}.
 */
final class OrderlyWalk {
  /** With fewer live vertices, finishing the graph is cheaper than testing the partial one. */
  private static final int TEST_FROM = 6;

  /** The same from girth 7 on, where rivals tie for long and most states soon die by themselves. */
  private static final int SPARSE_TEST_FROM = 11;

  /** With at most this many completions, it is cheaper to test each than the state. */
  private static final int FEW = 2;

  /** With at most this many, it is cheaper to test each than to walk on. */
  private static final int SOME = 30;

  /** With this many, it pays to ask first whether the state can be completed at all. */
  private static final int ORACLE_FROM = 18;

  private static final long ORACLE_BYTES = 16L << 20;

  /** What a walk does at a state. */
  private interface Step {
    /** Returns whether to go on to the children. */
    boolean descends(int depth, State state);
  }

  private final Query sorted;
  private final boolean cyclesOnly;
  private final State[] states;
  private final CanonicalFilter filter;
  private final Meter meter;
  private final @Nullable ExactSearch oracle;
  private final int testFrom;
  private boolean bindsMates;
  private Step step = (depth, state) -> false;

  OrderlyWalk(Query sorted, Budget budget, Meter meter) {
    this.meter = meter;
    this.sorted = sorted;
    cyclesOnly =
        Arrays.stream(sorted.degrees().toArray()).allMatch(degree -> degree == 0 || degree == 2);
    testFrom = sorted.girth() >= 7 ? SPARSE_TEST_FROM : TEST_FROM;
    bindsMates = sorted.labeling() == Labeling.UNLABELED;
    states = State.stack(sorted, true);
    filter = new CanonicalFilter(sorted, meter);
    oracle =
        sorted.order() < ORACLE_FROM
            ? null
            : new ExactSearch(
                sorted, Math.min(ORACLE_BYTES, budget.memory() / budget.threads()), meter);
  }

  /** Visits the first states below a root that have at most so many live vertices. */
  void cut(State root, IntSupplier liveAtMost, Consumer<State> visitor) {
    cut(
        root,
        liveAtMost,
        (depth, state) -> onlyGrew(depth) || (filter.acceptsAfresh(state) && completable(state)),
        visitor);
  }

  /**
   * Like {@link #cut}, for the slices of a list. Their borders follow from how many states there
   * are, so it must prune exactly so in every version: otherwise parts from two versions would not
   * join. A walk that has done this is not used for anything else.
   */
  void cutForSlices(State root, int liveAtMost, Consumer<State> visitor) {
    Canonicity plain = new Canonicity(sorted.degrees(), Integer.MAX_VALUE, meter);
    bindsMates = false;
    boolean exact = sorted.labeling() == Labeling.UNLABELED;
    cut(
        root,
        () -> liveAtMost,
        (depth, state) ->
            (!exact || plain.accepts(state.edges(), state.live())) && completable(state),
        visitor);
  }

  private void cut(State root, IntSupplier liveAtMost, Step test, Consumer<State> visitor) {
    walk(
        root,
        (depth, state) -> {
          int size = bitCount(state.live());
          if (size <= liveAtMost.getAsInt()) {
            visitor.accept(state);
            return false;
          }
          return size < TEST_FROM || test.descends(depth, state);
        });
  }

  private boolean completable(State state) {
    return oracle == null || bitCount(state.live()) < ORACLE_FROM || oracle.completable(state);
  }

  /**
   * Whether the last row of a union of cycles only made a path longer, which no test would reject.
   */
  private boolean onlyGrew(int depth) {
    if (depth == 0 || !cyclesOnly) {
      return false;
    }
    return bitCount(states[depth].live()) == bitCount(states[depth - 1].live()) - 1;
  }

  /** Emits the graphs below a root. */
  void finish(State root, Endings<?> endings) {
    Predicate<long[]> test = filter::acceptsCompletion;
    walk(
        root,
        (depth, state) -> {
          boolean tail = Endings.fits(state);
          boolean tested = bitCount(state.live()) >= testFrom && !onlyGrew(depth);
          filter.moveTo(depth, state);
          int completions = tail ? endings.prepare(state, filter.cellStarts()) : Integer.MAX_VALUE;
          if (tested && completions > FEW && !(filter.accepts(state) && completable(state))) {
            return false;
          }
          if (tail && filter.hasNoRival()) {
            endings.retainByCells(state, filter.cellStarts(), test);
            endings.emit(state);
            return false;
          }
          if (completions <= SOME) {
            endings.retain(state, test);
            endings.emit(state);
          }
          return completions > SOME;
        });
  }

  private void walk(State root, Step atEach) {
    step = atEach;
    states[0].copy(root);
    enter(0, 0);
  }

  private void enter(int depth, int rowsSet) {
    State state = states[depth];
    int pivot = Math.min(state.edges().length, first(state.live()));
    filter.setRows(state.edges(), rowsSet, pivot);
    if (step.descends(depth, state)) {
      choose(depth, pivot, 0, state.allowed(pivot), state.residual(pivot));
    }
  }

  private void choose(int depth, int pivot, long row, long candidates, int need) {
    State state = states[depth];
    long mates = bindsMates ? filter.restOfCell(pivot, pivot) : 0;
    if (need == 0) {
      meter.tick();
      long skipped = state.live() & (Long.lowestOneBit(row) - 1) & ~bit(pivot);
      if (states[depth + 1].saturate(state, pivot, row, mates, skipped)) {
        enter(depth + 1, pivot);
      }
      return;
    }
    for (long rest = candidates; bitCount(rest) >= need; ) {
      int v = first(rest);
      rest &= rest - 1;
      choose(depth, pivot, row | bit(v), rest & ~state.rivals(v), need - 1);
      if (row == 0 && bitCount(state.allowed(v) & ~mates) <= state.residual(v)) {
        return; // a row that starts later leaves v too few partners
      }
      rest &= ~filter.restOfCell(pivot, v);
    }
  }
}
