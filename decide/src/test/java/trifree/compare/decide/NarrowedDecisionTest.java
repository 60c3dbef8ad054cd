package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.generator.internal.shared.Problem;
import trifree.oracle.internal.graph.GraphChecker;

class NarrowedDecisionTest {
  private static final Budget BUDGET = Budget.standard().withThreads(1).withMemory(1 << 20);

  /** The degrees of a random graph, so that many queries have an answer, narrowed at random. */
  private static Query draw(Random random) {
    int order = 4 + random.nextInt(5);
    int left = random.nextInt(3) == 0 ? 1 + random.nextInt(order - 1) : 0;
    int[] degrees = new int[order];
    IntStream.Builder with = IntStream.builder();
    IntStream.Builder without = IntStream.builder();
    int rarity = 6 << random.nextInt(8);
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < u; v++) {
        boolean edge =
            left > 0 ? v < left && u >= left && random.nextInt(5) < 3 : random.nextInt(3) == 0;
        degrees[u] += edge ? 1 : 0;
        degrees[v] += edge ? 1 : 0;
        if (random.nextInt(rarity) < 2) {
          (edge == (random.nextInt(5) > 0) ? with : without).add(u).add(v);
        }
      }
    }
    Query query =
        Query.of(DegreeSequence.of(degrees).withLeftSide(left))
            .withFamily(Family.values()[random.nextInt(3)])
            .withConnected(random.nextInt(4) == 0)
            .withEdges(with.build().toArray())
            .withoutEdges(without.build().toArray());
    int kind = random.nextInt(8);
    return kind == 0 ? query.withCliqueFree(4) : kind < 4 ? query.withGirth(4 + kind) : query;
  }

  private static boolean byFiltering(Query query) {
    GraphChecker checker = GraphChecker.of(query);
    boolean[] found = {false};
    Realizations.of(Query.of(query.degrees().withLeftSide(0)).withFamily(Family.ALL), BUDGET)
        .list(
            Slice.all(),
            graph -> {
              found[0] = checker.fault(graph, Deadline.never()).isEmpty();
              return !found[0];
            });
    return found[0];
  }

  @Test
  void agreesWithFilteringAllGraphs() {
    Random random = new Random(1);
    Set<String> rules = new HashSet<>();
    for (int round = 0; round < 2000; round++) {
      Query query = draw(random);
      Evidence evidence = Decider.examine(query, BUDGET);
      boolean exists = byFiltering(query);
      assertThat(evidence.decision())
          .as("%s", query)
          .isInstanceOf(exists ? Decision.Yes.class : Decision.No.class);
      if (evidence.decision() instanceof Decision.No no) {
        rules.add(no.rule());
        assertThat(
                no.rule().equals("search")
                    ? Optional.empty()
                    : CaseSearchTest.fault(query, no.rule(), evidence.steps()))
            .as("%s %s", query, no)
            .isEmpty();
      }
      for (String rule :
          exists
              ? List.of(
                  "moore",
                  "flow",
                  "gale-ryser",
                  "shared-pairs",
                  "fixed-edges",
                  "bipartite",
                  "connected",
                  "turan",
                  "residue")
              : List.<String>of()) {
        assertThat(CaseSearchTest.fault(query, rule, List.of()))
            .as("%s %s", query, rule)
            .isPresent();
      }
    }
    assertThat(rules).contains("moore", "flow", "fixed-edges", "search", "connected");
  }

  /** The exact search wins on small queries, so the other members are tried alone. */
  @Test
  void everyConstructionKeepsToTheQuery() {
    Random random = new Random(2);
    int built = 0;
    for (int round = 0; round < 300; round++) {
      Query query = draw(random);
      if (query.narrowed() && query.degrees().sum() > 0 && byFiltering(query)) {
        Problem problem = new Problem(query);
        for (ScheduledAttempt member : problem.members(BUDGET)) {
          if (!member.isExhaustive()
              && member.advance(8).map(problem::restore).orElse(null) instanceof Decision.Yes yes) {
            assertThat(GraphChecker.fault(query, yes.witness(), Deadline.never()))
                .as("%s by %s", query, member.name())
                .isEmpty();
            built++;
          }
        }
      }
    }
    assertThat(built).isGreaterThan(50);
  }

  static Stream<Query> large() {
    return Stream.of(
        Query.of("3^30").withGirth(8),
        Query.of("3^2000").withGirth(9).withConnected(true),
        Query.of("6^300").withGirth(6).withFamily(Family.BIPARTITE).withEdges(0, 1, 1, 2),
        Query.of("3^4000,1^4010").withGirth(Integer.MAX_VALUE),
        Query.of("4^300 / 3^400").withGirth(8).withConnected(true),
        Query.of("3^20000,0^5 / 2^30000"),
        Query.of("2^500 / 2^500").withConnected(true),
        Query.of("299^300 / 299^300").withEdges(0, 300, 1, 599).withoutEdges(0, 599),
        Query.of("100^301").withEdges(0, 1, 1, 2).withoutEdges(0, 5),
        Query.of("2^1000").withConnected(true).withEdges(0, 1, 2, 3).withoutEdges(1, 2),
        Query.of("150^200").withFamily(Family.ALL).withEdges(0, 1, 1, 2, 0, 2),
        Query.of("130^200").withCliqueFree(4).withEdges(0, 1, 1, 2, 0, 2));
  }

  @ParameterizedTest
  @MethodSource("large")
  void buildsLargeWitnesses(Query query) {
    assertThat(Decider.decide(query, BUDGET)).isInstanceOf(Decision.Yes.class);
  }

  @Test
  void aNoOfTheNarrowingNamesItsCause() {
    assertThat(reason(Query.of("3^1000").withEdges(7, 8, 8, 9, 7, 9)))
        .contains("a triangle", "7", "8", "9");
    assertThat(reason(Query.of("1^1000").withEdges(0, 1, 0, 2)))
        .contains("vertex 0 has degree 1", "2 fixed edges");
    assertThat(reason(Query.of("3^1000").withGirth(5).withEdges(0, 1, 1, 2, 2, 3, 0, 3)))
        .contains("cycle of 4");
    assertThat(reason(Query.of("2^2 / 3,1"))).contains("Gale–Ryser", "k = 2");
    assertThat(reason(Query.of("1^2 / 1^3"))).contains("sum to 2", "to 3");
    assertThat(reason(Query.of("4^7 / 4^7").withGirth(5))).contains("girth 6");
    assertThat(reason(Query.of("1^3 / 1^3").withoutEdges(0, 3, 0, 4, 1, 3, 1, 4)))
        .contains("{0, 1}", "only 1");
  }

  private static String reason(Query query) {
    return ((Decision.No) Decider.decide(query, BUDGET)).reason();
  }
}
