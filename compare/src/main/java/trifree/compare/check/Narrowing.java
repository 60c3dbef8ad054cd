package trifree.compare.check;

import java.util.Set;

/** What {@link CrossCheck#randomQueries(Query, Set, long, long)} draws beside the degrees. */
public enum Narrowing {
  /** Two sides. */
  SIDES,
  /** Edges that every graph must have. */
  WITH_EDGES,
  /** Edges that no graph may have. */
  WITHOUT_EDGES
}
