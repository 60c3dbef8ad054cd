package trifree.compare.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trifree.compare.audit.Assumption;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Truth;
import trifree.core.Budget;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;

class LadderTest {
  private static final Query PLAIN = Query.of("0");

  private static AuditPlan plan(
      Prints prints, Query kind, Set<Narrowing> drawn, Set<Assumption> assumed, int maxOrder) {
    AuditPlan plan = new AuditPlan(Generators.search());
    plan.prints = prints;
    plan.kind = kind;
    plan.drawn = drawn;
    plan.assumed = assumed;
    plan.maxOrder = maxOrder;
    return plan;
  }

  /** The inputs of some steps of the first rounds, but for those that are not made in time. */
  private static List<Truth> inputs(AuditPlan plan, Predicate<Ladder.Step> wanted, Duration each) {
    Ladder ladder = new Ladder(plan);
    List<Truth> inputs = new ArrayList<>();
    for (Ladder.Step step :
        IntStream.range(0, 4)
            .boxed()
            .flatMap(i -> ladder.round(i).stream())
            .filter(wanted)
            .toList()) {
      Budget budget = Budget.standard().withThreads(1).withMemory(1 << 26).withTimeout(each);
      if (Outcome.of(new InputMaker(plan, step, budget)::make)
          instanceof Outcome.Finished<Optional<Truth>> made) {
        made.value().ifPresent(inputs::add);
      }
    }
    return inputs;
  }

  @Test
  void hasListableInputsOnBothSidesOfEachWidthWhateverIsAssumed() {
    AuditPlan plan =
        plan(
            Prints.GRAPHS,
            PLAIN,
            Set.of(),
            Set.of(Assumption.SORTED, Assumption.ZERO_FREE, Assumption.GRAPHICAL),
            128);
    List<Truth> inputs =
        inputs(plan, step -> step.shape() == Shape.LOPSIDED, Duration.ofMinutes(1));
    assertThat(inputs)
        .allMatch(input -> Assumptions.metBy(input.query().degrees()).containsAll(plan.assumed))
        .filteredOn(input -> input.graphs() <= Truth.FEW)
        .extracting(input -> input.query().order())
        .contains(16, 17, 32, 33, 62, 63, 64, 65, 128);
  }

  @Test
  void aCountThatTheCounterRefusesIsUnknown() {
    Budget budget = Budget.standard().withThreads(1);
    assertThat(Truth.find(Query.of("1^66"), Prints.COUNT, Truth.COUNT_ALL, budget).exact())
        .isFalse();
    assertThat(Truth.find(Query.of("1^22"), Prints.COUNT, Truth.COUNT_ALL, budget).graphs())
        .isEqualTo(13_749_310_575L);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Prints.class)
  void everyKindGetsLargeInputsWithGraphs(Prints prints) {
    Stream<AuditPlan> plain =
        Stream.of(
                PLAIN.withFamily(Family.BIPARTITE).withConnected(true),
                PLAIN.withFamily(Family.ALL),
                PLAIN.withCliqueFree(4),
                PLAIN.withGirth(5),
                PLAIN.withLabeling(Labeling.UNLABELED),
                Query.of("0^4").withEdges(0, 3))
            .map(kind -> plan(prints, kind, Set.of(), Set.of(), 200));
    AuditPlan drawn = plan(prints, PLAIN, Set.of(Narrowing.values()), Set.of(), 200);
    for (AuditPlan plan : Stream.concat(plain, Stream.of(drawn)).toList()) {
      assertThat(inputs(plan, step -> true, Duration.ofMillis(100)))
          .as(plan.toString())
          .allMatch(input -> input.query().order() <= 200)
          .anyMatch(input -> input.query().order() > 32 && input.graphs() > 0);
    }
  }
}
