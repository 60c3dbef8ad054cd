package trifree.compare.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.audit.Audit;
import trifree.compare.audit.AuditResult;
import trifree.compare.bench.Bench;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Measurement;
import trifree.compare.check.CrossCheck;
import trifree.compare.check.Prints;
import trifree.compare.check.Programs;
import trifree.compare.internal.engines.EngineNames;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.testdata.Peers;

/** Every kind of engine, with every behaviour, gets one verdict from compare, audit and bench. */
class EngineContractTest {
  private static final Query PENTAGONS = Query.of("2^5");
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  enum Verdict {
    RIGHT,
    AT_FAULT,
    OPEN
  }

  enum Behaviour {
    RIGHT(Verdict.RIGHT, null),
    WRONG(Verdict.AT_FAULT, AuditResult.Kind.WRONG_ANSWER),
    CRASH(Verdict.AT_FAULT, AuditResult.Kind.CRASH),
    GARBAGE(Verdict.AT_FAULT, AuditResult.Kind.GARBAGE),
    HANG(Verdict.OPEN, null),
    GIVES_UP(Verdict.OPEN, null);

    final Verdict verdict;
    final AuditResult.Kind kind;

    Behaviour(Verdict verdict, AuditResult.Kind kind) {
      this.verdict = verdict;
      this.kind = kind;
    }

    /** One of several things, in the order of the constants. */
    String pick(String... things) {
      return things[ordinal()];
    }
  }

  /** A Java engine cannot print, so its garbage is a graph that is no realization. */
  private static Engine java(Behaviour behaviour) {
    return Engine.of(
        "mine",
        (query, out) -> {
          switch (behaviour) {
            case RIGHT ->
                Generators.search()
                    .list(
                        query,
                        BUDGET,
                        graph -> {
                          out.accept(graph);
                          return true;
                        });
            case WRONG -> {}
            case CRASH -> throw new ArithmeticException("by zero");
            case GARBAGE -> out.accept(Graph.ofEdges(2, 0, 1));
            case HANG -> sleep();
            default -> new Outcome.Unfinished<Long>("too hard").orElseThrow();
          }
        });
  }

  /** It throws when we wake it, which must not count as a crash. */
  private static void sleep() {
    try {
      Thread.sleep(600_000);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String script(Behaviour behaviour, String right, String wrong) {
    return behaviour.pick(
        "echo " + right, "echo " + wrong, "exit 5", "echo '%%'", "sleep 600", "echo unknown");
  }

  private static Engine launched(Prints prints, String script) {
    return CrossCheck.external("mine", ": {}; " + script, prints, GraphEncoding.AUTO);
  }

  /** It has replied to 0 once, so that its start is known and it gets no extra time for that. */
  private static Engine resident(Prints prints, String script) {
    String first =
        prints == Prints.GRAPHS ? "echo @; echo ." : prints == Prints.ONE ? "echo @" : "echo yes";
    Engine engine =
        Programs.resident(
            "mine",
            "while read d; do if [ $d = 0 ]; then " + first + "; else " + script + "; fi; done",
            prints,
            GraphEncoding.AUTO);
    engine.decide(Query.of("0"), BUDGET);
    return engine;
  }

  private static Engine solver(Behaviour behaviour) {
    String script =
        behaviour.pick(
            "echo s SATISFIABLE",
            "echo s UNSATISFIABLE",
            "exit 5",
            "echo '%%'",
            "sleep 600",
            "echo s UNKNOWN");
    return Bench.solver("mine", script + " #");
  }

  static Stream<Arguments> engines() {
    Map<String, Function<Behaviour, Engine>> kinds = new LinkedHashMap<>();
    kinds.put("java", EngineContractTest::java);
    kinds.put("solver", EngineContractTest::solver);
    kinds.put("answer", each -> launched(Prints.ANSWER, script(each, "yes", "no")));
    kinds.put("count", each -> launched(Prints.COUNT, script(each, "12", "0")));
    kinds.put("graphs", each -> launched(Prints.GRAPHS, script(each, pentagons(), "")));
    kinds.put("one", each -> launched(Prints.ONE, script(each, "Dhc", "none")));
    kinds.put(
        "function",
        each ->
            Programs.constructor(
                "mine",
                query -> {
                  List<Graph> all = new ArrayList<>();
                  java(each).list(query, BUDGET, all::add).orElseThrow();
                  return all.stream().findFirst();
                }));
    kinds.put("resident answer", each -> resident(Prints.ANSWER, script(each, "TRUE", "0")));
    kinds.put(
        "resident one",
        each -> resident(Prints.ONE, script(each, "'[(0,1),(1,2),(2,3),(3,4),(0,4)]'", "None")));
    kinds.put(
        "resident graphs",
        each -> resident(Prints.GRAPHS, script(each, pentagons(), "") + "; echo ."));
    return kinds.entrySet().stream()
        .flatMap(
            kind ->
                Stream.of(Behaviour.values())
                    .map(each -> Arguments.of(kind.getKey(), each, kind.getValue().apply(each))));
  }

  private static String pentagons() {
    List<String> lines = new ArrayList<>();
    Generators.search().list(PENTAGONS, BUDGET, graph -> lines.add(graph.toGraph6()));
    return "'" + String.join("\n", lines).replace("\\", "\\\\") + "'";
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("engines")
  void allThreeCommandsGiveTheSameVerdict(String kind, Behaviour behaviour, Engine engine) {
    Duration limit = Duration.ofMillis(behaviour == Behaviour.HANG ? 150 : 600_000);
    assertThat(verdicts(engine, PENTAGONS, limit)).containsOnly(behaviour.verdict);
    if (behaviour.kind != null) {
      assertThat(Audit.of(engine).withPrints(Prints.ANSWER).replay(PENTAGONS).fault())
          .map(AuditResult.Fault::kind)
          .contains(
              List.of("java", "function").contains(kind) && behaviour == Behaviour.GARBAGE
                  ? AuditResult.Kind.WRONG_GRAPH
                  : behaviour.kind);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "reference", "counter", "choco", "sat4j"})
  void aBuiltInEngineIsRightOrOutOfTime(String name) {
    Engine engine = EngineNames.create(name);
    assertThat(verdicts(engine, PENTAGONS, Duration.ofMinutes(10))).containsOnly(Verdict.RIGHT);
    assertThat(verdicts(engine, Query.of("7^40"), Duration.ofMillis(1))).containsOnly(Verdict.OPEN);
  }

  @Test
  void aRealSolverIsRightOnAYesAndANo() {
    Peers.assume("cadical");
    for (Query query : List.of(PENTAGONS, Query.of("4,3^6"))) {
      assertThat(verdicts(Bench.solver("cadical"), query, Duration.ofMinutes(10)))
          .containsOnly(Verdict.RIGHT);
    }
  }

  @Test
  void anEngineThatThrowsEndsOnlyItsOwnRuns() {
    List<Measurement> rows =
        new Bench(0, 1, Duration.ofMinutes(10), BUDGET)
            .measure(List.of(java(Behaviour.CRASH), Generators.search()), PENTAGONS, Task.COUNT);
    assertThat(rows.get(0).fault().orElseThrow()).contains("crashed", "by zero");
    assertThat(rows.get(1).checked()).isTrue();
  }

  private static List<Verdict> verdicts(Engine engine, Query query, Duration limit) {
    try (TestedEngine tested = TestedEngine.of(engine)) {
      Task task =
          Stream.of(Task.ENUMERATE, Task.COUNT, Task.DECIDE)
              .filter(each -> each.suits(tested))
              .findFirst()
              .orElseThrow();
      Measurement row = new Bench(0, 1, limit, BUDGET).measure(List.of(engine), query, task).get(0);
      return List.of(
          row.fault().isPresent() ? Verdict.AT_FAULT : row.checked() ? Verdict.RIGHT : Verdict.OPEN,
          switch (CrossCheck.against(engine).withTimeout(limit).compare(query).status()) {
            case AGREE -> Verdict.RIGHT;
            case DISAGREE -> Verdict.AT_FAULT;
            case INCOMPLETE -> Verdict.OPEN;
          },
          switch (Audit.of(engine).withTimeout(limit).replay(query).status()) {
            case PASSED -> Verdict.RIGHT;
            case FAILED -> Verdict.AT_FAULT;
            case INCONCLUSIVE -> Verdict.OPEN;
          });
    }
  }
}
