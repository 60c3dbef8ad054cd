package trifree.generator;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.rules.Rules;

/**
 * Nearly uniform random realizations of a labeled query with up to a million edges. The limit of
 * the chain is uniform. How soon it gets there is measured on each run, and not proved. Where hubs
 * may trap a chain, or the chains fail a test, independent draws stand in. Immutable.
 */
public final class MarkovChain {
  /**
   * What was measured before the first sample.
   *
   * @param steps the steps from one sample to the next, or the mean number of weighted draws for
   *     each
   * @param warning why the samples may be far from uniform, if there is a sign of that
   */
  public record Mixing(long steps, Optional<String> warning) {}

  /** Where samples come from. */
  public enum Method {
    /** Whichever of the others can be trusted; a chain if the steps are given. */
    AUTOMATIC,
    /** A chain that also passes through pairings with defects. */
    CHAIN,
    /**
     * A chain that switches among realizations only, from independent witnesses. It runs in place
     * of {@link #CHAIN} under a tight girth, whichever of the two is asked for.
     */
    SWITCHES,
    /** The draws of the sequential estimator, kept in proportion to their weights. */
    SEQUENTIAL,
    /** The runs of the cooling estimator, kept in proportion to their weights. */
    COOLING,
    /** The exactly uniform sampler, where a count is quick. Its report has one step. */
    EXACT
  }

  private final Query query;
  private final Budget budget;
  private final long steps;
  private final Consumer<Mixing> report;

  private final Method method;
  private final Consumer<Method> methodReport;

  private MarkovChain(
      Query query,
      Budget budget,
      long steps,
      Consumer<Mixing> report,
      Method method,
      Consumer<Method> methodReport) {
    this.method = Objects.requireNonNull(method, "method");
    this.methodReport = Objects.requireNonNull(methodReport, "listener");
    if (steps > 0 && !ApproximateSampling.mayWalk(method)) {
      throw new BadInputException("only a chain takes steps");
    }
    this.query = query;
    this.budget = budget;
    this.steps = steps;
    this.report = report;
  }

  /** The chain of a query, which chooses its own number of steps. */
  public static MarkovChain of(Query query, Budget budget) {
    Objects.requireNonNull(budget, "budget");
    if (query.labeling() != Labeling.LABELED) {
      throw new BadInputException("only labeled graphs have samples");
    }
    return new MarkovChain(query, budget, 0, mixing -> {}, Method.AUTOMATIC, chosen -> {});
  }

  /** The same with so many steps from one sample to the next. */
  public MarkovChain withSteps(long count) {
    if (count < 1) {
      throw new BadInputException("the number of steps is at least 1, not " + count);
    }
    return new MarkovChain(query, budget, count, report, method, methodReport);
  }

  /** The same with a listener, which is called on the caller's thread before the first sample. */
  public MarkovChain withReport(Consumer<Mixing> listener) {
    return new MarkovChain(
        query, budget, steps, Objects.requireNonNull(listener, "listener"), method, methodReport);
  }

  /**
   * The same with one method only. One that is no chain gives no graph unless it can be trusted.
   */
  public MarkovChain withMethod(Method only) {
    return new MarkovChain(query, budget, steps, report, only, methodReport);
  }

  /** The same with a listener, which learns the method that runs just before the report. */
  public MarkovChain withMethodReport(Consumer<Method> listener) {
    return new MarkovChain(query, budget, steps, report, method, listener);
  }

  /**
   * Draws graphs. The i-th depends only on the seed, the steps and i. Returns how many the sink was
   * given, which is 0 only if it is proved that there is no realization. If the chain finds none,
   * the outcome is unfinished.
   *
   * @throws BadInputException for more than a million edges
   */
  public Outcome<Long> sample(long count, long seed, GraphSink sink) {
    Objects.requireNonNull(sink, "sink");
    if (count < 0) {
      throw new BadInputException("the number of samples is negative: " + count);
    }
    if (count == 0 || Rules.rejection(query).isPresent()) {
      return new Outcome.Finished<>(0L);
    }
    Engines.require(Pairing.refusal(query, "approximate samples"));
    boolean[] gaveUp = {false};
    Outcome<Long> outcome =
        Engines.stream(
            sink,
            out ->
                gaveUp[0] =
                    !new ApproximateSampling(query, budget, count, seed, this::tell, out)
                        .run(method, steps));
    if (!gaveUp[0]) {
      return outcome;
    }
    return new Outcome.Unfinished<>(
        ApproximateSampling.mayWalk(method)
            ? "the chain found no realization (decide tells if there is one)"
            : "that method is too slow here, or cannot be trusted");
  }

  private void tell(Method chosen, Mixing mixing) {
    methodReport.accept(chosen);
    report.accept(mixing);
  }
}
