package trifree.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.rules.GraphicalSequences;

/** Inputs and shorthands that the generator's tests share. */
final class Fixtures {
  static final Budget BUDGET = Budget.standard().withThreads(2);

  private Fixtures() {}

  static List<Graph> list(Engine engine, Query query) {
    List<Graph> graphs = new ArrayList<>();
    engine.list(query, BUDGET, graphs::add).orElseThrow();
    return graphs;
  }

  static List<Graph> list(Query query, Slice slice) {
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query, BUDGET).list(slice, graphs::add).orElseThrow();
    return graphs;
  }

  static BigInteger count(Query query) {
    return Realizations.of(query, BUDGET).count().orElseThrow();
  }

  static Query query(String sequence, String family) {
    return Query.of(sequence)
        .withFamily(Family.valueOf(family.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  /** Every kind of labeled question about a sequence. */
  static List<Query> kinds(Query query) {
    return Stream.of(
            query,
            query.withFamily(Family.BIPARTITE),
            query.withFamily(Family.ALL),
            query.withCliqueFree(4),
            query.withCliqueFree(5))
        .flatMap(kind -> Stream.of(kind, kind.withConnected(true)))
        .toList();
  }

  /** Unsorted degrees of random graphs, with zeros, and one in eight spoiled. */
  static List<Query> random(
      long seed, int count, int leastOrder, int mostOrder, double mostDensity) {
    Random random = new Random(seed);
    List<Query> queries = new ArrayList<>();
    while (queries.size() < count) {
      int[] degrees = new int[leastOrder + random.nextInt(mostOrder - leastOrder + 1)];
      double density = mostDensity * (0.4 + 0.6 * random.nextDouble());
      for (int u = 0; u < degrees.length; u++) {
        for (int v = 0; v < u; v++) {
          int edge = random.nextDouble() < density ? 1 : 0;
          degrees[u] += edge;
          degrees[v] += edge;
        }
      }
      degrees[0] += random.nextInt(8) == 0 ? 1 + random.nextInt(2) : 0;
      queries.add(Query.of(DegreeSequence.of(degrees)));
    }
    return queries;
  }

  static List<Query> graphical(int mostOrder) {
    List<Query> queries = new ArrayList<>();
    for (int order = 1; order <= mostOrder; order++) {
      GraphicalSequences.forEach(
          order, new int[0], degrees -> queries.add(Query.of(DegreeSequence.of(degrees))));
    }
    return queries;
  }
}
