package trifree.compare.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.generator.Realizations;
import trifree.generator.internal.count.Cache;
import trifree.generator.internal.count.Counter;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * A census in blocks. A block is the sequences with one prefix, so neighbours share cached states.
 * Its line is the number of its sequences, then " sequence=count" for each count that is not 0.
 * Checkpoints store these lines by number, so neither may change without a new format version.
 */
public record CensusJob(int order, Kind kind) implements Job {
  private List<int[]> prefixes() {
    return GraphicalSequences.prefixes(
        order, Math.min(order, Math.max(3, Math.min(7, order - 10))));
  }

  @Override
  public int blocks() {
    return prefixes().size();
  }

  /**
   * A block weighs the number of its sequences with no more edges than the family allows, scaled by
   * how far the largest degree is from n / 3, near which the counts are largest.
   */
  @Override
  public long[] weights() {
    int mostSum = kind.clique() == 3 ? order * order * 3 / 8 + order / 2 : order * order;
    // tails[length][largest][sum]: the descending tails with entries up to largest and at most sum.
    long[][][] tails = new long[order + 1][order][mostSum + 1];
    for (int length = 0; length <= order; length++) {
      for (int largest = 1; largest < order; largest++) {
        for (int sum = 0; sum <= mostSum; sum++) {
          tails[length][largest][sum] =
              length == 0
                  ? 1
                  : tails[length][largest - 1][sum]
                      + (sum < largest ? 0 : tails[length - 1][largest][sum - largest]);
        }
      }
    }
    return prefixes().stream()
        .mapToLong(
            prefix -> {
              int sum = Arrays.stream(prefix).sum();
              long sequences =
                  sum > mostSum
                      ? 0
                      : tails[order - prefix.length][prefix[prefix.length - 1]][mostSum - sum];
              return 1
                  + (kind.clique() == 3
                      ? (sequences << 12) >> Math.max(0, 2 * (2 * prefix[0] - order) - 1)
                      : sequences);
            })
        .toArray();
  }

  @Override
  public Function<Budget, IntFunction<String>> open(long memory) {
    List<int[]> prefixes = prefixes();
    Cache cache = new Cache(memory);
    return budget -> {
      Counter counter = new Counter(kind.query(new int[order]), cache, budget);
      return block -> {
        StringBuilder rows = new StringBuilder();
        long[] sequences = {0};
        GraphicalSequences.forEach(
            order,
            prefixes.get(block),
            degrees -> {
              sequences[0]++;
              BigInteger count =
                  kind.labeling() == Labeling.LABELED
                      ? counter.count(degrees)
                      : Realizations.of(kind.query(degrees), budget).count().orElseThrow();
              if (count.signum() > 0) {
                rows.append(' ').append(DegreeSequence.of(degrees)).append('=').append(count);
              }
            });
        counter.report();
        cache.report(budget.statistics());
        return rows.insert(0, sequences[0]).toString();
      };
    };
  }

  @Override
  public boolean concurrent() {
    return true;
  }
}
