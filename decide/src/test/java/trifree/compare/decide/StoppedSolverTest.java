package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.work.Attempt;
import trifree.model.internal.shared.Formula;

@Isolated // it looks at all threads
class StoppedSolverTest {
  @Test
  void aStoppedSliceLeavesNoThread() {
    Attempt attempt =
        new Formula(Query.of("12^25"), Deadline.never()).sat4j(Budget.standard(), null);
    assertThat(attempt.advance(1)).isEmpty();
    attempt.stop();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("trifree-sat4j"));
  }
}
