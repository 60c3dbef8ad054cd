package trifree.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;

@Isolated("It looks at all threads.")
class ClassCountTimeoutTest {
  @ParameterizedTest
  @ValueSource(strings = {"6^40", "6^16,5^16,4^16,3^16", "9^20 / 9^20"})
  void aTimeoutGivesNoNumberAndLeavesNoThread(String sequence) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Budget budget = Fixtures.BUDGET.withTimeout(Duration.ofMillis(200));
    assertThat(Realizations.of(Query.of(sequence).withLabeling(Labeling.UNLABELED), budget).count())
        .isInstanceOf(Outcome.Unfinished.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().startsWith("trifree"))
        .isSubsetOf(before);
  }
}
