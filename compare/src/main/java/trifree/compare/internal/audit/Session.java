package trifree.compare.internal.audit;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.AuditResult;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;
import trifree.core.internal.work.Engines;

/** An audit under way: its clock, the running copies of the engine, and what they have shown. */
final class Session implements AutoCloseable {
  /** A resident program's latest inputs are kept, in case a fault needs them. */
  private static final int REMEMBERED = 5000;

  final AuditPlan plan;
  final Budget budget;
  final Findings findings = new Findings();
  final Stalls stalls = new Stalls(this);

  /** The time that an input takes even if it is no work: that of starting the program, mostly. */
  double launchSeconds;

  /** The time of the very first input, which holds the start of a resident program. */
  volatile double firstSeconds;

  private final long start = System.nanoTime();
  private final List<Copy> copies = new ArrayList<>();
  private final ExecutorService threads = Threads.pool("trifree-audit");
  private final Map<Shape, ShapeTally> tallies = new EnumMap<>(Shape.class);
  private final Set<BigInteger> rightReplies = new HashSet<>();
  private @Nullable InputCheck failed;
  private Shape failedOn = Shape.GIVEN;
  private List<InputCheck> beforeFault = List.of();
  private Optional<String> refusal = Optional.empty();
  private boolean rightOnUneven;

  private record Copy(Runner runner, Deque<InputCheck> latest) {}

  /** Starts the clock. */
  Session(AuditPlan plan) {
    plan.validate();
    this.plan = plan;
    budget = Budget.standard().withThreads(1).withMemory(1 << 28).withTimeout(plan.limit());
    TestedEngine engine = TestedEngine.of(plan.engine);
    if (plan.hasPairs()) {
      engine.expectPairs();
    }
    copies.add(new Copy(new Runner(engine), new ArrayDeque<>()));
  }

  TestedEngine engine() {
    return copies.get(0).runner().engine();
  }

  boolean resident() {
    return engine().place() == TestedEngine.Place.RESIDENT;
  }

  boolean takes(Query query) {
    Optional<String> refused = engine().refusal(query);
    refusal = refusal.isPresent() ? refusal : refused;
    return refused.isEmpty();
  }

  /** What to throw if there was nothing to check. */
  BadInputException noInput() {
    return new BadInputException(
        refusal.orElse(
            "no input fits the fixed and forbidden edges, the assumptions and the largest order"));
  }

  /** The result of our own work, unless it runs out of time or lacks the count that is checked. */
  Optional<Truth> inTime(Supplier<Optional<Truth>> work) {
    return Engines.ifFinished(work)
        .flatMap(known -> known)
        .filter(known -> plan.prints != Prints.COUNT || known.exact());
  }

  Optional<Truth> truth(Query query, long most, Budget own) {
    long needed = plan.prints == Prints.COUNT ? Truth.COUNT_ALL : most;
    return inTime(() -> Optional.of(Truth.find(query, plan.prints, needed, own)));
  }

  /** Checks one input, in so many seconds. */
  InputCheck check(InputCheck check, double seconds) {
    plan.progress.accept(check.query);
    run(copies.get(0), List.of(check), budget, seconds, false);
    return check;
  }

  /** Checks one input with all the time there is, on a program that gets no other. */
  InputCheck checkAlone(InputCheck check) {
    plan.progress.accept(check.query);
    run(copies.get(0), List.of(check), budget, Double.MAX_VALUE, true);
    return check;
  }

  /**
   * Starts checks on all copies, with so many seconds for each. A copy stops at a timeout or a
   * fault, so some checks may not run. No others may be started until these have ended.
   *
   * @return what waits for their end
   */
  Runnable start(List<InputCheck> checks, Budget own, double seconds) {
    checks.forEach(check -> plan.progress.accept(check.query));
    int parts = Math.min(plan.threads, checks.size());
    List<Future<?>> running = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      if (i == copies.size()) {
        copies.add(new Copy(new Runner(engine().fresh()), new ArrayDeque<>()));
      }
      Copy copy = copies.get(i);
      List<InputCheck> part =
          checks.subList(i * checks.size() / parts, (i + 1) * checks.size() / parts);
      running.add(threads.submit(() -> run(copy, part, own, seconds, false)));
    }
    return () -> running.forEach(Threads::await);
  }

  /**
   * Runs checks anew, on a resident program that is started for them, and gives the first fault.
   */
  Optional<InputCheck> alone(List<InputCheck> checks, Budget own, double seconds) {
    List<InputCheck> anew = checks.stream().map(InputCheck::again).toList();
    run(copies.get(0), anew, own, seconds, true);
    return anew.stream().filter(check -> check.flaw().isPresent()).findFirst();
  }

  private void run(Copy copy, List<InputCheck> checks, Budget own, double seconds, boolean alone) {
    List<Run> runs =
        copy.runner()
            .runAll(
                checks.stream().map(check -> check.query).toList(),
                plan.prints,
                own,
                duration(seconds),
                alone,
                i -> checks.get(i)::accept);
    firstSeconds = firstSeconds > 0 ? firstSeconds : runs.get(0).seconds();
    boolean remembers = resident() && !alone;
    for (int i = 0; i < runs.size(); i++) {
      checks.get(i).end(runs.get(i), own);
      if (remembers && copy.latest().add(checks.get(i)) && copy.latest().size() > REMEMBERED) {
        copy.latest().remove();
      }
    }
  }

  /** Enters a check in the tallies. An input that the end of the audit cut short is left out. */
  void record(Shape shape, InputCheck check) {
    if (check.timedOut()
        && budget.deadline().passed()
        && shape != Shape.SMALL
        && shape != Shape.GIVEN) {
      return;
    }
    tally(shape).add(check, plan.prints);
    stalls.note(check);
    findings.unknown += check.extent() == InputCheck.Extent.GAVE_UP ? 1 : 0;
    findings.draws += plan.prints == Prints.SAMPLE && check.witness().isPresent() ? 1 : 0;
    if (check.passed()) {
      if (rightReplies.size() < 2) {
        rightReplies.add(check.truth.least());
      }
      rightOnUneven =
          rightOnUneven
              || (check.truth.realizable()
                  && !Assumptions.holds(Assumption.REGULAR, check.query.degrees()));
    } else if (check.flaw().isPresent() && failed == null) {
      failed = check;
      failedOn = shape;
      for (Copy copy : copies) {
        if (copy.latest().contains(check)) {
          beforeFault =
              copy.latest().stream()
                  .takeWhile(each -> !each.equals(check))
                  .filter(InputCheck::passed)
                  .toList();
        }
      }
    }
  }

  /** The first check that showed a fault. */
  Optional<InputCheck> failed() {
    return Optional.ofNullable(failed);
  }

  Shape failedOn() {
    return failedOn;
  }

  /** The latest inputs that a resident program got before that one. */
  List<InputCheck> beforeFault() {
    return beforeFault;
  }

  /** Whether the program was right on some realizable input with unequal degrees. */
  boolean rightOnUneven() {
    return rightOnUneven;
  }

  /** Whether a program that always prints the same would have failed. */
  boolean repliesVaried() {
    return (plan.prints == Prints.ANSWER || plan.prints == Prints.COUNT)
        ? rightReplies.size() > 1
        : total().listedTo() > 0 && total().inputs() > 1;
  }

  boolean goesOn() {
    if (Thread.currentThread().isInterrupted()) {
      throw new OutOfTime();
    }
    return failed == null && !budget.deadline().passed();
  }

  /**
   * Whether the engine has too many threads that ignored their deadline to risk another. On up to
   * 12 vertices, any search ends soon.
   */
  boolean isTooRisky(int order) {
    return copies.stream().mapToInt(copy -> copy.runner().runaways()).sum() >= (order > 12 ? 2 : 6);
  }

  ShapeTally tally(Shape shape) {
    return tallies.computeIfAbsent(shape, ShapeTally::new);
  }

  List<AuditResult.Coverage> coverage() {
    return tallies.values().stream().map(ShapeTally::coverage).toList();
  }

  AuditResult.Coverage total() {
    return new AuditResult(AuditResult.Status.PASSED, Optional.empty(), coverage()).total();
  }

  /** The seconds that an input with few graphs usually gets. */
  double patience() {
    return Math.max(0.1, plan.seconds(1 / 200.0)) + 3 * launchSeconds;
  }

  Budget within(double seconds) {
    return budget.withTimeout(duration(seconds));
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos((long) (Math.min(seconds, 1e9) * 1e9));
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Stops every copy of the program. */
  @Override
  public void close() {
    budget.deadline().cancel();
    copies.forEach(copy -> copy.runner().close());
    threads.shutdown();
  }
}
