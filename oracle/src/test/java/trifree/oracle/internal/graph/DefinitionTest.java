package trifree.oracle.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.matrix.BitMatrix;

/** Plants one flaw at a time, at every place, on both sides of the sizes 16 and 64. */
class DefinitionTest {
  /** Any graph with the degrees of this one. */
  private static Query like(Graph graph) {
    return Query.of(
            DegreeSequence.of(IntStream.range(0, graph.order()).map(graph::degree).toArray()))
        .withFamily(Family.ALL);
  }

  private static void expect(boolean good, Query query, Graph graph) {
    GraphChecker checker = GraphChecker.of(query);
    assertThat(checker.fault(graph, Deadline.never()).isEmpty())
        .as("%s for %s", graph, query)
        .isEqualTo(good);
    if (graph.order() <= Long.SIZE) {
      assertThat(checker.accepts(BitMatrix.of(graph), Deadline.never()))
          .as("the matrix of %s for %s", graph, query)
          .isEqualTo(good);
    }
  }

  /** The first vertices with the last, every run of consecutive vertices, and random sets. */
  private static List<int[]> sets(int order, int size) {
    List<int[]> sets = new ArrayList<>();
    if (size < order) {
      sets.add(IntStream.concat(IntStream.range(0, size - 1), IntStream.of(order - 1)).toArray());
    }
    Random random = new Random(order);
    for (int first = 0; first + size <= order; first++) {
      sets.add(IntStream.range(first, first + size).toArray());
      sets.add(random.ints(0, order).distinct().limit(size).toArray());
    }
    return sets;
  }

  private static Graph cycle(int order, int[] vertices) {
    return Graph.ofEdges(
        order,
        IntStream.range(0, 2 * vertices.length)
            .map(end -> vertices[(end + 1) / 2 % vertices.length])
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 12, 16, 17, 64, 65})
  void findsEveryClique(int order) {
    for (int size = 3; size <= 5; size++) {
      for (int[] set : sets(order, size)) {
        IntStream.Builder ends = IntStream.builder();
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < i; j++) {
            ends.add(set[i]).add(set[j]);
          }
        }
        Graph graph = Graph.ofEdges(order, ends.build().toArray());
        expect(false, like(graph).withCliqueFree(size), graph);
        expect(true, like(graph).withCliqueFree(size + 1), graph);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 16, 17, 65})
  void findsEveryCycle(int order) {
    for (int length = 3; length <= 7; length++) {
      for (int[] set : sets(order, length)) {
        Graph graph = cycle(order, set);
        Query query = like(graph);
        expect(false, query.withFamily(Family.TRIANGLE_FREE).withGirth(length + 1), graph);
        expect(
            length > 3,
            query.withFamily(Family.TRIANGLE_FREE).withGirth(Math.max(4, length)),
            graph);
        expect(length % 2 == 0, query.withFamily(Family.BIPARTITE), graph);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 17, 65})
  void findsEveryLoneVertexAndWrongDegree(int order) {
    for (int v = 0; v < order; v++) {
      int lone = v;
      Graph graph = cycle(order, IntStream.range(0, order).filter(u -> u != lone).toArray());
      expect(false, like(graph).withConnected(true), graph);
      int[] degrees = like(graph).degrees().toArray();
      degrees[lone] = 2;
      Query whole = like(graph).withDegrees(DegreeSequence.of(degrees));
      expect(false, whole, graph);
      expect(true, whole.withConnected(true), cycle(order, IntStream.range(0, order).toArray()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 17, 65})
  void findsEveryEdgeOnTheWrongPair(int order) {
    int left = order / 2;
    for (int[] pair : sets(order, 2)) {
      Graph graph = Graph.ofEdges(order, pair);
      Query query = like(graph);
      expect(
          pair[0] < left != pair[1] < left,
          query.withDegrees(query.degrees().withLeftSide(left)),
          graph);
      expect(true, query.withEdges(pair), graph);
      expect(false, query.withoutEdges(pair), graph);
      expect(
          false,
          query.withEdges(
              pair[0], pair[0] == 0 || pair[1] == 0 ? (pair[0] + pair[1]) % (order - 1) + 1 : 0),
          graph);
    }
  }

  @Test
  void aClassMayReorderDegreesOnlyWithinASide() {
    Query query = Query.of("2,0 / 1,1").withLabeling(Labeling.UNLABELED);
    expect(true, query, Graph.ofEdges(4, 1, 2, 1, 3));
    expect(false, query, Graph.ofEdges(4, 0, 2, 1, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 17, 65})
  void everyPairShowsInTheFingerprintAndTheDigest(int order) {
    List<Fingerprint> prints = new ArrayList<>(List.of(Fingerprint.of(Graph.ofEdges(order))));
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < u; v++) {
        prints.add(Fingerprint.of(Graph.ofEdges(order, u, v)));
      }
    }
    assertThat(prints.stream().distinct().count()).isEqualTo(prints.size());
    Digest forwards = new Digest();
    Digest backwards = new Digest();
    for (int i = 0; i < prints.size(); i++) {
      forwards.add(prints.get(i));
      backwards.add(prints.get(prints.size() - 1 - i));
    }
    assertThat(forwards.sameAs(backwards)).isTrue();
    forwards.add(prints.get(1));
    backwards.add(prints.get(2));
    assertThat(forwards.sameAs(backwards)).isFalse();
  }
}
