package trifree.compare.internal.crosscheck;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import trifree.compare.check.Comparison;
import trifree.compare.check.Comparison.Problem;
import trifree.compare.check.Comparison.Status;
import trifree.compare.check.Prints;
import trifree.compare.internal.engines.OnePerClass;
import trifree.compare.internal.run.CheckedGraphs.Observer;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.Statistics;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.generator.Generators;
import trifree.oracle.internal.graph.Digest;
import trifree.oracle.internal.graph.Fingerprint;

/**
 * Runs engines on a query, one after another, and compares their graphs and counts. If all outside
 * programs only say yes or no, that is all that the others are asked, so that the times compare.
 */
public final class EngineComparer implements AutoCloseable {
  private static final int MAX_ORDER = 1000;
  private static final int MAX_TRACED = 500_000;

  private final List<Engine> engines;
  private final Duration timeout;
  private final Budget budget;
  private final boolean deciding;
  private volatile Supplier<String> progress = () -> "starting";

  /** A comparer with a time limit for each engine and query. */
  public EngineComparer(List<Engine> engines, Duration timeout, Budget budget) {
    this.engines = engines;
    this.timeout = timeout;
    this.budget = budget;
    List<Prints> printed =
        engines.stream()
            .map(TestedEngine::of)
            .map(TestedEngine::requireNoSampler)
            .filter(each -> isOutside(each) || Judge.decides(each.prints()))
            .map(TestedEngine::prints)
            .toList();
    deciding = !printed.isEmpty() && printed.stream().allMatch(Judge::decides);
  }

  private static boolean isOutside(Engine engine) {
    return TestedEngine.of(engine).place() != TestedEngine.Place.IN_PROCESS;
  }

  /** A comparer with no limit but the budget's deadline. */
  public EngineComparer(List<Engine> engines, Budget budget) {
    this(engines, Runner.NO_LIMIT, budget);
  }

  /** Compares the engines, or throws the refusal of one of them. */
  public Comparison compare(Query query) {
    Engines.require(refusal(query));
    List<NamedRun> runs =
        voices(query).stream().map(engine -> run(engine, query, Observer.NONE)).toList();
    List<NamedRun> listings = runs.stream().filter(run -> run.task() == Prints.GRAPHS).toList();
    List<Problem> problems = new ArrayList<>();
    runs.forEach(run -> run.problem().ifPresent(problems::add));
    compareSets(query, listings.stream().filter(NamedRun::finished).toList(), problems);
    if (problems.isEmpty()) {
      compareCounts(runs, problems);
    }
    List<Comparison.Run> rows = new ArrayList<>(runs.stream().map(NamedRun::toRun).toList());
    Optional<BigInteger> labeled =
        query.labeling() == Labeling.LABELED || listings.isEmpty()
            ? Optional.empty()
            : weighClasses(query, listings, rows, problems);
    boolean complete = rows.stream().allMatch(row -> row.ending() == Comparison.Ending.FINISHED);
    Status status =
        !problems.isEmpty() ? Status.DISAGREE : complete ? Status.AGREE : Status.INCOMPLETE;
    return new Comparison(query, status, List.copyOf(rows), List.copyOf(problems), labeled);
  }

  /** The comparison of a locally smallest input on which the engines still disagree. */
  public Comparison shrink(Comparison disagreement) {
    return new Shrinker<Comparison>(
            Comparison::query,
            found ->
                found.problems().stream().flatMap(problem -> problem.graph().stream()).toList(),
            (smallest, query) ->
                Optional.of(compare(query)).filter(next -> next.status() == Status.DISAGREE),
            budget)
        .shrink(disagreement);
  }

  /** Tells the engines that some queries will have fixed pairs. */
  public void expectPairs() {
    engines.forEach(engine -> TestedEngine.of(engine).expectPairs());
  }

  /** Ends the resident programs. */
  @Override
  public void close() {
    engines.forEach(engine -> TestedEngine.of(engine).close());
  }

  /** Which engine is at work and how far it is, for another thread to show. */
  public String progress() {
    return progress.get();
  }

  private Prints task(Engine engine) {
    return deciding ? Prints.ANSWER : TestedEngine.of(engine).prints();
  }

  /**
   * The engines as they answer a query. Ours that only counts is left out where it cannot count the
   * classes, or so many vertices.
   */
  private List<Engine> voices(Query query) {
    List<Engine> voices = new ArrayList<>();
    boolean reduced = query.labeling() == Labeling.REDUCED;
    boolean optional = query.labeling() != Labeling.LABELED || query.order() > Long.SIZE;
    for (Engine engine : engines) {
      if (task(engine) == Prints.GRAPHS) {
        voices.add(reduced ? OnePerClass.of(engine) : OnePerClass.ifNeeded(engine, query));
      } else if (isOutside(engine)
          || Judge.decides(TestedEngine.of(engine).prints())
          || engine.lists()
          || !optional
          || (!reduced && engine.refusal(query).isEmpty())) {
        voices.add(engine);
      }
    }
    if (voices.isEmpty()) {
      Engine first = engines.get(0);
      throw new BadInputException(
          first.refusal(query).orElse("the engine " + first.name() + " does not list"));
    }
    return voices;
  }

  /** Why the query is too large, or one of the engines does not take it, if that is so. */
  public Optional<String> refusal(Query query) {
    Query asked = deciding ? query.withLabeling(Labeling.LABELED) : query;
    Optional<String> tooLarge =
        asked.labeling() == Labeling.LABELED
            ? Engines.tooLarge(query, MAX_ORDER, "listing")
            : Engines.tooLarge(query, Long.SIZE, "comparing classes");
    return tooLarge.or(
        () ->
            voices(query).stream()
                .flatMap(engine -> TestedEngine.of(engine).refusal(query, task(engine)).stream())
                .findFirst());
  }

  private NamedRun run(Engine engine, Query query, Observer observer) {
    Statistics own = new Statistics();
    Runner runner = new Runner(engine);
    Prints task = task(engine);
    progress =
        () ->
            engine.name()
                + (task == Prints.GRAPHS
                    ? " has " + Text.counted(runner.listed(), "graph")
                    : " is working");
    NamedRun run =
        new NamedRun(
            engine, task, runner.run(query, task, budget.withStatistics(own), timeout, observer));
    own.toMap()
        .forEach((name, value) -> budget.statistics().add(engine.name() + ": " + name, value));
    return run;
  }

  /** Holds each finished listing against the one that most others share. */
  private void compareSets(Query query, List<NamedRun> listings, List<Problem> problems) {
    Optional<NamedRun> usual =
        listings.stream()
            .max(
                Comparator.comparingLong(
                    run -> listings.stream().filter(it -> it.fits(run)).count()));
    for (NamedRun run : listings) {
      if (!run.fits(usual.orElseThrow())) {
        problems.addAll(trace(query, usual.get(), run));
      }
    }
  }

  /** Runs two engines again, keeping only the graphs of buckets that differ, to name some. */
  private List<Problem> trace(Query query, NamedRun one, NamedRun other) {
    Set<Integer> buckets = one.graphs().digest().differences(other.graphs().digest());
    TreeMap<Fingerprint, Sighting> sightings =
        new TreeMap<>(
            Comparator.comparingLong(Fingerprint::low).thenComparingLong(Fingerprint::high));
    boolean repeatable = true;
    for (int side = 0; side < 2; side++) {
      int place = side;
      Observer observer =
          (fingerprint, graph) -> {
            if (buckets.contains(fingerprint.bucket(Digest.BUCKET_BITS))) {
              sightings.computeIfAbsent(fingerprint, absent -> new Sighting(graph, new int[2]))
                  .times()[place]++;
              if (sightings.size() > MAX_TRACED) {
                sightings.pollLastEntry();
              }
            }
            return true;
          };
      repeatable &= run((side == 0 ? one : other).engine(), query, observer).finished();
    }
    List<Problem> problems =
        sightings.values().stream()
            .filter(seen -> seen.times()[0] != seen.times()[1])
            .limit(2)
            .map(seen -> seen.toProblem(one.name(), other.name()))
            .toList();
    return repeatable && !problems.isEmpty()
        ? problems
        : List.of(
            problem(
                "%s and %s gave different graphs, but a second run could not show which"
                    .formatted(one.name(), other.name())));
  }

  /** How often each of two engines gave a graph. */
  private record Sighting(Graph graph, int[] times) {
    Problem toProblem(String one, String other) {
      String more = times[0] > times[1] ? one : other;
      String fewer = times[0] > times[1] ? other : one;
      int most = Math.max(times[0], times[1]);
      return new Problem(
          most > 1
              ? more + " repeats the graph " + graph + " (" + most + " times)"
              : fewer + " lacks the graph " + graph + " that " + more + " has",
          Optional.of(graph));
    }
  }

  /** Finds what the sets cannot: a wrong bare count, or a stopped engine that is past it. */
  private static void compareCounts(List<NamedRun> runs, List<Problem> problems) {
    NamedRun known = runs.stream().filter(run -> run.claim().exact()).findFirst().orElse(null);
    for (NamedRun run : runs) {
      if (known != null && !run.fits(known)) {
        problems.add(problem(known.says() + ", but " + run.says()));
      }
    }
  }

  /** A class with the group A holds ∏c_i! / |A| labeled graphs, and those must add up to all. */
  private Optional<BigInteger> weighClasses(
      Query query, List<NamedRun> listings, List<Comparison.Run> rows, List<Problem> problems) {
    NamedRun counter =
        run(Generators.counter(), query.withLabeling(Labeling.LABELED), Observer.NONE);
    if (!counter.finished()) {
      Comparison.Run row = counter.toRun();
      rows.add(new Comparison.Run("labeled counter", row.ending(), row.count(), row.seconds()));
      counter.problem().ifPresent(problems::add);
      return Optional.empty();
    }
    for (NamedRun run : listings) {
      if (run.finished() && !run.graphs().labeled().equals(counter.claim().least())) {
        problems.add(
            problem(
                "the classes of %s hold %s, but the counter has %s"
                    .formatted(
                        run.name(),
                        Text.counted(run.graphs().labeled(), "labeled graph"),
                        Text.grouped(counter.claim().least()))));
      }
    }
    return Optional.of(counter.claim().least());
  }

  private static Problem problem(String message) {
    return new Problem(message, Optional.empty());
  }
}
