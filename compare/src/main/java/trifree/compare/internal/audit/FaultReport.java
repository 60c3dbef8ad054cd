package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.AuditResult;
import trifree.compare.audit.AuditResult.Kind;
import trifree.compare.check.Prints;
import trifree.compare.decide.Argument;
import trifree.compare.decide.Decider;
import trifree.compare.internal.crosscheck.Shrinker;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Truth;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/**
 * Turns the first fault of an audit into the smallest input that shows it, and says how it shows.
 */
final class FaultReport {
  /** A share of the whole time. */
  private static final double FOR_SHRINKING = 1 / 4.0;

  /** The fault of a sampler may take many draws to show again. */
  private static final int MAX_DRAWS = 200;

  private final Session session;
  private final AuditPlan plan;

  /** Finding the input of a resident program's fault may go past the audit's deadline. */
  private final Budget toIsolate;

  private String circumstance = "";

  FaultReport(Session session) {
    this.session = session;
    plan = session.plan;
    toIsolate =
        session.budget.withDeadline(
            Deadline.never()
                .within(
                    Session.duration(
                        Math.max(10, plan.seconds(FOR_SHRINKING)) + 4 * session.firstSeconds)));
  }

  AuditResult.Fault explain(InputCheck first, boolean replayed) {
    boolean single = !replayed && kind(first) != Kind.BIASED;
    InputCheck isolated = single && session.resident() ? isolate(first) : first;
    // With its input ended, a program that exits too soon looks like one that skips a reply.
    boolean exited = kind(first) == Kind.CRASH && kind(isolated) == Kind.GARBAGE;
    InputCheck found = exited && isolated.query.equals(first.query) ? first : isolated;
    InputCheck smallest =
        single && circumstance.isEmpty() && session.failedOn() != Shape.EXHAUSTIVE
            ? shrink(found)
            : found;
    Query query = smallest.query;
    InputCheck.Flaw flaw = smallest.flaw().orElseThrow();
    Findings findings = session.findings;
    findings.thrown =
        smallest.run().reply() instanceof Reply.Crashed crash ? crash.thrown() : Optional.empty();
    findings.argument =
        flaw.kind() == Kind.WRONG_ANSWER && flaw.graph().isEmpty() ? argument(query) : List.of();
    findings.exhaustiveTo =
        plan.everySequence
            ? findings.exhaustiveTo
            : Math.min(findings.exhaustiveTo, query.order() - 1);
    findings.passesAlone = !circumstance.isEmpty() && !toIsolate.deadline().passed();
    Hints hints = new Hints(session, smallest);
    findings.hints.addAll(circumstance.isEmpty() ? hints.onTheCall() : List.of());
    boolean excusable =
        single && circumstance.isEmpty() && findings.hints.isEmpty() && !plan.everySequence;
    String remark =
        circumstance.isEmpty() ? findings.others.map(" "::concat).orElse("") : circumstance;
    int reached = Math.max(session.total().listedTo(), session.total().sampledTo());
    return new AuditResult.Fault(
        flaw.kind(),
        query,
        flaw.message() + (remark.isEmpty() || flaw.message().endsWith(".") ? "" : ".") + remark,
        flaw.graph(),
        found.query,
        excusable ? hints.assumptions() : Set.of(),
        excusable && query.order() > Math.max(reached, 9)
            ? OptionalInt.of(query.order() - 1)
            : OptionalInt.empty());
  }

  private static Kind kind(InputCheck check) {
    return check.flaw().orElseThrow().kind();
  }

  private List<String> argument(Query query) {
    Budget own = InputCheck.toExplain(session.budget);
    return Argument.of(Decider.examine(query, own), own)
            instanceof Outcome.Finished<Optional<Argument>> done
        ? done.value()
            .filter(told -> told.steps().size() > 1)
            .map(told -> told.toString().lines().toList())
            .orElse(List.of())
        : List.of();
  }

  /**
   * With inputs written ahead, a fault may belong to an earlier one: a reply too many or too few
   * shifts all later ones. So the shortest start of the inputs that fails is found, and its last is
   * run alone. If that passes, the program keeps state.
   */
  private InputCheck isolate(InputCheck found) {
    List<InputCheck> inputs = new ArrayList<>(session.beforeFault());
    inputs.add(found);
    Optional<InputCheck> self = alone(repeated(found));
    if (self.isPresent()) {
      return self.get();
    }
    Optional<InputCheck> earliest = alone(inputs);
    if (earliest.isEmpty()) {
      circumstance =
          toIsolate.deadline().passed()
              ? " There was no time to see whether it needs the inputs before it."
              : " The fault did not show again, alone or after the same inputs. It may depend on"
                  + " chance, or on earlier inputs.";
      return found;
    }
    int failing = inputs.size();
    for (int passing = 0; failing - passing > 1 && !toIsolate.deadline().passed(); ) {
      int middle = (passing + failing) / 2;
      Optional<InputCheck> sooner = alone(inputs.subList(0, middle));
      earliest = sooner.isPresent() ? sooner : earliest;
      failing = sooner.isPresent() ? middle : failing;
      passing = sooner.isPresent() ? passing : middle;
    }
    return afterFewest(inputs.subList(0, failing), earliest.get());
  }

  /** The fault after as few of the inputs before it as a doubling finds. */
  private InputCheck afterFewest(List<InputCheck> inputs, InputCheck afterAll) {
    int last = inputs.size() - 1;
    int before = 0;
    Optional<InputCheck> again = alone(inputs.subList(last, last + 1));
    while (again.isEmpty() && before < last) {
      before = Math.min(last, Math.max(1, 2 * before));
      again = alone(inputs.subList(last - before, last + 1));
    }
    if (before > 0 && again.isPresent()) {
      circumstance =
          " Alone, this input passes. The fault needs the inputs before it, so the program keeps state between them: it shows after %s%s."
              .formatted(
                  before <= 4 ? "" : Text.counted(before, "input") + ", of which the last are ",
                  inputs.subList(last - Math.min(before, 4), last).stream()
                      .map(check -> Auditor.name(check.query))
                      .collect(Collectors.joining(" and ")));
    }
    return again.orElse(afterAll);
  }

  private Optional<InputCheck> alone(List<InputCheck> checks) {
    return session.alone(checks, toIsolate, Double.MAX_VALUE);
  }

  /** A check once, or for a sampler as often as fits into half a second. */
  private List<InputCheck> repeated(InputCheck check) {
    double draws = plan.prints == Prints.SAMPLE ? 0.5 / (session.launchSeconds + 1e-9) : 1;
    return Stream.generate(check::again)
        .limit((long) Math.max(1, Math.min(MAX_DRAWS, draws)))
        .toList();
  }

  /**
   * A smaller input with a fault of the same kind. Each step keeps the assumptions that hold so
   * far, or a true fault could slide into one that an assumption excuses.
   */
  private InputCheck shrink(InputCheck found) {
    long most = Math.max(Truth.FEW, 2 * Math.min(found.truth.graphs(), 2 * found.given() + 1));
    double seconds = session.patience() + 2 * found.run().seconds();
    Set<Query> seen = new HashSet<>(Set.of(found.query));
    Shrinker.Test<InputCheck> test =
        (smallest, candidate) ->
            tidied(candidate, smallest.query.degrees())
                .filter(
                    query ->
                        seen.add(query)
                            && session.takes(query)
                            && !session.isTooRisky(query.order()))
                .flatMap(query -> session.truth(query, most, session.within(seconds)))
                .filter(plan::allows)
                .flatMap(
                    truth -> faultOf(new InputCheck(plan, truth, truth.graphs() <= most), seconds))
                .filter(next -> kind(next) == kind(found));
    InputCheck smallest =
        new Shrinker<>(
                check -> check.query,
                check -> check.flaw().orElseThrow().graph().stream().toList(),
                test,
                session.within(plan.seconds(FOR_SHRINKING)))
            .shrink(found);
    // A resident program has seen all the steps, so the last must be shown to fail without them.
    return session.resident() && !smallest.equals(found)
        ? session
            .alone(
                repeated(smallest),
                session.budget.withDeadline(Deadline.never()),
                seconds + 5 + 3 * session.firstSeconds)
            .orElse(found)
        : smallest;
  }

  private Optional<InputCheck> faultOf(InputCheck check, double seconds) {
    List<InputCheck> checks = repeated(check);
    session.start(checks, session.budget, seconds).run();
    return checks.stream().filter(each -> each.flaw().isPresent()).findFirst();
  }

  /** Fixed pairs name their vertices, so an input that has some is never rearranged. */
  private Optional<Query> tidied(Query query, DegreeSequence smallest) {
    Set<Assumption> kept = Assumptions.metBy(smallest);
    kept.remove(Assumption.REGULAR);
    kept.addAll(plan.assumed);
    return Assumptions.meeting(kept, query.degrees())
        .filter(degrees -> !query.hasFixedPairs() || degrees.equals(query.degrees()))
        .filter(degrees -> degrees.order() >= plan.minOrder)
        .map(query::withDegrees);
  }
}
