package trifree.compare.internal.timing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Interval;
import trifree.compare.bench.Measurement;
import trifree.compare.bench.Timing;
import trifree.compare.check.Prints;
import trifree.compare.internal.engines.Launch;
import trifree.compare.internal.engines.OnePerClass;
import trifree.compare.internal.run.CheckedGraphs;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.json.Json;
import trifree.generator.Generators;

/** The runs of one engine, from the first until there are enough. */
final class Series {
  private static final double WARM_UP_SECONDS = 0.3;

  // A turn is several short runs, so that most of them find the processor's caches filled.
  private static final int RUNS_PER_TURN = 5;
  private static final double TURN_SECONDS = 0.01;

  /**
   * Runs go on until the interval lies within this share of the median, or they have had enough.
   */
  private static final double AIM = 0.05;

  private static final double SHORT_PATIENCE = 1;
  private static final double LONG_PATIENCE = 10;
  private static final int FEW_RUNS = 10;

  // Below these, the state of the caches, or the loading of a program, outweighs the work.
  private static final double SHORTEST_CALL = 1e-4;
  private static final double SHORTEST_PROGRAM = 5e-3;

  /** Stands for a time that the cost of the shell swallows. */
  private static final double LEAST = 1e-6;

  private final Engine engine;
  private final Runner runner;
  private final Runnable cleanUp;
  private final Query query;
  private final Task task;
  private final Schedule schedule;
  private final Sample runs = new Sample();
  private final Sample launches = new Sample();
  private final List<Double> cpuTimes = new ArrayList<>();
  private @Nullable Run first;
  private @Nullable Run stopped;
  private @Nullable String fault;
  private boolean checked;
  private long nodes;
  private int warmUps;
  private int turns;
  private double spent;

  /** Prepares an engine, or throws its refusal. */
  Series(Engine engine, Query query, Task task, Schedule schedule) {
    if (!Contest.suits(engine, task)) {
      throw new BadInputException(
          "the task " + Json.name(task) + " does not go with the engine " + engine.name());
    }
    this.engine = engine;
    this.query = query;
    this.task = task;
    this.schedule = schedule;
    runner = new Runner(task == Task.DECIDE ? engine : OnePerClass.ifNeeded(engine, query));
    Engines.require(runner.engine().refusal(query, asked(task)));
    cleanUp = runner.engine().prepareToTime(query);
  }

  /** What an engine must give for a task. */
  static Prints asked(Task task) {
    return switch (task) {
      case ENUMERATE -> Prints.GRAPHS;
      case COUNT -> Prints.COUNT;
      case DECIDE -> Prints.ANSWER;
    };
  }

  void close() {
    cleanUp.run();
  }

  private boolean launches() {
    return runner.engine().place() == TestedEngine.Place.LAUNCHED;
  }

  private boolean inProcess() {
    return runner.engine().place() == TestedEngine.Place.IN_PROCESS;
  }

  private boolean alive() {
    return fault == null && stopped == null;
  }

  /** Makes the first run, and learns its answer. */
  void open(SecondOpinion opinion) {
    while (launches() && launches.size() < Sample.ENOUGH_FOR_RANKS) {
      launches.add(Launch.ofEmptyShell());
    }
    first = runner.engine().dropsOutput() ? rehearse() : time();
    opinion.learn(first);
  }

  /**
   * Reads the answer that the timed runs will drop. Reading graphs is slower than dropping them, so
   * only a timed run can say that a list is too slow.
   */
  private Run rehearse() {
    warmUps++;
    Run read = read(schedule.timeout());
    if (fault == null && !read.finished() && read.graphs().isPresent()) {
      Run timed = time();
      read = alive() ? read(SecondOpinion.toRepeat(timed)) : timed;
    }
    stopped = read.finished() ? stopped : read;
    return read;
  }

  /** An untimed run, in which each graph is tested. */
  private Run read(Duration limit) {
    Prints all = task != Task.DECIDE && engine.lists() ? Prints.GRAPHS : asked(task);
    return judged(runner.run(query, all, schedule.start(), limit, CheckedGraphs.Observer.NONE));
  }

  /** Keeps the fault that a run shows by itself, or against the first run. */
  private Run judged(Run run) {
    Optional<Judge.Fault> shown = Judge.fault(run.reply());
    if (shown.isPresent()) {
      fault =
          inProcess() && task == Task.DECIDE && shown.get().graph().isPresent()
              ? "its witness is wrong: " + shown.get().cause()
              : (run.graphs().isPresent() ? engine.name() : "it") + shown.get().deed();
    } else if (first != null
        && run.finished()
        && Judge.fault(run.claim(), asked(task), first.claim()).isPresent()) {
      fault =
          "it answers %s in one run and %s in another"
              .formatted(answer(first.claim()), answer(run.claim()));
    }
    return run;
  }

  private String answer(Truth claim) {
    return task != Task.DECIDE ? claim.least().toString() : claim.realizable() ? "yes" : "no";
  }

  /** The generator's list has no other list to be held against, so only its length is. */
  void check(SecondOpinion opinion) {
    if (alive()) {
      Run run = requireNonNull(first);
      boolean unread = task == Task.ENUMERATE && run.graphs().isEmpty() && !isGenerator();
      Run read = unread ? read(SecondOpinion.toRepeat(run)) : run;
      if (alive() && read.finished()) {
        opinion.on(engine, read).ifPresent(truth -> checked = holds(read.claim(), truth));
      }
    }
  }

  private boolean isGenerator() {
    return engine.equals(Generators.search());
  }

  private boolean holds(Truth claim, Truth truth) {
    if (Judge.fault(claim, asked(task), truth).isEmpty()) {
      return true;
    }
    fault =
        claim.digest().isEmpty() || truth.digest().isEmpty()
            ? "it answers " + answer(claim) + ", but the answer is " + answer(truth)
            : "it gives "
                + Text.counted(claim.least(), "graph")
                + (claim.least().equals(truth.least())
                    ? ", but repeats some and lacks others"
                    : ", but the answer is " + Text.grouped(truth.least()))
                + "; compare names a graph that shows it";
    return false;
  }

  void warmUp() {
    while (alive() && cold()) {
      time();
    }
  }

  private String warmKey() {
    return task + " " + engine.name();
  }

  private boolean cold() {
    return warmUps < schedule.warmUps()
        || (warmUps > 0
            && runs.size() == 0
            && !launches()
            && schedule.warmed().getOrDefault(warmKey(), 0.0) < WARM_UP_SECONDS);
  }

  private Run time() {
    boolean warming = cold();
    long start = System.nanoTime();
    if (launches()) {
      launches.add(Launch.ofEmptyShell());
    }
    Budget budget = schedule.start();
    DoubleSupplier cpu = CpuClock.start(runner.engine().place(), budget.threads());
    Run run = judged(runner.time(query, asked(task), budget, schedule.timeout()));
    cpuTimes.add(cpu.getAsDouble());
    double passed = (System.nanoTime() - start) / 1e9;
    stopped = !run.finished() || run.seconds() > schedule.limit() ? run : stopped;
    // The generator lists most graphs from tables of endings, which its nodes leave out.
    if ((first == null || stopped != null) && (task == Task.DECIDE || !isGenerator())) {
      nodes = budget.statistics().get("nodes");
    }
    if (warming) {
      warmUps++;
      schedule.warmed().merge(warmKey(), passed, Double::sum);
    } else {
      runs.add(run.seconds());
      spent += passed;
    }
    return run;
  }

  /** Takes a turn if more runs are wanted, and says whether they were. */
  boolean takeTurn() {
    if (!alive() || !wantsMore()) {
      return false;
    }
    turns++;
    double end = spent + TURN_SECONDS;
    for (int i = 0; i < (schedule.open() ? RUNS_PER_TURN : 1) && spent < end && alive(); i++) {
      time();
    }
    return true;
  }

  private boolean wantsMore() {
    if (runs.size() < schedule.repeats() || !schedule.open()) {
      return runs.size() < schedule.repeats();
    }
    boolean drifted = runs.dropWarmUp();
    double median = net(runs.median());
    boolean settled =
        !drifted
            && (runs.size() >= FEW_RUNS || spent >= SHORT_PATIENCE / 2)
            && interval()
                .filter(
                    range ->
                        range.low() >= (1 - AIM) * median && range.high() <= (1 + AIM) * median)
                .isPresent();
    return tooShort()
        ? turns < schedule.repeats()
        : !settled && spent < (turns < FEW_RUNS ? LONG_PATIENCE : SHORT_PATIENCE);
  }

  private double launch() {
    return launches() ? launches.median() : 0;
  }

  private double net(double seconds) {
    return launches() ? Math.max(LEAST, seconds - launch()) : seconds;
  }

  private boolean tooShort() {
    return net(runs.median()) < (inProcess() ? SHORTEST_CALL : SHORTEST_PROGRAM);
  }

  /** The doubt about the cost of the shell adds to that about the runs. */
  private Optional<Interval> interval() {
    Interval shell = launches.interval().orElse(null);
    return runs.interval()
        .map(
            gross ->
                shell == null
                    ? gross
                    : new Interval(
                        Math.max(LEAST, gross.low() - shell.high()),
                        Math.max(LEAST, gross.high() - shell.low())));
  }

  /** What it said, if that has been confirmed. */
  Optional<Truth> confirmed() {
    return checked && fault == null ? Optional.of(requireNonNull(first).claim()) : Optional.empty();
  }

  /** Takes another engine's confirmed answer as a second opinion. It says nothing of a list. */
  void accept(Truth confirmed) {
    if (alive() && holds(requireNonNull(first).claim(), confirmed)) {
      checked |= task == Task.DECIDE || !engine.lists() || isGenerator();
    }
  }

  /** The mean over the measured runs. A program that we stop at its first graph reports none. */
  Optional<Double> cpuSeconds() {
    if (!alive()
        || (launches()
            && task == Task.DECIDE
            && engine.lists()
            && requireNonNull(first).claim().realizable())) {
      return Optional.empty();
    }
    double sum = cpuTimes.stream().skip(cpuTimes.size() - runs.size()).reduce(0.0, Double::sum);
    return Optional.of(sum / runs.size()).filter(Double::isFinite);
  }

  Measurement result() {
    String name = engine.name();
    Optional<Timing> timing = Optional.empty();
    if (alive()) {
      List<Double> seconds = runs.ascending().stream().map(this::net).toList();
      Optional<String> answer = Optional.of(answer(requireNonNull(first).claim()));
      timing = Optional.of(new Timing(query, task, name, answer, seconds, nodes));
    } else if (fault == null && stopped != null) {
      List<Double> bound = List.of(Math.min(net(stopped.seconds()), schedule.limit()));
      timing = Optional.of(new Timing(query, task, name, Optional.empty(), bound, nodes));
    }
    return new Measurement(
        query,
        task,
        name,
        timing,
        Optional.ofNullable(fault),
        alive() && checked,
        alive() ? interval() : Optional.empty(),
        alive() && tooShort(),
        launch());
  }
}
