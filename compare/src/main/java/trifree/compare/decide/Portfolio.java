package trifree.compare.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.internal.threads.StopSearch;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Member;
import trifree.core.internal.work.Pipeline;

/**
 * Runs attempts side by side, in rounds. A round gives each a number of steps, and the first in a
 * fixed order that has an answer wins, so runs repeat.
 */
final class Portfolio {
  private static final long EFFORT_FOR_THREADS = 16;

  private Portfolio() {}

  /**
   * The first answer, or nothing once so much effort is spent. It ends the members and cancels the
   * budget's deadline, which they must poll and which must be theirs alone.
   */
  static Optional<Decision> run(List<Member> members, long effortLimit, Budget budget) {
    try {
      long spent = 0;
      for (long effort = 2;
          spent < effortLimit;
          effort = Math.min(2 * effort, Member.FULL_EFFORT)) {
        Optional<Decision> decision =
            round(members, effort, effort < EFFORT_FOR_THREADS ? budget.withThreads(1) : budget);
        if (decision.isPresent()) {
          return decision;
        }
        spent += effort;
      }
      return Optional.empty();
    } finally {
      budget.deadline().cancel();
      members.forEach(Member::stop);
    }
  }

  private static Optional<Decision> round(List<Member> members, long effort, Budget budget) {
    List<Decision> found = new ArrayList<>();
    try {
      Pipeline.<Attempt, Decision>run(
          budget.withThreads(Math.min(budget.threads(), members.size())),
          Pipeline.Tasks.UNEVEN,
          (share, tasks) -> members.forEach(tasks),
          share -> (member, results) -> member.advance(effort).ifPresent(results),
          decision -> {
            found.add(decision);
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
