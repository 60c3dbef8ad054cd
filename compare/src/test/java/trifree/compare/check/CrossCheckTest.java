package trifree.compare.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Generators;

class CrossCheckTest {
  private static final Query QUERY = Query.of("3^8");
  private static final List<Graph> TRUTH = truth(QUERY);

  private static List<Graph> truth(Query query) {
    List<Graph> graphs = new ArrayList<>();
    Generators.reference().list(query, Budget.standard(), graphs::add);
    return graphs;
  }

  private static Comparison tampered(Consumer<List<Graph>> tamper) {
    List<Graph> graphs = new ArrayList<>(TRUTH);
    tamper.accept(graphs);
    return CrossCheck.against(Engine.of("faulty", (query, out) -> graphs.forEach(out)))
        .compare(QUERY);
  }

  private static String complaints(Comparison comparison) {
    assertThat(comparison.status()).isEqualTo(Comparison.Status.DISAGREE);
    assertThatThrownBy(comparison::assertAgreement).isInstanceOf(AssertionError.class);
    return String.join("\n", comparison.complaints());
  }

  @Test
  void theOrderDoesNotMatter() {
    assertThat(tampered(Collections::reverse).status()).isEqualTo(Comparison.Status.AGREE);
  }

  @Test
  void catchesADroppedGraph() {
    assertThat(complaints(tampered(graphs -> graphs.remove(1234))))
        .isEqualTo("faulty lacks the graph " + TRUTH.get(1234) + " that search has");
  }

  @Test
  void catchesARepeatedGraph() {
    assertThat(complaints(tampered(graphs -> graphs.add(graphs.get(7)))))
        .isEqualTo("faulty repeats the graph " + TRUTH.get(7) + " (2 times)");
  }

  @Test
  void catchesASwapThatKeepsTheCount() {
    assertThat(complaints(tampered(graphs -> graphs.set(5, graphs.get(6)))))
        .contains("lacks the graph " + TRUTH.get(5), "repeats the graph " + TRUTH.get(6));
  }

  @Test
  void catchesACorruptGraph() {
    assertThat(complaints(tampered(graphs -> graphs.set(9, Graph.parse("G~?GW[")))))
        .contains("triangle on the vertices 0, 1, 2");
    assertThat(complaints(tampered(graphs -> graphs.set(9, Graph.ofEdges(8, 0, 1)))))
        .contains("vertex 0 has degree 1, not 3");
  }

  @Test
  void theCounterCatchesWhatAllListingsMiss() {
    Engine lazy = Engine.of("lazy", (query, out) -> TRUTH.stream().skip(1).forEach(out));
    assertThat(complaints(CrossCheck.of(List.of(lazy, lazy, Generators.counter())).compare(QUERY)))
        .contains("3,359", "3,360");
    Engine oneClass = Engine.of("one", (query, out) -> out.accept(TRUTH.get(0)));
    assertThat(
            complaints(
                CrossCheck.of(List.of(oneClass)).compare(QUERY.withLabeling(Labeling.UNLABELED))))
        .contains("the counter has 3,360");
  }

  @Test
  void anIsomorphicRepeatIsAFaultOnlyWhenUnlabeled() {
    CrossCheck check = CrossCheck.against(Engine.of("all", (query, out) -> TRUTH.forEach(out)));
    assertThat(complaints(check.compare(QUERY.withLabeling(Labeling.UNLABELED))))
        .contains("all repeats");
    check.compare(QUERY.withLabeling(Labeling.REDUCED)).assertAgreement();
  }

  @Test
  void aCrashIsAFaultAndAHangIsIncomplete() {
    assertThat(
            complaints(
                CrossCheck.against(Engine.of("broken", (query, out) -> out.accept(TRUTH.get(-1))))
                    .compare(QUERY)))
        .contains("broken crashed");
    Comparison hung =
        CrossCheck.against(
                Engine.of("hung", (query, out) -> LockSupport.parkNanos(60_000_000_000L)))
            .withTimeout(Duration.ofMillis(200))
            .compare(QUERY);
    assertThat(hung.status()).isEqualTo(Comparison.Status.INCOMPLETE);
    assertThat(hung.runs().get(2).count()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void randomInputsFindARareBugAndShrinkIt(long seed) {
    CrossCheck check =
        CrossCheck.against(
            Engine.of(
                "picky",
                (query, out) -> {
                  int[] d = query.degrees().toArray();
                  boolean bug =
                      IntStream.range(1, d.length).anyMatch(i -> d[i] > d[i - 1])
                          && IntStream.of(d).anyMatch(degree -> degree > 2);
                  truth(query).stream().skip(bug ? 1 : 0).forEach(out);
                }));
    Comparison found =
        CrossCheck.randomQueries(QUERY, 30, seed)
            .map(check::compare)
            .filter(each -> each.status() == Comparison.Status.DISAGREE)
            .findFirst()
            .orElseThrow();
    Comparison smallest = check.shrink(found);
    assertThat(complaints(smallest)).contains("picky lacks");
    assertThat(smallest.query().order()).isLessThanOrEqualTo(5);
  }
}
