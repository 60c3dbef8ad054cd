package trifree.generator.internal.rules;

/**
 * A triangle-free graph with more than floor((n-1)²/4) + 1 edges is bipartite (Brouwer, 1981). The
 * rule rejects the realizations that are not.
 */
final class Brouwer implements Rule {
  @Override
  public Finding check(PositiveDegrees d, int clique) {
    long most = (d.order() - 1L) * (d.order() - 1L) / 4 + 1;
    return new Finding(
        "brouwer",
        d.edges() > most,
        () ->
            ("by Brouwer's theorem a triangle-free graph on %s vertices that is not bipartite"
                    + " has at most %s edges, and the degrees give %s")
                .formatted(d.order(), most, d.edges()));
  }
}
