package trifree.generator.internal.rules;

/**
 * A triangle-free graph whose least degree exceeds 2n/5 is bipartite (Andrásfai, Erdős and Sós,
 * 1974). The rule rejects the realizations that are not.
 */
final class AndrasfaiErdosSos implements Rule {
  @Override
  public Finding check(PositiveDegrees d, int clique) {
    int least = d.degree(d.order() - 1);
    int most = 2 * d.order() / 5;
    return new Finding(
        "andrasfai-erdos-sos",
        least > most,
        () ->
            ("by the Andrásfai–Erdős–Sós theorem a triangle-free graph on %s vertices that is"
                    + " not bipartite has a least degree of at most %s, and here it is %s")
                .formatted(d.order(), most, least));
  }
}
