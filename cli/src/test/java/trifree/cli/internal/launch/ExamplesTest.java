package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import trifree.compare.audit.Audit;
import trifree.compare.bench.Bench;
import trifree.compare.bench.BenchTable;
import trifree.compare.bench.Scoreboard;
import trifree.compare.census.Census;
import trifree.compare.check.CrossCheck;
import trifree.compare.check.Programs;
import trifree.compare.decide.Decider;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Estimate;
import trifree.generator.Estimator;
import trifree.generator.Generators;
import trifree.generator.MarkovChain;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.model.Solvers;

/** The Java that the docs show. */
class ExamplesTest {
  /** Stands in for a user's generator. */
  private static void myGenerator(Query query, Consumer<Graph> out) {
    Generators.reference()
        .list(
            query,
            Budget.standard(),
            graph -> {
              out.accept(graph);
              return true;
            });
  }

  @Test
  void myGeneratorIsRight() {
    CrossCheck check =
        CrossCheck.against(Engine.of("mine", (query, out) -> myGenerator(query, out)));
    check.compare(Query.of("3^8")).assertAgreement();
    CrossCheck.randomQueries(Query.of("0"), 200, 1)
        .forEach(query -> check.compare(query).assertAgreement());
  }

  private static boolean myDecider(Query query) {
    return Generators.reference().decide(query, Budget.standard()) instanceof Decision.Yes;
  }

  @Test
  void myDeciderIsRight() {
    Audit.of(Programs.decider("mine", query -> myDecider(query)))
        .withMaxOrder(5)
        .run()
        .assertPassed();
  }

  @Test
  void countsListsAndRanks() {
    Realizations cubic = Realizations.of(Query.of("3^8").withFamily(Family.BIPARTITE));
    BigInteger count = cubic.count().orElseThrow(); // 840
    List<Graph> graphs = new ArrayList<>();
    cubic.list(Slice.all().withLimit(10), graphs::add);
    Graph tenth = cubic.unrank(BigInteger.valueOf(9)).orElseThrow();

    assertThat(count).isEqualTo(840);
    assertThat(graphs).hasSize(10).endsWith(tenth);
  }

  @Test
  void decidesWithinATimeLimit() {
    Budget budget = Budget.standard().withTimeout(Duration.ofSeconds(10));
    Decision decision = Decider.decide(Query.of("2^5"), budget);
    String text =
        decision instanceof Decision.Yes yes ? yes.witness().toGraph6() : decision.reason();

    assertThat(Graph.parse(text).edges()).hasSize(10);
  }

  @Test
  void takesACensus() {
    Map<DegreeSequence, BigInteger> table = new LinkedHashMap<>();
    Census.Totals totals =
        Census.of(8, Query.of("0")).run(Budget.standard(), table::put).orElseThrow();

    assertThat(totals.graphs()).isEqualTo(3_757_153);
    assertThat(table.get(DegreeSequence.parse("3^8"))).isEqualTo(3360);
  }

  @Test
  void estimatesAndSamples() {
    Query query = Query.of("4^100");
    Budget budget = Budget.standard().withTimeout(Duration.ofSeconds(60));
    Estimate estimate = Estimator.standard().withError(0.2).withSeed(1).estimate(query, budget);
    List<Graph> graphs = new ArrayList<>();
    MarkovChain.of(query, budget).sample(3, 1, graphs::add);
    assertThat(estimate).isInstanceOf(Estimate.Interval.class);
    assertThat(graphs).hasSize(3);
  }

  @Test
  void timesMyGenerator() {
    Engine mine = Engine.of("mine", ExamplesTest::myGenerator);
    Bench bench = new Bench(1, 5, Duration.ofSeconds(10), Budget.standard().withThreads(1));
    Scoreboard board = new Scoreboard();
    for (String degrees : List.of("2^5", "3^6")) {
      bench
          .measure(List.of(mine, Solvers.choco()), Query.of(degrees), Bench.Task.ENUMERATE)
          .forEach(board::add);
    }
    List<Scoreboard.Score> scores = board.scores(Duration.ofSeconds(10));
    String svg = board.cactusPlot();

    assertThat(scores).extracting(Scoreboard.Score::solved).containsExactly(2, 2);
    assertThat(svg).contains(">mine<", ">choco<");
  }

  @Test
  void makesTheTableForAPaper() {
    Engine mine = Engine.of("mine", ExamplesTest::myGenerator);
    Bench bench = new Bench(1, 5, Duration.ofSeconds(10), Budget.standard().withThreads(1));
    BenchTable table = new BenchTable();
    for (String degrees : List.of("2^5", "2^6")) {
      table.add(bench.record(List.of(mine, Solvers.choco()), Query.of(degrees), Bench.Task.COUNT));
    }
    String latex = table.latex();
    String svg = table.growthPlot(Bench.Task.COUNT);

    assertThat(latex).contains("{mine}", "$2^{6}$ & 60 &");
    assertThat(svg).contains("mine on 2^6", "choco on 2^5");
  }
}
