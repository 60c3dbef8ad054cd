package trifree.generator.internal.estimate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Outcome;
import trifree.core.Query;

/**
 * Gives the work to the estimator that promises most, until one has an interval that can be
 * trusted. Each estimator can object to the other, also where only one may answer.
 */
public final class Estimation {
  /**
   * By Markov's inequality an unbiased estimate is this many times too high once in as many runs.
   */
  private static final double NEVER_BY_CHANCE = 1000;

  /**
   * Where hubs matter, both estimators go on to this effective sample size, or to this much work.
   */
  private static final double HEARD = 400;

  private static final double HEARING_WORK = 20_000_000;

  /** What is known so far. */
  public sealed interface Verdict {}

  /** A natural logarithm of the count, and half the width of its 95% interval. */
  public record Trusted(double log, double margin, boolean byCooling) implements Verdict {}

  /** No estimate can be trusted, and why. */
  public record Untrusted(String reason) implements Verdict {}

  private final List<DrawSeries> all;
  private final List<DrawSeries> answering;
  private final Strata strata;
  private @Nullable DrawSeries best;
  private final Set<DrawSeries> doubted = new HashSet<>();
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
    strata = new Strata(query);
    all =
        List.of(
            new SequentialSeries(query, strata, seeds.split(), budget),
            new CoolingSeries(query, strata, forCooling, budget));
    answering = all.subList(sequential ? 0 : 1, cooling ? 2 : 1);
  }

  /**
   * The series that can be trusted once the margin is met or about so much work is done, if any.
   */
  Optional<DrawSeries> trustedWithin(double work) {
    for (DrawSeries next = next();
        !isDone() && all.get(0).work + all.get(1).work + next.nextWork() <= work;
        next = next()) {
      next.advance();
      judge();
    }
    return Optional.ofNullable(best);
  }

  private boolean isDone() {
    return isNarrow() && unheard().isEmpty();
  }

  private boolean isNarrow() {
    return verdict instanceof Trusted trusted && trusted.margin() <= margin;
  }

  private Optional<DrawSeries> unheard() {
    return all.stream()
        .filter(
            series ->
                strata.hubsMatter()
                    && series.weights.effective() < HEARD
                    && series.work + series.nextWork() < HEARING_WORK)
        .findFirst();
  }

  /** Works until the margin is met or time is out, and reports after each batch. */
  public Verdict run(Consumer<Verdict> progress) {
    Outcome<Boolean> outcome =
        Outcome.of(
            () -> {
              while (!isDone()) {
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
  private DrawSeries next() {
    DrawSeries first = answering.get(0);
    DrawSeries last = answering.get(answering.size() - 1);
    if (isNarrow()) {
      return unheard().orElse(first);
    }
    if (first.isLearning()) {
      return first;
    }
    // With no forecast cooling leads: it gains from longer runs, while dead ends do not get rarer.
    DrawSeries leader = workLeft(first) < workLeft(last) ? first : last;
    DrawSeries other = all.get(1 - all.indexOf(leader));
    boolean promising = other.isLearning() && answering.contains(other);
    double allowance = Math.max(leader.work / 12.0, promising ? workLeft(leader) / 4 : 0);
    return other.work + other.nextWork() < allowance ? other : leader;
  }

  private double workLeft(DrawSeries series) {
    return doubted.contains(series) ? Double.POSITIVE_INFINITY : series.workLeft(margin);
  }

  private Verdict judge() {
    List<String> reasons = new ArrayList<>();
    DrawSeries narrowest = null;
    for (DrawSeries series : answering) {
      boolean cooling = series instanceof CoolingSeries;
      Optional<String> fault = series.weakness().or(() -> objection(series));
      fault.ifPresent(why -> reasons.add((cooling ? "cooling: " : "sequential: ") + why));
      if (fault.isEmpty()
          && (narrowest == null || series.weights.margin() < narrowest.weights.margin())) {
        narrowest = series;
      }
    }
    best = narrowest;
    verdict =
        best == null
            ? new Untrusted(String.join("; ", reasons))
            : new Trusted(
                best.weights.logMean(), best.weights.margin(), best instanceof CoolingSeries);
    return verdict;
  }

  /** What speaks, from outside, against a series whose own weights look sound. */
  private Optional<String> objection(DrawSeries series) {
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
  private static boolean outweighs(DrawSeries other, DrawSeries series) {
    double gap = other.weights.logMean() - series.weights.logMean();
    return gap > Math.log(NEVER_BY_CHANCE)
        || other.weights.exceedsSomewhere(series.weights)
        || (gap > 0 && other.weights.effective() >= 50 && other.weights.differs(series.weights, 4));
  }
}
