package trifree.compare.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.oracle.internal.graph.CanonicalForm;
import trifree.oracle.internal.graph.GraphChecker;

class CheckersTest {
  private static Graph shuffled(Graph graph, int order, Random random) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, order).boxed().toList());
    Collections.shuffle(names, random);
    return Graph.ofEdges(order, Arrays.stream(graph.edges()).map(names::get).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3^14", "4^12", "2^24", "1^64", "32^64", "5^12", "3^4,2^4,1^4,0^2"})
  void theCanonicalFormSeparatesExactlyTheClasses(String sequence) {
    Random random = new Random(1);
    Set<Graph> forms = new HashSet<>();
    long classes =
        Realizations.of(Query.of(sequence).withLabeling(Labeling.UNLABELED))
            .listClasses(
                Slice.all(),
                (graph, group) -> {
                  CanonicalForm form = CanonicalForm.of(graph);
                  assertThat(CanonicalForm.of(shuffled(graph, graph.order(), random)))
                      .isEqualTo(form);
                  assertThat(form.automorphisms()).isEqualTo(group);
                  return forms.add(form.graph());
                })
            .orElseThrow();
    assertThat(forms).isNotEmpty().hasSize((int) classes);
  }

  @Test
  void largeGraphsAreCheckedLikeSmallOnes() {
    Random random = new Random(2);
    Set<Boolean> verdicts = new HashSet<>();
    Realizations.of(Query.of("6^3,4^4,3^4").withFamily(Family.ALL))
        .sample(
            300,
            1,
            small -> {
              for (int size = 3; size <= 5; size++) {
                boolean faulty = hasFault(small, size);
                assertThat(hasFault(shuffled(small, 100, random), size)).isEqualTo(faulty);
                verdicts.add(faulty);
              }
              return true;
            });
    assertThat(verdicts).hasSize(2);
  }

  /** Vertices are joined unless they agree modulo k, so the largest clique has k of them. */
  @ParameterizedTest
  @CsvSource({"64,16", "61,9", "200,10", "130,4"})
  void findsTheCliqueNumberOfTuranGraphs(int order, int classes) {
    Graph graph =
        Graph.ofEdges(
            order,
            IntStream.range(0, order * order)
                .filter(i -> i / order < i % order && (i % order - i / order) % classes != 0)
                .flatMap(i -> IntStream.of(i / order, i % order))
                .toArray());
    assertThat(hasFault(graph, classes)).isTrue();
    assertThat(hasFault(graph, classes + 1)).isFalse();
  }

  private static boolean hasFault(Graph graph, int clique) {
    Query query =
        Query.of(DegreeSequence.of(IntStream.range(0, graph.order()).map(graph::degree).toArray()))
            .withCliqueFree(clique);
    return GraphChecker.fault(query, graph, Deadline.never()).isPresent();
  }
}
