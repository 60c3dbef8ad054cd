package trifree.compare.internal.spot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.check.Comparison;
import trifree.compare.check.CrossCheck;
import trifree.compare.check.SpotCheck;
import trifree.compare.check.SpotCheck.Result;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.generator.Realizations;

class SpotCheckTest {
  /** The generator, but for the graphs that a test hides. */
  private static Engine losing(BiPredicate<Query, Graph> lost) {
    return Engine.of(
        "mine",
        (query, out) ->
            Generators.search()
                .list(
                    query,
                    Budget.standard().withThreads(1),
                    graph -> {
                      if (!lost.test(query, graph)) {
                        out.accept(graph);
                      }
                      return true;
                    }));
  }

  /** The counter, with its answers changed. */
  private static Engine counting(BiFunction<Query, BigInteger, BigInteger> change) {
    return new Engine() {
      @Override
      public String name() {
        return "mine";
      }

      @Override
      public Optional<String> refusal(Query query) {
        return Optional.empty();
      }

      @Override
      public boolean lists() {
        return false;
      }

      @Override
      public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Outcome<BigInteger> count(Query query, Budget budget) {
        return Generators.counter().count(query, budget).map(count -> change.apply(query, count));
      }
    };
  }

  private static List<Result> results(SpotCheck spot) {
    return spot.checks().stream().map(SpotCheck.Check::result).toList();
  }

  @Test
  @Tag("slow")
  void aRightEnginePassesAllThree() {
    SpotCheck spot =
        CrossCheck.against(losing((query, graph) -> false)).spot(Query.of("3^20"), 3, 1);
    spot.assertAgreement();
    assertThat(results(spot)).containsOnly(Result.AGREE);
    assertThat(spot.checks().get(0).sizes()).hasSize(3).allMatch(size -> size >= 50);
  }

  @Test
  @Tag("slow")
  void aFaultAtHighVerticesIsFoundInALargeSequenceAndShrunk() {
    CrossCheck check =
        CrossCheck.against(
            losing((query, graph) -> graph.order() > 33 && graph.hashCode() % 5 == 0));
    SpotCheck spot = check.spot(Query.of("3^1000"), 2, 1);
    assertThatThrownBy(spot::assertAgreement).hasMessageContaining("mine lacks");
    Query smallest = spot.checks().get(0).smallest().orElseThrow().query();
    assertThat(smallest.order()).isEqualTo(34);
    assertThat(check.compare(smallest).status()).isEqualTo(Comparison.Status.DISAGREE);
  }

  @Test
  void enginesThatAllFindNothingDoNotAgree() {
    Engine idle = losing((query, graph) -> true);
    assertThat(CrossCheck.of(List.of(idle, idle)).spot(Query.of("3^20"), 1, 1).status())
        .isEqualTo(Comparison.Status.DISAGREE);
  }

  @Test
  void aNestedSplitFindsALastDigitAndTheEstimateAFactor() {
    Query query = Query.of("3^20");
    assertThat(
            results(
                CrossCheck.against(
                        counting(
                            (asked, count) ->
                                asked.requiredEdges().length == 4
                                    ? count.add(BigInteger.ONE)
                                    : count))
                    .spot(query, 2, 1)))
        .containsExactly(Result.AGREE, Result.DISAGREE, Result.AGREE);
    assertThat(
            results(
                CrossCheck.against(
                        counting(
                            (asked, count) -> count.bitLength() > 20 ? count.shiftLeft(1) : count))
                    .spot(query, 1, 1)))
        .containsExactly(Result.AGREE, Result.AGREE, Result.DISAGREE);
  }

  @Test
  void whatCannotRunIsSkippedAndNothingAtAllIsIncomplete() {
    CrossCheck check = CrossCheck.of(List.of(Generators.search(), Generators.counter()));
    assertThat(results(check.spot(Query.of("3^100"), 1, 1)))
        .containsExactly(Result.AGREE, Result.SKIPPED, Result.SKIPPED);
    for (SpotCheck spot :
        List.of(
            check.spot(Query.of("4,3^6"), 1, 1),
            check.spot(Query.of("0^5"), 1, 1),
            CrossCheck.of(List.of(Generators.search())).spot(Query.of("3^8"), 1, 1))) {
      assertThat(results(spot)).containsOnly(Result.SKIPPED);
      assertThat(spot.status()).isEqualTo(Comparison.Status.INCOMPLETE);
    }
  }

  /**
   * The graphs of a part are those of the whole that agree with the realization everywhere else.
   */
  @ParameterizedTest
  @ValueSource(strings = {"3^12", "4^4,3^4,2^4", "3,3,2,2,2,2 / 3,3,2,2,2,2"})
  void aPieceHasTheCompletionsOfTheWhole(String degrees) {
    Query whole = Query.of(degrees);
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(whole).sample(10, 1, graphs::add);
    assertThat(graphs).hasSize(10);
    SplittableRandom random = new SplittableRandom(1);
    for (Graph graph : graphs) {
      int[] part = IntStream.of(Subgraph.wander(graph, 9, random)).sorted().toArray();
      Query rest =
          whole.withEdges(
              Subqueries.pairs(
                  graph.edges(),
                  (u, v) -> Arrays.binarySearch(part, u) < 0 || Arrays.binarySearch(part, v) < 0));
      assertThat(Realizations.of(Subgraph.among(whole, graph, part).query()).count())
          .isEqualTo(Realizations.of(rest).count());
    }
  }

  @Test
  void aCounterOfClassesIsAVoice() {
    Query query = Query.of("3^10").withLabeling(Labeling.UNLABELED);
    Comparison comparison =
        CrossCheck.of(List.of(Generators.search(), Generators.counter())).compare(query);
    comparison.assertAgreement();
    assertThat(comparison.runs())
        .extracting(run -> run.count().orElseThrow().intValue())
        .containsExactly(6, 6);
    assertThat(CrossCheck.of(List.of(Generators.counter())).compare(query).compared()).isFalse();
    assertThat(
            CrossCheck.of(
                    List.of(
                        Generators.search(), counting((asked, count) -> count.add(BigInteger.ONE))))
                .compare(query)
                .status())
        .isEqualTo(Comparison.Status.DISAGREE);
  }
}
