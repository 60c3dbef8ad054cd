package trifree.compare.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.compare.internal.oracle.GraphChecker;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Member;
import trifree.generator.internal.door.Problem;
import trifree.generator.internal.door.Sequences;
import trifree.generator.internal.door.Theorems;
import trifree.model.internal.door.Formula;

/**
 * Decides whether a query has a realization, cheapest evidence first: the rules, an exact bipartite
 * realization, and then a portfolio of searches. The answer and the witness do not depend on the
 * number of threads, and every witness is checked against the definition.
 */
public final class Decider {
  private static final long MAX_EDGES = 10_000_000;
  private static final long EFFORT_WITHOUT_PROOF = 6000;

  private Decider() {}

  /**
   * Decides a query. Above 128 vertices no search is exhaustive, and the answer may be unknown
   * although time remains.
   *
   * @throws BadInputException if the sequence is graphical and has over 10 million edges
   */
  public static Decision decide(Query query, Budget budget) {
    Query labeled = query.withLabeling(Labeling.LABELED);
    requireWithinLimit(query);
    return Decision.of(Outcome.of(() -> checked(labeled, pipeline(labeled, budget), budget)));
  }

  /** Decides a query by one engine alone, and checks its witness. */
  public static Decision decide(Query query, Engine engine, Budget budget) {
    Query labeled = query.withLabeling(Labeling.LABELED);
    return Decision.of(Outcome.of(() -> checked(labeled, engine.decide(labeled, budget), budget)));
  }

  static void requireWithinLimit(Query query) {
    long edges = query.degrees().sum() / 2;
    if (edges > MAX_EDGES && new Theorems(query).graphical()) {
      throw new BadInputException(
          Text.shorten(query.degrees().toString())
              + " has "
              + Text.grouped(edges)
              + " edges, and the limit is 10,000,000");
    }
  }

  private static Decision checked(Query query, Decision decision, Budget budget) {
    if (decision instanceof Decision.Yes yes) {
      GraphChecker.fault(query, yes.witness(), budget.deadline())
          .ifPresent(
              fault -> {
                throw new IllegalStateException(
                    "a witness for " + Text.shorten(query.toString()) + " is wrong: " + fault);
              });
    }
    return decision;
  }

  private static Decision pipeline(Query query, Budget budget) {
    Optional<Decision.No> rejection = Sequences.rejection(query);
    if (rejection.isPresent()) {
      return rejection.get();
    }
    if (query.degrees().sum() == 0) {
      return new Decision.Yes(Graph.ofEdges(query.order()), "it has no edges");
    }
    Problem problem = new Problem(query);
    return problem.restore(problem.shortcut(budget).orElseGet(() -> search(problem, budget)));
  }

  private static Decision search(Problem problem, Budget outer) {
    Budget budget = outer.withDeadline(outer.deadline().child());
    List<Member> members = new ArrayList<>(problem.members(budget));
    members.addAll(Formula.members(problem.query(), budget));
    long limit =
        members.stream().anyMatch(Member::isExhaustive) ? Long.MAX_VALUE : EFFORT_WITHOUT_PROOF;
    return Portfolio.run(members, limit, budget)
        .orElse(
            new Decision.Unknown(
                "no rule rejects it, no construction succeeded, and it is too large for an"
                    + " exhaustive search"));
  }
}
