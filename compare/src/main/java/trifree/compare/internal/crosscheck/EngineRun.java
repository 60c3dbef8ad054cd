package trifree.compare.internal.crosscheck;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Comparison;
import trifree.compare.check.Comparison.Ending;
import trifree.compare.check.Comparison.Problem;
import trifree.compare.internal.engines.ExternalEngine;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;
import trifree.oracle.internal.graph.CanonicalForm;
import trifree.oracle.internal.graph.Digest;
import trifree.oracle.internal.graph.Fingerprint;
import trifree.oracle.internal.graph.GraphChecker;
import trifree.oracle.internal.graph.Relabelings;

/** One engine's run on one query, with every graph checked and digested on the way. */
public final class EngineRun {
  /** How long an engine may overrun its deadline before it is abandoned. */
  private static final Duration GRACE = Duration.ofMillis(300);

  private static final int POLL_EVERY = 64;

  final Engine engine;
  final Digest digest = new Digest();
  private final Query query;
  private final BigInteger relabelings;
  private final AtomicLong graphs = new AtomicLong();
  private BigInteger labeled = BigInteger.ZERO;
  private volatile @Nullable Problem fault;
  private Ending ending = Ending.TIMEOUT;
  private volatile boolean abandoned;
  private @Nullable BigInteger count;
  private double seconds;

  private EngineRun(Engine engine, Query query) {
    this.engine = engine;
    this.query = query;
    relabelings = Relabelings.keepingDegrees(query.degrees());
  }

  /** Runs an engine on a thread of its own, so that one that hangs cannot hang the check. */
  public static EngineRun run(
      Engine engine, Query query, Budget budget, BiConsumer<Fingerprint, Graph> observer) {
    EngineRun run = new EngineRun(engine, query);
    if (budget.deadline().passed()) {
      return run;
    }
    long start = System.nanoTime();
    FutureTask<BigInteger> task = new FutureTask<>(() -> run.work(budget, observer));
    Thread thread = Threads.start("trifree-" + engine.name(), task);
    try {
      BigInteger count = await(task, budget.deadline());
      run.count = run.fault == null ? count : null;
      run.ending = Ending.FINISHED;
    } catch (TimeoutException e) {
      run.abandon(thread);
    } catch (InterruptedException e) {
      budget.deadline().cancel();
      run.abandon(thread);
      throw Threads.interrupted();
    } catch (ExecutionException e) {
      run.fail(requireNonNull(e.getCause()));
    }
    run.ending = run.fault != null && run.ending != Ending.CRASHED ? Ending.INVALID : run.ending;
    run.seconds = (System.nanoTime() - start) / 1e9;
    return run;
  }

  private void fail(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      ending = Ending.OUT_OF_MEMORY;
    } else if (cause instanceof ExternalEngine.Garbage) {
      blame(" printed garbage: " + cause.getMessage());
    } else if (!(cause instanceof OutOfTime)) {
      ending = Ending.CRASHED;
      blame(" crashed: " + (cause instanceof ExternalEngine.Crash ? cause.getMessage() : cause));
    }
  }

  private void blame(String deed) {
    fault = new Problem(engine.name() + Text.oneLine(deed), Optional.empty());
  }

  /** Wakes an engine that overran. If it comes back with another graph, it is unwound. */
  private void abandon(Thread thread) {
    abandoned = true;
    thread.interrupt();
  }

  private static <T> T await(FutureTask<T> task, Deadline deadline)
      throws InterruptedException, ExecutionException, TimeoutException {
    while (true) {
      try {
        return task.get(50, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (deadline.passed()) {
          return task.get(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        }
      }
    }
  }

  private BigInteger work(Budget budget, BiConsumer<Fingerprint, Graph> observer) {
    if (!engine.lists()) {
      return engine.count(query, budget).orElseThrow();
    }
    GraphChecker checker = GraphChecker.of(query);
    engine
        .list(
            query,
            budget,
            graph -> {
              if (abandoned) {
                throw new OutOfTime();
              }
              if (graphs.get() % POLL_EVERY == 0) {
                budget.deadline().check();
              }
              Optional<String> wrong = checker.fault(graph, budget.deadline());
              if (wrong.isPresent()) {
                fault =
                    new Problem(
                        engine.name()
                            + " gave the wrong graph "
                            + Text.shorten(graph.toString())
                            + " : "
                            + wrong.get(),
                        Optional.of(graph).filter(small -> small.order() <= Long.SIZE));
                return false;
              }
              Graph form = graph;
              if (query.labeling() != Labeling.LABELED) {
                CanonicalForm canonical =
                    CanonicalForm.of(graph, query.degrees().leftSide(), budget.deadline());
                form = canonical.graph();
                labeled = labeled.add(relabelings.divide(canonical.automorphisms()));
              }
              Fingerprint fingerprint = Fingerprint.of(form);
              digest.add(fingerprint);
              observer.accept(fingerprint, graph);
              graphs.lazySet(graphs.get() + 1);
              return true;
            })
        .orElseThrow();
    return BigInteger.valueOf(graphs.get());
  }

  public boolean finished() {
    return count != null;
  }

  /** The count, or how many graphs it had given when it was stopped. */
  public BigInteger count() {
    return count == null ? BigInteger.valueOf(graphs.get()) : count;
  }

  /** The number of labeled graphs in the classes that it gave. */
  BigInteger labeled() {
    return labeled;
  }

  public Optional<Problem> fault() {
    return Optional.ofNullable(fault);
  }

  Comparison.Run toRun() {
    return new Comparison.Run(engine.name(), ending, Optional.ofNullable(count), seconds);
  }
}
