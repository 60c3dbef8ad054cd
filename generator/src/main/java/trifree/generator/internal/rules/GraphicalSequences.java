package trifree.generator.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.Deadline;

/** The zero-free graphical sequences of one length, each descending, from the largest down. */
public final class GraphicalSequences {
  /** The longest length taken. There are over 10^10 sequences at 21. */
  public static final int MAX_ORDER = 20;

  private static final int UNPOLLED_TAIL = 5;

  private GraphicalSequences() {}

  /** Refuses a length outside 1 to 20. */
  public static void requireOrder(int order) {
    if (order < 1 || order > MAX_ORDER) {
      throw new BadInputException(
          "the length must be from 1 to the limit of " + MAX_ORDER + ", not " + order);
    }
  }

  /** Visits those that start with a prefix. The array is reused. */
  public static void forEach(int order, int[] prefix, Consumer<int[]> visitor) {
    forEach(order, prefix, Deadline.never(), visitor);
  }

  /** The same under a deadline. Millions of sequences in a row may not be graphical. */
  public static void forEach(int order, int[] prefix, Deadline deadline, Consumer<int[]> visitor) {
    requireOrder(order);
    int sum = Arrays.stream(prefix).sum();
    complete(Arrays.copyOf(prefix, order), prefix.length, sum, deadline, visitor);
  }

  /** The last degree takes only the values that make the sum even, which halves the tests. */
  private static void complete(
      int[] degrees, int at, int sum, Deadline deadline, Consumer<int[]> visitor) {
    if (at == degrees.length - UNPOLLED_TAIL) {
      deadline.check();
    }
    if (at == degrees.length) {
      if (isGraphical(degrees)) {
        visitor.accept(degrees);
      }
      return;
    }
    int most = at == 0 ? degrees.length - 1 : degrees[at - 1];
    int step = at == degrees.length - 1 ? 2 : 1;
    for (int degree = most - ((sum + most) & (step - 1)); degree >= 1; degree -= step) {
      degrees[at] = degree;
      complete(degrees, at + 1, sum + degree, deadline, visitor);
    }
  }

  /** Every descending start of the given length, whether a graphical sequence has it or not. */
  public static List<int[]> prefixes(int order, int length) {
    List<int[]> prefixes = new ArrayList<>();
    extend(new int[length], 0, order - 1, prefixes);
    return prefixes;
  }

  private static void extend(int[] prefix, int at, int most, List<int[]> found) {
    if (at == prefix.length) {
      found.add(prefix.clone());
      return;
    }
    for (int degree = most; degree >= 1; degree--) {
      prefix[at] = degree;
      extend(prefix, at + 1, degree, found);
    }
  }

  /**
   * {@link ErdosGallai} for descending degrees, in linear time and with no allocation, because a
   * census of length 16 asks it 39 million times.
   */
  public static boolean isGraphical(int[] descending) {
    int slack = 0;
    int sum = 0;
    for (int degree : descending) {
      sum += degree;
    }
    // With c_k the number of degrees >= k, the inequality at k is the sum of c_i - 1 - d_i, i <= k.
    int atLeast = descending.length;
    for (int k = 1; k <= descending.length && descending[k - 1] >= k && slack >= 0; k++) {
      while (descending[atLeast - 1] < k) {
        atLeast--;
      }
      slack += atLeast - 1 - descending[k - 1];
    }
    return sum % 2 == 0 && slack >= 0;
  }
}
