package trifree.generator.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Query;

/**
 * Guards against realizations that an estimator never sees. Past some density nearly all
 * triangle-free graphs are bipartite or close to it, and an estimator can be even and narrow on the
 * others while it misses those. So their number is estimated by itself and held against the share
 * that the estimator gave them.
 */
final class Phases {
  /** A smaller share of bipartite graphs is not looked for. */
  private static final double NOTICEABLE = 0.004;

  /** Where more than e to minus this of the pairings are realizations, none are hard to reach. */
  private static final double CROWDED = 10;

  private static final long LEAST_WORK = 10_000_000;

  private final Query query;
  private final SequentialSeries bipartite;
  private final double edges;
  private final double vertices;
  private final double branching;

  /** The logarithm of the number of pairings for each graph's worth of them. */
  private final double logPairings;

  Phases(Query query, SplittableRandom seeds, Budget budget) {
    this.query = query;
    Query twoSided = query.withFamily(Family.BIPARTITE);
    bipartite = new SequentialSeries(twoSided, new Strata(twoSided), seeds, budget);
    int[] degrees = query.degrees().toArray();
    IntStream.of(query.requiredEdges()).forEach(v -> degrees[v]--);
    edges = IntStream.of(degrees).sum() / 2.0;
    vertices = (double) IntStream.of(degrees).filter(degree -> degree > 0).count();
    branching =
        IntStream.of(degrees).mapToDouble(d -> d * (d - 1.0)).sum() / Math.max(1, 2 * edges);
    logPairings =
        IntStream.range(0, (int) edges).mapToDouble(i -> Math.log(2 * i + 1)).sum()
            - IntStream.of(degrees)
                .flatMap(d -> IntStream.rangeClosed(2, d))
                .mapToDouble(Math::log)
                .sum();
  }

  private boolean watchesBipartite() {
    return query.family() == Family.TRIANGLE_FREE && query.degrees().leftSide() == 0;
  }

  /** Why a series may have missed many realizations, if there is a sign of that. */
  Optional<String> objection(DrawSeries series) {
    Weights weights = series.weights;
    double rarity = logPairings - weights.logMean();
    if (query.forbiddenClique() > 3 && query.degrees().leftSide() == 0) {
      return mayBeMultipartite(rarity)
          ? Optional.of(
              "at this density most realizations may be "
                  + (query.forbiddenClique() - 1)
                  + "-partite, which it cannot see")
          : Optional.empty();
    }
    // Of the pairings about 2^(n - m) are bipartite, at most.
    if (!watchesBipartite()
        || rarity < CROWDED
        || rarity + (vertices - edges) * Math.log(2) < Math.log(NOTICEABLE)) {
      return Optional.empty();
    }
    while (bipartite.weights.margin() > 0.03
        && bipartite.work < Math.max(LEAST_WORK, series.work / 4)) {
      bipartite.advance();
    }
    double share = Math.exp(bipartite.weights.logMean() - weights.logMean());
    double least = share * Math.exp(-Math.min(1, 1.5 * bipartite.weights.margin()));
    return (least > NOTICEABLE
            && weights.bipartiteShare() < Math.max(least / 2, least - 1.5 * weights.margin()))
        ? Optional.of("it misses bipartite realizations, which are many at this density")
        : Optional.empty();
  }

  /** A rough count of the pairings that respect some colouring, for graphs dense enough to care. */
  private boolean mayBeMultipartite(double rarity) {
    double parts = query.forbiddenClique() - 1;
    double crowding = parts / (parts - 1);
    double colourings = vertices * Math.log(parts);
    double respect = edges * Math.log(crowding);
    return respect > 2 * colourings
        && rarity > respect - colourings + crowding * branching * branching / 4;
  }

  /** Whether the graph with these ends of edges has any, and no odd cycle. */
  static boolean isBipartite(int order, int[] ends) {
    // The vertex v has the two states 2v and 2v + 1, and an edge ties each to the opposite of
    // another.
    int[] parent = new int[2 * order];
    Arrays.setAll(parent, state -> state);
    for (int i = 0; i < ends.length; i += 2) {
      int u = root(parent, 2 * ends[i]);
      int v = root(parent, 2 * ends[i + 1]);
      if (u == v) {
        return false;
      }
      parent[u] = v ^ 1;
      parent[u ^ 1] = v;
    }
    return ends.length > 0;
  }

  private static int root(int[] parent, int state) {
    int at = state;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
