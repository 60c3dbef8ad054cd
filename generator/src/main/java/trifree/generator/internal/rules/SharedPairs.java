package trifree.generator.internal.rules;

/** With two sides and no 4-cycle, two vertices of one side have at most one common neighbour. */
final class SharedPairs {
  private SharedPairs() {}

  static Finding check(PositiveDegrees side, PositiveDegrees other, String name) {
    long sum = 0;
    for (int i = 0; i < side.order(); i++) {
      sum += side.degree(i) * (side.degree(i) - 1L) / 2;
    }
    long needed = sum;
    long pairs = other.order() * (other.order() - 1L) / 2;
    return new Finding(
        "shared-pairs",
        needed > pairs,
        () ->
            ("with no 4-cycle, no pair of vertices has two common neighbours; the"
                    + " neighbourhoods of the %s side hold %s pairs, and the other side has %s")
                .formatted(name, needed, pairs));
  }
}
