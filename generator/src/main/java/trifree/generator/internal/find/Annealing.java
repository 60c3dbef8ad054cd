package trifree.generator.internal.find;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.first;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Local search for a realization: it flips single pairs, under penalties for forbidden cliques and
 * for wrong degrees.
 *
 * <p>Two things make it work on sequences near the edge of realizability. No vertex is tied to a
 * degree: only the number of vertices of each degree or more must come out right. And a price on
 * each degree, raised while that number is too low, pushes the graph out of a wrong shape. Many
 * short runs with varied settings beat one long one.
 */
public final class Annealing implements Attempt {
  /** Above this order a run takes too long to be of use. */
  public static final int MAX_ORDER = 1024;

  private static final int STEPS_PER_EFFORT = 100_000;
  private static final int STAGES = 1000;
  private static final double GAP_WEIGHT = 0.2;
  private static final double PRICE_DECAY = 0.995;
  private static final float[] TOLERANCE = new float[1024];

  static {
    for (int i = 0; i < TOLERANCE.length; i++) {
      TOLERANCE[i] = (float) -StrictMath.log((i + 0.5) / TOLERANCE.length);
    }
  }

  private final int[] target;
  private final int order;
  private final int words;
  private final int clique;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] rows;
  private final long[][] common;
  private final int[] untried;
  private final int[] degree;
  // gap[k] is how many more vertices should have degree k or more.
  private final int[] gap;
  private final double[] price;
  private long misfit;
  private long cliques;
  private long work;
  private int runs;
  private int stage = STAGES;
  private long stageSteps;
  private double temperature;
  private double cliqueWeight;
  private double priceStep;

  /** A search for a query with a forbidden clique, which the rules admit. */
  public Annealing(Query query, Budget budget) {
    target = query.degrees().toArray();
    order = target.length;
    words = (order + Long.SIZE - 1) / Long.SIZE;
    clique = Math.min(query.forbiddenClique(), order + 3);
    meter = new Meter(budget);
    rows = new long[order * words];
    common = new long[clique][words];
    untried = new int[clique];
    degree = new int[order];
    gap = new int[order + 1];
    price = new double[order + 1];
  }

  @Override
  public Optional<Decision> advance(long effort) {
    for (long end = work + effort * STEPS_PER_EFFORT; work < end; stage++) {
      if (stage >= STAGES) {
        restart();
      }
      for (int k = 1; k < order && stage > 5; k++) {
        price[k] = price[k] * PRICE_DECAY + priceStep * Integer.signum(gap[k]);
      }
      meter.tick();
      work += stageSteps * words;
      if (flipPairs(
          temperature * (1.25 - 0.5 * stage / STAGES), work + effort * STEPS_PER_EFFORT)) {
        stage = STAGES;
        return Optional.of(new Decision.Yes(graph(), "found by local search"));
      }
    }
    return Optional.empty();
  }

  private void restart() {
    Arrays.fill(rows, 0);
    Arrays.fill(degree, 0);
    Arrays.fill(price, 0);
    PositiveDegrees d = new PositiveDegrees(target);
    Arrays.setAll(gap, k -> d.above(k - 1L));
    misfit = 2 * d.edges();
    cliques = 0;
    stage = 0;
    // Each doubling of the length gets the same share of the time.
    stageSteps =
        (long) Math.max(8, order * order / 8) << Math.min(6, Integer.numberOfTrailingZeros(++runs));
    temperature = 0.1 + 0.15 * random.nextDouble();
    cliqueWeight = 0.8 + 1.7 * random.nextDouble();
    priceStep = 0.1 + 0.3 * random.nextDouble();
  }

  /**
   * Counting large cliques is work too, and cuts a stage short so that the others get their turn.
   */
  private boolean flipPairs(double heat, long workLimit) {
    for (long step = 0; step < stageSteps && work < workLimit; step++) {
      long bits = random.nextLong();
      int u = (int) (((bits & 0xFFFFFF) * order) >>> 24);
      int v = (int) ((((bits >>> 24) & 0xFFFFFF) * order) >>> 24);
      int sign = 1 - 2 * (int) ((rows[u * words + (v >>> 6)] >>> v) & 1);
      int levelU = degree[u] + (sign + 1) / 2;
      int levelV = degree[v] + (sign + 1) / 2;
      int wantU = sign * gap[levelU];
      int wantV = sign * gap[levelV] - (levelU == levelV ? 1 : 0);
      // The change in the weighted sum of squared gaps, less the prices.
      double cost = 2 * GAP_WEIGHT * (1 - wantU - wantV) - sign * (price[levelU] + price[levelV]);
      long closed = u == v ? 0 : cliquesThrough(u, v);
      if (u != v
          && cost + cliqueWeight * sign * (double) closed < heat * TOLERANCE[(int) (bits >>> 54)]) {
        rows[u * words + (v >>> 6)] ^= 1L << v;
        rows[v * words + (u >>> 6)] ^= 1L << u;
        degree[u] += sign;
        degree[v] += sign;
        gap[levelU] -= sign;
        gap[levelV] -= sign;
        misfit += (wantU > 0 ? -1 : 1) + (wantV > 0 ? -1 : 1);
        cliques += sign * closed;
        if (misfit == 0 && cliques == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private long cliquesThrough(int u, int v) {
    int shared = 0;
    for (int w = 0; w < words; w++) {
      common[0][w] = rows[u * words + w] & rows[v * words + w];
      shared += bitCount(common[0][w]);
    }
    return clique == 3 ? shared : cliquesIn(shared, clique - 2);
  }

  /** The cliques of two or more vertices among {@code common[0]}, which it consumes. */
  private long cliquesIn(int among, int size) {
    long found = 0;
    untried[0] = among;
    for (int depth = 0; depth >= 0; ) {
      if (untried[depth]-- < size - depth) {
        depth--;
        continue;
      }
      long[] set = common[depth];
      int w = 0;
      while (set[w] == 0) {
        w++;
      }
      int v = w * Long.SIZE + first(set[w]);
      set[w] &= set[w] - 1;
      int shared = 0;
      for (int x = 0; x < words; x++) {
        common[depth + 1][x] = set[x] & rows[v * words + x];
        shared += bitCount(common[depth + 1][x]);
      }
      meter.tick();
      work += words;
      if (size - depth == 2) {
        found += shared;
      } else {
        untried[++depth] = shared;
      }
    }
    return found;
  }

  /** The graph, with each vertex renamed to one that wants its degree. */
  private Graph graph() {
    int[] have = PositiveDegrees.byDescendingDegree(degree);
    int[] want = PositiveDegrees.byDescendingDegree(target);
    SparseGraph edges = new SparseGraph(order, new PositiveDegrees(target).edges());
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        if (Bits.has(rows[have[i] * words + (have[j] >>> 6)], have[j])) {
          edges.add(want[i], want[j]);
        }
      }
    }
    return edges.toGraph();
  }
}
