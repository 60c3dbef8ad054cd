package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static java.util.Objects.requireNonNull;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;

/**
 * What is left of a realization after some vertices were saturated, one at a time.
 *
 * <p>No edge yet joins two unsaturated ("live") vertices. So the future depends only on each live
 * vertex's residual degree r(v) and the set A(v) that it may still be joined to; for bipartite and
 * connected graphs also on the {@link LiveComponents}; and for some kinds on what their {@link
 * Restriction} remembers.
 *
 * <p>A walk keeps one state for each depth and overwrites it, so it allocates nothing.
 */
public final class State {
  /** Above this girth the distances are too many for a state to be {@link #isPlain plain}. */
  public static final int LARGEST_PLAIN_GIRTH = 10;

  private final Restriction restriction;
  private final int[] residual;
  private final long[] allowed;
  private final long[] edges;
  private final @Nullable LiveComponents pieces;
  private long live;
  private int edgesLeft;

  /** An empty state for graphs of a query's kind. It records its edges only if asked or needed. */
  private State(Query kind, int order, boolean withEdges) {
    restriction = Restriction.of(kind);
    residual = new int[order];
    allowed = new long[order];
    edges = new long[withEdges || restriction.needsEdges() ? order : 0];
    boolean bipartite = kind.family() == Family.BIPARTITE && kind.degrees().leftSide() == 0;
    pieces =
        bipartite || kind.connected()
            ? new LiveComponents(order, bipartite, kind.connected())
            : null;
  }

  /** An empty state that records its edges. */
  public static State withEdges(Query kind) {
    return new State(kind, kind.order(), true);
  }

  /** An empty state that need not record its edges. */
  public static State withoutEdges(Query kind) {
    return new State(kind, kind.order(), false);
  }

  /** An empty state for each depth of a walk over graphs of at most the query's order. */
  public static State[] stack(Query kind, boolean withEdges) {
    State[] stack = new State[kind.order() + 2];
    Arrays.setAll(stack, depth -> new State(kind, kind.order(), withEdges));
    return stack;
  }

  /**
   * Becomes the root for degrees that {@code Rules} admit. Returns false if it has no completion.
   */
  public boolean start(int[] degrees) {
    live = 0;
    int sum = 0;
    for (int v = 0; v < degrees.length; v++) {
      residual[v] = degrees[v];
      allowed[v] = ~bit(v);
      live |= degrees[v] > 0 ? bit(v) : 0;
      sum += degrees[v];
    }
    edgesLeft = sum / 2;
    Arrays.fill(edges, 0);
    if (pieces != null) {
      pieces.start();
    }
    return restriction.start(this) && propagate(0);
  }

  /**
   * Becomes a state whose r(v) and A(v) were reached by other means. Its kind must remember nothing
   * else. Returns false if it is seen to have no completion.
   */
  public boolean resume(long unsaturated, int[] residuals, long[] options) {
    live = unsaturated;
    int sum = 0;
    for (long rest = live; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      residual[v] = residuals[v];
      allowed[v] = options[v];
      sum += residuals[v];
    }
    edgesLeft = sum / 2;
    return sum % 2 == 0 && propagate(0);
  }

  /** What the saturated vertices of a larger graph mean for its live ones. */
  public interface Past {
    /** Twice the number of a vertex's component, plus its colour if the graph is bipartite. */
    int colouredComponent(int v);

    /** Entry k holds the vertices within k edges of v. It may end where they stop growing. */
    long[] balls(int v, int radius);
  }

  /**
   * Becomes what is left of a larger graph, for a kind with no sides and no fixed edges. It has at
   * least the completions of that graph. Returns false if it is seen to have none.
   */
  public boolean resume(int[] residuals, long[] options, Past past) {
    restriction.resume(past, residuals.length);
    if (pieces != null) {
      pieces.resume(past, residuals.length);
    }
    return resume(Bits.below(residuals.length), residuals, options);
  }

  /** Becomes a copy of another state. */
  public State copy(State other) {
    copyLive(other, residual.length);
    return this;
  }

  private void copyLive(State other, int end) {
    live = other.live;
    edgesLeft = other.edgesLeft;
    System.arraycopy(other.residual, 0, residual, 0, end);
    System.arraycopy(other.allowed, 0, allowed, 0, end);
    restriction.copy(other.restriction, end);
    if (edges.length > 0) {
      System.arraycopy(other.edges, 0, edges, 0, edges.length);
    }
    if (pieces != null) {
      pieces.copy(requireNonNull(other.pieces), end);
    }
  }

  /** Becomes another state with its live vertices renamed: {@code order[i]} is now i. */
  public void relabel(State other, int[] order) {
    int size = bitCount(other.live);
    live = Bits.below(size);
    edgesLeft = other.edgesLeft;
    for (int i = 0; i < size; i++) {
      residual[i] = other.residual[order[i]];
      allowed[i] = gather(other.allowed[order[i]], order, size);
    }
    restriction.relabel(other.restriction, order, size);
    if (pieces != null) {
      pieces.relabel(requireNonNull(other.pieces), order, size);
    }
  }

  /** The set of the i below {@code size} for which a set holds {@code order[i]}. */
  public static long gather(long set, int[] order, int size) {
    long gathered = 0;
    for (int i = 0; i < size; i++) {
      gathered |= ((set >>> order[i]) & 1) << i;
    }
    return gathered;
  }

  /**
   * Becomes the child of a state in which the pivot gets its remaining neighbours.
   *
   * @param chosen r(pivot) vertices of A(pivot)
   * @return false if the child is seen to have no completion; it is then undefined
   */
  public boolean saturate(State parent, int pivot, long chosen) {
    return saturate(parent, pivot, chosen, 0, 0);
  }

  /**
   * Like {@link #saturate(State, int, long)}, for a caller that has no use for the completions with
   * an edge between two sets. They are dropped if the kind of graph {@link
   * Restriction#narrowsSets}.
   */
  public boolean saturate(State parent, int pivot, long chosen, long some, long others) {
    copyLive(parent, Long.SIZE - Long.numberOfLeadingZeros(parent.live));
    if (some != 0 && others != 0 && restriction.narrowsSets()) {
      for (long rest = some | others; rest != 0; rest &= rest - 1) {
        int v = first(rest);
        forbid(v, (Bits.has(some, v) ? others : 0) | (Bits.has(others, v) ? some : 0));
      }
    }
    long stillLive = live & ~bit(pivot);

    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      stillLive &= ~(--residual[v] == 0 ? bit(v) : 0);
    }
    live = stillLive;
    edgesLeft -= bitCount(chosen);
    if (edges.length > 0) {
      record(pivot, chosen);
    }
    return restriction.addRow(this, pivot, chosen)
        && (pieces == null || pieces.merge(this, pivot, chosen))
        && propagate(restriction.forbidsTriangles() ? chosen & live : 0);
  }

  private void record(int pivot, long chosen) {
    edges[pivot] |= chosen;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      edges[first(rest)] |= bit(pivot);
    }
  }

  void forbid(int vertex, long others) {
    allowed[vertex] &= ~others;
  }

  /** Trims each A(v) to the live vertices, and tests what is cheap to test. */
  private boolean propagate(long independent) {
    int largest = 0;
    int spare = 0;
    int supply = 0;
    for (long rest = live; rest != 0; rest &= rest - 1) {
      int v = first(rest);
      long options = allowed[v] &= live;
      int need = residual[v];
      largest = Math.max(largest, need);
      spare |= bitCount(options) - need;
      // The paper's σ1 ≤ σ2, counting of each outside vertex only what it can give to the set.
      supply += Bits.has(independent, v) ? -need : Math.min(need, bitCount(options & independent));
    }
    return (spare | supply) >= 0 && restriction.prune(this, largest);
  }

  /** Forbids the pairs of u with others. Returns false if that leaves a vertex too few. */
  boolean separate(int u, long others) {
    int spare = bitCount(allowed[u] &= ~others) - residual[u];
    for (long rest = others; rest != 0; rest &= rest - 1) {
      int w = first(rest);
      spare |= bitCount(allowed[w] &= ~bit(u)) - residual[w];
    }
    return spare >= 0;
  }

  /** The vertices among some live ones that can swap names with v without changing the state. */
  public long twins(int v, long among) {
    long twins = 0;
    for (long rest = among; rest != 0; rest &= rest - 1) {
      int w = first(rest);
      long differ = ((allowed[v] ^ allowed[w]) & ~bit(v) & ~bit(w)) | (residual[v] ^ residual[w]);
      if (differ == 0
          && restriction.alike(this, v, w)
          && (pieces == null || pieces.alike(v, w, live))) {
        twins |= bit(w);
      }
    }
    return twins;
  }

  /** The unsaturated vertices. */
  public long live() {
    return live;
  }

  /** r(v) of a live vertex. */
  public int residual(int v) {
    return residual[v];
  }

  /** A(v) of a live vertex. */
  public long allowed(int v) {
    return allowed[v];
  }

  /** The number of edges still to place. */
  public int edgesLeft() {
    return edgesLeft;
  }

  /** The part of A(v) that the row of a live vertex must hold. */
  public long required(int v) {
    return restriction.required(v);
  }

  /** The vertices that cannot be in one row with a live vertex. It may hold that vertex. */
  public long rivals(int v) {
    return restriction.rivals(v);
  }

  /** The vertices within some steps of a live one, for at most three steps less than the girth. */
  public long within(int steps, int v) {
    return restriction.within(steps, v);
  }

  /** Whether no two vertices of a row may be adjacent. */
  public boolean forbidsTriangles() {
    return restriction.forbidsTriangles();
  }

  /**
   * Whether r, A, the pieces, {@link #forbidsTriangles} and the distances tell all about the
   * completions.
   */
  public boolean isPlain() {
    return restriction.isPlain(this);
  }

  Restriction restriction() {
    return restriction;
  }

  /** The neighbours so far of each vertex. The array is live, and must not be changed. */
  public long[] edges() {
    return edges;
  }

  /** The components so far, if the kind of graph depends on them. */
  public @Nullable LiveComponents pieces() {
    return pieces;
  }

  /** Adds the edges from a pivot to its row, under the vertices' real names. */
  public static void addRow(long[] rows, int[] names, int pivot, long row) {
    for (long rest = row; rest != 0; rest &= rest - 1) {
      rows[names[pivot]] |= bit(names[first(rest)]);
      rows[names[first(rest)]] |= bit(names[pivot]);
    }
  }
}
