package trifree.generator.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.generator.internal.sequential.Fitting;
import trifree.generator.internal.sequential.Sequential;

/**
 * The sequential estimator: some rounds that fit its coefficients, and then the draws that count.
 */
final class SequentialSeries extends DrawSeries {
  private static final int PROBE = 32;
  private static final int MOST_ROUNDS = 14;
  private static final int LEAST_EFFECTIVE = 100;

  /**
   * A fit to fewer graphs, or to graphs with fewer edges, learns some of them by heart and loses
   * the rest.
   */
  private static final int FEWEST_FINISHED = 80;

  private static final int FEWEST_EDGES = 32;
  private static final double ROUND_WORK = 5_000_000;
  private static final double EVEN_ENOUGH = 0.7;

  private record Result(Sequential.Draw draw, int[] strata) {}

  private double[] coefficients;
  private double[] best;
  private double bestQuality = -1;
  private int rounds;
  private int roundsWithoutGain;
  private boolean learning = true;
  private long draws;

  SequentialSeries(Query query, Strata strata, SplittableRandom seeds, Budget budget) {
    super(query, strata, seeds, budget);
    coefficients = Sequential.guess(query);
    best = coefficients;
  }

  /** Fewer draws are never trusted, and would give no forecast with which to claim more time. */
  @Override
  boolean isLearning() {
    return learning || weights.count() < LEAST_EFFECTIVE;
  }

  @Override
  double workPerDraw() {
    return draws == 0 ? 1 + 2.0 * (double) query.degrees().sum() : (double) work / draws;
  }

  @Override
  double nextWork() {
    return learning ? roundSize() * workPerDraw() : super.nextWork();
  }

  private int roundSize() {
    return draws == 0 ? PROBE : (int) Math.max(200, Math.min(ROUND_WORK / workPerDraw(), 1000));
  }

  @Override
  Function<SplittableRandom, Weighted> drawer(Deadline deadline) {
    Sequential sampler = new Sequential(query, deadline);
    return random -> {
      double log = sampler.draw(best, false, random).logWeight();
      return new Weighted(log, Double.isFinite(log) ? sampler.lastEdges() : new int[0]);
    };
  }

  /** Uneven weights may have a tail that is not seen yet, so they must be many. */
  @Override
  double leastEffective() {
    double forDeadEnds = Math.min(30 / weights.evenness(), 400);
    double forTail =
        Math.min(30.0 * (double) weights.positive() / Math.max(1, weights.effective()), 4000);
    return Math.max(LEAST_EFFECTIVE, Math.max(forDeadEnds, forTail));
  }

  @Override
  void advance() {
    if (learning) {
      learn();
    } else {
      draw(batch(), best, result -> weights.add(result.draw().logWeight(), result.strata()));
    }
  }

  private void learn() {
    List<Sequential.Draw> round = new ArrayList<>();
    Weights seen = new Weights();
    boolean probe = draws == 0;
    draw(
        roundSize(),
        coefficients,
        result -> {
          round.add(result.draw());
          seen.add(result.draw().logWeight());
        });
    if (probe) {
      learning =
          seen.evenness() < 0.9
              && query.degrees().sum() - query.requiredEdges().length >= 2 * FEWEST_EDGES;
      return;
    }
    double[] logs =
        round.stream().mapToDouble(Sequential.Draw::logWeight).filter(Double::isFinite).toArray();
    // Very uneven weights have an effective size of about 1, however much they have improved.
    double quality =
        seen.effective() >= 20
            ? seen.evenness()
            : 1e-3 * logs.length / round.size() / (1 + variance(logs));
    roundsWithoutGain = quality > 1.15 * bestQuality ? 0 : roundsWithoutGain + 1;
    if (quality > bestQuality) {
      bestQuality = quality;
      best = coefficients;
    }
    learning =
        ++rounds < MOST_ROUNDS
            && roundsWithoutGain < 3
            && quality < EVEN_ENOUGH
            && logs.length >= FEWEST_FINISHED;
    if (learning) {
      double[] step = Fitting.step(round);
      double[] present = coefficients;
      coefficients =
          IntStream.range(0, step.length).mapToDouble(i -> present[i] + step[i]).toArray();
    }
  }

  private void draw(int count, double[] with, Consumer<Result> results) {
    boolean scored = learning;
    this.<Result>draw(
        count,
        deadline -> {
          Sequential sampler = new Sequential(query, deadline);
          return (index, random) -> {
            Sequential.Draw draw = sampler.draw(with, scored, random);
            return new Result(
                draw,
                Double.isFinite(draw.logWeight()) ? strata.of(sampler.lastEdges()) : new int[0]);
          };
        },
        result -> {
          draws++;
          work += result.draw().work();
          budget.statistics().add("sequential draws", 1);
          results.accept(result);
        });
  }
}
