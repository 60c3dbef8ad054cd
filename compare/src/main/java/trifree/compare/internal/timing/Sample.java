package trifree.compare.internal.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.compare.bench.Interval;

/** The times of repeated runs, with their median and its 95% confidence interval. */
final class Sample {
  /** The 97.5% points of Student's t for 1 to 4 degrees of freedom. */
  private static final double[] STUDENT = {12.706, 4.303, 3.182, 2.776};

  /** The fewest runs whose extremes hold the median with 95% confidence. */
  static final int ENOUGH_FOR_RANKS = 6;

  private static final double DRIFT = 1.1;

  private final List<Double> seconds = new ArrayList<>();

  void add(double time) {
    seconds.add(time);
  }

  int size() {
    return seconds.size();
  }

  List<Double> ascending() {
    return seconds.stream().sorted().toList();
  }

  double median() {
    return median(seconds);
  }

  private static double median(List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  /**
   * The interval between two ranks, which assumes nothing of the distribution. Fewer than six runs
   * have no such ranks, and get Student's interval for the logarithms.
   */
  Optional<Interval> interval() {
    List<Double> sorted = ascending();
    int size = sorted.size();
    if (size < 2) {
      return Optional.empty();
    }
    if (size >= ENOUGH_FOR_RANKS) {
      int outside = outside(size);
      return Optional.of(new Interval(sorted.get(outside), sorted.get(size - 1 - outside)));
    }
    double mean = sorted.stream().mapToDouble(Math::log).sum() / size;
    double squares = sorted.stream().mapToDouble(time -> Math.pow(Math.log(time) - mean, 2)).sum();
    double margin = STUDENT[size - 2] * Math.sqrt(squares / (size - 1) / size);
    return Optional.of(
        new Interval(
            Math.min(sorted.get(0), Math.exp(mean - margin)),
            Math.max(sorted.get(size - 1), Math.exp(mean + margin))));
  }

  /**
   * The greatest k such that at most k of so many fair coins show heads at most 2.5% of the time.
   */
  private static int outside(int size) {
    double logChance = -size * Math.log(2);
    double tail = Math.exp(logChance);
    int heads = 0;
    while (tail <= 0.025) {
      logChance += Math.log((size - heads) / (heads + 1.0));
      tail += Math.exp(logChance);
      heads++;
    }
    return heads - 1;
  }

  /** Drops the earlier half if it is clearly slower than the later: it was still warm-up. */
  boolean dropWarmUp() {
    int half = size() / 2;
    List<Double> earlier = seconds.subList(0, half);
    boolean cold =
        half >= ENOUGH_FOR_RANKS && median(earlier) > DRIFT * median(seconds.subList(half, size()));
    if (cold) {
      earlier.clear();
    }
    return cold;
  }
}
