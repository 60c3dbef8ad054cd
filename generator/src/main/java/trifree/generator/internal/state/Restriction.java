package trifree.generator.internal.state;

import trifree.core.Query;
import trifree.generator.internal.memo.Key;

/**
 * What a kind of graph forbids. Each {@link State} has its own, which holds whatever the kind must
 * remember of the rows so far. The defaults are those of a kind that remembers nothing.
 */
interface Restriction {
  /** The restriction of a query's kind, for graphs of at most its order. */
  static Restriction of(Query kind) {
    int left = kind.degrees().leftSide();
    Restriction chosen;
    if (left > 0) {
      chosen = new TwoSides(left);
    } else if (kind.forbiddenClique() == 3) {
      chosen = new NoTriangle();
    } else if (kind.forbiddenClique() > 3) {
      chosen = new Both(new NoClique(kind.forbiddenClique()), new Simple());
    } else {
      chosen = new Simple();
    }
    chosen =
        kind.girth() > 4 ? new Both(new NoShortCycle(kind.girth(), kind.order()), chosen) : chosen;
    return kind.hasFixedPairs() ? new Both(chosen, new GivenPairs(kind)) : chosen;
  }

  /** Narrows the sets A(v) of a root. Returns false if it has no completion. */
  default boolean start(State root) {
    return true;
  }

  /** Takes over what it must remember from a larger graph, of which so many vertices are live. */
  default void resume(State.Past past, int size) {}

  /** Becomes a copy of another of its kind, as far as the vertices below {@code end} go. */
  default void copy(Restriction other, int end) {}

  /** Becomes another of its kind, in which {@code order[i]} is now i. */
  default void relabel(Restriction other, int[] order, int size) {}

  /** Forbids what a new row rules out. The state has the row already. False at a dead end. */
  default boolean addRow(State state, int pivot, long row) {
    return true;
  }

  /**
   * Tests a state whose sets A(v) hold only live vertices, and may narrow them.
   *
   * @param largest the largest residual degree
   * @return false if the state is seen to have no completion
   */
  default boolean prune(State state, int largest) {
    return true;
  }

  /** Whether swapping two live vertices keeps what is remembered. */
  default boolean alike(State state, int v, int w) {
    return true;
  }

  /** Appends what is remembered of the pairs of {@code order[i]} with the vertices before it. */
  default void appendTo(Key key, State state, int[] order, int i) {}

  /** The live vertices that the row of v must hold. */
  default long required(int v) {
    return 0;
  }

  /** The vertices within some steps of v, as far as distances are remembered. */
  default long within(int steps, int v) {
    return 0;
  }

  /** The vertices that cannot be in one row with v. It may hold v. */
  default long rivals(int v) {
    return 0;
  }

  /**
   * Whether nothing that is remembered matters any more, beyond the sets A(v) and the distances.
   */
  boolean isPlain(State state);

  /** Whether no two vertices of a row may be adjacent. */
  default boolean forbidsTriangles() {
    return false;
  }

  /** Whether some A(v) may lack a live vertex other than v. */
  default boolean narrowsSets() {
    return true;
  }

  /** Whether the future depends on the edges so far. Such a state has no key. */
  default boolean needsEdges() {
    return false;
  }
}
