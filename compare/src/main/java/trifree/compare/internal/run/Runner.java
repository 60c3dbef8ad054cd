package trifree.compare.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.CheckedGraphs.Observer;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.GaveUp;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Runs an engine and gives its reply. It alone catches what the engine throws, stops it and cleans
 * up. The engine works on another thread, so that one that hangs cannot hang its caller.
 */
public final class Runner implements AutoCloseable {
  /** For a run that has no limit but its budget's. */
  public static final Duration NO_LIMIT = Duration.ofDays(36_500);

  /** How long an engine may overrun its deadline before it is abandoned. */
  private static final Duration GRACE = Duration.ofMillis(300);

  /** A resident program is stopped at its deadline, but then it is asked why it was silent. */
  private static final Duration TO_DIAGNOSE = Duration.ofSeconds(30);

  /** Threads are reused, since a new one would add its page faults to a short time. */
  private static final ExecutorService THREADS = Threads.pool("trifree-engine");

  private final TestedEngine engine;
  private final AtomicInteger working = new AtomicInteger();
  private volatile @Nullable Trial current;

  public Runner(Engine engine) {
    this.engine = TestedEngine.of(engine);
  }

  public TestedEngine engine() {
    return engine;
  }

  /**
   * Runs a task, and tests each graph that comes against the definition.
   *
   * @throws BadInputException if the engine is a program that cannot be started
   */
  public Run run(Query query, Prints task, Budget budget, Duration limit, Observer observer) {
    return runAll(List.of(query), task, budget, limit, false, place -> observer).get(0);
  }

  /**
   * Runs a task on each query in turn, up to the first run that runs out of time or shows a fault
   * by itself.
   *
   * @param each the time limit of one run
   * @param alone whether a resident program is started for just these queries
   */
  public List<Run> runAll(
      List<Query> queries,
      Prints task,
      Budget budget,
      Duration each,
      boolean alone,
      IntFunction<Observer> observers) {
    if (alone) {
      engine.close();
    }
    engine.expect(queries, alone);
    return guarded(
        queries.size(),
        place -> new Trial(queries.get(place), task, budget, each, observers.apply(place)));
  }

  /** Runs a task against the clock. A list is not tested, and a witness only afterwards. */
  public Run time(Query query, Prints task, Budget budget, Duration limit) {
    engine.expect(List.of(query), false);
    Run run = guarded(1, place -> new Trial(query, task, budget, limit, null)).get(0);
    // An engine that is still winding down would slow the next one.
    awaitRunaways(Duration.ofSeconds(10));
    return run;
  }

  private void awaitRunaways(Duration most) {
    Deadline patience = Deadline.never().within(most);
    while (runaways() > 0 && !patience.passed()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** Between runs: how many threads the engine still has, since it ignored its deadline. */
  public int runaways() {
    return working.get();
  }

  /** How many graphs the present run has listed, for another thread to show. */
  public long listed() {
    Trial trial = current;
    return trial == null || trial.graphs == null ? 0 : trial.graphs.count();
  }

  @Override
  public void close() {
    engine.close();
  }

  private List<Run> guarded(int size, IntFunction<Trial> trials) {
    List<Run> runs = new ArrayList<>();
    current = trials.apply(0);
    Trial first = requireNonNull(current);
    Future<?> work = THREADS.submit(() -> work(first, size, trials, runs));
    try {
      while (!ends(work, Duration.ofMillis(50))) {
        Trial trial = requireNonNull(current);
        if (trial.budget.deadline().passed()
            && !ends(work, engine.place() == TestedEngine.Place.RESIDENT ? TO_DIAGNOSE : GRACE)
            && trial.settle(trial.unfinished(Outcome.Cause.OUT_OF_TIME), runs)) {
          work.cancel(true);
          break;
        }
      }
      return runs;
    } catch (InterruptedException e) {
      requireNonNull(current).budget.deadline().cancel();
      work.cancel(true);
      awaitRunaways(GRACE);
      throw Threads.interrupted();
    }
  }

  private void work(Trial first, int size, IntFunction<Trial> trials, List<Run> runs) {
    working.incrementAndGet();
    try {
      for (Trial trial = first; ; trial = trials.apply(runs.size())) {
        Run run = trial.run();
        if (!trial.settle(run, runs)
            || runs.size() == size
            || Thread.currentThread().isInterrupted()
            || !(run.finished() || run.stopped(Outcome.Cause.GAVE_UP))) {
          return;
        }
      }
    } finally {
      working.decrementAndGet();
    }
  }

  private static boolean ends(Future<?> work, Duration wait) throws InterruptedException {
    try {
      work.get(wait.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (ExecutionException e) {
      throw Threads.rethrow(requireNonNull(e.getCause()));
    }
  }

  /** One run while it lasts. It is timed if it has no observer. */
  private final class Trial {
    private final Query query;
    private final Prints task;
    private final Budget budget;
    private final boolean timed;
    private final @Nullable CheckedGraphs graphs;
    private final long start = System.nanoTime();
    private boolean settled;

    Trial(Query query, Prints task, Budget whole, Duration limit, @Nullable Observer observer) {
      this.query = query;
      this.task = task;
      budget = whole.withTimeout(engine.withStart(limit));
      timed = observer == null;
      graphs =
          observer != null && task == Prints.GRAPHS
              ? new CheckedGraphs(query, budget.deadline(), observer)
              : null;
    }

    Run run() {
      current = this;
      try {
        budget.deadline().check();
        Run run =
            timed
                ? engine.timed(query, task, budget)
                : ended(engine.reply(query, task, budget, graphs == null ? any -> true : graphs));
        if (run.reply() instanceof Reply.Yes yes && yes.witness().isPresent()) {
          Graph witness = yes.witness().get();
          return GraphChecker.fault(query, witness, timed ? Deadline.never() : budget.deadline())
              .map(flaw -> ended(new Reply.WrongGraph(witness, flaw)))
              .orElse(run);
        }
        return run;
      } catch (CannotRun usage) {
        throw usage.asBadInput();
      } catch (Throwable failure) {
        return failed(failure);
      }
    }

    /** Once its time is up, whatever an engine throws may come from our stopping it. */
    private Run failed(Throwable failure) {
      if (failure.getCause() instanceof CannotRun usage) {
        throw usage.asBadInput();
      }
      if (failure instanceof ProgramFailure program) {
        String words = Text.oneLine(String.valueOf(program.getMessage()));
        return ended(
            program.kind() == ProgramFailure.Cause.CRASH
                ? new Reply.Crashed(words, Optional.empty())
                : new Reply.Garbage(words, program.line()));
      }
      if (failure instanceof OutOfMemoryError) {
        return unfinished(Outcome.Cause.OUT_OF_MEMORY);
      }
      boolean late = budget.deadline().passed();
      return late || failure instanceof OutOfTime
          ? unfinished(
              !late && failure instanceof GaveUp
                  ? Outcome.Cause.GAVE_UP
                  : Outcome.Cause.OUT_OF_TIME)
          : ended(new Reply.Crashed(Text.oneLine(failure.toString()), Optional.of(failure)));
    }

    Run unfinished(Outcome.Cause cause) {
      return ended(new Reply.Unfinished(cause));
    }

    private Run ended(Reply reply) {
      return new Run(
          query,
          graphs == null ? reply : graphs.end(reply),
          Optional.ofNullable(graphs),
          (System.nanoTime() - start) / 1e9);
    }

    /** Records how it ended, unless the other thread has done so first. */
    synchronized boolean settle(Run run, List<Run> runs) {
      boolean first = !settled;
      settled = true;
      return first && runs.add(run);
    }
  }
}
