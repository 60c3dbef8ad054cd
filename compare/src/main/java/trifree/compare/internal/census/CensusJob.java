package trifree.compare.internal.census;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import trifree.compare.internal.job.Job;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.internal.query.Kind;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.shared.Counts;

/**
 * A census in blocks. A block is the sequences with one prefix, so neighbours share cached states.
 * Its line is the number of its sequences, then " sequence=count" for each count that is not 0.
 * Checkpoints store these lines by number, so neither may change without a new format version.
 */
public record CensusJob(int order, Kind kind) implements Job {
  private static final int POLL_EVERY = 256;

  private List<int[]> prefixes() {
    return GraphicalSequences.prefixes(
        order, Math.min(order, Math.max(3, Math.min(7, order - 10))));
  }

  @Override
  public int blocks() {
    return prefixes().size();
  }

  /**
   * A sequence weighs the product of a bell curve over its degrees, fitted to the nodes that a
   * triangle-free census of 14 visits. A product can be summed over a block without listing it.
   */
  @Override
  public long[] weights() {
    double centre = (kind.clique() == 3 ? 0.36 : 0.5) * order;
    double width = (kind.clique() == 3 ? 0.45 : 2) * order;
    double[] bell =
        IntStream.range(0, order)
            .mapToDouble(degree -> StrictMath.exp(-(degree - centre) * (degree - centre) / width))
            .toArray();
    // tails[length][largest] is the weight of all descending tails with entries up to largest.
    double[][] tails = new double[order + 1][order];
    Arrays.fill(tails[0], 1);
    for (int length = 1; length <= order; length++) {
      for (int largest = 1; largest < order; largest++) {
        tails[length][largest] =
            tails[length][largest - 1] + bell[largest] * tails[length - 1][largest];
      }
    }
    return prefixes().stream()
        .mapToLong(
            prefix -> {
              double weight = tails[order - prefix.length][prefix[prefix.length - 1]];
              for (int degree : prefix) {
                weight *= bell[degree];
              }
              return 1 + (long) (1e9 * weight / tails[order][order - 1]);
            })
        .toArray();
  }

  @Override
  public Function<Budget, IntFunction<String>> open(long memory) {
    List<int[]> prefixes = prefixes();
    Counts counts = new Counts(kind.query(new int[order]), memory);
    return budget -> {
      Counts.ThreadCounter counter = counts.forThread(budget);
      return block -> {
        StringBuilder rows = new StringBuilder();
        long[] sequences = {0};
        GraphicalSequences.forEach(
            order,
            prefixes.get(block),
            budget.deadline(),
            degrees -> {
              sequences[0]++;
              if (sequences[0] % POLL_EVERY == 0) {
                budget.deadline().check();
              }
              BigInteger count = counter.count(degrees);
              if (count.signum() > 0) {
                rows.append(' ').append(DegreeSequence.of(degrees)).append('=').append(count);
              }
            });
        counter.report();

        return rows.insert(0, sequences[0]).toString();
      };
    };
  }

  @Override
  public boolean concurrent() {
    return true;
  }
}
