package trifree.generator;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.estimate.Estimation;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;

/**
 * Estimates the number of labeled realizations, for queries of up to a million edges. With the same
 * seed and no deadline reached the answer is the same, on any number of threads. Immutable.
 */
public final class Estimator {
  /** The counter is given this many nodes: about half a second's worth. */
  private static final long BRIEF_NODES = 1_500_000;

  /** Where an answer may come from. */
  public enum Method {
    /** The exact count if it is quick, and otherwise as {@link #TRUSTED}. */
    AUTOMATIC,
    /** Whichever of the two estimators can be trusted. */
    TRUSTED,
    /** Cooling a random pairing, which is the better one for small dense graphs. */
    COOLING,
    /**
     * Building graphs vertex by vertex, which is the better one for large and for sparse graphs.
     */
    SEQUENTIAL
  }

  private final Method method;
  private final double error;
  private final long seed;
  private final Consumer<Estimate> progress;

  private Estimator(Method method, double error, long seed, Consumer<Estimate> progress) {
    this.method = Objects.requireNonNull(method, "method");
    this.error = error;
    this.seed = seed;
    this.progress = Objects.requireNonNull(progress, "listener");
  }

  /** The automatic method, to within 5%, with the seed 0. */
  public static Estimator standard() {
    return new Estimator(Method.AUTOMATIC, 0.05, 0, estimate -> {});
  }

  /** The same with another method. */
  public Estimator withMethod(Method other) {
    return new Estimator(other, error, seed, progress);
  }

  /** The same, working until both ends of the interval are within this share of the estimate. */
  public Estimator withError(double share) {
    if (!Double.isFinite(share) || share <= 0) {
      throw new BadInputException("the error is a positive share, such as 0.05, not " + share);
    }
    return new Estimator(method, share, seed, progress);
  }

  /** The same with another seed. */
  public Estimator withSeed(long other) {
    return new Estimator(method, error, other, progress);
  }

  /**
   * The same with a listener, which gets the answer so far now and then, on the caller's thread.
   */
  public Estimator withProgress(Consumer<Estimate> listener) {
    return new Estimator(method, error, seed, listener);
  }

  /**
   * Works until the interval is narrow enough or the budget's deadline passes. Some queries never
   * get an estimate that can be trusted, so the budget should have one.
   *
   * @throws BadInputException for a query that is not labeled or has more than a million edges
   */
  public Estimate estimate(Query query, Budget budget) {
    Objects.requireNonNull(budget, "budget");
    if (query.labeling() != Labeling.LABELED) {
      throw new BadInputException("only labeled graphs have estimates");
    }
    Optional<Finding> rejection = Rules.rejection(query);
    if (rejection.isPresent()) {
      return new Estimate.Exact(
          BigInteger.ZERO, rejection.map(found -> found.toDecision().reason()));
    }
    Engines.require(Pairing.refusal(query, "estimates"));
    if (method == Method.AUTOMATIC
        && Outcome.of(() -> briefCount(query, budget))
            instanceof Outcome.Finished<Optional<BigInteger>> tried
        && tried.value().isPresent()) {
      return new Estimate.Exact(tried.value().get(), Optional.empty());
    }
    Estimation estimation =
        new Estimation(
            query,
            method != Method.SEQUENTIAL,
            method != Method.COOLING,
            Math.log1p(error),
            seed,
            budget);
    return of(estimation.run(verdict -> progress.accept(of(verdict))));
  }

  private static Optional<BigInteger> briefCount(Query query, Budget budget) {
    Engine counter = new CounterEngine();
    return counter.refusal(query).isPresent()
        ? Optional.empty()
        : Meter.within(
            BRIEF_NODES, () -> counter.count(query, budget.withThreads(1)).orElseThrow());
  }

  private Estimate of(Estimation.Verdict verdict) {
    if (verdict instanceof Estimation.Trusted found) {
      double ten = Math.log(10);
      return new Estimate.Interval(
          found.log() / ten,
          (found.log() - found.margin()) / ten,
          (found.log() + found.margin()) / ten,
          found.byCooling() ? Method.COOLING : Method.SEQUENTIAL,
          found.margin() <= Math.log1p(error));
    }
    return new Estimate.Unknown(((Estimation.Untrusted) verdict).reason());
  }
}
