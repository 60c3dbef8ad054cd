package trifree.compare.internal.timing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Interval;
import trifree.compare.bench.Measurement;
import trifree.compare.bench.Timing;
import trifree.compare.internal.timing.Contender.Lap;
import trifree.core.Query;

/** The runs of one contender, from the first until there are enough. */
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

  private final Contender contender;
  private final Task task;
  private final Schedule schedule;
  private final Sample runs = new Sample();
  private final Sample launches = new Sample();
  private @Nullable Lap first;
  private @Nullable Lap stopped;
  private @Nullable String fault;
  private boolean checked;
  private int warmUps;
  private int turns;
  private double spent;

  Series(Contender contender, Task task, Schedule schedule) {
    this.contender = contender;
    this.task = task;
    this.schedule = schedule;
  }

  private boolean alive() {
    return fault == null && stopped == null;
  }

  private void step(Runnable work) {
    try {
      if (alive()) {
        work.run();
      }
    } catch (WrongAnswer e) {
      fault = e.getMessage();
    }
  }

  /** Makes the first run, and learns its answer. */
  void open(SecondOpinion opinion) {
    step(
        () -> {
          while (contender.launches() && launches.size() < Sample.ENOUGH_FOR_RANKS) {
            launches.add(Launch.ofEmptyShell());
          }
          Lap lap = rehearse(opinion).orElseGet(this::lap);
          first = lap;
          if (lap.witnessed()) {
            opinion.sawWitness();
          }
        });
  }

  /**
   * Reading graphs is slower than dropping them, so only a timed run can say that it is too slow.
   */
  private Optional<Lap> rehearse(SecondOpinion opinion) {
    Optional<Lap> read = contender.rehearse(opinion, schedule.start(schedule.timeout()));
    if (read.isPresent()) {
      warmUps++;
      if (!read.get().finished() && task != Task.DECIDE && contender.engine().lists()) {
        Lap timed = lap();
        read = alive() ? contender.rehearse(opinion, opinion.toRepeat(timed)) : Optional.of(timed);
      }
      stopped = read.filter(lap -> !lap.finished()).orElse(stopped);
    }
    return read;
  }

  void check(SecondOpinion opinion) {
    step(() -> checked = opinion.confirms(contender.engine(), requireNonNull(first)));
  }

  void warmUp() {
    step(
        () -> {
          while (alive() && cold()) {
            lap();
          }
        });
  }

  private String warmKey() {
    return task + " " + contender.engine().name();
  }

  private boolean cold() {
    return warmUps < schedule.warmUps()
        || (warmUps > 0
            && runs.size() == 0
            && !contender.launches()
            && schedule.warmed().getOrDefault(warmKey(), 0.0) < WARM_UP_SECONDS);
  }

  private Lap lap() {
    boolean warming = cold();
    long start = System.nanoTime();
    if (contender.launches()) {
      launches.add(Launch.ofEmptyShell());
    }
    Lap lap = contender.run(schedule.start(schedule.timeout()));
    double passed = (System.nanoTime() - start) / 1e9;
    if (!lap.finished() || lap.seconds() > schedule.limit()) {
      stopped = lap;
    } else if (first != null && lap.answer().isPresent()) {
      SecondOpinion.requireRepeated(first.answer().orElseThrow(), lap.answer().get());
    }
    if (warming) {
      warmUps++;
      schedule.warmed().merge(warmKey(), passed, Double::sum);
    } else {
      runs.add(lap.seconds());
      spent += passed;
    }
    return lap;
  }

  /** Takes a turn if more runs are wanted, and says whether they were. */
  boolean takeTurn() {
    if (!alive() || !wantsMore()) {
      return false;
    }
    turns++;
    double end = spent + TURN_SECONDS;
    for (int i = 0; i < (schedule.open() ? RUNS_PER_TURN : 1) && spent < end && alive(); i++) {
      step(this::lap);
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
    return contender.launches() ? launches.median() : 0;
  }

  private double net(double seconds) {
    return contender.launches() ? Math.max(LEAST, seconds - launch()) : seconds;
  }

  private boolean tooShort() {
    return net(runs.median()) < (contender.launches() ? SHORTEST_PROGRAM : SHORTEST_CALL);
  }

  /** The doubt about the cost of the shell adds to that about the runs. */
  private Optional<Interval> interval() {
    return runs.interval()
        .map(
            gross ->
                launches
                    .interval()
                    .map(
                        shell ->
                            new Interval(
                                Math.max(LEAST, gross.low() - shell.high()),
                                Math.max(LEAST, gross.high() - shell.low())))
                    .orElse(gross));
  }

  /** The answer, if it has been confirmed. */
  Optional<String> confirmed() {
    return checked && fault == null ? requireNonNull(first).answer() : Optional.empty();
  }

  /** Takes another engine's confirmed answer as a second opinion. It says nothing of a list. */
  void accept(String confirmed) {
    step(
        () -> {
          String answer = requireNonNull(first).answer().orElseThrow();
          SecondOpinion.requireRight(answer, confirmed);
          checked |=
              task == Task.DECIDE
                  || !contender.engine().lists()
                  || SecondOpinion.isSearch(contender.engine());
        });
  }

  Measurement result(Query query) {
    String name = contender.engine().name();
    Optional<Timing> timing = Optional.empty();
    if (alive()) {
      List<Double> seconds = runs.ascending().stream().map(this::net).toList();
      Lap lap = requireNonNull(first);
      timing = Optional.of(new Timing(query, task, name, lap.answer(), seconds, lap.nodes()));
    } else if (fault == null && stopped != null) {
      List<Double> bound = List.of(Math.min(net(stopped.seconds()), schedule.limit()));
      timing = Optional.of(new Timing(query, task, name, Optional.empty(), bound, stopped.nodes()));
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
