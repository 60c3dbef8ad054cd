package trifree.compare.internal.uniformity;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;

/**
 * Tests whether a number is higher in one of two samples, by the likelihood ratio of a logistic
 * regression of the sample on the number. It has the power of a t-test, and unlike that it keeps
 * its level when the number is rarely other than usual. On a number that is 0 or 1 it is the
 * G-test.
 */
final class TwoSamples {
  private static final int MAX_STEPS = 60;

  private final double[] values;
  private final double[] theirs;
  private final double[] both;

  /** For each value, how many graphs of their sample have it, and how many of both. */
  private TwoSamples(int size) {
    values = new double[size];
    theirs = new double[size];
    both = new double[size];
  }

  /** The two-sided chance, for two tallies of values. */
  static double chance(Map<Long, Long> theirs, Map<Long, Long> ours) {
    long[] all =
        Stream.concat(theirs.keySet().stream(), ours.keySet().stream())
            .mapToLong(value -> value)
            .sorted()
            .distinct()
            .toArray();
    if (all.length < 2) {
      return 1;
    }
    double middle = all[all.length / 2];
    double range = (double) (all[all.length - 1] - all[0]);
    TwoSamples samples = new TwoSamples(all.length);
    for (int i = 0; i < all.length; i++) {
      samples.values[i] = (all[i] - middle) / range;
      samples.theirs[i] = (double) theirs.getOrDefault(all[i], 0L);
      samples.both[i] = samples.theirs[i] + (double) ours.getOrDefault(all[i], 0L);
    }
    return tail(samples.ratio());
  }

  /** The G statistic of an event that so many of their graphs have, and so many of ours. */
  static double ratio(long theirs, long ofTheirs, long ours, long ofOurs) {
    return 2 * (fit(theirs, ofTheirs) + fit(ours, ofOurs) - fit(theirs + ours, ofTheirs + ofOurs));
  }

  private static double fit(long hits, long trials) {
    double share = (double) hits / trials;
    return hits == 0 || hits == trials
        ? 0
        : hits * Math.log(share) + (trials - hits) * Math.log1p(-share);
  }

  /** The chance of a likelihood ratio statistic with one degree of freedom. */
  static double tail(double ratio) {
    return Erf.erfc(Math.sqrt(Math.max(0, ratio) / 2));
  }

  /**
   * Newton's method, with a step halved until it gains. Stopping early only understates the ratio.
   */
  private double ratio() {
    double share = Arrays.stream(theirs).sum() / Arrays.stream(both).sum();
    double[] line = {Math.log(share / (1 - share)), 0};
    double flat = likelihood(line[0], 0);
    double best = flat;
    for (int i = 0; i < MAX_STEPS; i++) {
      double[] step = step(line[0], line[1]);
      double length = 1;
      while (length > 1e-6
          && !(likelihood(line[0] + length * step[0], line[1] + length * step[1]) > best + 1e-6)) {
        length /= 2;
      }
      if (length <= 1e-6) {
        break;
      }
      line[0] += length * step[0];
      line[1] += length * step[1];
      best = likelihood(line[0], line[1]);
    }
    return 2 * (best - flat);
  }

  private double likelihood(double intercept, double slope) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double odds = intercept + slope * values[i];
      sum +=
          theirs[i] * odds - both[i] * (Math.max(odds, 0) + Math.log1p(Math.exp(-Math.abs(odds))));
    }
    return sum;
  }

  private double[] step(double intercept, double slope) {
    double[] gradient = new double[2];
    double[] weights = new double[3];
    for (int i = 0; i < values.length; i++) {
      double chance = 1 / (1 + Math.exp(-intercept - slope * values[i]));
      double residual = theirs[i] - both[i] * chance;
      double weight = both[i] * chance * (1 - chance);
      gradient[0] += residual;
      gradient[1] += residual * values[i];
      weights[0] += weight;
      weights[1] += weight * values[i];
      weights[2] += weight * values[i] * values[i];
    }
    double determinant = weights[0] * weights[2] - weights[1] * weights[1];
    return new double[] {
      (weights[2] * gradient[0] - weights[1] * gradient[1]) / determinant,
      (weights[0] * gradient[1] - weights[1] * gradient[0]) / determinant
    };
  }
}
