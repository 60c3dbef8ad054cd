package trifree.generator.internal.find;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Decides exactly whether a sequence has a bipartite realization: whether it splits into two sides
 * of equal sum that pass the Gale–Ryser test. It branches on how many vertices of each degree go to
 * side 0, largest degree first and the most even choice first, so the usual case takes one pass.
 */
public final class BipartiteSplit {
  /** The number of steps with which a search never gives up. */
  public static final long NO_LIMIT = Long.MAX_VALUE;

  private static final long TABLE_BITS = 1L << 28;

  private final PositiveDegrees d;
  private final int[] typed;
  private final int classes;
  private final int[] start;
  private final int[] classOf;
  // count[side][j] and sum[side][j] describe what the classes before j gave to a side.
  private final int[][] count;
  private final long[][] sum;
  private final int[] divisor;
  private final @Nullable BigInteger[] reachable;
  private final Meter meter;
  private long stepsLeft;

  /** What the search came to. */
  public enum Result {
    FOUND,
    NONE,
    GAVE_UP
  }

  /** Prepares the search for a graphical sequence. */
  public BipartiteSplit(int[] degrees, Budget budget) {
    typed = degrees;
    d = new PositiveDegrees(degrees);
    start = d.runs();
    classes = start.length - 1;
    classOf = new int[d.order() + 1];
    for (int j = 0; j <= classes; j++) {
      Arrays.fill(classOf, start[j], d.order() + 1, j);
    }
    count = new int[2][classes + 1];
    sum = new long[2][classes + 1];
    divisor = new int[classes + 1];
    reachable = new BigInteger[classes + 1];
    meter = new Meter(budget);
    tabulateSums();
  }

  /** For each suffix of the classes: the gcd, and the subset sums while they are small. */
  private void tabulateSums() {
    BigInteger sums = BigInteger.ONE;
    reachable[classes] = sums;
    long bits = 0;
    for (int j = classes - 1; j >= 0; j--) {
      int degree = d.degree(start[j]);
      divisor[j] = BigInteger.valueOf(degree).gcd(BigInteger.valueOf(divisor[j + 1])).intValue();
      bits += d.top(d.order()) - d.top(start[j]);
      if (j > 0 && bits <= TABLE_BITS) {
        for (int left = start[j + 1] - start[j], step = 1; left > 0; left -= step, step *= 2) {
          sums = sums.or(sums.shiftLeft(Math.min(step, left) * degree));
        }
        reachable[j] = sums;
      }
    }
  }

  /** Searches for about the given number of elementary steps. */
  public Result search(long steps) {
    stepsLeft = steps;
    boolean found = place();
    meter.report();
    return found ? Result.FOUND : stepsLeft < 0 ? Result.GAVE_UP : Result.NONE;
  }

  /** Backtracks over the classes. {@code tried[j]} is how many choices class j has used up. */
  private boolean place() {
    int[] tried = new int[classes + 1];
    int j = 0;
    while (j >= 0 && j < classes && stepsLeft >= 0) {
      if (tried[j] > 2 * (start[j + 1] - start[j])) {
        tried[j--] = 0;
      } else if (choose(j, tried[j]++)) {
        j++;
      }
    }
    return j == classes;
  }

  /** Shares a class in its i-th most even way, and returns whether the rest may still fit. */
  private boolean choose(int j, int i) {
    int size = start[j + 1] - start[j];
    long degree = d.degree(start[j]);
    long level = (sum[1][j] - sum[0][j] + size * degree + degree) / (2 * degree);
    int even = (int) Math.max(0, Math.min(size, level));
    int taken = i % 2 == 0 ? even - i / 2 : even + (i + 1) / 2;
    // The sides are interchangeable, so side 0 takes at least half of the first class.
    if (taken < 0 || taken > size || (j == 0 && 2 * taken < size)) {
      return false;
    }
    for (int side = 0; side < 2; side++) {
      int share = side == 0 ? taken : size - taken;
      count[side][j + 1] = count[side][j] + share;
      sum[side][j + 1] = sum[side][j] + share * degree;
    }
    meter.tick();
    stepsLeft--;
    return canBalance(j + 1) && canConnect(0, j + 1) && canConnect(1, j + 1);
  }

  private boolean canBalance(int placed) {
    long missing = d.edges() - sum[0][placed];
    if (missing < 0 || sum[1][placed] > d.edges()) {
      return false;
    }
    BigInteger sums = reachable[placed];
    return sums != null ? sums.testBit((int) missing) : missing % divisor[placed] == 0;
  }

  /**
   * Gale–Ryser: the t largest degrees of a side, plus what the other side's degrees exceed t by,
   * sum to at most m. The other side is completed in the kindest way, from the smallest degrees.
   */
  private boolean canConnect(int side, int placed) {
    stepsLeft -= placed;
    int other = 1 - side;
    long kindFrom = d.top(d.order()) - (d.edges() - sum[other][placed]);
    int whole = d.reaching(kindFrom);
    long partial = d.top(whole) - kindFrom;
    for (int j = 1; j <= placed; j++) {
      long t = count[side][j];
      int above = d.above(t);
      int higher = Math.min(placed, classOf[above]);
      long excess = sum[other][higher] - t * count[other][higher];
      if (above >= whole && whole > 0) {
        long degree = d.degree(whole - 1);
        excess += d.top(above) - d.top(whole) - t * (above - whole);
        excess += (partial * (degree - t) + degree - 1) / degree;
      }
      if (sum[side][j] + excess > d.edges()) {
        return false;
      }
    }
    return true;
  }

  /** Which vertices are on side 0, after a search that found a split. */
  boolean[] sides() {
    int[] vertices = PositiveDegrees.byDescendingDegree(typed);
    boolean[] left = new boolean[typed.length];
    for (int i = 0; i < d.order(); i++) {
      int j = classOf[i];
      left[vertices[i]] = i - start[j] < count[0][j + 1] - count[0][j];
    }
    return left;
  }

  /** The realization, after a search that found a split. */
  public SparseGraph realization() {
    int[] vertices = PositiveDegrees.byDescendingDegree(typed);
    boolean[] onLeft = sides();
    int[] left = Arrays.stream(vertices, 0, d.order()).filter(v -> onLeft[v]).toArray();
    int[] right = Arrays.stream(vertices, 0, d.order()).filter(v -> !onLeft[v]).toArray();
    SparseGraph edges = new SparseGraph(typed.length, d.edges());
    if (!edges.join(left, right, typed, typed)) {
      throw new IllegalStateException("a split that passed Gale–Ryser has no realization");
    }
    return edges;
  }

  /** The answer when a search found none. */
  public Decision.No refutation() {
    return new Decision.No(
        "bipartite",
        "no split of the degrees into two sides of sum "
            + d.edges()
            + " passes the Gale–Ryser test, so no realization is bipartite");
  }
}
