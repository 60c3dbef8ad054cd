package trifree.generator.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Pipeline;

/** The draws of one estimator, made in batches. Work is in units of some tens of nanoseconds. */
abstract class DrawSeries {
  /** A batch is at least this much work, so that handing it to the threads costs little. */
  private static final long BATCH_WORK = 1_000_000;

  private static final int LEAST_BATCH = 32;
  private static final int MOST_BATCH = 1 << 20;

  final Query query;
  final Budget budget;
  final Strata strata;
  private final SplittableRandom seeds;

  /** The draws that count. Those of tuning are left out, which keeps the mean unbiased. */
  Weights weights = new Weights();

  long work;

  DrawSeries(Query query, Strata strata, SplittableRandom seeds, Budget budget) {
    this.strata = strata;
    this.query = query;
    this.seeds = seeds;
    this.budget = budget;
  }

  /** Makes one more batch. */
  abstract void advance();

  abstract double workPerDraw();

  /** About the work of the next batch. */
  double nextWork() {
    return batch() * workPerDraw();
  }

  /**
   * The logarithm of a draw's weight, and the ends of its graph's edges unless that weight is 0.
   */
  record Weighted(double log, int[] ends) {}

  /** One thread's further draws, of the kind that {@link #weights} holds. */
  abstract Function<SplittableRandom, Weighted> drawer(Deadline deadline);

  /** The effective sample size from which the weights' own spread is believed. */
  abstract double leastEffective();

  /** Whether it is still improving its draws, so that its weights say nothing yet. */
  abstract boolean isLearning();

  /** Learns that its estimate, although narrow, was found wanting. */
  void doubt() {}

  /** Why its own weights are not enough to go by, if they are not. */
  Optional<String> weakness() {
    if (weights.effective() >= leastEffective()) {
      return Optional.empty();
    }
    return Optional.of(
        weights.count() == 0
            ? "it had not begun to count"
            : weights.effective() == 0
                ? "none of " + Text.counted(weights.count(), "draw") + " gave a realization"
                : "its "
                    + Text.counted(weights.count(), "draw")
                    + " weigh as much as "
                    + Text.grouped(Math.round(weights.effective()))
                    + " even ones, which is too few");
  }

  /** About the work that is still needed for a trusted interval of a margin. */
  final double workLeft(double margin) {
    if (isLearning() || weights.effective() < 10) {
      return Double.POSITIVE_INFINITY;
    }
    double growth =
        Math.max(Math.pow(weights.margin() / margin, 2), leastEffective() / weights.effective());
    return Math.max(0.1, growth - 1) * weights.count() * workPerDraw();
  }

  /**
   * The draws of the next batch: a tenth more each time, so that few moments could end the work.
   */
  final int batch() {
    double draws = Math.max(BATCH_WORK / workPerDraw(), weights.count() / 10.0);
    return 2 * (int) (Math.max(LEAST_BATCH, Math.min(draws, MOST_BATCH)) / 2);
  }

  /** One thread's way of making the i-th draw of a batch. */
  interface Drawer<T> {
    T draw(int index, SplittableRandom random);
  }

  private record Task(int index, long seed) {}

  /** Makes draws on all threads, and hands them over in their order. */
  final <T> void draw(int count, Function<Deadline, Drawer<T>> drawers, Consumer<T> results) {
    SplittableRandom own = seeds.split();

    Pipeline.<Task, List<T>>run(
        budget.withThreads(Math.min(budget.threads(), count)),
        Pipeline.Tasks.SMALL,
        (share, tasks) ->
            IntStream.range(0, count).forEach(i -> tasks.accept(new Task(i, own.nextLong()))),
        share -> {
          Drawer<T> drawer = drawers.apply(share.deadline());
          return Pipeline.gathering(
              (task, out) -> {
                share.deadline().check();
                out.accept(drawer.draw(task.index(), new SplittableRandom(task.seed())));
              });
        },
        block -> block.forEach(results));
  }

  static double variance(double[] values) {
    double mean = DoubleStream.of(values).average().orElse(0);
    return DoubleStream.of(values)
        .map(value -> (value - mean) * (value - mean))
        .average()
        .orElse(0);
  }
}
