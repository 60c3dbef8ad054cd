package trifree.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trifree.core.internal.query.Constraint;

class QueryTest {
  private static final Query PLAIN = Query.of("3^10");

  /** The kinds are those that the command line prints for the two options. */
  @ParameterizedTest
  @CsvSource({
    "3, 3, triangle-free",
    "3, 4, K4-free",
    "3, 5, K5-free",
    "4, 3, triangle-free",
    "4, 4, triangle-free",
    "5, 3, girth-5",
    "5, 4, girth-5"
  })
  void aGirthAndACliqueNarrowEachOtherInEitherOrder(int girth, int clique, String kind) {
    Query query = PLAIN.withGirth(girth).withCliqueFree(clique);
    assertThat(query.kind()).isEqualTo(kind);
    assertThat(PLAIN.withCliqueFree(clique).withGirth(girth))
        .isEqualTo(query)
        .hasSameHashCodeAs(query);
  }

  @Test
  void eachAloneReplacesTheDefaultAndItsOwnLastValue() {
    assertThat(PLAIN.withCliqueFree(3).withCliqueFree(4).kind()).isEqualTo("K4-free");
    assertThat(PLAIN.withGirth(6).withGirth(3)).isEqualTo(PLAIN.withFamily(Family.ALL));
    assertThat(PLAIN.withGirth(6).withFamily(Family.ALL).girth()).isEqualTo(3);
    assertThat(PLAIN.withFamily(Family.BIPARTITE).withGirth(3).kind()).isEqualTo("bipartite");
  }

  @Test
  void eachConstraintMakesAnotherQueryAndIsTakenOnlyByName() {
    Query simple = PLAIN.withFamily(Family.ALL);
    List<Query> queries =
        List.of(
            PLAIN.withGirth(5),
            PLAIN,
            PLAIN.withCliqueFree(4),
            PLAIN.withFamily(Family.BIPARTITE),
            Query.of("3^5 / 3^5"),
            simple.withoutEdges(0, 1),
            simple.withConnected(true),
            simple.withLabeling(Labeling.REDUCED));
    assertThat(Set.copyOf(queries)).hasSameSizeAs(Constraint.values()).doesNotContain(simple);
    assertThat(Constraint.allAmong(simple)).isTrue();
    for (Constraint each : Constraint.values()) {
      Query query = queries.get(each.ordinal());
      assertThat(Constraint.allAmong(query)).isFalse();
      assertThat(Constraint.allAmong(query, Constraint.NO_TRIANGLE, each)).isTrue();
    }
  }
}
