package trifree.generator.internal.rules;

/**
 * A connected graph on two or more vertices has no isolated one and at least n - 1 edges. Nothing
 * more is needed, in any family: {@code Components} joins the pieces of a realization.
 */
final class Connectable {
  private Connectable() {}

  static Finding check(PositiveDegrees d, int order) {
    int isolated = order - d.order();
    if (order > 1 && isolated > 0) {
      return new Finding(
          "connected",
          true,
          () ->
              "a connected graph on %s vertices has no degree 0, and here there %s%s"
                  .formatted(order, isolated == 1 ? "is " : "are ", isolated));
    }
    return new Finding(
        "connected",
        d.edges() < order - 1,
        () ->
            "a connected graph on %s vertices has at least %s edges, and the degrees give %s"
                .formatted(order, order - 1, d.edges()));
  }
}
