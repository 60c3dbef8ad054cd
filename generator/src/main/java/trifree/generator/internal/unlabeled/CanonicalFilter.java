package trifree.generator.internal.unlabeled;

import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.state.State;

/**
 * Judges the states on one path of a walk: a graph must be the lexicographically first of its
 * class. It follows the {@link Rivals} from parent to child while they are few, and otherwise tests
 * {@link Canonicity} afresh. For a reduced query it asks only that rows take the front of cells.
 */
final class CanonicalFilter {
  private static final int LONGEST_PAUSE = 1024;
  private static final int SHORTEST_FAN = 3;

  private final boolean exact;
  private final int order;
  private final OwnRows rows;
  private final Canonicity canonicity;
  private final Rivals rivals;

  /** For each depth, the deepest one up to it whose rivals are known, or -1. */
  private final int[] knownAt;

  private final long[] liveAt;
  private int depth;
  private int pause;
  private int nextPause = 1;

  CanonicalFilter(Query sorted, Meter meter) {
    exact = sorted.labeling() == Labeling.UNLABELED;
    order = sorted.order();
    rows = new OwnRows(sorted.degrees());
    canonicity = new Canonicity(sorted.degrees(), SHORTEST_FAN, meter);
    rivals = new Rivals(sorted, rows);
    knownAt = new int[order + 2];
    liveAt = new long[order + 2];
  }

  /** Records some finished rows. */
  void setRows(long[] edges, int from, int to) {
    for (int v = from; v < to; v++) {
      rows.set(v, edges);
    }
  }

  /** The vertices after v in its cell, at a level whose earlier rows are set. */
  long restOfCell(int level, int v) {
    return rows.restOfCell(level, v);
  }

  /** Whether a state may have a canonical completion. */
  boolean acceptsAfresh(State state) {
    return !exact || canonicity.accepts(state.edges(), state.live());
  }

  /** Moves to a state at some depth of the path without judging it. */
  void moveTo(int at, State state) {
    depth = at;
    liveAt[at] = state.live();
    knownAt[at] = at == 0 ? -1 : knownAt[at - 1];
  }

  /** Whether the state that was moved to may have a canonical completion. */
  boolean accepts(State state) {
    int known = knownAt[depth];
    Rivals.Verdict verdict =
        pauses()
            ? Rivals.Verdict.TOO_MANY
            : noted(
                known < 0
                    ? rivals.collect(depth, state.edges(), state.live())
                    : rivals.advance(known, depth, state.edges(), state.live()));
    knownAt[depth] = verdict == Rivals.Verdict.UNBEATEN ? depth : known;
    return verdict == Rivals.Verdict.TOO_MANY
        ? acceptsAfresh(state)
        : verdict == Rivals.Verdict.UNBEATEN;
  }

  /** Where all graphs have many symmetries each try would be wasted, so failures make it pause. */
  private boolean pauses() {
    return !exact || --pause >= 0;
  }

  private Rivals.Verdict noted(Rivals.Verdict verdict) {
    nextPause =
        verdict == Rivals.Verdict.TOO_MANY
            ? Math.min(LONGEST_PAUSE, 2 * nextPause)
            : Math.max(1, nextPause - 1);
    pause = verdict == Rivals.Verdict.TOO_MANY ? nextPause / 8 : 0;
    return verdict;
  }

  /**
   * Whether the present state has no rival left. Only a renaming within its cells can then beat a
   * completion.
   */
  boolean hasNoRival() {
    return !exact || (knownAt[depth] == depth && rivals.onlyOwn(depth));
  }

  /** The vertices that start a cell in the present state. */
  long cellStarts() {
    return rows.bounds(finishedRows());
  }

  private int finishedRows() {
    return Math.min(order, first(liveAt[depth]));
  }

  /** Whether a finished graph below the present state, whose rows take fronts, is canonical. */
  boolean acceptsCompletion(long[] edges) {
    Rivals.Verdict verdict =
        knownAt[depth] < 0 || pauses()
            ? Rivals.Verdict.TOO_MANY
            : noted(rivals.judge(knownAt[depth], edges, finishedRows()));
    return verdict == Rivals.Verdict.TOO_MANY
        ? !exact || canonicity.accepts(edges, 0)
        : verdict == Rivals.Verdict.UNBEATEN;
  }

  /** The order of the automorphism group of a canonical graph. */
  BigInteger automorphisms(long[] edges) {
    if (!canonicity.accepts(edges, 0)) {
      throw new IllegalStateException("the two tests of canonicity disagree");
    }
    return canonicity.automorphisms();
  }
}
