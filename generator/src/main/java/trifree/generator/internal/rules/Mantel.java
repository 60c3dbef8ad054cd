package trifree.generator.internal.rules;

/**
 * A graph on n vertices with no K_r has at most as many edges as the balanced complete
 * (r-1)-partite one (Turán, 1941). For triangles that is floor(n²/4) (Mantel, 1907).
 */
final class Mantel implements Rule {
  @Override
  public Finding check(PositiveDegrees d, int clique) {
    long n = d.order();
    long parts = clique - 1L;
    long size = n / parts;
    long larger = n % parts;
    long most = (n * n - larger * (size + 1) * (size + 1) - (parts - larger) * size * size) / 2;
    return new Finding(
        clique == 3 ? "mantel" : "turan",
        d.edges() > most,
        () ->
            "%s graph on %s vertices has at most %s edges, and the degrees give %s"
                .formatted(
                    clique == 3
                        ? "by Mantel's theorem a triangle-free"
                        : "by Turán's theorem a K" + clique + "-free",
                    n,
                    most,
                    d.edges()));
  }
}
