package trifree.compare.internal.uniformity;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.GraphSink;
import trifree.core.Query;
import trifree.generator.MarkovChain;
import trifree.generator.MarkovChain.Method;
import trifree.generator.Realizations;

/**
 * Our own sample of a query, to judge another by. An approximate method can miss the very graphs
 * that the other sampler misses, so it clears nobody unless a second method agrees with it.
 *
 * @param tally our graphs, if there are enough that can be trusted
 * @param doubt why passing the tests against them would not show that a sampler is fair
 */
public record FairSample(Optional<SampleTally> tally, boolean exact, Optional<String> doubt) {
  /** The fewest graphs that a statistic is taken from. */
  public static final int LEAST = 100;

  private static final Duration TRIAL = Duration.ofSeconds(5);

  /** After so long, a sample that is large enough to judge by is not made larger. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** The chance that two fair samples are found to disagree. */
  private static final double LEVEL = 1e-4;

  /** Draws up to so many graphs: exactly uniform ones where that is quick. */
  public static FairSample of(Query query, long wanted, long seed, Budget budget) {
    // The other sampler may be ours, with the same seed.
    SplittableRandom seeds = new SplittableRandom(~seed);
    SampleTally exact = new SampleTally(query);
    for (Duration time : List.of(TRIAL, PATIENCE.minus(TRIAL))) {
      Realizations graphs = Realizations.of(query, budget.withTimeout(time));
      if (exact.graphs() < wanted && graphs.sampleRefusal().isEmpty()) {
        graphs.sample(wanted - exact.graphs(), seeds.nextLong(), into(exact, budget));
      }
      if (exact.graphs() < LEAST) {
        return approximate(query, wanted, seeds, budget);
      }
    }
    return new FairSample(Optional.of(exact), true, Optional.empty());
  }

  /**
   * The first method that can be trusted gives the sample, and one of the later must bear it out.
   */
  private static FairSample approximate(
      Query query, long wanted, SplittableRandom seeds, Budget budget) {
    SampleTally first = null;
    boolean disputed = false;
    for (Method method : List.of(Method.SEQUENTIAL, Method.CHAIN, Method.COOLING)) {
      budget.deadline().check();
      SampleTally tally = new SampleTally(query);
      GraphSink sink = into(tally, budget);
      AtomicBoolean warned = new AtomicBoolean();
      MarkovChain.of(query, budget)
          .withMethod(method)
          .withReport(mixing -> warned.set(mixing.warning().isPresent()))
          .sample(wanted, seeds.nextLong(), graph -> !warned.get() && sink.accept(graph));
      if (tally.graphs() < LEAST) {
        continue;
      }
      if (first == null) {
        first = tally;
      } else if (agree(first, tally)) {
        return new FairSample(Optional.of(first), false, Optional.empty());
      } else {
        disputed = true;
      }
    }
    budget.deadline().check();
    String doubt =
        first == null
            ? "none of our own samplers can be trusted here"
            : disputed
                ? "our own samplers disagree here"
                : "only one of our approximate samplers works here, and it may miss the same"
                    + " graphs";
    return new FairSample(Optional.ofNullable(disputed ? null : first), false, Optional.of(doubt));
  }

  private static boolean agree(SampleTally one, SampleTally other) {
    List<TestResult> tests = one.against(other);
    return tests.stream().allMatch(test -> test.chance() * tests.size() >= LEVEL);
  }

  private static GraphSink into(SampleTally tally, Budget budget) {
    Deadline enough = Deadline.never().within(PATIENCE);
    return graph -> {
      tally.add(graph, budget.deadline());
      return tally.graphs() < LEAST || !enough.passed();
    };
  }
}
