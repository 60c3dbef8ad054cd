package trifree.generator.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import trifree.core.Deadline;

/**
 * Draws balanced sides for an estimate. Fair coins would not do: hubs on opposite sides make many
 * repeated edges, so most realizations can have all hubs on one side, which fair coins next to
 * never balance.
 *
 * <p>With ν and ν' the sums of d(d - 1) / m over the two sides, about exp(-νν' / 2) of the pairings
 * are simple. That is a Gaussian mixture over h of coins that send a vertex left with the log odds
 * h d(d - 1) / m. We toss for some such h, and pull each coin by the degree so that the sides
 * balance on average. Half of the tosses take h uniformly, since the formula fails for large hubs.
 */
final class TiltedSides {
  private static final int TILTS = 24;
  private static final int BISECTIONS = 50;
  private static final int MOST_BALANCED = 10;

  /**
   * What a block with its heavier half on the left adds to the left's stubs, and to their pairs.
   */
  private record Kind(int surplus, long pairs) {}

  /** For each kind, half the log odds of a head, and the running chances of so many heads. */
  private record Coins(double[] fields, double[][] totals, double logNorm) {}

  private final Bipartition sides;
  private final List<Kind> kinds;
  private final List<List<int[]>> blocks;
  private final Coins[] coins = new Coins[TILTS];
  private final double[] chances = new double[TILTS];
  private final double[] runningChances;
  private final long mostTosses;

  TiltedSides(Bipartition sides, int[] spare) {
    this.sides = sides;
    mostTosses = sides.tosses();
    Map<Kind, List<int[]>> byKind = new LinkedHashMap<>();
    for (int[] block : sides.blocks()) {
      int sign = sides.leansLeft(block) ? 1 : -1;
      long pairs = 0;
      for (int v : block) {
        pairs += (sides.left[v] ? 1L : -1L) * spare[v] * (spare[v] - 1);
      }
      byKind
          .computeIfAbsent(
              new Kind(sign * sides.surplus(block), sign * pairs), none -> new ArrayList<>())
          .add(block);
    }
    kinds = List.copyOf(byKind.keySet());
    blocks = List.copyOf(byKind.values());
    double stubs = Math.max(1, IntStream.of(spare).sum());
    double branching = IntStream.of(spare).mapToDouble(d -> d * (d - 1.0)).sum() / stubs;
    double[] logs = new double[TILTS];
    for (int i = 0; i < TILTS; i++) {
      double tilt = 2 * branching * i / TILTS;
      coins[i] = coins(tilt / stubs);
      logs[i] = coins[i].logNorm() - tilt * tilt / 2;
    }
    double[] gaussian = runningShares(logs);
    Arrays.setAll(chances, i -> (gaussian[i] - (i == 0 ? 0 : gaussian[i - 1]) + 1.0 / TILTS) / 2);
    runningChances = runningShares(DoubleStream.of(chances).map(Math::log).toArray());
  }

  private Coins coins(double tilt) {
    double[] fields = new double[kinds.size()];
    double high =
        1
            + kinds.stream()
                .mapToDouble(
                    kind -> Math.abs(tilt * (double) kind.pairs()) / Math.max(1, kind.surplus()))
                .max()
                .orElse(0);
    double low = -high;
    for (int round = 0; round < BISECTIONS; round++) {
      double pull = (low + high) / 2;
      double surplus = 0;
      for (int k = 0; k < fields.length; k++) {
        fields[k] = tilt * (double) kinds.get(k).pairs() - pull * kinds.get(k).surplus();
        surplus += Math.tanh(fields[k]) * blocks.get(k).size() * kinds.get(k).surplus();
      }
      low = surplus > 0 ? pull : low;
      high = surplus > 0 ? high : pull;
    }
    double[][] totals = new double[fields.length][];
    double logNorm = 0;
    for (int k = 0; k < fields.length; k++) {
      int size = blocks.get(k).size();
      double[] logs = new double[size + 1];
      for (int heads = 1; heads <= size; heads++) {
        logs[heads] = logs[heads - 1] + 2 * fields[k] + Math.log((size + 1.0 - heads) / heads);
      }
      totals[k] = runningShares(logs);
      logNorm += size * (Math.abs(fields[k]) + Math.log1p(Math.exp(-2 * Math.abs(fields[k]))));
    }
    return new Coins(fields, totals, logNorm);
  }

  /** The running sums of some weights that are given by their logarithms, ending with 1. */
  private static double[] runningShares(double[] logs) {
    double top = DoubleStream.of(logs).max().orElseThrow();
    double[] sums = new double[logs.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + Math.exp(logs[i] - top);
    }
    return DoubleStream.of(sums).map(sum -> sum / sums[sums.length - 1]).toArray();
  }

  private static int pick(double[] runningShares, SplittableRandom random) {
    int found = Arrays.binarySearch(runningShares, random.nextDouble());
    return found < 0 ? -found - 1 : found;
  }

  /**
   * Sets the sides, and returns the logarithm of their weight, or minus infinity if none balanced.
   * The mean of the weight times any number that ignores a swap of the two sides is the sum of that
   * number over all balanced sides.
   */
  double draw(SplittableRandom random, Deadline deadline) {
    long tosses = 0;
    long balanced = 0;
    int[] heads = new int[kinds.size()];
    int[] kept = heads;
    for (; tosses < mostTosses && balanced < MOST_BALANCED; tosses++) {
      if ((tosses & 0xFF) == 0) {
        deadline.check();
      }
      double[][] totals = coins[pick(runningChances, random)].totals();
      long surplus = 0;
      for (int k = 0; k < heads.length; k++) {
        heads[k] = pick(totals[k], random);
        surplus += (long) kinds.get(k).surplus() * (2 * heads[k] - blocks.get(k).size());
      }
      if (surplus == 0 && balanced++ == 0) {
        kept = heads.clone();
      }
    }
    if (balanced == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int k = 0; k < kept.length; k++) {
      sides.leanLeft(blocks.get(k), kept[k], random);
    }
    // The share that balances is unbiased only without the toss that ended the loop.
    int last = balanced == MOST_BALANCED ? 1 : 0;
    return Math.log((double) (balanced - last) / (double) (tosses - last)) - logChance(kept);
  }

  /**
   * The logarithm of the mean chance that a toss gives some sides with these heads, or their swap.
   */
  private double logChance(int[] heads) {
    double[] logs = new double[2 * TILTS];
    for (int i = 0; i < TILTS; i++) {
      double energy = 0;
      for (int k = 0; k < heads.length; k++) {
        energy += coins[i].fields()[k] * (2 * heads[k] - blocks.get(k).size());
      }
      logs[2 * i] = Math.log(chances[i] / 2) - coins[i].logNorm() + energy;
      logs[2 * i + 1] = logs[2 * i] - 2 * energy;
    }
    double top = DoubleStream.of(logs).max().orElseThrow();
    return top + Math.log(DoubleStream.of(logs).map(log -> Math.exp(log - top)).sum());
  }
}
