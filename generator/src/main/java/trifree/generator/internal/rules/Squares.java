package trifree.generator.internal.rules;

/** Summing d(u) + d(v) ≤ n over the edges of a triangle-free graph gives Σd² ≤ nm. */
final class Squares implements Rule {
  @Override
  public Finding check(PositiveDegrees d, int clique) {
    long sum = 0;
    for (int i = 0; i < d.order(); i++) {
      sum += (long) d.degree(i) * d.degree(i);
    }
    long squares = sum;
    long most = d.order() * d.edges();
    return new Finding(
        "squares",
        squares > most,
        () ->
            ("the degrees at the ends of an edge sum to at most %s, so the squares of the"
                    + " degrees sum to at most %s * %s = %s, and here they sum to %s")
                .formatted(d.order(), d.order(), d.edges(), most, squares));
  }
}
