package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.state.Branches;
import trifree.generator.internal.state.Density;
import trifree.generator.internal.state.State;

class DensityTest {
  /** Random rows of dense sequences lead to states that are on the edge of having a completion. */
  @Test
  void itRejectsOnlyWhatHasNoCompletion() {
    Random random = new Random(3);
    int rejected = 0;
    for (int i = 0; i < 1500; i++) {
      int order = 10 + i % 7;
      Query query = Query.of(DegreeSequence.of(random.ints(order, order / 3, order / 2).toArray()));
      State[] states = State.stack(query, false);
      Meter meter = new Meter(Fixtures.BUDGET);
      ExactSearch search = new ExactSearch(query, 1 << 20, meter);
      Branches rows = new Branches(states[0], meter);
      boolean alive = query.degrees().sum() % 2 == 0 && states[0].start(query.degrees().toArray());
      for (int depth = 0; alive && states[depth].live() != 0; depth++) {
        if (!new Density().admits(states[depth])) {
          assertThat(search.completable(states[depth])).as("%s", query).isFalse();
          rejected++;
          break;
        }
        rows.start(states[depth]);
        alive = false;
        while (!(alive && random.nextInt(3) == 0) && rows.next()) {
          alive = rows.apply(states[depth + 1]);
        }
      }
    }
    assertThat(rejected).isGreaterThan(20);
  }

  /** The block of the first rows must stop short of K(12, 12), which would strand 16 vertices. */
  @Test
  void aDenseListStarts() {
    Query query = Query.of("12^40");
    Graph first = Fixtures.list(query, Slice.all().withLimit(1)).get(0);
    assertThat(BruteForce.belongs(query, first)).isTrue();
    assertThat(IntStream.range(0, 40).map(first::degree)).containsOnly(12);
    assertThat(first.row(8)).isEqualTo(first.row(1));
  }
}
