package trifree.generator.internal.estimate;

import java.util.HashMap;
import java.util.Map;

/**
 * Sums of independent weights that are given by their logarithms, and what follows for their mean.
 */
final class Weights {
  /**
   * A gap in one stratum of fewer standard errors, or of a smaller share of the mean, is let pass.
   */
  private static final double ERRORS = 4.5;

  private static final double NOTICEABLE = 0.005;

  private static final double[] NOTHING = {0, 0};

  private long count;
  private long positive;

  /** The logarithm of the largest weight, which is the unit of the sums. */
  private double top = Double.NEGATIVE_INFINITY;

  private double sum;
  private double squares;

  /** The same two sums for each of the {@link Strata}. */
  private final Map<Integer, double[]> strata = new HashMap<>();

  void add(double log, int... itsStrata) {
    count++;
    positive += log == Double.NEGATIVE_INFINITY ? 0 : 1;
    if (log > top) {
      double shrink = Math.exp(top - log);
      sum *= shrink;
      squares *= shrink * shrink;
      for (double[] sums : strata.values()) {
        sums[0] *= shrink;
        sums[1] *= shrink * shrink;
      }
      top = log;
    }
    double weight = log == Double.NEGATIVE_INFINITY ? 0 : Math.exp(log - top);
    sum += weight;
    squares += weight * weight;
    for (int stratum : itsStrata) {
      double[] sums = strata.computeIfAbsent(stratum, none -> new double[2]);
      sums[0] += weight;
      sums[1] += weight * weight;
    }
  }

  long count() {
    return count;
  }

  /** How many weights are not 0. */
  long positive() {
    return positive;
  }

  double logLargest() {
    return top;
  }

  double logMean() {
    return sum == 0 ? Double.NEGATIVE_INFINITY : top + Math.log(sum / count);
  }

  /** The effective sample size: how many equal weights would tell as much. */
  double effective() {
    return sum == 0 ? 0 : sum * sum / squares;
  }

  /** The effective sample size for each draw, from 0 to 1. */
  double evenness() {
    return count == 0 ? 0 : effective() / count;
  }

  /** The share of the weight that is on bipartite graphs. */
  double bipartiteShare() {
    return sum == 0 ? 0 : strata.getOrDefault(Strata.BIPARTITE, NOTHING)[0] / sum;
  }

  /** The standard error of {@link #logMean}. */
  double standardError() {
    return (sum == 0 || count < 2)
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(Math.max(0, 1 / evenness() - 1) / (count - 1));
  }

  /**
   * Half the width of the 95% interval around {@link #logMean}. The normal quantile is raised for
   * skew in a small sample, and 3 / count is added for outcomes too rare to have been seen.
   */
  double margin() {
    return Math.hypot((1.96 + 3 / Math.sqrt(effective())) * standardError(), 3.0 / count);
  }

  /** Whether these weights put clearly more on some stratum than others do, which are not all 0. */
  boolean exceedsSomewhere(Weights other) {
    // The unit is the other mean. A gap also has the variance of the draws that it lacks.
    double own = Math.exp(top - other.logMean()) / (double) count;
    for (Map.Entry<Integer, double[]> stratum : strata.entrySet()) {
      double[] ours = stratum.getValue();
      double[] theirs = other.strata.getOrDefault(stratum.getKey(), NOTHING);
      double gap = ours[0] * own - theirs[0] / other.sum;
      double variance =
          ours[1] * own * own
              + theirs[1] / (other.sum * other.sum)
              + Math.max(gap, 0) / other.effective();
      if (gap > NOTICEABLE && gap * gap > ERRORS * ERRORS * variance) {
        return true;
      }
    }
    return false;
  }

  /** Whether two means are further apart than so many standard errors. */
  boolean differs(Weights other, double errors) {
    return Math.abs(logMean() - other.logMean())
        > errors * Math.hypot(margin(), other.margin()) / 2;
  }
}
