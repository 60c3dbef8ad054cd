package trifree.generator.internal.burnside;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trifree.core.internal.bits.Bits;
import trifree.generator.internal.multiset.Multiset;
import trifree.generator.internal.multiset.SidedDegrees;

/**
 * The cycle types of some degrees, numbered from 0. A type is one partition of each group of
 * vertices with the same side and degree. The identity is number 0, and the partitions of a group
 * come in lexicographic order. Checkpoints rely on these numbers.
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

  /** The vertices of one side and degree. */
  private record Group(int side, int degree, int size) {}

  private final List<Group> groups = new ArrayList<>();
  private final BigInteger permutations;

  CycleTypes(SidedDegrees degrees) {
    for (int side = 0; side < 2; side++) {
      Multiset own = side == 0 ? degrees.left() : degrees.right();
      for (int i = 0; i < own.values().length; i++) {
        groups.add(new Group(side, own.values()[i], own.counts()[i]));
      }
    }
    BigInteger product = BigInteger.ONE;
    for (Group group : groups) {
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
    for (Group group : groups) {
      count *= PARTITIONS[group.size()][group.size()];
    }
    return count;
  }

  CycleType get(long number) {
    List<CycleType.Cycle> cycles = new ArrayList<>();
    long digits = number;
    for (Group group : groups) {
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
