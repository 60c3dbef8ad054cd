package trifree.compare.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.audit.AuditResult.Fault;
import trifree.compare.audit.AuditResult.Kind;
import trifree.compare.audit.AuditResult.Length;
import trifree.compare.audit.AuditResult.Status;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Programs;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Generators;

/** Deciders, constructors, samplers and rules. The time is so long that no clock decides a test. */
class AuditOfFunctionsTest {
  private static final Query ALL = Query.of("0").withFamily(Family.ALL);
  private static final Budget BUDGET = Budget.standard().withThreads(1);

  private static Audit audit(Engine engine) {
    return Audit.of(engine).withTimeout(Duration.ofMinutes(10));
  }

  private static Audit decider(Predicate<Query> function) {
    return audit(Programs.decider("mine", function));
  }

  /** The exact search, which is not how the audit finds the truth. */
  private static Optional<Graph> first(Query query) {
    return Generators.search().decide(query, BUDGET) instanceof Decision.Yes yes
        ? Optional.of(yes.witness())
        : Optional.empty();
  }

  private static boolean right(Query query) {
    return first(query).isPresent();
  }

  private static boolean mantel(Query query) {
    return 2 * query.degrees().sum() <= (long) query.order() * query.order();
  }

  private static Fault fault(Audit audit, Kind kind) {
    Fault fault = audit.run().fault().orElseThrow();
    assertThat(fault.kind()).as(fault.toString()).isEqualTo(kind);
    return fault;
  }

  @ParameterizedTest
  @ValueSource(strings = {"4,2,2,2,0", "6^6,4", "7,5,4,4,2,1,1,0"})
  void findsADeciderThatIsWrongOnOneInputAlone(String degrees) {
    Query one = ALL.withDegrees(DegreeSequence.parse(degrees));
    Fault fault =
        fault(decider(query -> right(query) != query.equals(one)).withKind(ALL), Kind.WRONG_ANSWER);
    assertThat(fault.query()).isEqualTo(one);
    assertThat(fault.unless()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aPassHasSeenEveryMultisetAndSomeThatAreNotPlain(int threads) {
    Set<DegreeSequence> seen = ConcurrentHashMap.newKeySet();
    AuditResult result =
        decider(AuditOfFunctionsTest::right)
            .withProgress(query -> seen.add(query.degrees()))
            .withMaxOrder(6)
            .withThreads(threads)
            .withTimeout(Duration.ofSeconds(30))
            .run();
    result.assertPassed();
    assertThat(result.exhaustiveTo()).isEqualTo(6);
    Map<Integer, Long> plain =
        seen.stream()
            .filter(
                each ->
                    each.sum() % 2 == 0
                        && each.degree(0) < each.order()
                        && IntStream.range(1, each.order())
                            .allMatch(v -> each.degree(v - 1) >= each.degree(v)))
            .collect(
                Collectors.groupingBy(DegreeSequence::order, TreeMap::new, Collectors.counting()));
    assertThat(plain.values()).containsExactly(1L, 2L, 6L, 19L, 66L, 236L);
    assertThat(seen).anyMatch(each -> each.order() == 6 && each.sum() % 2 == 1);
  }

  @Test
  void aConstantReplyNeverPassesAndNoHintLeadsThere() {
    Audit yes = decider(query -> true).withKind(ALL).withMaxOrder(5);
    assertThat(fault(yes, Kind.WRONG_ANSWER).unless()).doesNotContain(Assumption.GRAPHICAL);
    for (Assumption assumption : List.of(Assumption.GRAPHICAL, Assumption.REALIZABLE)) {
      AuditResult result = yes.assuming(assumption).run();
      assertThat(result.status()).isEqualTo(Status.INCONCLUSIVE);
      assertThatThrownBy(result::assertPassed).hasMessageContaining("the same on every input");
    }
  }

  @Test
  void aHangOnSmallInputIsAStall() {
    AuditResult result =
        decider(
                query -> {
                  while (query.degrees().toString().equals("3,2,1^3")
                      && !Thread.currentThread().isInterrupted()) {
                    LockSupport.parkNanos(1_000_000);
                  }
                  return right(query);
                })
            .withMaxOrder(6)
            .withTimeout(Duration.ofSeconds(15))
            .run();
    assertThat(result.status()).isEqualTo(Status.INCONCLUSIVE);
    assertThat(result.stalled()).containsExactly(Query.of("3,2,1^3"));
    assertThat(result.exhaustiveTo()).isEqualTo(4);
  }

  /** Each edge makes it twice as slow. */
  @Test
  @Tag("slow")
  void aProgramThatGetsSlowByDegreesDoesNotStall() {
    AuditResult result =
        decider(
                query -> {
                  LockSupport.parkNanos(1000L << Math.min(40, query.degrees().sum() / 2));
                  return right(query);
                })
            .withKind(ALL)
            .withMinOrder(10)
            .withMaxOrder(10)
            .withTimeout(Duration.ofSeconds(15))
            .run();
    assertThat(result.total().notCovered()).isNotEmpty();
    assertThat(result.stalled()).isEmpty();
  }

  @Test
  void aCrashKeepsItsStackTrace() {
    RuntimeException thrown = new IllegalStateException("too many");
    AuditResult result =
        decider(
                query -> {
                  if (query.order() > 4) {
                    throw thrown;
                  }
                  return right(query);
                })
            .run();
    assertThatThrownBy(result::assertPassed)
        .hasMessageContaining("too many")
        .cause()
        .isSameAs(thrown);
  }

  @Test
  void aConstructorNeedsOneValidGraph() {
    Audit right = audit(Programs.constructor("mine", AuditOfFunctionsTest::first)).withMaxOrder(5);
    right.run().assertPassed();
    Engine lazy =
        Programs.constructor("mine", query -> first(query).filter(any -> query.order() != 6));
    assertThat(fault(audit(lazy), Kind.WRONG_ANSWER).graph()).isPresent();
    AuditResult sufficient = audit(lazy).claiming(Claim.SUFFICIENT).withOrders(5, 6).run();
    sufficient.assertPassed();
    assertThat(sufficient.orders())
        .containsExactly(new Length(5, 20, 7, 7), new Length(6, 71, 18, 0));
  }

  @Test
  void onlyWhatIsAssumedIsGiven() {
    List<Query> inputs = new ArrayList<>();
    Engine picky = Programs.constructor("mine", query -> Optional.of(first(query).orElseThrow()));
    assertThat(fault(audit(picky).assuming(Assumption.GRAPHICAL), Kind.CRASH).unless())
        .containsExactly(Assumption.REALIZABLE);
    AuditResult result =
        audit(picky)
            .assuming(Assumption.REALIZABLE, Assumption.REGULAR)
            .withMinOrder(6)
            .withMaxOrder(9)
            .withProgress(inputs::add)
            .run();
    result.assertPassed();
    assertThat(result.exhaustiveTo()).isEqualTo(9);
    assertThat(inputs)
        .contains(Query.of("2^7"), Query.of("4^8"))
        .allMatch(
            query ->
                query.order() >= 6
                    && IntStream.of(query.degrees().toArray()).distinct().count() == 1);
  }

  @Test
  void aMistakeInTheCallGetsAHint() {
    Engine anyGraph = Programs.constructor("mine", query -> first(query.withFamily(Family.ALL)));
    assertThatThrownBy(audit(anyGraph).run()::assertPassed).hasMessageContaining("Family.ALL");
    Engine single = Engine.of("mine", (query, out) -> first(query).ifPresent(out));
    assertThatThrownBy(audit(single).run()::assertPassed)
        .hasMessageContaining("Programs.constructor");
  }

  /** Draws from the whole list, and with some chance gives the last graph in place of the first. */
  private static Engine sampler(double again, long seed) {
    Random random = new Random(seed);
    Map<Query, List<Graph>> lists = new HashMap<>();
    return Programs.sampler(
        "mine",
        query -> {
          List<Graph> all =
              lists.computeIfAbsent(
                  query,
                  absent -> {
                    List<Graph> graphs = new ArrayList<>();
                    Generators.reference().list(query, BUDGET, graphs::add);
                    return graphs;
                  });
          if (all.isEmpty()) {
            return Optional.empty();
          }
          int place = random.nextInt(all.size());
          return Optional.of(
              all.get(place == 0 && random.nextDouble() < again ? all.size() - 1 : place));
        });
  }

  @Test
  void aSamplerMustGiveEachGraphTheSameChance() {
    Fault fault = fault(audit(sampler(0.3, 1)).withMaxOrder(6), Kind.BIASED);
    List<Graph> all = new ArrayList<>();
    Generators.reference().list(fault.query(), BUDGET, all::add);
    assertThat(fault.graph()).contains(all.get(all.size() - 1));
    assertThat(fault.message()).contains("least favoured, " + all.get(0), "%");
    assertThat(audit(sampler(0.3, 2)).replay(fault.query()).fault().map(Fault::kind))
        .contains(Kind.BIASED);
    AuditResult fair =
        audit(sampler(0, 3)).withMaxOrder(6).withTimeout(Duration.ofSeconds(15)).run();
    fair.assertPassed();
    assertThat(fair.draws()).isGreaterThan(2000);
  }

  @Test
  void aTrueRuleGetsItsTable() {
    AuditResult result =
        decider(AuditOfFunctionsTest::mantel).claiming(Claim.NECESSARY).withOrders(2, 11).run();
    result.assertPassed();
    assertThat(result.orders())
        .extracting(Length::realizable)
        .containsExactly(1L, 1L, 4L, 7L, 18L, 40L, 103L, 251L, 655L, 1689L);
    assertThat(result.orders().get(9)).isEqualTo(new Length(11, 43_332, 1689, 18_677));
    assertThat(result.exhaustiveTo()).isEqualTo(11);
    assertThat(result.unsettled())
        .startsWith(Query.of("3,2,2,1"))
        .noneMatch(AuditOfFunctionsTest::right);
  }

  @Test
  void aFalseRuleGetsASmallestCounterexampleAndTheNumberOfOthers() {
    Predicate<Query> strict = query -> query.order() < 6 || 2 * query.degrees().sum() < 29;
    AuditResult result = decider(strict).claiming(Claim.NECESSARY).withOrders(2, 9).run();
    Fault fault = result.fault().orElseThrow();
    assertThat(fault.query()).isEqualTo(Query.of("3^4,2^2"));
    assertThat(fault.graph()).isPresent();
    assertThat(fault.message()).endsWith("It also fails on 2 other sequences of length 6.");
    assertThat(result.exhaustiveTo()).isEqualTo(5);
    assertThat(
            fault(
                    decider(AuditOfFunctionsTest::mantel)
                        .claiming(Claim.SUFFICIENT)
                        .withOrders(2, 9),
                    Kind.WRONG_ANSWER)
                .query())
        .isEqualTo(Query.of("3,2,2,1"));
  }

  @Test
  void aRunThatIsCutShortIsInconclusive() {
    AuditResult result =
        decider(query -> true)
            .claiming(Claim.NECESSARY)
            .withOrders(2, 20)
            .withTimeout(Duration.ofMillis(500))
            .run();
    assertThat(result.status()).isEqualTo(Status.INCONCLUSIVE);
    assertThat(result.exhaustiveTo()).isLessThan(20);
  }

  @Test
  void everySequenceOfTwoSidesAndEveryListCanBeSwept() {
    AuditResult sided =
        decider(AuditOfFunctionsTest::right)
            .withKind(ALL, Narrowing.SIDES)
            .claiming(Claim.NECESSARY)
            .withOrders(2, 4)
            .run();
    assertThat(sided.orders()).extracting(Length::sequences).containsExactly(1L, 2L, 5L);
    AuditResult lists = audit(Generators.reference()).withOrders(2, 7).run();
    lists.assertPassed();
    assertThat(lists.orders().get(5)).isEqualTo(new Length(7, 240, 40, 240));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void shrinkingGoesToTheEndWithTwoSides(long seed) {
    Engine narrow =
        Engine.of(
            "mine",
            (query, out) -> {
              if (query.order() - query.degrees().leftSide() < 14) {
                Generators.search()
                    .list(
                        query,
                        BUDGET,
                        graph -> {
                          out.accept(graph);
                          return true;
                        });
              }
            });
    Audit sided = audit(narrow).withKind(Query.of("0"), Narrowing.SIDES).withSeed(seed);
    assertThat(fault(sided.assuming(Assumption.ZERO_FREE), Kind.MISSING_GRAPH).query().degrees())
        .hasToString("14 / 1^14");
    Audit careless =
        decider(query -> right(query) || (query.order() > 13 && query.degrees().sum() % 2 == 0))
            .withKind(ALL, Narrowing.SIDES)
            .withSeed(seed);
    Query smallest = fault(careless, Kind.WRONG_ANSWER).query();
    assertThat(smallest.order()).isEqualTo(14);
    assertThat(smallest.degrees().sum()).isLessThan(30);
  }
}
