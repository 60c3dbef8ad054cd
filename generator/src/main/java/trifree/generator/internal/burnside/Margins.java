package trifree.generator.internal.burnside;

import java.util.Arrays;
import trifree.generator.internal.memo.Key;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * The live cycles of σ where nothing is forbidden but edges within a side. Only their sides,
 * lengths and residual degrees matter then, so equal cycles are kept as one run with a number of
 * copies. The runs are sorted: the left side first, then longer cycles, then larger degrees.
 * Immutable.
 */
final class Margins {
  private static final int FIELD = 7;
  private static final int MASK = (1 << FIELD) - 1;

  private final int[] runs;

  private Margins(int[] runs) {
    this.runs = runs;
  }

  static Margins of(CycleType type) {
    int[] runs = new int[type.cycles().size()];
    for (int i = 0; i < runs.length; i++) {
      CycleType.Cycle cycle = type.cycles().get(i);
      runs[i] = run(cycle.side(), cycle.length(), cycle.degree(), 1);
    }
    return of(runs, runs.length);
  }

  /** The cycles of the first few runs, less those that are saturated. */
  static Margins of(int[] unsorted, int count) {
    int[] runs = Arrays.copyOf(unsorted, count);
    Arrays.sort(runs);
    int size = 0;
    for (int run : runs) {
      if (size > 0 && runs[size - 1] >> FIELD == run >> FIELD) {
        runs[size - 1] += run & MASK;
      } else if ((run & MASK) > 0 && ((run >> FIELD) & MASK) != MASK) {
        runs[size++] = run;
      }
    }
    return new Margins(Arrays.copyOf(runs, size));
  }

  /** A run as one number, by which it sorts. */
  static int run(int side, int length, int residual, int copies) {
    return (side << (3 * FIELD))
        | ((MASK - length) << (2 * FIELD))
        | ((MASK - residual) << FIELD)
        | copies;
  }

  int runs() {
    return runs.length;
  }

  int side(int i) {
    return runs[i] >> (3 * FIELD);
  }

  int length(int i) {
    return ~runs[i] >> (2 * FIELD) & MASK;
  }

  int residual(int i) {
    return ~runs[i] >> FIELD & MASK;
  }

  int copies(int i) {
    return runs[i] & MASK;
  }

  /** The number of live vertices on a side. */
  int order(int side) {
    int order = 0;
    for (int i = 0; i < runs.length; i++) {
      order += side(i) == side ? length(i) * copies(i) : 0;
    }
    return order;
  }

  /** Whether the residual degrees have any realization: by Gale and Ryser, or Erdős and Gallai. */
  boolean realizable(boolean sided) {
    int[] left = descending(0);
    if (!sided) {
      return GraphicalSequences.isGraphical(left);
    }
    int[] right = descending(1);
    int spare = 0;
    for (int k = 0, reaching = right.length; k < left.length; k++) {
      while (reaching > 0 && right[reaching - 1] <= k) {
        reaching--;
      }
      spare += reaching - left[k];
      if (spare < 0) {
        return false;
      }
    }
    return spare == 0 && (right.length == 0 || right[0] <= left.length);
  }

  private int[] descending(int side) {
    int[] degrees = new int[order(side)];
    for (int i = 0, size = 0; i < runs.length; i++) {
      for (int left = side(i) == side ? length(i) * copies(i) : 0; left > 0; left--) {
        int at = size++;
        for (; at > 0 && degrees[at - 1] < residual(i); at--) {
          degrees[at] = degrees[at - 1];
        }
        degrees[at] = residual(i);
      }
    }
    return degrees;
  }

  Key key(Key key) {
    key.start(Key.CYCLE_MARGINS);
    for (int run : runs) {
      key.append(run, 3 * FIELD + 1);
    }
    return key;
  }
}
