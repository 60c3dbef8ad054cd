package trifree.core.internal.query;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Query;

/**
 * What a query may ask beyond the degrees. A method that does not take every query names the
 * constraints that it does take. So a new constant here falls to the general path, or is refused,
 * until someone adds it to such a list.
 *
 * <p>Two sides already rule out every odd cycle, so a query with them has no constraint on
 * triangles, cliques or being bipartite.
 */
public enum Constraint {
  /** A girth above 4. */
  GIRTH,
  NO_TRIANGLE,
  NO_LARGER_CLIQUE,
  /** Bipartite, with sides that are not given. */
  BIPARTITE,
  TWO_SIDES,
  FIXED_PAIRS,
  CONNECTED,
  /** Unlabeled or reduced. */
  CLASSES;

  /** Whether a query has no constraint but these. */
  public static boolean allAmong(Query query, Constraint... taken) {
    return firstBeyond(query, taken).isEmpty();
  }

  /** A constraint of a query that is not one of these, for a refusal to name. */
  public static Optional<Constraint> firstBeyond(Query query, Constraint... taken) {
    Set<Constraint> others = of(query);
    others.removeAll(List.of(taken));
    return others.isEmpty() ? Optional.empty() : Optional.of(others.iterator().next());
  }

  /** The constraints of a query. */
  public static Set<Constraint> of(Query query) {
    Set<Constraint> all = EnumSet.noneOf(Constraint.class);
    for (Constraint each : values()) {
      if (each.binds(query)) {
        all.add(each);
      }
    }
    return all;
  }

  /** Whether a query has this constraint. */
  public boolean binds(Query query) {
    boolean sided = query.degrees().leftSide() > 0;
    return switch (this) {
      case NO_TRIANGLE -> !sided && query.family() == Family.TRIANGLE_FREE;
      case NO_LARGER_CLIQUE -> !sided && query.forbiddenClique() > 3;
      case BIPARTITE -> !sided && query.family() == Family.BIPARTITE;
      case TWO_SIDES -> sided;
      case GIRTH -> query.girth() > 4;
      case FIXED_PAIRS -> query.hasFixedPairs();
      case CONNECTED -> query.connected();
      case CLASSES -> query.labeling() != Labeling.LABELED;
    };
  }

  /** How the command line asks for this constraint of a query. */
  public String option(Query query) {
    return switch (this) {
      case NO_TRIANGLE, BIPARTITE -> "--family " + query.family();
      case NO_LARGER_CLIQUE -> "--clique-free " + query.forbiddenClique();
      case TWO_SIDES -> "two sides";
      case GIRTH -> "--girth " + query.girth();
      case FIXED_PAIRS -> query.requiredEdges().length > 0 ? "--with-edges" : "--without-edges";
      case CONNECTED -> "--connected";
      case CLASSES -> query.labeling() == Labeling.REDUCED ? "--reduced" : "--unlabeled";
    };
  }
}
