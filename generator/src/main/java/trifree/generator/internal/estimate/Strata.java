package trifree.generator.internal.estimate;

import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.TWO_SIDES;

import java.util.Comparator;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;

/**
 * Sorts realizations into the classes that a method may miss as a whole: the bipartite ones and the
 * others, and those with so many edges among the few vertices of the largest degrees. Two methods
 * are compared on each class, which shows far smaller gaps than their totals do.
 */
public final class Strata {
  /** The stratum of the bipartite graphs, where others are allowed too. */
  static final int BIPARTITE = 0;

  private static final int NOT_BIPARTITE = 1;

  private final int order;
  private final boolean watchesBipartite;
  private final int[] rank;

  /** The numbers of leading vertices among which edges are counted. The hubs come first. */
  private final int[] leaders;

  private final boolean hubsMatter;

  /** The strata of a query. */
  public Strata(Query query) {
    order = query.order();
    DegreeSequence degrees = query.degrees();
    boolean sided = degrees.leftSide() > 0;
    watchesBipartite = query.family() == Family.TRIANGLE_FREE && !sided;
    int[] sorted =
        IntStream.range(0, order)
            .filter(v -> degrees.degree(v) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(v -> -degrees.degree(v)))
            .mapToInt(v -> v)
            .toArray();
    rank = new int[order];
    IntStream.range(0, sorted.length).forEach(i -> rank[sorted[i]] = i);
    long largest = sorted.length == 0 ? 0 : degrees.degree(sorted[0]);
    int hubs =
        (int)
            IntStream.of(sorted)
                .filter(v -> 2 * largest * degrees.degree(v) >= degrees.sum())
                .count();
    leaders = new int[] {hubs, 2, 3, 4, 8};
    // Switches join all simple graphs with some degrees, and all with two given sides.
    boolean joined = Constraint.allAmong(query, TWO_SIDES, CONNECTED);
    boolean freeSides = query.family() == Family.BIPARTITE && !sided;
    hubsMatter =
        freeSides
            ? IntStream.of(sorted).anyMatch(v -> degrees.degree(v) < largest)
            : (hubs > 1 && !joined);
  }

  /**
   * Whether the large degrees may part the realizations so that no few switches lead across. They
   * may if two vertices are hubs, which have a mean of half an edge or more with the vertex of the
   * largest degree in a random pairing. They also may if unequal degrees choose their sides.
   */
  public boolean hubsMatter() {
    return hubsMatter;
  }

  /** How many of some edges join two hubs. */
  public int edgesAmongHubs(int[] ends) {
    return edgesAmong(leaders[0], ends);
  }

  private int edgesAmong(int first, int[] ends) {
    int edges = 0;
    for (int i = 0; i < ends.length; i += 2) {
      edges += rank[ends[i]] < first && rank[ends[i + 1]] < first ? 1 : 0;
    }
    return edges;
  }

  /** The strata that hold the graph with these ends of edges. */
  int[] of(int[] ends) {
    int[] strata = new int[leaders.length + 1];
    for (int i = 0; i < leaders.length; i++) {
      strata[i] = NOT_BIPARTITE + 1 + i + leaders.length * edgesAmong(leaders[i], ends);
    }
    strata[leaders.length] =
        watchesBipartite && Phases.isBipartite(order, ends) ? BIPARTITE : NOT_BIPARTITE;
    return strata;
  }
}
