package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.decide.internal.refute.CaseSearch;
import trifree.decide.internal.refute.Refutation;
import trifree.generator.Generators;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.Rules;
import trifree.oracle.internal.certificate.CertificateChecker;
import trifree.testdata.Tables;

class CaseSearchTest {
  private static final List<String> RULES =
      List.of(
          "graphical",
          "mantel",
          "residue",
          "murphy",
          "neighbourhood",
          "partners",
          "squares",
          "bipartite",
          "andrasfai-erdos-sos",
          "brouwer",
          "connected",
          "moore",
          "fixed-edges",
          "flow",
          "gale-ryser",
          "shared-pairs");

  static Optional<String> fault(Query query, String rule, List<String> steps) {
    return CertificateChecker.fault(
        query,
        Stream.concat(Stream.of("argument " + rule), steps.stream()).iterator(),
        Deadline.never());
  }

  private static Optional<Refutation> refute(Query query, long effort) {
    CaseSearch search = new CaseSearch(query.degrees(), 3, Deadline.never());
    search.advance(effort);
    return search.refutation();
  }

  private static void forEachAdmitted(int order, Consumer<Query> check) {
    GraphicalSequences.forEach(
        order,
        new int[0],
        degrees -> {
          Query query = Query.of(DegreeSequence.of(degrees));
          if (Rules.rejection(query).isEmpty()) {
            check.accept(query);
          }
        });
  }

  private static void refutesExactlyIf(boolean empty, Query query) {
    Optional<Refutation> found = refute(query, empty ? 10_000 : 1);
    assertThat(found.isPresent()).as("%s", query).isEqualTo(empty);
    found.ifPresent(
        no -> assertThat(fault(query, no.decision().rule(), no.steps())).as("%s", query).isEmpty());
  }

  @Test
  void refutesExactlyWhatNautyLacks() {
    Set<String> realizable = Tables.counts("triangle-free", "labeled").keySet();
    for (int order = 2; order <= 9; order++) {
      forEachAdmitted(
          order,
          query -> refutesExactlyIf(!realizable.contains(query.degrees().toString()), query));
    }
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(ints = {10, 11, 12, 13, 14})
  void refutesExactlyWhatTheCensusLacks(int order) {
    forEachAdmitted(
        order,
        query ->
            refutesExactlyIf(
                Generators.search().decide(query, Budget.standard()) instanceof Decision.No,
                query));
  }

  @Test
  @Tag("slow")
  void noRuleCertifiesARealizableSequence() {
    for (String sequence : Tables.counts("triangle-free", "labeled").keySet()) {
      for (String rule : RULES) {
        assertThat(fault(Query.of(sequence), rule, List.of()))
            .as("%s %s", sequence, rule)
            .isPresent();
      }
    }
  }

  @Test
  void everyNoHasACertificateThatChecks() {
    for (int[] degrees : GraphicalSequences.prefixes(8, 7)) {
      Query base = Query.of(DegreeSequence.of(degrees));
      for (Query query :
          List.of(
              base,
              base.withConnected(true).withFamily(Family.BIPARTITE),
              base.withCliqueFree(4),
              base.withGirth(5))) {
        Evidence evidence = Decider.examine(query, Budget.standard().withMemory(1 << 16));
        if (evidence.decision() instanceof Decision.No no
            && (query.equals(base) || !no.rule().equals("search"))) {
          assertThat(fault(query, no.rule(), evidence.steps())).as("%s %s", query, no).isEmpty();
        }
      }
    }
  }

  /**
   * The same degrees in other numbers give every step a meaning, so only the arithmetic can object.
   */
  @Test
  void noCertificateFitsARealizableSequence() {
    Map<Set<Integer>, List<Query>> byDegrees = new HashMap<>();
    Tables.counts("triangle-free", "labeled").keySet().stream()
        .map(Query::of)
        .forEach(
            query ->
                byDegrees.computeIfAbsent(distinct(query), absent -> new ArrayList<>()).add(query));
    int tried = 0;
    for (String sequence : Tables.counts("stage1-misses", "n").keySet()) {
      Refutation no = refute(Query.of(sequence), 10_000).orElseThrow();
      for (Query other : byDegrees.getOrDefault(distinct(Query.of(sequence)), List.of())) {
        assertThat(fault(other, no.decision().rule(), no.steps()))
            .as("%s for %s", sequence, other)
            .isPresent();
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(5000);
  }

  private static Set<Integer> distinct(Query query) {
    return Arrays.stream(query.degrees().toArray()).boxed().collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sum n2=-1|negative multiplier",
        "sum d3=1|no class",
        "sum x2=1|no row",
        "sum d2=1/2|whole number",
        "sum|no contradiction",
        "contradiction|not closed",
        "split 2 2 0|open pairs",
        "split 2 2 5|open pairs",
        "split 2 2 1|still open",
        "sum p2,2,ee=1|for each class",
        "sum d2|not a row"
      })
  void namesWhatIsWrongWithAStep(String step, String words) {
    assertThat(fault(Query.of("2^5"), "degree-cases", List.of(step)).orElseThrow())
        .startsWith("line 2")
        .contains(words);
  }

  @Test
  void theProgramKeepsItsDeadline() {
    Deadline passed = Deadline.never();
    passed.cancel();
    DegreeSequence huge = DegreeSequence.parse("3000^3001,1^90000");
    assertThat(Outcome.of(() -> CaseSearch.plain(huge, passed)))
        .isInstanceOf(Outcome.Unfinished.class);
    assertThat(Outcome.of(() -> new CaseSearch(huge, 3, passed).advance(1)))
        .isInstanceOf(Outcome.Unfinished.class);
  }

  @Test
  void theProgramSaysNothingOfGraphsWithTriangles() {
    Query query = Query.of("5^4,3^4,2");
    Refutation no = CaseSearch.plain(query.degrees(), Deadline.never()).orElseThrow();
    assertThat(no.multipliers().values())
        .isNotEmpty()
        .allMatch(value -> value.matches("-?\\d+(/\\d+)?"));
    assertThat(fault(query, "degree-classes", no.steps())).isEmpty();
    assertThat(fault(query.withFamily(Family.ALL), "degree-classes", no.steps())).isPresent();
  }
}
