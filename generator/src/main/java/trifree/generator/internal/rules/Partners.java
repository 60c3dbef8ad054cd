package trifree.generator.internal.rules;

/**
 * With no triangle the ends of an edge share no neighbour, so d(u) + d(v) ≤ n. Each vertex v
 * therefore needs d(v) others of degree at most n - d(v).
 */
final class Partners implements Rule {
  @Override
  public Finding check(PositiveDegrees d, int clique) {
    // The vertex of largest degree needs the most partners and has the fewest.
    int n = d.order();
    int degree = d.largest();
    int partners = n - Math.max(1, d.above(n - degree));
    return new Finding(
        "partners",
        partners < degree,
        () ->
            ("the ends of an edge share no neighbour, so their degrees sum to at most %s; a"
                    + " vertex of degree %s needs %s others of degree at most %s, and there are"
                    + " %s")
                .formatted(n, degree, degree, n - degree, partners));
  }
}
