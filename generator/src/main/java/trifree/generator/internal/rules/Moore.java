package trifree.generator.internal.rules;

/**
 * With girth g, the vertices within (g - 1)/2 steps of a vertex form a tree, and so do those within
 * g/2 - 1 steps of an edge. The tree cannot have more vertices than the graph. The count also holds
 * with the mean degree in place of every degree, if that is at least 2 (Alon, Hoory and Linial,
 * 2002). The tree's levels are counted with the least degrees, and the mean is taken after the
 * leaves are dropped. A bipartite girth is rounded up to an even number.
 */
final class Moore {
  private static final int FRACTION_BITS = 24;

  private Moore() {}

  /** Tests a graphical sequence with an edge. */
  static Finding check(PositiveDegrees d, long girth) {
    int n = d.order();
    long aroundVertex = 1 + below(d, d.largest(), (girth - 1) / 2);
    long aroundEdge = 2 + below(d, d.largest() + d.degree(n - 1) - 2L, girth / 2 - 1);
    long tree = Math.max(aroundVertex, aroundEdge);
    int inner = d.above(1);
    long innerEdges = d.edges() - (n - inner);
    long mean = inner == 0 || innerEdges < inner ? 0 : byMeanDegree(inner, innerEdges, girth);
    if (tree <= n && mean > inner) {
      return new Finding(
          "moore",
          true,
          () ->
              ("by the Moore bound for the mean degree, %s/%s%s, girth %s takes at least %s%s"
                      + " vertices, and there are %s")
                  .formatted(
                      2 * innerEdges,
                      inner,
                      inner < n ? " or more without the vertices of degree 1" : "",
                      girth,
                      mean,
                      inner < n ? " other" : "",
                      inner));
    }
    return new Finding(
        "moore",
        tree > n,
        () ->
            ("by the Moore bound, with girth %s the paths from %s of degree %s reach at least"
                    + " %s different vertices, and there are %s")
                .formatted(
                    girth,
                    tree == aroundVertex ? "a vertex" : "an edge at a vertex",
                    d.largest(),
                    tree,
                    n));
  }

  /** The least size of so many levels of a tree, counted only until it exceeds the order. */
  private static long below(PositiveDegrees d, long firstLevel, long levels) {
    int n = d.order();
    long total = 0;
    long level = firstLevel;
    for (long i = 0; i < levels && level > 0 && total <= n; i++) {
      total += level;
      int parents = (int) Math.min(level, n);
      level = d.top(n) - d.top(n - parents) - parents;
    }
    return total;
  }

  /** The bound for a mean degree of at least 2. Each level is rounded down, which keeps it true. */
  private static long byMeanDegree(int order, long edges, long girth) {
    long one = 1L << FRACTION_BITS;
    long total = girth % 2 == 0 ? 0 : one;
    long level = girth % 2 == 0 ? 2 * one : 2 * edges * one / order;
    for (long i = 0; i < girth / 2 && total <= order * one; i++) {
      total += level;
      level = level / order * (2 * edges - order) + level % order * (2 * edges - order) / order;
    }
    return (total + one - 1) / one;
  }
}
