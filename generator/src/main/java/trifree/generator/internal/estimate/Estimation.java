package trifree.generator.internal.estimate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import trifree.core.Budget;
import trifree.core.Outcome;
import trifree.core.Query;

/**
 * Gives the work to the estimator that promises most, until one has an interval that can be
 * trusted.
 */
public final class Estimation {
  /**
   * By Markov's inequality an unbiased estimate is this many times too high once in as many runs.
   */
  private static final double NEVER_BY_CHANCE = 1000;

  /** What is known so far. */
  public sealed interface Verdict {}

  /** A natural logarithm of the count, and half the width of its 95% interval. */
  public record Trusted(double log, double margin, boolean byCooling) implements Verdict {}

  /** No estimate can be trusted, and why. */
  public record Untrusted(String reason) implements Verdict {}

  private final List<Series> all = new ArrayList<>();
  private final Set<Series> doubted = new HashSet<>();
  private final Phases phases;
  private final double margin;
  private Verdict verdict = new Untrusted("no draw has ended");

  /**
   * For a query that the rules admit, by one or both of the estimators, to a margin of the
   * logarithm.
   */
  public Estimation(
      Query query, boolean cooling, boolean sequential, double margin, long seed, Budget budget) {
    this.margin = margin;
    SplittableRandom seeds = new SplittableRandom(seed);
    phases = new Phases(query, seeds.split(), budget);
    SplittableRandom forCooling = seeds.split();
    if (sequential) {
      all.add(new SequentialSeries(query, seeds.split(), budget, phases.watchesBipartite()));
    }
    if (cooling) {
      all.add(new CoolingSeries(query, forCooling, budget, phases.watchesBipartite()));
    }
  }

  /** Works until the margin is met or time is out, and reports after each batch. */
  public Verdict run(Consumer<Verdict> progress) {
    Outcome<Boolean> outcome =
        Outcome.of(
            () -> {
              while (!(verdict instanceof Trusted trusted && trusted.margin() <= margin)) {
                next().advance();
                judge();
                progress.accept(verdict);
              }
              return true;
            });
    if (outcome instanceof Outcome.Unfinished<Boolean> stopped) {
      // The draws of the last batch count too, unless they call for a check that there is no time
      // for.
      Outcome.of(this::judge);
      if (verdict instanceof Untrusted untrusted) {
        return new Untrusted(
            stopped.reason()
                + " with no estimate that can be trusted ("
                + untrusted.reason()
                + ")");
      }
    }
    return verdict;
  }

  /**
   * The sequential estimator learns first, since it is quick to show whether it will do. After that
   * the one with least work left leads, and the other gets a small part, or a larger one while it
   * learns.
   */
  private Series next() {
    Series first = all.get(0);
    Series last = all.get(all.size() - 1);
    if (first.isLearning()) {
      return first;
    }
    // With no forecast cooling leads: it gains from longer runs, while dead ends do not get rarer.
    Series leader = workLeft(first) < workLeft(last) ? first : last;
    Series other = leader.equals(first) ? last : first;
    double allowance = Math.max(leader.work / 12.0, other.isLearning() ? workLeft(leader) / 4 : 0);
    return other.work + other.batch() * other.workPerDraw() < allowance ? other : leader;
  }

  private double workLeft(Series series) {
    return doubted.contains(series) ? Double.POSITIVE_INFINITY : series.workLeft(margin);
  }

  private Verdict judge() {
    List<String> reasons = new ArrayList<>();
    Trusted best = null;
    for (Series series : all) {
      boolean cooling = series instanceof CoolingSeries;
      Optional<String> fault = series.weakness().or(() -> objection(series));
      fault.ifPresent(why -> reasons.add((cooling ? "cooling: " : "sequential: ") + why));
      if (fault.isEmpty() && (best == null || series.weights.margin() < best.margin())) {
        best = new Trusted(series.weights.logMean(), series.weights.margin(), cooling);
      }
    }
    verdict = best != null ? best : new Untrusted(String.join("; ", reasons));
    return verdict;
  }

  /** What speaks, from outside, against a series whose own weights look sound. */
  private Optional<String> objection(Series series) {
    Optional<String> objection =
        all.stream().anyMatch(other -> outweighs(other, series))
            ? Optional.of("the other estimator finds more realizations")
            : phases.objection(series);
    doubted.remove(series);
    if (objection.isPresent() && series.weights.margin() <= Math.max(margin, 0.05)) {
      doubted.add(series);
      series.doubt();
    }
    return objection;
  }

  /** An estimator that goes wrong is too low, so of two that disagree it is the lower. */
  private static boolean outweighs(Series other, Series series) {
    double gap = other.weights.logMean() - series.weights.logMean();
    return gap > Math.log(NEVER_BY_CHANCE)
        || (gap > 0 && other.weights.effective() >= 50 && other.weights.differs(series.weights, 4));
  }
}
