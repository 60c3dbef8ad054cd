package trifree.generator.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.sequential.Sequential;

/**
 * Nearly uniform graphs from an estimator that can be trusted. A draw is kept with the chance of
 * its weight over a cap. That is exact but for weights above the cap, which is set above all that
 * the estimate saw. The graphs are independent, so no part of the space has to be reached from
 * another.
 */
public final class WeightedDraws {
  private static final double MARGIN = 0.05;
  private static final double WIDEST_MARGIN = 0.15;
  private static final double HEADROOM = 1.5;
  private static final double MOST_WORK_FOR_EACH = 30_000_000;
  private static final double START_WORK = 4_000_000;
  private static final int MOST_STARTS = 256;

  private final DrawSeries series;
  private final double logCap;

  private WeightedDraws(DrawSeries series) {
    this.series = series;
    logCap = series.weights.logLargest() + Math.log(HEADROOM);
  }

  /** The draws of one of the allowed estimators, if about so much work shows one to be sound. */
  public static Optional<WeightedDraws> of(
      Query query, boolean cooling, boolean sequential, double work, long seed, Budget budget) {
    return new Estimation(query, cooling, sequential, MARGIN, seed, budget)
        .trustedWithin(work)
        .filter(series -> series.weights.margin() <= WIDEST_MARGIN)
        .map(WeightedDraws::new)
        .filter(draws -> draws.drawsForEach() * draws.series.workPerDraw() <= MOST_WORK_FOR_EACH);
  }

  /** One of a few sequential draws, picked by weight. It is a realization, and no fair sample. */
  public static Optional<Graph> rough(Query query, SplittableRandom random, Deadline deadline) {
    Sequential sampler = new Sequential(query, deadline);
    double[] coefficients = Sequential.guess(query);
    Optional<Graph> picked = Optional.empty();
    double highest = Double.NEGATIVE_INFINITY;
    long work = 0;
    for (int i = 0; i < MOST_STARTS && work < START_WORK; i++) {
      Sequential.Draw draw = sampler.draw(coefficients, false, random);
      work += draw.work();
      // The largest weight over an exponential variable falls to each in proportion to it.
      double key = draw.logWeight() - Math.log(random.nextExponential());
      if (key > highest) {
        highest = key;
        picked = Optional.of(Graph.ofEdges(query.order(), sampler.lastEdges()));
      }
    }
    return picked;
  }

  /** Whether the draws are runs of cooling, and not sequential ones. */
  public boolean byCooling() {
    return series instanceof CoolingSeries;
  }

  /** The mean number of draws for each graph. */
  public long drawsForEach() {
    return (long) Math.ceil(Math.exp(logCap - series.weights.logMean()));
  }

  /** One thread's way of drawing. */
  public Function<SplittableRandom, Graph> drawer(Budget share) {
    Function<SplittableRandom, DrawSeries.Weighted> drawer = series.drawer(share.deadline());
    return random -> {
      DrawSeries.Weighted draw;
      do {
        share.deadline().check();
        draw = drawer.apply(random);
      } while (random.nextDouble() >= Math.exp(draw.log() - logCap));
      return Graph.ofEdges(series.query.order(), draw.ends());
    };
  }

  /** Whether another method's samples give one of the {@link Strata} a clearly different share. */
  public boolean disputes(List<Graph> samples) {
    Weights theirs = new Weights();
    samples.forEach(graph -> theirs.add(series.weights.logMean(), series.strata.of(graph.edges())));
    return series.weights.exceedsSomewhere(theirs) || theirs.exceedsSomewhere(series.weights);
  }
}
