package trifree.spark;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import trifree.compare.internal.job.Job;
import trifree.core.Budget;
import trifree.core.Deadline;

/** Task i computes the blocks of a job from {@code bounds[i]} up to {@code bounds[i + 1]}. */
record Blocks(Job job, int[] bounds, TaskBudget limits) implements OrderedTasks.Task<String[]> {
  /** The job that this executor last worked on. Its tasks share one cache. */
  private static final Map<Job, Function<Budget, IntFunction<String>>> OPEN = new HashMap<>();

  @Override
  public String[] run(int number, Deadline deadline) {
    Budget budget = limits.until(deadline);
    Function<Budget, IntFunction<String>> opened;
    synchronized (OPEN) {
      OPEN.keySet().retainAll(Set.of(job));
      opened = OPEN.computeIfAbsent(job, absent -> job.open(budget.memory()));
    }
    IntFunction<String> compute = opened.apply(budget);
    String[] lines = new String[bounds[number + 1] - bounds[number]];
    for (int i = 0; i < lines.length; i++) {
      deadline.check();
      lines[i] = compute.apply(bounds[number] + i);
    }
    return lines;
  }
}
