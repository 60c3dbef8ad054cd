package trifree.generator.internal.state;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Meter;

/**
 * The ways to finish one vertex's row, up to twins. The candidates fall into groups of twins; a
 * branch takes the first few of each group, and stands for a product of binomials of real choices.
 */
public final class Branches {
  private static final double[] DISCOUNT = new double[Bits.WIDTH];

  static {
    for (int length = 0; length < DISCOUNT.length; length++) {
      DISCOUNT[length] = length == 0 ? 1 : 0.7 * DISCOUNT[length - 1];
    }
  }

  private final double[] ways = new double[Bits.WIDTH];
  private final long[] group = new long[Bits.WIDTH];
  // Entry g of these describes the choice made in the groups before g.
  private final long[] chosen = new long[Bits.WIDTH + 1];
  private final long[] weight = new long[Bits.WIDTH + 1];
  private final int[] need = new int[Bits.WIDTH + 1];
  private final int[] room = new int[Bits.WIDTH + 1];
  private final int[] take = new int[Bits.WIDTH + 1];
  private final int[] later = new int[Bits.WIDTH + 1];
  private final int[] cost = new int[Bits.WIDTH];
  private final int[] cheapest = new int[Bits.WIDTH + 1];
  private final Meter meter;
  private State state;
  private int pivot;
  private int groups;
  private int level;

  public Branches(State any, Meter meter) {
    this.state = any;
    this.meter = meter;
  }

  /** One for each depth of a walk. */
  public static Branches[] stack(State[] states, Meter meter) {
    return Arrays.stream(states).map(state -> new Branches(state, meter)).toArray(Branches[]::new);
  }

  /** Starts on the live vertex with the fewest choices. */
  public void start(State at) {
    int best = 0;
    long fewest = Long.MAX_VALUE;
    for (long rest = at.live(); rest != 0; rest &= rest - 1) {
      int v = first(rest);
      int given = bitCount(at.required(v));
      long choices = Binomials.choose(bitCount(at.allowed(v)) - given, at.residual(v) - given);
      if (choices < fewest) {
        fewest = choices;
        best = v;
      }
    }
    start(at, best, 0, at.allowed(best));
  }

  /**
   * Starts on the live vertex with the fewest branches, favouring long rows, which forbid more. The
   * choice is dearer than the plain one, but it cuts the hardest refutations fiftyfold.
   */
  public void startToRefute(State at) {
    int classes = 0;
    for (long rest = at.live(); rest != 0; rest &= ~group[classes++]) {
      group[classes] = at.twins(first(rest), rest);
    }
    int best = 0;
    double fewest = Double.MAX_VALUE;
    for (int c = 0; c < classes; c++) {
      int v = first(group[c]);
      int length = at.residual(v) - bitCount(at.required(v));
      // ways[k] counts the branches that take k vertices from the classes so far.
      Arrays.fill(ways, 0, length + 1, 0);
      ways[0] = 1;
      for (int other = 0; other < classes; other++) {
        long open = group[other] & at.allowed(v) & ~at.required(v);
        int size = bitCount(open);
        // Twins are all rivals of each other, or none are.
        size = size > 1 && bitCount(at.rivals(first(open)) & open) > 1 ? 1 : size;
        for (int k = size == 0 ? 0 : length; k > 0; k--) {
          for (int taken = Math.min(size, k); taken > 0; taken--) {
            ways[k] += ways[k - taken];
          }
        }
      }
      double score = ways[length] * DISCOUNT[length];
      if (score <= fewest) {
        fewest = score;
        best = v;
      }
    }
    start(at, best, 0, at.allowed(best));
  }

  /**
   * Starts on the rows of a vertex that hold the fixed neighbours, and otherwise only candidates.
   */
  public void start(State at, int vertex, long fixed, long candidates) {
    state = at;
    pivot = vertex;
    groups = 0;
    long taken = fixed | (candidates & at.required(vertex));
    for (long rest = candidates & ~taken; rest != 0; rest &= ~group[groups++]) {
      group[groups] = at.twins(first(rest), rest);
      cost[groups] = at.forbidsTriangles() ? at.residual(first(rest)) : 0;
    }
    later[groups] = 0;
    cheapest[groups] = Bits.WIDTH;
    for (int g = groups - 1; g >= 0; g--) {
      later[g] = later[g + 1] + bitCount(group[g]);
      cheapest[g] = Math.min(cheapest[g + 1], cost[g]);
    }
    chosen[0] = taken;
    weight[0] = 1;
    need[0] = at.residual(vertex) - bitCount(taken);
    // The row is independent, so its residual degrees sum to at most the number of edges left.
    room[0] = at.edgesLeft();
    take[0] = Integer.MAX_VALUE;
    level = need[0] < 0 ? -1 : 0;
  }

  /** Moves to the next branch, or returns false. */
  public boolean next() {
    while (level >= 0) {
      int g = level;
      if (need[g] == 0) {
        level--;
        return true;
      }
      int size = later[g] - (g < groups ? later[g + 1] : 0);
      int count = Math.min(take[g] - 1, Math.min(size, need[g]));
      if (g == groups || count < 0 || need[g] - count > later[g + 1]) {
        level--;
        continue;
      }
      meter.tick();
      take[g] = count;
      need[g + 1] = need[g] - count;
      room[g + 1] = room[g] - count * cost[g];
      if (room[g + 1] >= need[g + 1] * cheapest[g + 1]) {
        long left = group[g];
        for (int i = 0; i < count; i++) {
          left &= left - 1;
        }
        chosen[g + 1] = chosen[g] | (group[g] ^ left);
        // The first twin taken stands for the others.
        if (count == 0
            || (state.rivals(first(group[g])) & chosen[g + 1] & ~Long.lowestOneBit(group[g]))
                == 0) {
          weight[g + 1] = weight[g] * Binomials.choose(size, count);
          take[++level] = Integer.MAX_VALUE;
        }
      }
    }
    return false;
  }

  /** Makes a state the child of the current branch. Returns false at a dead end. */
  public boolean apply(State child) {
    return child.saturate(state, pivot, chosen());
  }

  public int pivot() {
    return pivot;
  }

  public long chosen() {
    return chosen[level + 1];
  }

  /** How many rows the current branch stands for. */
  public long weight() {
    return weight[level + 1];
  }

  public long[] groups() {
    return Arrays.copyOf(group, groups);
  }
}
