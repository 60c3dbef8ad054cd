package trifree.core.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import trifree.core.Budget;
import trifree.core.internal.threads.StopSearch;

/**
 * Runs several ways to one answer in rounds, until one has it. The rounds double in length up to a
 * limit. Within a round the searches run side by side, and the first in the list that has an answer
 * wins, so the number of threads does not change the winner.
 */
public final class Race {
  private static final long EFFORT_FOR_THREADS = 16;

  private final Budget budget;

  /** A race that is run once. */
  public Race(Budget budget) {
    this.budget = budget.withDeadline(budget.deadline().child());
  }

  /** The searches' budget. Its deadline passes when the race ends, and they must poll it. */
  public Budget budget() {
    return budget;
  }

  /** The first answer, or nothing after rounds of so much effort. It stops the searches. */
  public <T> Optional<T> run(List<? extends ResumableSearch<T>> searches, long effortLimit) {
    try {
      Optional<T> answer = Optional.empty();
      long effort = 1;
      for (long spent = 0; answer.isEmpty() && spent < effortLimit; spent += effort) {
        effort = Math.min(2 * effort, ScheduledAttempt.FULL_EFFORT);
        answer = round(due(searches), effort);
      }
      return answer;
    } finally {
      budget.deadline().cancel();
      searches.forEach(ResumableSearch::stop);
    }
  }

  private static <T> List<ResumableSearch<T>> due(List<? extends ResumableSearch<T>> searches) {
    TreeMap<Long, List<ResumableSearch<T>>> queue = new TreeMap<>();
    searches.forEach(
        search -> queue.computeIfAbsent(search.place(), absent -> new ArrayList<>()).add(search));
    return queue.firstEntry().getValue();
  }

  private <T> Optional<T> round(List<ResumableSearch<T>> searches, long effort) {
    List<T> found = new ArrayList<>();
    try {
      Pipeline.<ResumableSearch<T>, T>run(
          budget.withThreads(
              effort < EFFORT_FOR_THREADS ? 1 : Math.min(budget.threads(), searches.size())),
          Pipeline.Tasks.UNEVEN,
          (share, tasks) -> searches.forEach(tasks),
          share -> (search, results) -> search.advance(effort).ifPresent(results),
          answer -> {
            found.add(answer);
            budget.deadline().cancel();
            throw new StopSearch();
          });
      budget.deadline().check();
      return Optional.empty();
    } catch (StopSearch e) {
      return Optional.of(found.get(0));
    }
  }
}
