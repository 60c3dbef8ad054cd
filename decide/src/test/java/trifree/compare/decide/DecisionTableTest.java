package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Attempt;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.model.internal.shared.Formula;

class DecisionTableTest {
  private static final Query PLAIN = Query.of("0");
  private static final Set<Answer> ALL = EnumSet.allOf(Answer.class);
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final Budget BUDGET = Budget.standard().withThreads(3);

  private final List<Evidence> rows = new ArrayList<>();

  private DecisionTable.Tally table(Query kind, int shortest, int longest, Set<Answer> only) {
    return DecisionTable.run(kind, shortest, longest, only, AMPLE, BUDGET, rows::add).orElseThrow();
  }

  /** The sequences are those of OEIS A095268. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "2,1,1", "6,71,18", "9,3148,251", "11,43332,1689"})
  void theTallyCountsTheRowsThatAreLeftOut(int order, long sequences, int realizable) {
    assertThat(table(PLAIN, order, order, Set.of(Answer.YES)))
        .isEqualTo(new DecisionTable.Tally(realizable, sequences - realizable, 0));
    assertThat(rows).hasSize(realizable).allMatch(row -> row.witness().isPresent());
  }

  static Stream<Query> kinds() {
    return Stream.of(
        PLAIN,
        PLAIN.withConnected(true),
        PLAIN.withGirth(5),
        PLAIN.withCliqueFree(4),
        PLAIN.withFamily(Family.BIPARTITE),
        PLAIN.withFamily(Family.ALL));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theRowsAreTheSingleDecisionsInOrder(Query kind) {
    List<Query> queries = new ArrayList<>();
    for (int order = 2; order <= 7; order++) {
      GraphicalSequences.forEach(
          order, new int[0], degrees -> queries.add(kind.withDegrees(DegreeSequence.of(degrees))));
    }
    DecisionTable.Tally tally = table(kind, 2, 7, ALL);
    List<Evidence> all = List.copyOf(rows);
    assertThat(all).map(Evidence::query).isEqualTo(queries);
    for (Evidence row : all) {
      Decision alone = Decider.decide(row.query(), BUDGET);
      assertThat(row.decision()).isEqualTo(alone);
      assertThat(row.answer())
          .isEqualTo(Answer.of(alone))
          .isEqualTo(Decider.answer(row.query(), BUDGET));
      assertThat(row.rule().orElse("")).isEqualTo(alone instanceof Decision.No no ? no.rule() : "");
    }
    for (Answer only : Answer.values()) {
      rows.clear();
      assertThat(table(kind, 2, 7, Set.of(only))).isEqualTo(tally);
      assertThat(rows)
          .map(Evidence::decision)
          .isEqualTo(
              all.stream().filter(row -> row.answer() == only).map(Evidence::decision).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void sat4jAgreesWithEveryRow(Query kind) {
    table(kind, 6, 6, ALL);
    assertThat(rows).hasSize(71);
    for (Evidence row : rows) {
      Attempt sat4j =
          new Formula(row.query(), BUDGET.deadline()).sat4j(BUDGET, Writer.nullWriter());
      assertThat(sat4j.advance(Long.MAX_VALUE).map(Answer::of)).contains(row.answer());
      sat4j.stop();
    }
  }

  @Test
  void aSequenceThatRunsOutOfTimeIsUnknownAndNeverNo() {
    Query kind = PLAIN.withCliqueFree(4);
    DecisionTable.Tally whole = table(kind, 8, 8, Set.of());
    DecisionTable.Tally hurried =
        DecisionTable.run(kind, 8, 8, Set.of(Answer.UNKNOWN), Duration.ZERO, BUDGET, rows::add)
            .orElseThrow();
    assertThat(hurried.sequences()).isEqualTo(871);
    assertThat(hurried.no()).isLessThanOrEqualTo(whole.no());
    assertThat(rows).isNotEmpty().hasSize((int) hurried.unknown());
  }

  @Test
  void aTableThatIsCutShortHasNoTally() {
    Budget brief = BUDGET.withTimeout(Duration.ofMillis(100));
    assertThat(DecisionTable.run(PLAIN, 20, 20, Set.of(Answer.YES), AMPLE, brief, row -> {}))
        .isInstanceOf(Outcome.Unfinished.class);
  }

  @ParameterizedTest
  @CsvSource({"0,3", "5,4", "2,21"})
  void badLengthsAreRefusedBeforeAnyRow(int shortest, int longest) {
    assertThatThrownBy(() -> table(PLAIN, shortest, longest, ALL))
        .isInstanceOf(BadInputException.class);
    assertThat(rows).isEmpty();
  }
}
