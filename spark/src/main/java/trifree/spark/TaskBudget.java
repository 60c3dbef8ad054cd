package trifree.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Deadline;

/**
 * What a task may use. A {@link Budget} is fitted to the heap of the process that makes it, so the
 * driver sends only what the user asked for, and the executor makes its own.
 */
record TaskBudget(@Nullable Long memory) implements Serializable {
  Budget until(Deadline deadline) {
    Budget own = Budget.standard().withThreads(1).withDeadline(deadline);
    return memory == null ? own : own.withMemory(memory);
  }
}
