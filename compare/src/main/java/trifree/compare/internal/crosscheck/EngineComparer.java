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
import trifree.compare.check.Comparison;
import trifree.compare.check.Comparison.Problem;
import trifree.compare.check.Comparison.Status;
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
 * Runs engines on a query, one after another, and compares their graphs and counts.
 *
 * @param timeout for each engine and query
 */
public record EngineComparer(List<Engine> engines, Duration timeout, Budget budget) {
  private static final int MAX_TRACED = 500_000;

  /** A comparer with no limit but the budget's deadline. */
  public EngineComparer(List<Engine> engines, Budget budget) {
    this(engines, Duration.ofDays(36_500), budget);
  }

  /** Compares the engines, or throws the refusal of one of them. */
  public Comparison compare(Query query) {
    List<EngineRun> runs = voices(query).stream().map(engine -> run(engine, query)).toList();
    List<EngineRun> listings = runs.stream().filter(run -> run.engine.lists()).toList();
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
    return Shrinker.shrink(disagreement, this::compare, budget);
  }

  /** The engines as they answer a query. One that cannot count its classes is left out. */
  private List<Engine> voices(Query query) {
    List<Engine> voices = new ArrayList<>();
    for (Engine engine : engines) {
      if (query.labeling() == Labeling.REDUCED && engine.lists()) {
        voices.add(OnePerClass.of(engine));
      } else if (query.labeling() == Labeling.LABELED
          || engine.lists()
          || (query.labeling() == Labeling.UNLABELED && engine.refusal(query).isEmpty())) {
        voices.add(OnePerClass.ifNeeded(engine, query));
      }
    }
    if (voices.isEmpty()) {
      Engine first = engines.get(0);
      throw new BadInputException(
          first.refusal(query).orElse("the engine " + first.name() + " does not list"));
    }
    Engines.require(Engines.tooLarge(query));
    voices.forEach(engine -> Engines.require(engine.refusal(query)));
    return voices;
  }

  private EngineRun run(Engine engine, Query query) {
    return run(engine, query, (fingerprint, graph) -> {});
  }

  private EngineRun run(Engine engine, Query query, BiConsumer<Fingerprint, Graph> observer) {
    Statistics own = new Statistics();
    EngineRun run =
        EngineRun.run(engine, query, budget.withTimeout(timeout).withStatistics(own), observer);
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
    EngineRun known = runs.stream().filter(EngineRun::finished).findFirst().orElse(null);
    if (known == null) {
      return;
    }
    for (EngineRun run : runs) {
      int sign = run.count().compareTo(known.count());
      if (sign > 0 || (sign < 0 && run.finished())) {
        problems.add(
            problem(
                "%s has %s, but %s has %s"
                    .formatted(
                        known.engine.name(),
                        Text.counted(known.count(), "graph"),
                        run.engine.name(),
                        (run.finished() ? "" : "at least ") + Text.grouped(run.count()))));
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
