package trifree.generator;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;

/** Queries of every kind that have a realization, since each is made from one. */
final class Planted {
  private Planted() {}

  /** Any mix of family, girth, sides, fixed pairs and connectedness, from so many random pairs. */
  static Query mixed(Random random, int order, int tries) {
    int left = random.nextInt(4) == 0 ? 2 + random.nextInt(order - 3) : 0;
    List<Query> kinds =
        Fixtures.kinds(Query.of(DegreeSequence.of(new int[order]).withLeftSide(left)));
    Query kind = kinds.get(random.nextInt(kinds.size())).withConnected(false);
    kind = random.nextInt(4) == 0 ? kind.withGirth(5 + random.nextInt(3)) : kind;
    Graph graph = grow(kind, random, tries);
    IntStream.Builder with = IntStream.builder();
    IntStream.Builder without = IntStream.builder();
    for (int pairs = random.nextBoolean() ? order : 0; pairs > 0; pairs--) {
      int u = random.nextInt(order);
      int v = random.nextInt(order);
      if (u != v) {
        (graph.hasEdge(u, v) ? with : without).add(u).add(v);
      }
    }
    return about(kind, graph)
        .withConnected(random.nextBoolean() && BruteForce.belongs(kind.withConnected(true), graph))
        .withEdges(with.build().toArray())
        .withoutEdges(without.build().toArray());
  }

  /** The degrees of a triangle-free graph. Many tries make it as dense as a random one gets. */
  static Query triangleFree(Random random, int order, int tries) {
    Query kind = Query.of("0^" + order);
    return about(kind, grow(kind, random, tries));
  }

  private static Query about(Query kind, Graph graph) {
    int[] degrees = IntStream.range(0, graph.order()).map(graph::degree).toArray();
    return kind.withDegrees(DegreeSequence.of(degrees).withLeftSide(kind.degrees().leftSide()));
  }

  private static Graph grow(Query kind, Random random, int tries) {
    long[] rows = new long[kind.order()];
    for (int i = 0; i < tries; i++) {
      int u = random.nextInt(rows.length);
      int v = random.nextInt(rows.length);
      long[] more = rows.clone();
      more[u] |= 1L << v;
      more[v] |= 1L << u;
      rows = u != v && BruteForce.belongs(kind, Graph.ofRows(more)) ? more : rows;
    }
    return Graph.ofRows(rows);
  }
}
