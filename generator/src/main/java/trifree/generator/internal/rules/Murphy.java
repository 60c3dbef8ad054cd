package trifree.generator.internal.rules;

/**
 * Sort the degrees ascending and step from position i to i + d_i + 1. The number of steps is at
 * most the independence number (Murphy, 1991). Of the complement, it bounds the clique number.
 */
final class Murphy implements Rule {
  @Override
  public Finding check(PositiveDegrees d, int clique) {
    int steps = 0;
    for (int i = 0; i < d.order(); i += d.order() - d.degree(i)) {
      steps++;
    }
    int bound = steps;
    return new Finding(
        "murphy",
        bound >= clique,
        () ->
            ("Murphy's bound of the complementary sequence is %s, so every realization has a"
                    + " clique of %s vertices")
                .formatted(bound, bound));
  }
}
