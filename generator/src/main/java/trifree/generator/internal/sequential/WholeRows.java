package trifree.generator.internal.sequential;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws all neighbours of the pivot at once: a set has a chance in proportion to the product of its
 * weights (conditional Poisson sampling). It takes time in the number of candidates times the
 * length of the row, so it serves small and dense graphs, where the order of single picks would add
 * variance.
 */
final class WholeRows {
  private static final double FORCED = 1e4;

  private final Growth graph;
  private final Bans bans;
  private final NeighbourWeights appeal;
  private final int[] candidates;
  private final double[] weights;
  private final double[] features;

  /**
   * At (i, j): the weight of all j-sets of the candidates from i on, over that of all (j - 1)-sets.
   */
  private double[] ratios = new double[0];

  WholeRows(Growth graph, Bans bans, NeighbourWeights appeal) {
    this.graph = graph;
    this.bans = bans;
    this.appeal = appeal;
    candidates = new int[graph.order];
    weights = new double[graph.order];
    features = new double[graph.order * NeighbourWeights.FEATURES];
  }

  /** Finishes the pivot, and tells whether that could be done. */
  boolean draw(int pivot, SplittableRandom random, Ledger ledger) {
    int count = weighCandidates(pivot, ledger.isLearning());
    int length = graph.lacking[pivot];
    if (count < length) {
      return false;
    }
    fillRatios(count, length);
    double caution = appeal.caution();
    if (ledger.isLearning()) {
      debitMeans(count, length, ledger);
    }
    for (int i = 0; i < count && graph.lacking[pivot] > 0; i++) {
      if (!bans.has(candidates[i])) {
        double without = ratios[(i + 1) * length + graph.lacking[pivot] - 1];
        double chance = weights[i] / (weights[i] + without);
        chance += caution * ((double) graph.lacking[pivot] / (count - i) - chance);
        boolean taken = without == 0 || random.nextDouble() < chance;
        ledger.chose(without == 0 ? 1 : taken ? chance : 1 - chance);
        if (taken) {
          graph.join(pivot, candidates[i]);
          bans.joined(candidates[i]);
          if (ledger.isLearning()) {
            ledger.credit(appeal.offset(), features, i * NeighbourWeights.FEATURES, 1);
          }
        }
      }
    }
    return graph.lacking[pivot] == 0;
  }

  private int weighCandidates(int pivot, boolean withFeatures) {
    int side = graph.across(graph.side[pivot]);
    // With no triangle, a neighbour finds its other neighbours outside the row.
    int room = bans.radius() == 2 ? graph.lackingMoreThan(0) - graph.lacking[pivot] : graph.order;
    int count = 0;
    for (int rank = graph.lackingMoreThan(0) - 1; rank >= 0; rank--) {
      int v = graph.ranked[rank];
      if (graph.side[v] == side && !bans.has(v) && graph.lacking[v] <= room) {
        candidates[count] = v;
        weights[count] = appeal.weigh(v) * (appeal.isForced(v) ? FORCED : 1);
        if (withFeatures) {
          System.arraycopy(
              appeal.features,
              0,
              features,
              count * NeighbourWeights.FEATURES,
              NeighbourWeights.FEATURES);
        }
        count += weights[count] > 0 ? 1 : 0;
      }
    }
    return count;
  }

  /** The sums themselves would overflow, and their ratios do not. */
  private void fillRatios(int count, int length) {
    if (ratios.length < (count + 1) * length) {
      ratios = new double[2 * (count + 1) * length];
    }
    Arrays.fill(ratios, count * length, (count + 1) * length, 0);
    for (int i = count - 1; i >= 0; i--) {
      int next = (i + 1) * length;
      double weight = weights[i];
      ratios[i * length] = ratios[next] + weight;
      for (int j = 1; j < length; j++) {
        double fewer = ratios[next + j - 1];
        ratios[i * length + j] = (ratios[next + j] + weight) * fewer / (fewer + weight);
      }
    }
  }

  /** Takes from the score each candidate's features times its chance of being in the row. */
  private void debitMeans(int count, int length, Ledger ledger) {
    double[] chanceOfLacking = new double[length + 1];
    chanceOfLacking[length] = 1;
    for (int i = 0; i < count; i++) {
      double chance = 0;
      for (int j = 1; j <= length; j++) {
        double moved =
            chanceOfLacking[j] * weights[i] / (weights[i] + ratios[(i + 1) * length + j - 1]);
        chanceOfLacking[j] -= moved;
        chanceOfLacking[j - 1] += moved;
        chance += moved;
      }
      ledger.credit(appeal.offset(), features, i * NeighbourWeights.FEATURES, -chance);
    }
  }
}
