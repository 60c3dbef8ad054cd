package trifree.compare.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Scoreboard.Score;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Generators;

class BenchTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1);
  private static final Query PENTAGONS = Query.of("2^5");

  private final Bench bench = new Bench(0, 2, Duration.ofMinutes(5), BUDGET);

  private static Engine changing(String name, UnaryOperator<List<Graph>> change) {
    return Engine.of(
        name,
        (query, out) -> {
          List<Graph> graphs = new ArrayList<>();
          Generators.search().list(query, BUDGET, graphs::add).orElseThrow();
          change.apply(graphs).forEach(out);
        });
  }

  @Test
  void aWrongListGetsNoTimeEvenIfItsLengthIsRight() {
    Engine swaps =
        changing(
            "swaps",
            graphs -> {
              graphs.set(0, graphs.get(1));
              return graphs;
            });
    List<Measurement> rows =
        bench.measure(
            List.of(
                changing("right", all -> all), changing("drops", all -> all.subList(1, 12)), swaps),
            PENTAGONS,
            Task.ENUMERATE);
    assertThat(rows.get(0).checked()).isTrue();
    assertThat(rows.get(0).finished().orElseThrow().seconds()).hasSize(2);
    assertThat(rows.get(1).fault().orElseThrow()).contains("11 graphs", "12");
    assertThat(rows.get(2).fault().orElseThrow()).contains("repeats some");
    assertThat(rows.subList(1, 3)).allMatch(row -> row.timing().isEmpty() && !row.steady());
  }

  @Test
  void aFalseNoAndAFalseWitnessAreWrong() {
    List<Engine> engines =
        List.of(
            changing("no", all -> List.of()),
            changing("yes", all -> List.of(Graph.ofEdges(5, 0, 1))));
    List<Measurement> rows = bench.measure(engines, PENTAGONS, Task.DECIDE);
    assertThat(rows.get(0).fault()).contains("it answers no, but the answer is yes");
    assertThat(rows.get(1).fault().orElseThrow()).contains("witness is wrong");
  }

  @Test
  void theEnginesTakeTurnsAndAnAnswerThatChangesIsWrong() {
    List<String> calls = new ArrayList<>();
    List<Engine> engines = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      engines.add(changing(name, all -> calls.add(name) && calls.size() < 6 ? all : List.of()));
    }
    List<Measurement> rows =
        new Bench(0, 3, Duration.ofMinutes(5), BUDGET).measure(engines, PENTAGONS, Task.COUNT);
    assertThat(calls).containsExactly("a", "b", "a", "b", "a", "b");
    assertThat(rows.get(0).fault()).isEmpty();
    assertThat(rows.get(1).fault()).contains("it answers 12 in one run and 0 in another");
  }

  @Test
  void theCounterIsTimedWithAnEmptyCache() {
    Engine counter = Generators.counter();
    long nodes = bench.time(counter, Query.of("3^10"), Task.COUNT).nodes();
    assertThat(nodes).isGreaterThan(10);
    assertThat(bench.time(counter, Query.of("3^10"), Task.COUNT).nodes()).isEqualTo(nodes);
  }

  @Test
  void anAnswerWithNoSecondOpinionSaysSo() {
    List<Engine> counter = List.of(Generators.counter());
    assertThat(bench.measure(counter, Query.of("3^8"), Task.COUNT).get(0).checked()).isTrue();
    assertThat(bench.measure(counter, Query.of("3^14"), Task.COUNT).get(0).checked()).isFalse();
    assertThatThrownBy(() -> bench.measure(counter, PENTAGONS, Task.ENUMERATE))
        .isInstanceOf(BadInputException.class);
  }

  private static Measurement row(double low, double median, double high, boolean tooShort) {
    Timing runs = new Timing(PENTAGONS, Task.COUNT, "e", Optional.of("12"), List.of(median), 0);
    return new Measurement(
        PENTAGONS,
        Task.COUNT,
        "e",
        Optional.of(runs),
        Optional.empty(),
        true,
        Optional.of(new Interval(low, high)),
        tooShort,
        0);
  }

  @Test
  void aRatioNeedsTwoTimesThatAreLongEnough() {
    assertThat(row(19, 20, 21, false).steady()).isTrue();
    assertThat(row(19, 20, 23, false).steady()).isFalse();
    assertThat(row(19, 20, 21, true).steady()).isFalse();
    assertThat(row(8, 9, 12, false).ratioTo(row(2, 3, 4, false))).contains(new Interval(2, 6));
    assertThat(row(8, 9, 12, false).ratioTo(row(2, 3, 4, true))).isEmpty();
  }

  @Test
  void par2CountsAnUnsolvedInputAsTwiceTheLimit() {
    Scoreboard board = new Scoreboard();
    board.add("a", "e", 1, true);
    board.add("b", "e", 3, true);
    board.add("c", "e", 10, false);
    board.add(
        bench.measure(List.of(changing("e", all -> List.of())), PENTAGONS, Task.COUNT).get(0));
    assertThat(board.scores(Duration.ofSeconds(10))).containsExactly(new Score("e", 4, 2, 1, 11));
  }

  @Test
  void aProgramThatVanishesInTheShellsStartCountsAsAMillisecond() {
    Optional<Timing> runs = row(0, 0, 0, true).timing();
    Scoreboard board = new Scoreboard();
    board.add(
        new Measurement(
            PENTAGONS,
            Task.COUNT,
            "e",
            runs,
            Optional.empty(),
            true,
            Optional.empty(),
            true,
            0.004));
    assertThat(board.scores(Duration.ofSeconds(1))).containsExactly(new Score("e", 1, 1, 0, 0.001));
  }

  private static String colour(String svg, String engine) {
    return svg.replaceAll("(?s).*?stroke='(#\\w+)'[^>]*><title>" + engine + "</title>.*", "$1");
  }

  @Test
  void anEngineKeepsItsColourAndANameStaysText() throws Exception {
    Scoreboard one = new Scoreboard();
    Scoreboard other = new Scoreboard();
    String odd = "<b>&'{}";
    List.of("search", "choco", "mine", odd).forEach(engine -> one.add("3^8", engine, 0.5, true));
    List.of("mine", "yours", "choco").forEach(engine -> other.add("3^8", engine, 0, false));
    for (String engine : List.of("choco", "mine")) {
      assertThat(colour(one.cactusPlot(), engine))
          .hasSize(7)
          .isEqualTo(colour(other.timesPlot(), engine));
    }
    assertThat(colour(one.cactusPlot(), "mine")).isNotEqualTo(colour(one.cactusPlot(), "choco"));
    for (String svg : List.of(one.cactusPlot(), one.timesPlot(), one.scatterPlot("mine", odd))) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                  .getDocumentElement()
                  .getTextContent())
          .contains(odd)
          .doesNotContain("NaN");
    }
  }
}
