package trifree.core;

import java.util.Locale;

/** Which realizations are wanted. */
public enum Family {
  /** Those with no triangle. */
  TRIANGLE_FREE,
  /** Those with no odd cycle. */
  BIPARTITE,
  /** Every simple graph with the degrees. */
  ALL;

  /** The name on the command line, such as {@code triangle-free}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
