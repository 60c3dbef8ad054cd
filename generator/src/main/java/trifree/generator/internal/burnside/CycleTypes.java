package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trifree.core.internal.bits.Bits;

/**
 * The cycle types of a population, numbered from 0. A type is one partition of each group. The
 * identity is number 0, and the partitions of a group come in lexicographic order. Checkpoints rely
 * on these numbers.
 */
final class CycleTypes {
  /** The partitions of n into parts of at most k. */
  private static final int[][] PARTITIONS = new int[Bits.WIDTH + 1][Bits.WIDTH + 1];

  static {
    Arrays.fill(PARTITIONS[0], 1);
    for (int n = 1; n <= Bits.WIDTH; n++) {
      for (int k = 1; k <= Bits.WIDTH; k++) {
        PARTITIONS[n][k] = PARTITIONS[n][k - 1] + (k <= n ? PARTITIONS[n - k][k] : 0);
      }
    }
  }

  private final Population population;
  private final BigInteger permutations;

  CycleTypes(Population population) {
    this.population = population;
    BigInteger product = BigInteger.ONE;
    for (Population.Group group : population.groups()) {
      for (int factor = 2; factor <= group.size(); factor++) {
        product = product.multiply(BigInteger.valueOf(factor));
      }
    }
    permutations = product;
  }

  /** The number of permutations that keep degrees and sides. */
  BigInteger permutations() {
    return permutations;
  }

  /** The number of those that have a type. */
  BigInteger permutations(CycleType type) {
    return permutations.divide(type.centralizer());
  }

  /** How many there are. For 64 vertices that is at most 5^16. */
  long count() {
    long count = 1;
    for (Population.Group group : population.groups()) {
      count *= PARTITIONS[group.size()][group.size()];
    }
    return count;
  }

  CycleType get(long number) {
    List<CycleType.Cycle> cycles = new ArrayList<>();
    long digits = number;
    for (Population.Group group : population.groups()) {
      long rank = digits % PARTITIONS[group.size()][group.size()];
      digits /= PARTITIONS[group.size()][group.size()];
      for (int left = group.size(); left > 0; ) {
        int length = 1;
        while (PARTITIONS[left][length] <= rank) {
          length++;
        }
        rank -= PARTITIONS[left][length - 1];
        left -= length;
        cycles.add(new CycleType.Cycle(group.side(), group.degree(), length));
      }
    }
    return new CycleType(cycles);
  }
}
