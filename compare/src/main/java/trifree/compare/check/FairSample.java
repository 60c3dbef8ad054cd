package trifree.compare.check;

import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import trifree.compare.internal.uniformity.SampleTally;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.MarkovChain;
import trifree.generator.Realizations;

/** Our own sample of a query: exactly uniform where that is quick, and otherwise from the chain. */
final class FairSample {
  private static final Duration TRIAL = Duration.ofSeconds(5);

  /** After so long, a sample that is large enough to judge by is not made larger. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  final SampleTally profile;
  boolean approximate;

  /** Why it cannot be judged by, if it cannot. */
  Optional<String> doubt = Optional.empty();

  private final Query query;
  private final Budget budget;
  private final long wanted;
  private final Deadline enough = Deadline.never().within(PATIENCE);

  FairSample(Query query, long wanted, long seed, Budget budget) {
    this.query = query;
    this.budget = budget;
    this.wanted = wanted;
    profile = new SampleTally(query);
    // The other sampler may be ours, with the same seed.
    SplittableRandom seeds = new SplittableRandom(~seed);
    drawExactly(seeds.nextLong(), TRIAL);
    if (profile.graphs() >= SampleVerifier.LEAST) {
      drawExactly(seeds.nextLong(), PATIENCE.minus(TRIAL));
    } else {
      drawFromChain(seeds.nextLong());
    }
  }

  private void drawExactly(long seed, Duration time) {
    Realizations exact = Realizations.of(query, budget.withTimeout(time));
    if (profile.graphs() < wanted && exact.sampleRefusal().isEmpty()) {
      exact.sample(wanted - profile.graphs(), seed, this::add);
    }
  }

  private void drawFromChain(long seed) {
    approximate = true;
    Outcome<Long> drawn =
        MarkovChain.of(query, budget)
            .withReport(
                mixing ->
                    doubt =
                        mixing
                            .warning()
                            .map(warning -> "our own chain cannot be trusted here: " + warning))
            .sample(wanted - profile.graphs(), seed, graph -> doubt.isEmpty() && add(graph));
    if (doubt.isEmpty() && profile.graphs() < SampleVerifier.LEAST) {
      doubt =
          Optional.of(
              "we drew too few graphs of our own"
                  + (drawn instanceof Outcome.Unfinished<Long> stopped
                      ? ": " + stopped.reason()
                      : ""));
    }
  }

  private boolean add(Graph graph) {
    profile.add(graph, budget.deadline());
    return profile.graphs() < SampleVerifier.LEAST || !enough.passed();
  }
}
