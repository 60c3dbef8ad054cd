package trifree.generator.internal.estimate;

/**
 * Sums of independent weights that are given by their logarithms, and what follows for their mean.
 */
final class Weights {
  private long count;
  private long positive;

  /** The logarithm of the largest weight, which is the unit of the sums. */
  private double top = Double.NEGATIVE_INFINITY;

  private double sum;
  private double squares;
  private double bipartite;

  void add(double log, boolean isBipartite) {
    count++;
    positive += log == Double.NEGATIVE_INFINITY ? 0 : 1;
    if (log > top) {
      double shrink = Math.exp(top - log);
      sum *= shrink;
      squares *= shrink * shrink;
      bipartite *= shrink;
      top = log;
    }
    double weight = log == Double.NEGATIVE_INFINITY ? 0 : Math.exp(log - top);
    sum += weight;
    squares += weight * weight;
    bipartite += isBipartite ? weight : 0;
  }

  long count() {
    return count;
  }

  /** How many weights are not 0. */
  long positive() {
    return positive;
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
    return sum == 0 ? 0 : bipartite / sum;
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

  /** Whether two means are further apart than so many standard errors. */
  boolean differs(Weights other, double errors) {
    return Math.abs(logMean() - other.logMean())
        > errors * Math.hypot(margin(), other.margin()) / 2;
  }
}
