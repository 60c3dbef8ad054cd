package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import trifree.core.Query;
import trifree.generator.internal.memo.Key;

/**
 * Some pairs must be edges and some must not. A forbidden pair only narrows the starting sets. A
 * required one cannot be placed at the start, since no edge may join two live vertices: it is
 * remembered until one of its ends gets its row.
 */
final class GivenPairs implements Restriction {
  private final Query query;
  private final long[] required;

  GivenPairs(Query query) {
    this.query = query;
    required = new long[query.order()];
  }

  @Override
  public boolean start(State root) {
    long[] forbidden = rows(query.forbiddenEdges());
    System.arraycopy(rows(query.requiredEdges()), 0, required, 0, required.length);
    for (int v = 0; v < required.length; v++) {
      if (bitCount(required[v]) > root.residual(v)) {
        return false;
      }
      root.forbid(v, forbidden[v] | (closingShortCycles(v) & ~required[v]));
    }
    return true;
  }

  private long[] rows(int[] ends) {
    long[] rows = new long[required.length];
    for (int i = 0; i < ends.length; i++) {
      rows[ends[i]] |= bit(ends[i ^ 1]);
    }
    return rows;
  }

  /** The vertices that the required edges alone bring within girth − 2 steps of v. */
  private long closingShortCycles(int v) {
    long reached = bit(v);
    for (int steps = Math.min(query.girth() - 2, required.length); steps > 0; steps--) {
      for (long rest = reached; rest != 0; rest &= rest - 1) {
        reached |= required[first(rest)];
      }
    }
    return reached;
  }

  @Override
  public void copy(Restriction other, int end) {
    System.arraycopy(((GivenPairs) other).required, 0, required, 0, end);
  }

  @Override
  public void relabel(Restriction other, int[] order, int size) {
    for (int i = 0; i < size; i++) {
      required[i] = State.gather(((GivenPairs) other).required[order[i]], order, size);
    }
  }

  @Override
  public boolean addRow(State state, int pivot, long row) {
    long unmet = required[pivot] & ~row;
    for (long rest = row; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      required[v] &= ~bit(pivot);
      unmet |= state.residual(v) == 0 ? required[v] : 0;
    }
    return unmet == 0;
  }

  @Override
  public boolean prune(State state, int largest) {
    for (long rest = state.live(); rest != 0; rest &= rest - 1) {
      int v = first(rest);
      int free = state.residual(v) - bitCount(required[v]);
      if (free < 0
          || (required[v] & ~state.allowed(v)) != 0
          || (free == 0 && !state.separate(v, state.allowed(v) & ~required[v]))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean alike(State state, int v, int w) {
    return ((required[v] ^ required[w]) & ~bit(v) & ~bit(w)) == 0;
  }

  @Override
  public void appendTo(Key key, State state, int[] order, int i) {
    long earlier = State.gather(required[order[i]], order, i);
    key.append(earlier == 0 ? 0 : 1, 1);
    key.append(earlier, earlier == 0 ? 0 : i);
  }

  @Override
  public long required(int v) {
    return required[v];
  }

  @Override
  public boolean isPlain(State state) {
    long open = 0;
    for (long rest = state.live(); rest != 0; rest &= rest - 1) {
      open |= required[first(rest)];
    }
    return open == 0;
  }
}
