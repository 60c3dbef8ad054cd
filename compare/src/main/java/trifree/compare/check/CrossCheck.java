package trifree.compare.check;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import trifree.compare.internal.engines.OnePerClass;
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
 * Runs engines on the same query and compares their sets of graphs, not just their counts. Every
 * graph is tested against the definition. Labeled comparisons take constant memory.
 */
public final class CrossCheck {
  static final Duration NO_LIMIT = Duration.ofDays(36_500);

  private static final int MAX_TRACED = 500_000;

  private final List<Engine> engines;
  private final Duration timeout;
  private final Budget budget;

  private CrossCheck(List<Engine> engines, Duration timeout, Budget budget) {
    this.engines = engines;
    this.timeout = timeout;
    this.budget = budget;
  }

  /** A check of these engines, with 60 seconds for each. */
  public static CrossCheck of(List<Engine> engines) {
    if (engines.isEmpty()) {
      throw new BadInputException("there is no engine to compare");
    }
    return new CrossCheck(List.copyOf(engines), Duration.ofSeconds(60), Budget.standard());
  }

  /** A check of one engine against the tuned generator and the counter. */
  public static CrossCheck against(Engine engine) {
    return of(List.of(Generators.search(), Generators.counter(), engine));
  }

  /**
   * An engine that runs a shell command and reads graph6 or sparse6 from its output. Each {@code
   * {}} in the command stands for one argument: the degrees in full, such as {@code 3,3,2,2,2}.
   */
  public static Engine external(String name, String command) {
    return new ExternalEngine(name, command);
  }

  /** The same with another time limit for each engine and query. */
  public CrossCheck withTimeout(Duration each) {
    return new CrossCheck(engines, each, budget);
  }

  /** The same with other threads, memory and statistics. */
  public CrossCheck withBudget(Budget other) {
    return new CrossCheck(engines, timeout, other);
  }

  /**
   * Compares the engines on a query. Up to isomorphism, any labeling of a class will do.
   *
   * @throws BadInputException if one of them refuses it
   */
  public Comparison compare(Query query) {
    boolean labeled = query.labeling() == Labeling.LABELED;
    List<Engine> voices =
        engines.stream()
            .filter(
                engine ->
                    labeled
                        || engine.lists()
                        || (query.labeling() == Labeling.UNLABELED
                            && engine.refusal(query).isEmpty()))
            .map(
                engine ->
                    query.labeling() == Labeling.REDUCED
                        ? OnePerClass.of(engine)
                        : OnePerClass.ifNeeded(engine, query))
            .toList();
    if (voices.isEmpty()) {
      throw new BadInputException(
          engines
              .get(0)
              .refusal(query)
              .orElse("the engine " + engines.get(0).name() + " does not list"));
    }
    Engines.require(Engines.tooLarge(query));
    voices.forEach(engine -> Engines.require(engine.refusal(query)));
    List<EngineRun> trials =
        voices.stream().map(engine -> run(engine, query, (fingerprint, graph) -> {})).toList();
    List<Comparison.Problem> problems = new ArrayList<>();
    trials.forEach(trial -> trial.fault().ifPresent(problems::add));
    compareSets(query, trials, problems);
    compareCounts(trials, problems);
    List<Comparison.Run> runs = new ArrayList<>(trials.stream().map(EngineRun::toRun).toList());
    List<EngineRun> listings = trials.stream().filter(trial -> trial.engine.lists()).toList();
    Optional<BigInteger> labeledCount =
        labeled || listings.isEmpty()
            ? Optional.empty()
            : weighClasses(query, listings, runs, problems);
    boolean complete = runs.stream().allMatch(run -> run.count().isPresent());
    return new Comparison(
        query,
        !problems.isEmpty()
            ? Comparison.Status.DISAGREE
            : complete ? Comparison.Status.AGREE : Comparison.Status.INCOMPLETE,
        List.copyOf(runs),
        List.copyOf(problems),
        labeledCount);
  }

  /**
   * Checks the engines on a labeled query that is too large to list, in up to so many seeded runs
   * of each check. Here the timeout is for all of them together.
   *
   * @throws BadInputException if an engine takes no fixed pairs
   */
  public SpotCheck spot(Query query, int runs, long seed) {
    return new Spotter(engines, query, timeout, budget, seed).run(runs);
  }

  /** The comparison of a locally smallest input on which the engines still disagree. */
  public Comparison shrink(Comparison disagreement) {
    return Shrinker.shrink(disagreement, this::compare, budget);
  }

  /**
   * Small seeded inputs of a query's kind, made to find bugs: planted, near the edge of
   * realizability, unsorted, with zeros, and not graphical. They have two sides if the query has,
   * and they keep its fixed pairs.
   */
  public static Stream<Query> randomQueries(Query kind, long count, long seed) {
    return randomQueries(kind, Set.of(), count, seed);
  }

  /** The same, each with random sides or fixed pairs of its own. */
  public static Stream<Query> randomQueries(
      Query kind, Set<Narrowing> drawn, long count, long seed) {
    RandomInputs inputs = new RandomInputs(kind, drawn, seed);
    return LongStream.range(0, count).mapToObj(inputs::get);
  }

  private EngineRun run(Engine engine, Query query, BiConsumer<Fingerprint, Graph> observer) {
    Statistics own = new Statistics();
    EngineRun trial =
        EngineRun.run(engine, query, budget.withTimeout(timeout).withStatistics(own), observer);
    own.toMap()
        .forEach((name, value) -> budget.statistics().add(engine.name() + ": " + name, value));
    return trial;
  }

  /** Holds each finished listing against the one that most others share. */
  private void compareSets(Query query, List<EngineRun> trials, List<Comparison.Problem> problems) {
    List<EngineRun> listings =
        trials.stream().filter(trial -> trial.finished() && trial.engine.lists()).toList();
    Optional<EngineRun> usual =
        listings.stream()
            .max(
                Comparator.comparingLong(
                    trial ->
                        listings.stream()
                            .filter(other -> other.digest.sameAs(trial.digest))
                            .count()));
    for (EngineRun trial : listings) {
      if (!trial.digest.sameAs(usual.orElseThrow().digest)) {
        problems.addAll(trace(query, usual.get(), trial));
      }
    }
  }

  /** Runs two engines again, keeping only the graphs of buckets that differ, to name some. */
  private List<Comparison.Problem> trace(Query query, EngineRun one, EngineRun other) {
    Set<Integer> buckets = one.digest.differences(other.digest);
    Comparator<Fingerprint> order =
        Comparator.comparingLong(Fingerprint::low).thenComparingLong(Fingerprint::high);
    TreeMap<Fingerprint, Sighting> sightings = new TreeMap<>(order);
    boolean repeatable = true;
    for (EngineRun trial : List.of(one, other)) {
      repeatable &=
          run(
                  trial.engine,
                  query,
                  (fingerprint, graph) -> {
                    if (buckets.contains(fingerprint.bucket(Digest.BUCKET_BITS))) {
                      sightings.computeIfAbsent(
                              fingerprint, absent -> new Sighting(graph, new int[2]))
                          .times()[trial == one ? 0 : 1]++;
                      if (sightings.size() > MAX_TRACED) {
                        sightings.pollLastEntry();
                      }
                    }
                  })
              .finished();
    }
    List<Comparison.Problem> problems =
        !repeatable
            ? List.of()
            : sightings.values().stream()
                .filter(seen -> seen.times()[0] != seen.times()[1])
                .limit(2)
                .map(seen -> seen.toProblem(one.engine.name(), other.engine.name()))
                .toList();
    return !problems.isEmpty()
        ? problems
        : List.of(
            new Comparison.Problem(
                one.engine.name()
                    + " and "
                    + other.engine.name()
                    + " gave different graphs, but a second run could not show which",
                Optional.empty()));
  }

  /** How often each of two engines gave a graph. */
  private record Sighting(Graph graph, int[] times) {
    Comparison.Problem toProblem(String one, String other) {
      String more = times[0] > times[1] ? one : other;
      String fewer = times[0] > times[1] ? other : one;
      int most = Math.max(times[0], times[1]);
      return new Comparison.Problem(
          most > 1
              ? more + " repeats the graph " + graph + " (" + most + " times)"
              : fewer + " lacks the graph " + graph + " that " + more + " has",
          Optional.of(graph));
    }
  }

  /**
   * Finds what the sets cannot: a wrong bare count, or a stopped engine that is already past it.
   */
  private static void compareCounts(List<EngineRun> trials, List<Comparison.Problem> problems) {
    Optional<EngineRun> firstFinished = trials.stream().filter(EngineRun::finished).findFirst();
    for (EngineRun trial :
        firstFinished.isPresent() && problems.isEmpty() ? trials : List.<EngineRun>of()) {
      EngineRun known = firstFinished.orElseThrow();
      int sign = trial.count().compareTo(known.count());
      if (sign > 0 || (sign < 0 && trial.finished())) {
        problems.add(
            new Comparison.Problem(
                known.engine.name()
                    + " has "
                    + Text.counted(known.count(), "graph")
                    + ", but "
                    + trial.engine.name()
                    + " has "
                    + (trial.finished() ? "" : "at least ")
                    + Text.grouped(trial.count()),
                Optional.empty()));
      }
    }
  }

  /** A class with the group A holds ∏c_i! / |A| labeled graphs, and those must add up to all. */
  private Optional<BigInteger> weighClasses(
      Query query,
      List<EngineRun> trials,
      List<Comparison.Run> runs,
      List<Comparison.Problem> problems) {
    EngineRun counter =
        run(Generators.counter(), query.withLabeling(Labeling.LABELED), (fingerprint, graph) -> {});
    if (!counter.finished()) {
      Comparison.Run run = counter.toRun();
      runs.add(new Comparison.Run("labeled counter", run.ending(), run.count(), run.seconds()));
      counter.fault().ifPresent(problems::add);
      return Optional.empty();
    }
    for (EngineRun trial : trials) {
      if (trial.finished() && !trial.labeled().equals(counter.count())) {
        problems.add(
            new Comparison.Problem(
                "the classes of "
                    + trial.engine.name()
                    + " hold "
                    + Text.counted(trial.labeled(), "labeled graph")
                    + ", but the counter has "
                    + Text.grouped(counter.count()),
                Optional.empty()));
      }
    }
    return Optional.of(counter.count());
  }
}
