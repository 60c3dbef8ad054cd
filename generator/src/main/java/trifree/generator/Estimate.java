package trifree.generator;

import java.math.BigInteger;
import java.util.Optional;

/** What an {@link Estimator} found. An estimate is never a count, and never a "no". */
public sealed interface Estimate {
  /**
   * The exact count, which came quickly.
   *
   * @param reason why it is 0, where a rule says so
   */
  record Exact(BigInteger count, Optional<String> reason) implements Estimate {}

  /**
   * An estimate with its 95% interval, as decimal logarithms.
   *
   * @param method {@code COOLING} or {@code SEQUENTIAL}
   * @param precise whether the interval is as narrow as was asked for; if not, time ran out
   */
  record Interval(
      double log10, double log10Low, double log10High, Estimator.Method method, boolean precise)
      implements Estimate {}

  /** There is no estimate that can be trusted. */
  record Unknown(String reason) implements Estimate {}
}
