package trifree.compare.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.threads.Enough;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.find.Annealing;
import trifree.generator.internal.find.CycleBlowUp;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.find.Multipartite;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.sat4j.Sat4jDecision;

/**
 * Runs the exact search, the constructions and Sat4j side by side, in rounds. A round gives each a
 * number of steps, and the first in a fixed order that has an answer wins, so runs repeat.
 */
final class Portfolio {
  private static final long FULL_EFFORT = 128;
  private static final long EXACT_STEPS_PER_EFFORT = 2500;
  private static final long EFFORT_WITHOUT_PROOF = 6000;

  private Portfolio() {}

  /** Decides a query with a forbidden clique and no zero, which the rules admit. */
  static Decision decide(Query query, Budget outer) {
    Budget budget = outer.withDeadline(outer.deadline().child());
    boolean exact = query.order() <= Bits.WIDTH;
    boolean solvable = ModelLimits.refusal(query, ModelLimits.DECIDING).isEmpty();
    List<Attempt> members = new ArrayList<>();
    if (exact) {
      ExactSearch search = new ExactSearch(query, budget.memory(), new Meter(budget));
      members.add(effort -> search.advance("search", effort * EXACT_STEPS_PER_EFFORT));
    }
    if (solvable) {
      // Loading and encoding cost more than the others need for most inputs.
      members.add(late(() -> new Sat4jDecision(query, budget), exact ? 4 : 2));
    }
    members.add(
        share(
            new CycleBlowUp(
                query.degrees().toArray(), query.forbiddenClique() == 3 ? 5 : 3, budget),
            exact ? 16 : 2));
    if (query.forbiddenClique() > 3) {
      members.add(
          share(
              new Multipartite(query.degrees().toArray(), query.forbiddenClique() - 1, budget),
              exact ? 16 : 2));
    }
    if (query.order() <= Annealing.MAX_ORDER) {
      members.add(share(new Annealing(query, budget), 2));
    }
    long spent = 0;
    for (long effort = 2;
        exact || solvable || spent < EFFORT_WITHOUT_PROOF;
        effort = Math.min(2 * effort, FULL_EFFORT)) {
      Optional<Decision> decision =
          round(members, effort, effort < 16 ? budget.withThreads(1) : budget);
      if (decision.isPresent()) {
        return decision.get();
      }
      spent += effort;
    }
    return new Decision.Unknown(
        "no rule rejects it, no construction succeeded, and it is too large for an exhaustive"
            + " search");
  }

  private static Attempt share(Attempt member, int divisor) {
    return effort -> member.advance(Math.max(1, effort / divisor));
  }

  /** A member that joins once the rounds have their full length. */
  private static Attempt late(Supplier<Attempt> member, int divisor) {
    List<Attempt> joined = new ArrayList<>();
    return effort -> {
      if (joined.isEmpty() && effort == FULL_EFFORT) {
        joined.add(share(member.get(), divisor));
      }
      return joined.isEmpty() ? Optional.empty() : joined.get(0).advance(effort);
    };
  }

  private static Optional<Decision> round(List<Attempt> members, long effort, Budget budget) {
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
            throw new Enough();
          });
      budget.deadline().check();
      return Optional.empty();
    } catch (Enough e) {
      return Optional.of(found.get(0));
    }
  }
}
