package trifree.compare.internal.crosscheck;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Comparison;
import trifree.compare.check.Comparison.Problem;
import trifree.compare.check.Comparison.Status;
import trifree.compare.check.Prints;
import trifree.compare.internal.engines.ExternalEngine;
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
 * Runs engines on a query, one after another, and compares their graphs and counts. If all outside
 * programs only say yes or no, that is all that the others are asked, so that the times compare.
 */
public final class EngineComparer {
  private static final int MAX_ORDER = 1000;
  private static final int MAX_TRACED = 500_000;

  private final List<Engine> engines;
  private final Duration timeout;
  private final Budget budget;
  private final boolean deciding;
  private volatile @Nullable EngineRun current;

  /** A comparer with a time limit for each engine and query. */
  public EngineComparer(List<Engine> engines, Duration timeout, Budget budget) {
    this.engines = engines;
    this.timeout = timeout;
    this.budget = budget;
    List<Prints> printed =
        engines.stream()
            .filter(ExternalEngine.class::isInstance)
            .map(ExternalEngine::printsOf)
            .toList();
    deciding = !printed.isEmpty() && printed.stream().allMatch(Prints.ANSWER::equals);
  }

  /** A comparer with no limit but the budget's deadline. */
  public EngineComparer(List<Engine> engines, Budget budget) {
    this(engines, Duration.ofDays(36_500), budget);
  }

  /** Compares the engines, or throws the refusal of one of them. */
  public Comparison compare(Query query) {
    Engines.require(refusal(query));
    List<EngineRun> runs = voices(query).stream().map(engine -> run(engine, query)).toList();
    List<EngineRun> listings =
        runs.stream().filter(run -> task(run.engine) == Prints.GRAPHS).toList();
    List<Problem> problems = new ArrayList<>();
    runs.forEach(run -> run.fault().ifPresent(problems::add));
    compareSets(query, listings.stream().filter(EngineRun::finished).toList(), problems);
    if (problems.isEmpty()) {
      compareCounts(runs, problems);
    }
    List<Comparison.Run> rows = new ArrayList<>(runs.stream().map(EngineRun::toRun).toList());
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

  /** Which engine is at work and how far it is, for another thread to show. */
  public String progress() {
    EngineRun run = current;
    return run == null ? "starting" : run.progress();
  }

  private Prints task(Engine engine) {
    return deciding ? Prints.ANSWER : ExternalEngine.printsOf(engine);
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
      } else if (engine instanceof ExternalEngine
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
        () -> voices(query).stream().flatMap(engine -> engine.refusal(asked).stream()).findFirst());
  }

  private EngineRun run(Engine engine, Query query) {
    return run(engine, query, (fingerprint, graph) -> {});
  }

  private EngineRun run(Engine engine, Query query, BiConsumer<Fingerprint, Graph> observer) {
    Statistics own = new Statistics();
    EngineRun run = new EngineRun(engine, query, task(engine));
    current = run;
    run.run(
        budget.withTimeout(timeout).withStatistics(own),
        (fingerprint, graph) -> {
          observer.accept(fingerprint, graph);
          return true;
        });
    own.toMap()
        .forEach((name, value) -> budget.statistics().add(engine.name() + ": " + name, value));
    return run;
  }

  /** Holds each finished listing against the one that most others share. */
  private void compareSets(Query query, List<EngineRun> listings, List<Problem> problems) {
    Optional<EngineRun> usual =
        listings.stream()
            .max(
                Comparator.comparingLong(
                    run -> listings.stream().filter(it -> it.digest.sameAs(run.digest)).count()));
    for (EngineRun run : listings) {
      if (!run.digest.sameAs(usual.orElseThrow().digest)) {
        problems.addAll(trace(query, usual.get(), run));
      }
    }
  }

  /** Runs two engines again, keeping only the graphs of buckets that differ, to name some. */
  private List<Problem> trace(Query query, EngineRun one, EngineRun other) {
    Set<Integer> buckets = one.digest.differences(other.digest);
    TreeMap<Fingerprint, Sighting> sightings =
        new TreeMap<>(
            Comparator.comparingLong(Fingerprint::low).thenComparingLong(Fingerprint::high));
    boolean repeatable = true;
    for (EngineRun run : List.of(one, other)) {
      BiConsumer<Fingerprint, Graph> observer =
          (fingerprint, graph) -> {
            if (buckets.contains(fingerprint.bucket(Digest.BUCKET_BITS))) {
              sightings.computeIfAbsent(fingerprint, absent -> new Sighting(graph, new int[2]))
                  .times()[run == one ? 0 : 1]++;
              if (sightings.size() > MAX_TRACED) {
                sightings.pollLastEntry();
              }
            }
          };
      repeatable &= run(run.engine, query, observer).finished();
    }
    List<Problem> problems =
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
            problem(
                "%s and %s gave different graphs, but a second run could not show which"
                    .formatted(one.engine.name(), other.engine.name())));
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
  private static void compareCounts(List<EngineRun> runs, List<Problem> problems) {
    EngineRun known = runs.stream().filter(EngineRun::exact).findFirst().orElse(null);
    for (EngineRun run : runs) {
      int sign = known == null ? 0 : run.count().compareTo(known.count());
      if (known != null && (sign > 0 || (sign < 0 && run.exact()))) {
        problems.add(
            problem(
                String.join(
                    " ",
                    known.engine.name(),
                    known.claim() + ", but",
                    run.engine.name(),
                    run.claim())));
      }
    }
  }

  /** A class with the group A holds ∏c_i! / |A| labeled graphs, and those must add up to all. */
  private Optional<BigInteger> weighClasses(
      Query query, List<EngineRun> listings, List<Comparison.Run> rows, List<Problem> problems) {
    EngineRun counter = run(Generators.counter(), query.withLabeling(Labeling.LABELED));
    if (!counter.finished()) {
      Comparison.Run row = counter.toRun();
      rows.add(new Comparison.Run("labeled counter", row.ending(), row.count(), row.seconds()));
      counter.fault().ifPresent(problems::add);
      return Optional.empty();
    }
    for (EngineRun run : listings) {
      if (run.finished() && !run.labeled().equals(counter.count())) {
        problems.add(
            problem(
                "the classes of %s hold %s, but the counter has %s"
                    .formatted(
                        run.engine.name(),
                        Text.counted(run.labeled(), "labeled graph"),
                        Text.grouped(counter.count()))));
      }
    }
    return Optional.of(counter.count());
  }

  private static Problem problem(String message) {
    return new Problem(message, Optional.empty());
  }
}
