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
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Comparison;
import trifree.compare.check.Comparison.Ending;
import trifree.compare.check.Comparison.Problem;
import trifree.compare.check.Prints;
import trifree.compare.internal.engines.ExternalEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphSink;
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

  /** A report draws a wrong graph of at most so many vertices. */
  private static final int MAX_DRAWN = 200;

  final Engine engine;
  final Digest digest = new Digest();
  private final Query query;
  private final Prints task;
  private final BigInteger relabelings;
  private final AtomicLong graphs = new AtomicLong();
  private BigInteger labeled = BigInteger.ZERO;
  private volatile @Nullable Graph wrongGraph;
  private volatile @Nullable String cause;
  private Ending ending = Ending.TIMEOUT;
  private volatile @Nullable Thread abandoned;
  private @Nullable BigInteger count;
  private double seconds;

  /** A run that has not started, for the graphs, their number or the answer. */
  public EngineRun(Engine engine, Query query, Prints task) {
    this.engine = engine;
    this.query = query;
    this.task = task;
    relabelings =
        query.labeling() == Labeling.LABELED
            ? BigInteger.ONE
            : Relabelings.keepingDegrees(query.degrees());
  }

  /** Runs an engine for the most that it gives. */
  public static EngineRun run(
      Engine engine, Query query, Budget budget, BiConsumer<Fingerprint, Graph> observer) {
    return new EngineRun(engine, query, ExternalEngine.printsOf(engine))
        .run(
            budget,
            (fingerprint, graph) -> {
              observer.accept(fingerprint, graph);
              return true;
            });
  }

  /**
   * Runs the engine on a thread of its own, so that one that hangs cannot hang the check.
   *
   * @param observer takes each valid graph, and says whether more are wanted
   * @throws BadInputException if the engine is a program that cannot be started
   */
  public EngineRun run(Budget budget, BiPredicate<Fingerprint, Graph> observer) {
    if (budget.deadline().passed()) {
      return this;
    }
    long start = System.nanoTime();
    FutureTask<BigInteger> work = new FutureTask<>(() -> work(budget, observer));
    Thread thread = Threads.start("trifree-" + engine.name(), work);
    try {
      count = await(work, budget.deadline());
      ending = Ending.FINISHED;
    } catch (TimeoutException e) {
      abandon(thread);
    } catch (InterruptedException e) {
      budget.deadline().cancel();
      abandon(thread);
      throw Threads.interrupted();
    } catch (ExecutionException e) {
      fail(requireNonNull(e.getCause()));
    }
    ending = wrongGraph == null ? ending : Ending.INVALID;
    seconds = (System.nanoTime() - start) / 1e9;
    return this;
  }

  private void fail(Throwable failure) {
    if (failure instanceof BadInputException usage
        && usage.getCause() instanceof ExternalEngine.Crash) {
      throw usage;
    }
    if (failure instanceof OutOfMemoryError) {
      ending = Ending.OUT_OF_MEMORY;
    } else if (!(failure instanceof OutOfTime) && wrongGraph == null) {
      boolean garbage = failure instanceof ExternalEngine.Garbage;
      boolean worded = garbage || failure instanceof ExternalEngine.Crash;
      ending = garbage ? Ending.INVALID : Ending.CRASHED;
      cause = Text.oneLine(String.valueOf(worded ? failure.getMessage() : failure));
    }
  }

  /** Wakes an engine that overran. If it comes back with another graph, it is unwound. */
  private void abandon(Thread thread) {
    abandoned = thread;
    thread.interrupt();
  }

  private static <T> T await(FutureTask<T> work, Deadline deadline)
      throws InterruptedException, ExecutionException, TimeoutException {
    while (true) {
      try {
        return work.get(50, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (deadline.passed()) {
          return work.get(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        }
      }
    }
  }

  private BigInteger work(Budget budget, BiPredicate<Fingerprint, Graph> observer) {
    if (task == Prints.COUNT) {
      return engine.count(query, budget).orElseThrow();
    }
    GraphChecker checker = GraphChecker.of(query);
    Deadline deadline = budget.deadline();
    if (task == Prints.ANSWER) {
      return saysYes(checker, budget) ? BigInteger.ONE : BigInteger.ZERO;
    }
    GraphSink sink =
        graph -> {
          if (abandoned != null) {
            throw new OutOfTime();
          }
          if (graphs.get() % POLL_EVERY == 0) {
            deadline.check();
          }
          return isValid(graph, checker, deadline) && observer.test(add(graph, deadline), graph);
        };
    engine.list(query, budget, sink).orElseThrow();
    return BigInteger.valueOf(graphs.get());
  }

  private boolean saysYes(GraphChecker checker, Budget budget) {
    if (engine instanceof ExternalEngine external) {
      return external.answer(query, budget).orElseThrow();
    }
    Decision decision = engine.decide(query.withLabeling(Labeling.LABELED), budget);
    if (decision instanceof Decision.Unknown) {
      throw new OutOfTime();
    }
    return decision instanceof Decision.Yes yes
        && isValid(yes.witness(), checker, budget.deadline());
  }

  private boolean isValid(Graph graph, GraphChecker checker, Deadline deadline) {
    Optional<String> fault = checker.fault(graph, deadline);
    if (fault.isPresent()) {
      cause = fault.get();
      wrongGraph = graph;
    }
    return fault.isEmpty();
  }

  private Fingerprint add(Graph graph, Deadline deadline) {
    Graph form = graph;
    if (query.labeling() != Labeling.LABELED) {
      CanonicalForm canonical = CanonicalForm.of(graph, query.degrees().leftSide(), deadline);
      form = canonical.graph();
      labeled = labeled.add(relabelings.divide(canonical.automorphisms()));
    }
    Fingerprint fingerprint = Fingerprint.of(form);
    digest.add(fingerprint);
    graphs.lazySet(graphs.get() + 1);
    return fingerprint;
  }

  public Ending ending() {
    return ending;
  }

  public boolean finished() {
    return ending == Ending.FINISHED;
  }

  /** Whether {@link #count} is the engine's last word, and not a lower bound. */
  boolean exact() {
    return finished() && (task != Prints.ANSWER || count().signum() == 0);
  }

  /** The count, 1 for a yes, or how many graphs it has given so far. */
  public BigInteger count() {
    return count == null ? BigInteger.valueOf(graphs.get()) : count;
  }

  /** Whether the engine ignored its deadline, and still has its thread. */
  public boolean runsOn() {
    Thread thread = abandoned;
    return thread != null && thread.isAlive();
  }

  /** The number of labeled graphs in the classes that it gave. */
  BigInteger labeled() {
    return labeled;
  }

  public Optional<Graph> wrongGraph() {
    return Optional.ofNullable(wrongGraph);
  }

  /** What is wrong with the graph or the text that it gave, or how it crashed. */
  public Optional<String> cause() {
    return Optional.ofNullable(cause);
  }

  /** The {@link #cause} as a sentence about the engine. */
  public Optional<Problem> fault() {
    String deed =
        wrongGraph != null
            ? " gave the wrong graph " + Text.shorten(wrongGraph.toString()) + " : "
            : ending == Ending.CRASHED ? " crashed: " : " printed garbage: ";
    Optional<Graph> drawn = wrongGraph().filter(graph -> graph.order() <= MAX_DRAWN);
    return cause().map(words -> new Problem(engine.name() + deed + words, drawn));
  }

  /** What it says of the query, such as "has 3 graphs" or "says yes". */
  String claim() {
    return task == Prints.ANSWER
        ? "says " + (exact() ? "no" : "yes")
        : "has " + (finished() ? "" : "at least ") + Text.counted(count(), "graph");
  }

  /** How far it is, for another thread to show. */
  String progress() {
    return engine.name()
        + (task == Prints.GRAPHS ? " has " + Text.counted(graphs.get(), "graph") : " is working");
  }

  public double seconds() {
    return seconds;
  }

  Comparison.Run toRun() {
    return new Comparison.Run(
        engine.name(), ending, Optional.of(count()).filter(known -> exact()), seconds);
  }
}
