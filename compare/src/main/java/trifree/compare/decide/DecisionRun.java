package trifree.compare.decide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.refute.CaseSearch;
import trifree.compare.internal.refute.Refutation;
import trifree.compare.internal.solver.OutsideSolver;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Member;
import trifree.core.internal.work.Race;
import trifree.generator.internal.door.Problem;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;
import trifree.model.internal.door.Formula;

/**
 * The way from one labeled query to its answer: the rules, the shortcuts, and then the portfolio.
 */
final class DecisionRun {
  /** The effort after which a portfolio with no exhaustive member gives up. */
  private static final long EFFORT_WITHOUT_PROOF = 6000;

  /** What is spent on a better reason for a no than "search". */
  private static final long EFFORT_FOR_A_REASON = 20;

  private static final long HUGE_DEGREE_SUM = 1_000_000;

  private final Query query;
  private final @Nullable String solver;
  private final Budget budget;
  private final List<Member> members = new ArrayList<>();
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private @Nullable Refutation refutation;
  private boolean solverTakesIt;

  DecisionRun(Query query, @Nullable String solver, Budget budget) {
    this.query = query;
    this.solver = solver;
    this.budget = budget;
  }

  Evidence run() {
    Outcome<Decision> outcome = Outcome.of(() -> paced(Decider.checked(query, answer(), budget)));
    Decision decision =
        outcome instanceof Outcome.Unfinished<Decision> stopped
            ? unknown(stopped.cause(), stopped.reason())
            : outcome.orElseThrow();
    return new Evidence(query, decision, refutation, solver, warnings);
  }

  private Decision answer() {
    Optional<Decision.No> rejection = Rules.rejection(query).map(Finding::toDecision);
    if (rejection.isPresent()) {
      return rejection.get();
    }
    if (query.degrees().sum() == 0) {
      return new Decision.Yes(Graph.ofEdges(query.order()), "it has no edges");
    }
    if (query.degrees().sum() > HUGE_DEGREE_SUM) {
      budget.deadline().check();
    }
    Problem problem = new Problem(query);
    return paced(problem.restore(paced(problem.shortcut(budget).orElseGet(() -> search(problem)))));
  }

  /**
   * Each pass over a huge witness, and printing it, takes a while that the deadline may not have.
   */
  private Decision paced(Decision decision) {
    if (decision instanceof Decision.Yes && query.degrees().sum() > HUGE_DEGREE_SUM) {
      budget.deadline().check();
    }
    return decision;
  }

  private Decision search(Problem problem) {
    Race race = new Race(budget);
    Budget own = race.budget();
    Query core = problem.query();
    CaseSearch cases = new CaseSearch(core.degrees(), own.deadline());
    members.addAll(problem.members(own));
    if (hasProgram(query)) {
      members.add(
          Member.heuristic("the linear program with cases", () -> cases)
              .from(4)
              .dividedBy(query.narrowed() ? 8 : core.order() <= Problem.EASY_ORDER ? 4 : 1));
    }
    members.addAll(Formula.members(core, own));
    Optional<String> refusal = Formula.refusal(core);
    solverTakesIt = refusal.isEmpty();
    String command = solver;
    if (command != null && solverTakesIt) {
      members.add(
          Member.heuristic(
                  "the solver " + Text.quote(command),
                  () ->
                      new OutsideSolver(
                          command,
                          core,
                          new Formula(core, own.deadline()),
                          false,
                          own.deadline(),
                          warnings::add))
              .from(16));
    } else if (command != null) {
      warnings.add("the solver " + Text.quote(command) + " was left out: " + refusal.orElseThrow());
    }
    long limit =
        members.stream().anyMatch(Member::isExhaustive) ? Long.MAX_VALUE : EFFORT_WITHOUT_PROOF;
    Decision decision =
        race.run(members, limit)
            .orElseGet(() -> unknown(Outcome.Cause.GAVE_UP, "gave up at the limit of steps"));
    if (decision instanceof Decision.No no && hasProgram(query) && !OutsideSolver.gave(no)) {
      refutation =
          no.rule().equals("search") ? betterReason(core) : cases.refutation().orElse(null);
    }
    return refutation == null ? decision : refutation.decision();
  }

  /**
   * Whether the linear program has something to say. It ignores the narrowing, which keeps a no
   * true.
   */
  static boolean hasProgram(Query query) {
    return query.family() == Family.TRIANGLE_FREE && query.degrees().leftSide() == 0;
  }

  private @Nullable Refutation betterReason(Query core) {
    CaseSearch cases = new CaseSearch(core.degrees(), budget.deadline());
    Outcome.of(() -> cases.advance(query.narrowed() ? 1 : EFFORT_FOR_A_REASON));
    return cases.refutation().orElse(null);
  }

  private Decision unknown(Outcome.Cause cause, String reason) {
    Stream<String> tried = members.stream().filter(Member::hasRun).map(Member::name).distinct();
    String help =
        switch (cause) {
          case OUT_OF_TIME -> "a longer --timeout";
          case OUT_OF_MEMORY -> "a larger heap or a smaller --memory";
          case GAVE_UP ->
              "a smaller sequence of the same shape, since no exhaustive search takes one this"
                  + " large";
        };
    return new Decision.Unknown(
        reason
            + "; tried the rules and shortcuts"
            + tried.map(name -> ", " + name).collect(Collectors.joining())
            + "; what may help: "
            + help
            + (solver == null && solverTakesIt
                ? ", or an outside SAT solver, as in --solver cadical"
                : ""));
  }
}
