package trifree.generator.internal.list;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.state.State;

/**
 * Walks the top of the search tree in the paper's order: the pivot is the first live vertex, and
 * its rows go in lexicographic order. It stops at states with few live vertices.
 */
final class LexicographicWalk {
  private final State[] states;
  private final Predicate<State> stopsAt;
  private final Predicate<State> worthEntering;
  private final Predicate<State> visitor;
  private final Meter meter;
  private @Nullable Graph from;

  /**
   * Prepares a walk.
   *
   * @param stopsAt true at the latest for a state with no live vertex
   * @param worthEntering false only for a state with no completion
   * @param visitor gets each state that the walk stops at, and likewise returns false only if it
   *     has no completion
   */
  LexicographicWalk(
      Query query,
      Predicate<State> stopsAt,
      Predicate<State> worthEntering,
      Predicate<State> visitor,
      Meter meter) {
    this.states = State.stack(query, true);
    this.stopsAt = stopsAt;
    this.worthEntering = worthEntering;
    this.visitor = visitor;
    this.meter = meter;
  }

  /** Walks below a state. Given one of its completions, it leaves out all that come before that. */
  void run(State root, @Nullable Graph start) {
    from = start;
    states[0].copy(root);
    enter(0);
  }

  private boolean enter(int depth) {
    State state = states[depth];
    if (state.live() == 0) {
      from = null;
    }
    if (from == null && stopsAt.test(state)) {
      return visitor.test(state);
    }
    int pivot = first(state.live());
    long given = state.required(pivot);
    return (from != null || worthEntering.test(state))
        && choose(
            depth,
            pivot,
            given,
            state.allowed(pivot) & ~given,
            state.residual(pivot) - bitCount(given));
  }

  /** Extends a row in every way. Returns false only if no graph came of it. */
  private boolean choose(int depth, int pivot, long row, long candidates, int need) {
    State state = states[depth];
    if (need == 0) {
      meter.tick();
      return states[depth + 1].saturate(state, pivot, row) && enter(depth + 1);
    }
    boolean fruitful = false;
    long rest =
        from == null ? candidates : candidates & -Long.lowestOneBit(from.row(pivot) & candidates);
    while (bitCount(rest) >= need) {
      int v = first(rest);
      rest &= rest - 1;
      if (choose(depth, pivot, row | bit(v), rest & ~state.rivals(v), need - 1)) {
        fruitful = true;
      } else {
        // A graph that took a twin of v in its place would, with the two swapped, have been found.
        rest &= ~state.twins(v, rest);
      }
    }
    return fruitful;
  }
}
