package trifree.generator.internal.unlabeled;

import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/**
 * The rival labelings that still tie with a partial graph's own, kept along one path of the walk. A
 * rival waits where it needs the row of a live vertex, or an own row that is not set. A descendant
 * goes on with only those that its new edges concern, so each comparison is made once for a
 * subtree.
 *
 * <p>It knows no automorphisms but twins, and gives up where the rivals are too many.
 */
final class Rivals {
  /** What is known of a state. */
  enum Verdict {
    BEATEN,
    UNBEATEN,
    TOO_MANY
  }

  private static final int MAX_WAITING = 400;
  private static final int MAX_STEPS = 16 * MAX_WAITING;
  private static final int BEATEN = Integer.MIN_VALUE / 2;

  /** The candidates of a rival that has not looked at its level yet. */
  private static final long ANY = -1L;

  private final int order;

  /** The rows after this level follow from the degrees. */
  private final int lastChoice;

  private final OwnRows rows;
  private final @Nullable Openings openings;

  // The rivals of depth d are the entries from start[d] to end[d]. Each has a level, the candidates
  // for it that are still open, and the place at which its prefixes start.
  private final int[] start;
  private final int[] end;
  private final int[] prefixesEnd;
  private final long[][] edgesAt;
  private int[] level = new int[0];
  private int[] base = new int[0];
  private long[] waiting = new long[0];
  private long[] prefixes = new long[0];

  private long[] edges = new long[0];
  private long live;
  private int levels;
  private boolean opens;
  private int rowsSet;
  private int entries;
  private int entryLimit;
  private int filled;

  // The levels at which a search takes only some vertices, and those vertices.
  private long guided;
  private long guide;

  /** Negative once the search has stopped, and at most {@link #BEATEN} if a rival has won. */
  private int stepsLeft;

  Rivals(Query sorted, OwnRows rows) {
    this.rows = rows;
    order = sorted.order();
    lastChoice = sorted.degrees().leftSide() > 0 ? sorted.degrees().leftSide() - 2 : order - 3;
    openings = Openings.of(sorted, rows);
    start = new int[order + 3];
    end = new int[order + 3];
    prefixesEnd = new int[order + 3];
    edgesAt = new long[order + 3][];
  }

  /** Finds all rivals of a partial graph, whose rows before the first live vertex must be set. */
  Verdict collect(int depth, long[] graph, long unsaturated) {
    begin(depth, graph, unsaturated, 0, order + 1);
    for (int bound = 0; bound <= order; bound++) {
      prefixes[bound] = Bits.below(bound);
    }
    opens = openings != null && openings.fit(edges, levels);
    explore(0, 0);
    return finish(depth);
  }

  /** Goes on with the rivals that an ancestor had, whose array of edges must be unchanged. */
  Verdict advance(int ancestor, int depth, long[] graph, long unsaturated) {
    begin(depth, graph, unsaturated, end[ancestor], prefixesEnd[ancestor]);
    long changed = changedSince(edgesAt[ancestor]);
    for (int i = end[ancestor] - 1; stepsLeft >= 0 && i >= start[ancestor]; i--) {
      int from = base[i];
      int at = level[i];
      long open = waiting[i];
      if (open == ANY) {
        explore(from, at);
      } else {
        long due =
            at == 1
                    && opens
                    && openings != null
                    && (openings.reach(edges, cell(from, at)) & changed) != 0
                ? open
                : open & changed;
        open = due == 0 ? open : (open & ~due) | tryEach(from, at, due);
        if (open != 0) {
          keep(from, at, open);
        }
      }
    }
    return finish(depth);
  }

  /**
   * Judges a finished graph by the rivals of an ancestor. Most graphs of a list take this path, so
   * it keeps no rival waiting, and sets the own rows from some level on only when one needs them.
   */
  Verdict judge(int ancestor, long[] graph, int unsetFrom) {
    edges = graph;
    rowsSet = unsetFrom;
    stepsLeft = MAX_STEPS;
    for (int i = end[ancestor] - 1; i >= start[ancestor]; i--) {
      if (wins(base[i], level[i], waiting[i])) {
        moveTo(end[ancestor] - 1, i);
        return stepsLeft < 0 ? Verdict.TOO_MANY : Verdict.BEATEN;
      }
    }
    return Verdict.UNBEATEN;
  }

  private boolean wins(int from, int at, long among) {
    if (at > 1 || !opens || openings == null) {
      return search(from, at, among);
    }
    if (at == 1) {
      int v = first(prefixes[from + 1]);
      long promising = among & openings.promising(edges, v, edges[v]);
      return promising != 0 && searchSecond(from, promising, openings.cycle());
    }
    for (long rest = among; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      long promising = openings.promising(edges, v, edges[v]);
      if (promising != 0) {
        rows.place(prefixes, from, 0, v, edges[v]);
        if (searchSecond(from, promising, openings.cycle())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Like {@link #search} for the second place, straight after its candidates were found. */
  private boolean searchSecond(int from, long promising, @Nullable FirstCycle cycle) {
    if (cycle == null) {
      return search(from, 1, promising);
    }
    boolean won = false;
    guided = cycle.places();
    for (long rest = promising; rest != 0 && !won; rest &= rest - 1) {
      guide = cycle.onCycles(edges, first(rest));
      won = search(from, 1, Long.lowestOneBit(rest));
    }
    guided = 0;
    return won;
  }

  /** Whether a rival wins with one of some candidates for a level. Also true if it gives up. */
  private boolean search(int from, int firstLevel, long among) {
    int at = firstLevel;
    long untried = among & freshCell(from, at);
    while (untried != 0) {
      int v = first(untried);
      untried &= untried - 1;
      int verdict = rows.place(prefixes, from, at, v, edges[v]);
      if (verdict == OwnRows.WINS) {
        return true;
      }
      if (verdict == OwnRows.TIES && at < lastChoice) {
        if (untried == 0) {
          untried = freshCell(from, ++at);
        } else if (--stepsLeft < 0 || search(from, at + 1, ANY)) {
          return true;
        } else {
          untried = withoutTwins(untried, v);
        }
      }
    }
    return false;
  }

  private long freshCell(int from, int at) {
    if (at == rowsSet) {
      rows.set(rowsSet++, edges);
    }
    return Bits.has(guided, at)
        ? cell(from, at) & guide
        : rows.reaching(prefixes, from, at, cell(from, at), edges);
  }

  private long withoutTwins(long candidates, int v) {
    long left = candidates;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      left &= ~(edges[first(rest)] == edges[v] ? Long.lowestOneBit(rest) : 0);
    }
    return left;
  }

  /**
   * Swaps a rival into the place that is tried first. One that has won mostly wins again among the
   * siblings, which nearly halves the comparisons for the cubic graphs that are beaten.
   */
  private void moveTo(int front, int i) {
    int from = base[i];
    int at = level[i];
    long open = waiting[i];
    base[i] = base[front];
    level[i] = level[front];
    waiting[i] = waiting[front];
    base[front] = from;
    level[front] = at;
    waiting[front] = open;
  }

  private long changedSince(long[] before) {
    long changed = 0;
    for (int v = 0; v < order; v++) {
      changed |= before[v] ^ edges[v];
    }
    return changed;
  }

  /** Whether the only rival left at a depth is the graph's own labeling. */
  boolean onlyOwn(int depth) {
    return end[depth] - start[depth] == 1;
  }

  private void begin(
      int depth, long[] graph, long unsaturated, int entriesBefore, int filledBefore) {
    edges = graph;
    edgesAt[depth] = graph;
    live = unsaturated;
    levels = Math.min(order, first(live));
    start[depth] = entriesBefore;
    entries = entriesBefore;
    filled = filledBefore;
    entryLimit = entries + MAX_WAITING;
    stepsLeft = MAX_STEPS;
    if (level.length < entryLimit + MAX_WAITING + order) {
      int room = entryLimit + 2 * MAX_WAITING + order;
      level = Arrays.copyOf(level, room);
      base = Arrays.copyOf(base, room);
      waiting = Arrays.copyOf(waiting, room);
      prefixes = Arrays.copyOf(prefixes, (room + 1) * (order + 1));
    }
  }

  private Verdict finish(int depth) {
    end[depth] = entries;
    prefixesEnd[depth] = filled;
    return stepsLeft <= BEATEN
        ? Verdict.BEATEN
        : stepsLeft >= 0 && entries <= entryLimit ? Verdict.UNBEATEN : Verdict.TOO_MANY;
  }

  private void explore(int from, int at) {
    long open = at < levels ? tryEach(from, at, ANY) : ANY;
    if (open != 0 && entries >= entryLimit) {
      stepsLeft = -1;
    } else if (open != 0) {
      System.arraycopy(prefixes, from + at, prefixes, filled + at, order + 1 - at);
      keep(filled, at, open);
      filled += order + 1;
    }
  }

  /** Tries some candidates for a level, and returns those that must wait for more edges. */
  private long tryEach(int from, int at, long among) {
    long cell = cell(from, at);
    long untried = cell & among;
    long open = 0;
    if (at == 1 && opens && openings != null) {
      long promising = openings.promising(edges, first(prefixes[from + 1]), cell);
      open = (openings.reach(edges, cell) & live) == 0 ? 0 : untried & ~promising;
      untried &= promising;
    }
    long reaching = rows.reaching(prefixes, from, at, untried, edges);
    if (reaching != untried && (live & prefixes[from + rows.firstEnd(at)]) != 0) {
      open |= live & untried & ~reaching;
    }
    untried = reaching;
    stepsLeft--;
    while (untried != 0) {
      int v = first(untried);
      untried &= untried - 1;
      int verdict = rows.place(prefixes, from, at, v, edges[v]);
      if (verdict == OwnRows.TIES) {
        explore(from, at + 1);
        if (stepsLeft < 0) {
          return 0;
        }
        untried = withoutTwins(untried, v);
      } else if (verdict == OwnRows.WINS) {
        stepsLeft = BEATEN;
        return 0;
      } else if ((live & prefixes[from + OwnRows.end(verdict)] & ~bit(v)) != 0) {
        open |= live & bit(v);
      }
    }
    return open;
  }

  private long cell(int from, int at) {
    return prefixes[from + rows.cellEnd(at)] & ~prefixes[from + at];
  }

  private void keep(int from, int at, long open) {
    base[entries] = from;
    level[entries] = at;
    waiting[entries++] = open;
  }
}
