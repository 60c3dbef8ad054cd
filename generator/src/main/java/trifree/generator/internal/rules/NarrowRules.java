package trifree.generator.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trifree.core.Family;
import trifree.core.Query;

/** The rules for two sides, fixed pairs and a girth above 4. */
final class NarrowRules {
  private NarrowRules() {}

  /** What the Gale–Ryser test says of any degrees that have sides. */
  static Finding ofSides(Query query) {
    return GaleRyser.check(side(query, true), side(query, false));
  }

  /** What the rules for fixed pairs and girth say of a graphical query. */
  static List<Finding> ofPairsAndGirth(Query query, PositiveDegrees d) {
    List<Finding> findings = new ArrayList<>();
    boolean sides = query.degrees().leftSide() > 0;
    if (query.hasFixedPairs()) {
      findings.add(FixedEdges.check(query));
    }
    if (query.girth() > 4 && d.order() > 0) {
      boolean even = sides || query.family() == Family.BIPARTITE;
      findings.add(Moore.check(d, query.girth() + (even ? query.girth() % 2L : 0)));
      if (sides) {
        findings.add(SharedPairs.check(side(query, true), side(query, false), "left"));
        findings.add(SharedPairs.check(side(query, false), side(query, true), "right"));
      }
    }
    return findings;
  }

  private static PositiveDegrees side(Query query, boolean left) {
    int border = query.degrees().leftSide();
    return new PositiveDegrees(
        Arrays.copyOfRange(
            query.degrees().toArray(), left ? 0 : border, left ? border : query.order()));
  }
}
