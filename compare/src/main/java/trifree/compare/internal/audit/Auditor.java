package trifree.compare.internal.audit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.AuditResult;
import trifree.compare.audit.AuditResult.Status;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.InputCheck.Extent;
import trifree.compare.internal.crosscheck.Shrinker;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.Truth;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;

/**
 * Climbs the {@link Ladder}, and shares out the time. Right programs are often slow, or lost in
 * dead ends, so an input gets a little more than the engine's speed so far suggests, and a shape
 * that keeps running out of time is tried less and less.
 */
public final class Auditor {
  // Shares of the whole time.
  private static final double FOR_SMALL_INPUT = 1 / 6.0;
  private static final double FOR_SEARCH = 1 / 200.0;
  private static final double FOR_LIST = 1 / 60.0;
  private static final double FOR_LANDMARK = 1 / 12.0;
  private static final double FOR_LONG_LIST = 1 / 5.0;
  private static final double FOR_SHRINKING = 1 / 4.0;

  /** What the stalls of one shape may cost at the start, and how much more by the end. */
  private static final double STALLS_AT_START = 0.01;

  private static final double STALLS_LATER = 0.03;

  /** An engine is taken to give at least so many graphs a second. */
  private static final double SLOWEST = 1000;

  /** So many small inputs that run out of time end the audit. */
  private static final int SMALL_STALLS = 3;

  /** Any search ends soon on so few vertices, so a thread that cannot be stopped is no danger. */
  private static final int SAFE_ORDER = 12;

  /**
   * A replay on few vertices checks so many graphs in full, which is more than any input of the
   * ladder has.
   */
  private static final long REPLAYED_GRAPHS = 5_000_000;

  private final AuditPlan plan;
  private final Consumer<Query> progress;
  private final Budget budget;
  private final long start = System.nanoTime();
  private final Map<Shape, ShapeTally> tallies = new EnumMap<>(Shape.class);
  private final Set<Truth> tried = new HashSet<>();
  private final Runner runner;
  private @Nullable InputCheck failed;
  private Optional<String> refusal = Optional.empty();
  private double launchSeconds;
  private double graphsPerSecond = 2500;

  /** Starts the clock. */
  public Auditor(AuditPlan plan, Consumer<Query> progress) {
    this.plan = plan;
    this.progress = progress;
    runner = new Runner(plan.engine());
    budget = Budget.standard().withThreads(1).withMemory(1 << 28).withTimeout(plan.timeout());
  }

  /** Runs the audit. It has at most one round for each second, so a quick engine may end sooner. */
  public AuditResult climb() {
    Ladder ladder = new Ladder(plan);
    boolean smallDone = checkSmall(ladder.small());
    boolean fresh = total().notCovered().size() < SMALL_STALLS;
    for (int round = 0; fresh && goesOn() && round < Math.max(10, plan.seconds(1)); round++) {
      int before = tried.size();
      ladder.round(round).stream().takeWhile(step -> goesOn()).forEach(this::take);
      fresh = tried.size() > before;
    }
    Optional<AuditResult.Fault> fault =
        Optional.ofNullable(failed).map(found -> explain(found, shrink(found)));
    return result(fault, smallDone && total().listedTo() > 0);
  }

  /** Checks one input, with all of the time. */
  public AuditResult replay(Query query) {
    Engines.require(Truth.refusal(query, plan.prints()));
    Engines.require(plan.engine().refusal(query));
    long most = query.order() <= 20 ? REPLAYED_GRAPHS : 10 * Truth.FEW;
    Optional<InputCheck> check =
        inTime(() -> Optional.of(reference(query, most, budget)))
            .map(known -> check(known, known.graphs() <= most, plan.seconds(1)));
    check.ifPresent(done -> tally(Shape.GIVEN).add(done, plan.prints()));
    return result(
        check.filter(done -> done.flaw().isPresent()).map(done -> explain(done, done)),
        total().inputs() > 0);
  }

  private boolean goesOn() {
    return failed == null && !budget.deadline().passed();
  }

  /** Whether all small inputs were checked. Their median time is taken for the cost of a start. */
  private boolean checkSmall(List<Ladder.Step> steps) {
    List<Double> times = new ArrayList<>();
    for (Ladder.Step step : steps) {
      Optional<Truth> input = input(step, budget).filter(it -> it.graphs() <= step.graphs());
      if (!goesOn() || total().notCovered().size() >= SMALL_STALLS) {
        return false;
      }
      input.ifPresent(
          known -> {
            InputCheck check = check(known, true, Math.max(1, plan.seconds(FOR_SMALL_INPUT)));
            record(Shape.SMALL, check);
            times.add(check.run.seconds());
          });
    }
    if (times.isEmpty()) {
      throw new BadInputException(
          refusal.orElse(
              "no input fits the fixed and forbidden edges, the assumptions and the largest"
                  + " order"));
    }
    launchSeconds = times.stream().sorted().toList().get(times.size() / 2);
    return total().notCovered().isEmpty();
  }

  private void take(Ladder.Step step) {
    ShapeTally tally = tally(step.shape());
    boolean isLong = step.shape() == Shape.LONG;
    boolean measuresSpeed = isLong && step.plain();
    double share = measuresSpeed ? FOR_LONG_LIST : step.plain() ? FOR_LANDMARK : FOR_LIST;
    double affordable = Math.max(InputCheck.FIRST_GRAPHS, graphsPerSecond * plan.seconds(share));
    double allowance = plan.seconds(STALLS_AT_START) + STALLS_LATER * elapsed();
    if (!(step.plain() || tally.isWorthTrying(step.order(), allowance))
        || (isLong && step.graphs() > affordable)
        || isTooRisky(step.order())) {
      return;
    }
    double before = elapsed();
    Budget own = within(Math.max(0.25, plan.seconds(isLong ? share / 2 : FOR_SEARCH)));
    Optional<Truth> input = input(step, own);
    if (input.isEmpty()) {
      if (own.deadline().passed()) {
        tally.stalled(step.order(), elapsed() - before);
      }
      return;
    }
    long graphs = input.get().graphs();
    boolean counting = plan.prints() == Prints.COUNT;
    boolean whole = isLong || graphs <= Math.min(affordable, step.graphs() * (counting ? 10.0 : 1));
    // Most programs count by listing. One shape is enough to find those that do not.
    if (counting && !whole && step.shape() != Shape.SPARSE) {
      // A later step may have the time for this input.
      tried.remove(input.get());
      return;
    }
    double work = (whole ? graphs : InputCheck.FIRST_GRAPHS) / graphsPerSecond;
    // The speed was measured where dead ends are few. Elsewhere a graph may cost far more.
    double generous = Math.max(2 * work, Math.min(20 * work, plan.seconds(FOR_LIST)));
    double seconds = measuresSpeed ? plan.seconds(1.5 * share) : generous;
    InputCheck check = check(input.get(), whole, patience() + seconds);
    // The end of the audit cuts an input short through no slowness of the engine.
    if (check.extent() != Extent.OUT_OF_TIME || check.flaw().isPresent() || goesOn()) {
      record(step.shape(), check);
    }
    if (measuresSpeed) {
      double net = Math.max(check.run.seconds() / 3, check.run.seconds() - launchSeconds);
      long done = check.extent() == Extent.IN_FULL ? graphs : check.given();
      graphsPerSecond = Math.max(SLOWEST, done / net);
    }
  }

  /** The seconds that an input with few graphs gets. */
  private double patience() {
    return Math.max(0.1, plan.seconds(FOR_SEARCH)) + 3 * launchSeconds;
  }

  private boolean isTooRisky(int order) {
    return runner.runaways() >= (order > SAFE_ORDER ? 2 : 2 * SMALL_STALLS);
  }

  /**
   * The input of a step, if the engine takes it and trifree solved it in time. It must be new, or
   * now be known well enough to be checked in full.
   */
  private Optional<Truth> input(Ladder.Step step, Budget own) {
    return inTime(() -> new InputMaker(plan, step, own).make())
        .filter(known -> takes(known.query()) && tried.add(known));
  }

  private boolean takes(Query query) {
    Optional<String> refused = plan.engine().refusal(query);
    refusal = refusal.or(() -> refused);
    return refused.isEmpty();
  }

  private Truth reference(Query query, long most, Budget own) {
    return Truth.find(
        query, plan.prints(), plan.prints() == Prints.COUNT ? Truth.COUNT_ALL : most, own);
  }

  /** The result of work that ends in time, unless it lacks the count that is to be checked. */
  private Optional<Truth> inTime(Supplier<Optional<Truth>> work) {
    return Outcome.of(work) instanceof Outcome.Finished<Optional<Truth>> done
        ? done.value().filter(known -> plan.prints() != Prints.COUNT || known.exact())
        : Optional.empty();
  }

  private InputCheck check(Truth input, boolean whole, double seconds) {
    progress.accept(input.query());
    return new InputCheck(plan, runner, input, whole, within(seconds));
  }

  private void record(Shape shape, InputCheck check) {
    tally(shape).add(check, plan.prints());
    failed = check.flaw().isPresent() ? check : null;
  }

  /**
   * A smaller input with a fault of the same kind. Each step keeps the assumptions that hold so
   * far, or a true fault could slide into one that an assumption excuses.
   */
  private InputCheck shrink(InputCheck found) {
    Budget own = within(plan.seconds(FOR_SHRINKING));
    long most = Math.max(Truth.FEW, 2 * Math.min(found.size(), 2 * found.given() + 1));
    double seconds = patience() + 2 * found.run.seconds();
    AuditResult.Kind kind = found.flaw().orElseThrow().kind();
    Set<Query> seen = new HashSet<>(Set.of(found.query));
    Shrinker.Test<InputCheck> test =
        (smallest, candidate) ->
            tidied(candidate, Assumptions.metBy(smallest.query.degrees()))
                .filter(query -> seen.add(query) && takes(query) && !isTooRisky(query.order()))
                .flatMap(
                    query -> inTime(() -> Optional.of(reference(query, most, within(seconds)))))
                .map(known -> check(known, known.graphs() <= most, seconds))
                .filter(next -> next.flaw().filter(flaw -> flaw.kind() == kind).isPresent());
    return new Shrinker<>(
            check -> check.query,
            check -> check.flaw().orElseThrow().graph().stream().toList(),
            test,
            own)
        .shrink(found);
  }

  /** Fixed pairs name their vertices, so an input that has some is never rearranged. */
  private static Optional<Query> tidied(Query query, Set<Assumption> kept) {
    return Assumptions.meeting(kept, query.degrees())
        .filter(degrees -> !query.hasFixedPairs() || degrees.equals(query.degrees()))
        .map(query::withDegrees);
  }

  /** Names an assumption only for a fault on small input, where programs that need it fail. */
  private AuditResult.Fault explain(InputCheck found, InputCheck smallest) {
    Query query = smallest.query;
    Set<Assumption> broken = EnumSet.allOf(Assumption.class);
    broken.removeAll(Assumptions.metBy(query.degrees()));
    int reached = Math.max(total().listedTo(), total().sampledTo());
    boolean replayed = tallies.containsKey(Shape.GIVEN);
    boolean beyond = !replayed && query.order() > Math.max(reached, 9);
    InputCheck.Flaw flaw = smallest.flaw().orElseThrow();
    return new AuditResult.Fault(
        flaw.kind(),
        query,
        flaw.message(),
        flaw.graph(),
        found.query,
        replayed || query.order() > 9 ? Set.of() : Collections.unmodifiableSet(broken),
        beyond ? OptionalInt.of(query.order() - 1) : OptionalInt.empty());
  }

  private AuditResult result(Optional<AuditResult.Fault> fault, boolean enough) {
    return new AuditResult(
        fault.isPresent() ? Status.FAILED : enough ? Status.PASSED : Status.INCONCLUSIVE,
        fault,
        tallies.values().stream().map(ShapeTally::coverage).toList());
  }

  private AuditResult.Coverage total() {
    return result(Optional.empty(), false).total();
  }

  private ShapeTally tally(Shape shape) {
    return tallies.computeIfAbsent(shape, ShapeTally::new);
  }

  private Budget within(double seconds) {
    return budget.withTimeout(Duration.ofNanos((long) (seconds * 1e9)));
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }
}
