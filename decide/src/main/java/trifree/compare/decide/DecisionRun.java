package trifree.compare.decide;

import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Race;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.decide.internal.refute.CaseSearch;
import trifree.decide.internal.refute.Refutation;
import trifree.decide.internal.solver.OutsideSolver;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.shared.Problem;
import trifree.model.internal.shared.Formula;

/**
 * The way from one labeled query to its answer: the rules, the shortcuts, and then the portfolio.
 *
 * <p>The portfolio is the exact search, the rows of {@code Heuristic}, the search through cases and
 * Sat4j. A no for a wider question holds for a narrowed one, but a yes does not. So a member's yes
 * counts only where it keeps to every constraint. After a no by search, the cases get a short turn
 * to find a reason that can be told.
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
  private final List<ScheduledAttempt> members = new ArrayList<>();
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private @Nullable Refutation refutation;
  private volatile @Nullable OutsideSolver outside;
  private boolean explained = true;
  private boolean solverGaveIt;
  private boolean solverTakesIt;
  private long steps;

  DecisionRun(Query query, @Nullable String solver, Budget budget) {
    this.query = query;
    this.solver = solver;
    this.budget = budget;
  }

  /**
   * Decides the query.
   *
   * @param explained whether a no by search is worth the look for a better reason
   */
  Evidence run(boolean explained) {
    return Rules.rejection(query)
        .map(no -> new Evidence(query, null, no, null, solverPart()))
        .orElseGet(() -> runPastRules(explained));
  }

  /** The same for a query that the rules admit. */
  Evidence runPastRules(boolean explained) {
    this.explained = explained;
    Outcome<Decision> outcome = Outcome.of(() -> pastTheRules(Long.MAX_VALUE));
    Decision decision =
        outcome instanceof Outcome.Unfinished<Decision> stopped
            ? unknown(stopped.cause(), stopped.reason())
            : outcome.orElseThrow();
    return new Evidence(query, decision, null, refutation, solverPart());
  }

  private Evidence.SolverPart solverPart() {
    return solver == null
        ? Evidence.SolverPart.NONE
        : new Evidence.SolverPart(Optional.of(solver), solverGaveIt, List.copyOf(warnings));
  }

  /** The checked answer, or unknown after rounds of so much effort. It throws at the deadline. */
  Decision decide(long effortLimit) {
    return Rules.rejection(query)
        .<Decision>map(Finding::toDecision)
        .orElseGet(() -> pastTheRules(effortLimit));
  }

  private Decision pastTheRules(long effortLimit) {
    return paced(Decider.checked(query, answer(effortLimit), budget));
  }

  /** The work of the portfolio. On one thread it is the same on every run. */
  long steps() {
    return steps;
  }

  private Decision answer(long effortLimit) {
    if (query.degrees().sum() == 0) {
      return new Decision.Yes(Graph.ofEdges(query.order()), "it has no edges");
    }
    if (query.degrees().sum() > HUGE_DEGREE_SUM) {
      budget.deadline().check();
    }
    Problem problem = new Problem(query);
    Decision decision = problem.shortcut(budget).orElseGet(() -> search(problem, effortLimit));
    return paced(problem.restore(paced(decision)));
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

  private Decision search(Problem problem, long effortLimit) {
    Race race = new Race(budget);
    Query core = problem.query();
    CaseSearch cases =
        new CaseSearch(core.degrees(), core.forbiddenClique(), race.budget().deadline());
    members.addAll(problem.members(race.budget()));
    addSolvers(core, race.budget());
    List<ScheduledAttempt> others = List.copyOf(members);
    if (hasProgram()) {
      // It has the longest turns, so on two threads it must start early.
      members.add(Math.min(1, members.size()), member(cases));
    }
    boolean exhaustive = members.stream().anyMatch(ScheduledAttempt::isExhaustive);
    Decision decision =
        race.run(members, exhaustive ? effortLimit : Math.min(effortLimit, EFFORT_WITHOUT_PROOF))
            .orElseGet(() -> unknown(Outcome.Cause.GAVE_UP, "gave up at the limit of steps"));
    steps =
        cases.spent()
            + CaseSearch.STEPS_PER_EFFORT
                * others.stream().mapToLong(ScheduledAttempt::spent).sum();
    solverGaveIt = outside != null && outside.gave(decision);
    if (decision instanceof Decision.No no && explained && hasProgram() && !solverGaveIt) {
      refutation =
          no.rule().equals("search") ? betterReason(core) : cases.refutation().orElse(null);
    }
    return refutation == null ? decision : refutation.decision();
  }

  /**
   * The case search ignores a narrowing, which keeps its no true but not its yes. Otherwise it
   * settles most of what the first rounds leave, so its share grows with the rounds.
   */
  private ScheduledAttempt member(CaseSearch cases) {
    Attempt turns =
        !Constraint.allAmong(query, NO_TRIANGLE, NO_LARGER_CLIQUE, CONNECTED)
            ? effort -> cases.advance(Math.max(1, effort / 8)).filter(Decision.No.class::isInstance)
            : effort -> cases.advance(Math.max(1, Math.min(effort * effort / 16, 2 * effort)));
    return ScheduledAttempt.heuristic("the linear program with cases", () -> turns).from(4);
  }

  private void addSolvers(Query core, Budget own) {
    members.addAll(Formula.members(core, own));
    Optional<String> refusal = Formula.refusal(core);
    solverTakesIt = refusal.isEmpty();
    String command = solver;
    if (command != null && solverTakesIt) {
      Supplier<Attempt> start =
          () -> {
            Formula formula = new Formula(core, own.deadline());
            outside =
                new OutsideSolver(command, core, formula, false, own.deadline(), warnings::add);
            return outside;
          };
      members.add(ScheduledAttempt.heuristic("the solver " + Text.quote(command), start).from(16));
    } else if (command != null) {
      warnings.add("the solver " + Text.quote(command) + " was left out: " + refusal.orElseThrow());
    }
  }

  /** Whether the linear program has something to say. */
  private boolean hasProgram() {
    return query.family() != Family.BIPARTITE
        && query.degrees().leftSide() == 0
        && CaseSearch.takes(query.forbiddenClique());
  }

  private @Nullable Refutation betterReason(Query core) {
    CaseSearch cases = new CaseSearch(core.degrees(), core.forbiddenClique(), budget.deadline());
    Outcome.of(() -> cases.advance(query.narrowed() ? 1 : EFFORT_FOR_A_REASON));
    steps += cases.spent();
    return cases.refutation().orElse(null);
  }

  private Decision unknown(Outcome.Cause cause, String reason) {
    Stream<String> tried =
        members.stream().filter(ScheduledAttempt::hasRun).map(ScheduledAttempt::name).distinct();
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
