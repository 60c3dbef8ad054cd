package trifree.compare.audit;

/** What a generator may take for granted about its input. */
public enum Assumption {
  /** The degrees descend, on each side if there are two. */
  SORTED,
  /** No degree is 0. */
  ZERO_FREE,
  /** Some simple graph has these degrees, though perhaps none of the kind that is asked for. */
  GRAPHICAL,
  /** Some graph of the kind that is asked for has these degrees. */
  REALIZABLE,
  /** The degrees are equal, on each side if there are two. */
  REGULAR
}
