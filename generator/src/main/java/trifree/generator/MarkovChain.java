package trifree.generator;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.generator.internal.chain.Chains;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.rules.Rules;

/**
 * Nearly uniform random realizations of a labeled query with up to a million edges. The limit of
 * the chain is uniform. How soon it gets there is measured on each run, and not proved. Immutable.
 */
public final class MarkovChain {
  /**
   * What was measured before the first sample.
   *
   * @param steps the steps from one sample to the next
   * @param warning why the samples may be far from uniform, if there is a sign of that
   */
  public record Mixing(long steps, Optional<String> warning) {}

  private final Query query;
  private final Budget budget;
  private final long steps;
  private final Consumer<Mixing> report;

  private MarkovChain(Query query, Budget budget, long steps, Consumer<Mixing> report) {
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
    return new MarkovChain(query, budget, 0, mixing -> {});
  }

  /** The same with so many steps from one sample to the next. */
  public MarkovChain withSteps(long count) {
    if (count < 1) {
      throw new BadInputException("the number of steps is at least 1, not " + count);
    }
    return new MarkovChain(query, budget, count, report);
  }

  /** The same with a listener, which is called on the caller's thread before the first sample. */
  public MarkovChain withReport(Consumer<Mixing> listener) {
    return new MarkovChain(query, budget, steps, Objects.requireNonNull(listener, "listener"));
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
    Engines.require(Pairing.tooLarge(query, "approximate samples"));
    boolean[] gaveUp = {false};
    Outcome<Long> outcome = Engines.stream(sink, out -> gaveUp[0] = !draw(count, seed, out));
    return gaveUp[0]
        ? new Outcome.Unfinished<>("the chain found no realization (decide tells if there is one)")
        : outcome;
  }

  private boolean draw(long count, long seed, Consumer<Graph> out) {
    if (!new Pairing(query, budget.deadline()).isPossible()) {
      return true;
    }
    try (Chains chains = new Chains(query, seed, budget)) {
      Optional<Mixing> mixing = chains.tune().map(this::mixing);
      mixing.ifPresent(report);
      return mixing.isPresent() && chains.draw(count, mixing.get().steps(), out);
    }
  }

  private Mixing mixing(Chains.Tuning measured) {
    if (steps == 0 || steps >= measured.leastSteps() || measured.warning().isPresent()) {
      return new Mixing(steps == 0 ? measured.steps() : steps, measured.warning());
    }
    return new Mixing(
        steps,
        Optional.of(
            "the steps are too few for the chain to forget; it would choose "
                + Text.grouped(measured.steps())));
  }
}
