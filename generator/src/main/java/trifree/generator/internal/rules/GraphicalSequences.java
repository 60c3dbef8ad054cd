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
    extend(
        Arrays.copyOf(prefix, order),
        prefix.length,
        order - 1,
        deadline,
        degrees -> {
          if (isGraphical(degrees)) {
            visitor.accept(degrees);
          }
        });
  }

  /** Every descending start of the given length, whether a graphical sequence has it or not. */
  public static List<int[]> prefixes(int order, int length) {
    List<int[]> prefixes = new ArrayList<>();
    extend(new int[length], 0, order - 1, Deadline.never(), prefix -> prefixes.add(prefix.clone()));
    return prefixes;
  }

  private static void extend(
      int[] degrees, int at, int largest, Deadline deadline, Consumer<int[]> visitor) {
    if (at == degrees.length - UNPOLLED_TAIL) {
      deadline.check();
    }
    if (at == degrees.length) {
      visitor.accept(degrees);
      return;
    }
    for (int degree = at == 0 ? largest : degrees[at - 1]; degree >= 1; degree--) {
      degrees[at] = degree;
      extend(degrees, at + 1, largest, deadline, visitor);
    }
  }

  /**
   * {@link ErdosGallai} for descending degrees, in linear time and with no allocation, because a
   * census of length 16 asks it 77 million times.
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
