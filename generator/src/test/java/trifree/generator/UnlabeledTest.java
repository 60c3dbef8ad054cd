package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static trifree.generator.Fixtures.BUDGET;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;

class UnlabeledTest {
  private static Query unlabeled(String sequence) {
    return Query.of(sequence).withLabeling(Labeling.UNLABELED);
  }

  /** OEIS A014371. */
  @ParameterizedTest
  @CsvSource({"6,1", "8,2", "10,6", "12,22", "14,110", "16,792", "18,7805", "20,97546"})
  void countsConnectedCubicGraphs(int order, int classes) {
    assertThat(Fixtures.count(unlabeled("3^" + order).withConnected(true))).isEqualTo(classes);
  }

  @Test
  @Tag("slow")
  void countsConnectedCubicGraphsOn22Vertices() {
    countsConnectedCubicGraphs(22, 1_435_720);
  }

  @ParameterizedTest
  @CsvSource({"1^64,1", "32^64,1", "2^30,140", "0^64,1"})
  void copesWithSymmetry(String sequence, int classes) {
    assertThat(Fixtures.count(unlabeled(sequence))).isEqualTo(classes);
  }

  /** A tree with k legs and k vertices inside them is a partition of k: OEIS A000041. */
  @ParameterizedTest
  @CsvSource({"10,42", "20,627"})
  void copesWithManyAlikeBranches(int legs, int partitions) {
    Query spiders = unlabeled(legs + ",2^" + legs + ",1^" + legs).withConnected(true);
    assertThat(Fixtures.count(spiders)).isEqualTo(partitions);
  }

  @Test
  void theClassesAddUpToTheLabeledCount() {
    for (Query base : Fixtures.random(3, 120, 1, 10, 0.45)) {
      Fixtures.kinds(base).subList(0, base.order() > 8 ? 4 : 10).forEach(this::assertClassesAddUp);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"10,2^22", "8,2^10,1^8", "5^2,2^10,1^6", "4^3,2^6,1^10", "3^8,1^10"})
  void theClassesOfSymmetricSequencesAddUp(String sequence) {
    assertClassesAddUp(Query.of(sequence));
  }

  private void assertClassesAddUp(Query query) {
    int[] degrees = query.degrees().toArray();
    BigInteger relabelings = BigInteger.ONE;
    int[] seen = new int[20];
    for (int degree : degrees) {
      relabelings = relabelings.multiply(BigInteger.valueOf(++seen[degree]));
    }
    List<BigInteger> groups = new ArrayList<>();
    Realizations.of(query.withLabeling(Labeling.UNLABELED), BUDGET)
        .listClasses(
            Slice.all(),
            (graph, group) -> {
              assertThat(IntStream.range(0, graph.order()).map(graph::degree).toArray())
                  .isEqualTo(degrees);
              assertThat(BruteForce.belongs(query, graph)).isTrue();
              return groups.add(group);
            })
        .orElseThrow();
    assertThat(groups.stream().map(relabelings::divide).reduce(BigInteger.ZERO, BigInteger::add))
        .as("%s", query)
        .isEqualTo(Fixtures.count(query));
  }

  @Test
  void reducedHoldsEveryRepresentative() {
    List<Graph> classes = Fixtures.list(unlabeled("4^2,3^6,2^3"), Slice.all());
    List<Graph> reduced =
        Fixtures.list(Query.of("4^2,3^6,2^3").withLabeling(Labeling.REDUCED), Slice.all());
    assertThat(reduced).isSorted().hasSizeGreaterThan(classes.size());
    assertThat(new HashSet<>(reduced).containsAll(classes)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"3^16", "2,4,0,3^6,4,2^3", "1^2", "0"})
  void partsJoinToTheWholeList(String sequence) {
    List<Graph> joined = new ArrayList<>();
    for (int part = 1; part <= 3; part++) {
      joined.addAll(Fixtures.list(unlabeled(sequence), Slice.part(part, 3)));
    }
    List<Graph> whole = new ArrayList<>();
    Generators.search().list(unlabeled(sequence), BUDGET.withThreads(1), whole::add);
    assertThat(joined).isNotEmpty().isEqualTo(whole);
  }
}
