package trifree.generator.internal.rules;

/**
 * With no triangle, the Δ neighbours of a vertex of largest degree are independent. The other n - Δ
 * vertices then touch every edge, so the n - Δ largest degrees sum to at least m.
 */
final class Neighbourhood implements Rule {
  /** The test alone, with no allocation, for graphical degrees that are positive and descending. */
  static boolean rejects(int[] descending) {
    int others = descending.length - descending[0];
    int surplus = 0;
    for (int i = 0; i < descending.length; i++) {
      surplus += i < others ? descending[i] : -descending[i];
    }
    return surplus < 0;
  }

  @Override
  public Finding check(PositiveDegrees d, int clique) {
    int others = d.order() - d.largest();
    long reach = d.top(others);
    boolean rejects = reach < d.edges();
    return new Finding(
        "neighbourhood",
        rejects,
        () ->
            ("no edge joins two neighbours of a vertex of degree %s, so each of the %s edges"
                    + " has an end among the remaining %s%s%s%s ends")
                .formatted(
                    d.largest(),
                    d.edges(),
                    others,
                    others == 1 ? " vertex, " : " vertices, ",
                    rejects ? "but those hold at most " : "and those hold up to ",
                    reach));
  }
}
