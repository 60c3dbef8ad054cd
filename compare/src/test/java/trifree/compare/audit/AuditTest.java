package trifree.compare.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.compare.audit.AuditResult.Fault;
import trifree.compare.audit.AuditResult.Kind;
import trifree.compare.audit.AuditResult.Status;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** Each engine here has a fault, so that its audit ends by itself and no clock decides the test. */
class AuditTest {
  private static final Query PLAIN = Query.of("0");

  /** The audit of a right engine whose first graphs are tampered with. */
  private static Audit tampered(BiConsumer<Query, List<Graph>> tamper) {
    Engine engine =
        Engine.of(
            "tampered",
            (query, out) -> {
              List<Graph> graphs = new ArrayList<>();
              Realizations.of(query, Budget.standard().withThreads(1))
                  .list(Slice.all().withLimit(50_000), graphs::add);
              tamper.accept(query, graphs);
              graphs.forEach(out);
            });
    return Audit.of(engine).withTimeout(Duration.ofMinutes(20));
  }

  private static Audit emptyFrom(int order) {
    return tampered((query, graphs) -> graphs.removeIf(graph -> query.order() >= order));
  }

  private static Fault fault(Audit audit, Kind kind) {
    AuditResult result = audit.run();
    assertThat(result.status()).isEqualTo(Status.FAILED);
    Fault fault = result.fault().orElseThrow();
    assertThat(fault.kind()).as(fault.toString()).isEqualTo(kind);
    assertThatThrownBy(result::assertPassed).hasMessageContaining(fault.message());
    assertThat(audit.replay(fault.query()).fault().map(Fault::kind)).contains(kind);
    return fault;
  }

  static Stream<Arguments> kinds() {
    Narrowing[] none = {};
    return Stream.of(
        Arguments.of(PLAIN, none),
        Arguments.of(PLAIN.withFamily(Family.BIPARTITE).withConnected(true), none),
        Arguments.of(PLAIN.withFamily(Family.ALL), none),
        Arguments.of(PLAIN.withCliqueFree(4), none),
        Arguments.of(PLAIN.withGirth(6), none),
        Arguments.of(PLAIN.withLabeling(Labeling.UNLABELED), none),
        Arguments.of(PLAIN.withLabeling(Labeling.REDUCED), none),
        Arguments.of(Query.of("0^6").withEdges(0, 5).withoutEdges(1, 2), none),
        Arguments.of(PLAIN, new Narrowing[] {Narrowing.SIDES}),
        Arguments.of(PLAIN, Narrowing.values()));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void findsTheOrderFromWhichAnEngineFailsInEveryKind(Query kind, Narrowing[] drawn) {
    List<Query> inputs = new ArrayList<>();
    Audit audit = emptyFrom(12).withKind(kind, drawn).withProgress(inputs::add);
    Fault fault = fault(audit, Kind.MISSING_GRAPH);
    assertThat(fault.query().order()).isEqualTo(12);
    assertThat(fault.rightUpTo()).hasValue(11);
    assertThat(inputs)
        .allMatch(query -> query.girth() == kind.girth() && query.labeling() == kind.labeling())
        .allMatch(query -> query.degrees().leftSide() > 0 == drawn.length > 0);
    assertThat(inputs.stream().anyMatch(Query::hasFixedPairs))
        .isEqualTo(kind.hasFixedPairs() || drawn.length > 1);
  }

  @Test
  void namesAMissingGraph() {
    List<Graph> dropped = new ArrayList<>();
    Fault fault =
        fault(
            tampered(
                (query, graphs) -> {
                  if (graphs.size() == 12) {
                    dropped.add(graphs.remove(7));
                  }
                }),
            Kind.MISSING_GRAPH);
    assertThat(fault.message()).isEqualTo("It gives 11 of the 12 graphs, and lacks this one.");
    assertThat(fault.graph()).contains(dropped.get(dropped.size() - 1));
  }

  @Test
  void namesARepeatAndATriangle() {
    Fault repeat =
        fault(
            tampered((query, graphs) -> graphs.replaceAll(graph -> graphs.get(0))),
            Kind.REPEATED_GRAPH);
    assertThat(repeat.message()).isEqualTo("Its graph number 2 repeats an earlier one.");
    Engine careless =
        Engine.of(
            "careless",
            (query, out) ->
                Realizations.of(query.withFamily(Family.ALL))
                    .list(
                        Slice.all().withLimit(100),
                        graph -> {
                          out.accept(graph);
                          return true;
                        }));
    Fault triangle = fault(Audit.of(careless), Kind.WRONG_GRAPH);
    assertThat(triangle.query()).isEqualTo(Query.of("2^3"));
    assertThat(triangle.message()).contains("a triangle on the vertices 0, 1, 2");
  }

  @Test
  void theOrderCountsOnlyWhenItIsDemanded() {
    Audit reversed =
        tampered(
            (query, graphs) -> {
              Collections.reverse(graphs);
              graphs.removeIf(graph -> query.order() > 7);
            });
    fault(reversed.withOrdered(true), Kind.OUT_OF_ORDER);
    assertThat(fault(reversed, Kind.MISSING_GRAPH).query().order()).isEqualTo(8);
  }

  @Test
  void theFirstOfTooManyGraphsMustBeOursIfTheyAreOrdered() {
    Audit skipping = tampered((query, graphs) -> graphs.remove(5));
    Query many = Query.of("3^24");
    assertThat(skipping.replay(many).status()).isEqualTo(Status.PASSED);
    assertThat(skipping.withOrdered(true).replay(many).fault().flatMap(Fault::graph))
        .contains(Realizations.of(many).unrank(BigInteger.valueOf(5)).orElseThrow());
  }

  @Test
  void checksCountsAndAnswers() {
    assertThat(fault(emptyFrom(7).withPrints(Prints.COUNT), Kind.WRONG_COUNT).message())
        .startsWith("It counts 0, but the count is ");
    Fault no = fault(emptyFrom(11).withPrints(Prints.ANSWER), Kind.WRONG_ANSWER);
    assertThat(no.graph().orElseThrow().order()).isEqualTo(11);
    assertThatThrownBy(() -> Audit.of(Generators.counter()).withPrints(Prints.GRAPHS).run())
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void reachesPast64VerticesAndTheSeedFixesTheWay() {
    Audit audit = emptyFrom(65).withPrints(Prints.ANSWER).withTimeout(Duration.ofMinutes(2));
    assertThat(audit.replay(Query.of("64,1^64")).status()).isEqualTo(Status.FAILED);
    assertThat(audit.replay(Query.of("63,1^63")).status()).isEqualTo(Status.PASSED);
    assertThat(emptyFrom(11).run().fault()).isEqualTo(emptyFrom(11).run().fault());
    assertThat(emptyFrom(11).withSeed(2).run().fault().orElseThrow().shrunkFrom())
        .isNotEqualTo(emptyFrom(11).run().fault().orElseThrow().shrunkFrom());
  }

  @Test
  void namesEachAssumptionUntilAllAreDeclared() {
    Audit picky =
        tampered(
            (query, graphs) -> {
              List<Integer> degrees = IntStream.of(query.degrees().toArray()).boxed().toList();
              if (degrees.contains(0)
                  || !degrees.equals(degrees.stream().sorted(Comparator.reverseOrder()).toList())
                  || query.degrees().sum() % 2 == 1
                  || query.order() > 12) {
                throw new IllegalArgumentException("not for me");
              }
            });
    List<Assumption> declared = new ArrayList<>();
    for (Assumption next : List.of(Assumption.SORTED, Assumption.ZERO_FREE, Assumption.GRAPHICAL)) {
      Fault fault = fault(picky.assuming(declared.toArray(Assumption[]::new)), Kind.CRASH);
      assertThat(fault.unless()).containsExactly(next);
      declared.add(next);
    }
    Fault last = fault(picky.assuming(declared.toArray(Assumption[]::new)), Kind.CRASH);
    assertThat(last.unless()).isEmpty();
    assertThat(last.rightUpTo()).hasValue(12);
  }

  @Test
  void aRightEngineRunsOutOfInputsAndPasses() {
    AuditResult result =
        Audit.of(Generators.reference()).withMaxOrder(4).withTimeout(Duration.ofMinutes(5)).run();
    result.assertPassed();
    assertThat(result.total().listedTo()).isEqualTo(4);
    assertThat(result.total().longestList()).isEqualTo(3);
  }

  @Test
  void anEngineThatHangsIsNeitherRightNorWrong() {
    Engine hung = Engine.of("hung", (query, out) -> LockSupport.parkNanos(60_000_000_000L));
    AuditResult result = Audit.of(hung).withTimeout(Duration.ofMillis(300)).run();
    assertThat(result.status()).isEqualTo(Status.INCONCLUSIVE);
    assertThatThrownBy(result::assertPassed).hasMessageContaining("inconclusive");
  }
}
