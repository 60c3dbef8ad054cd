package trifree.generator.internal.sequential;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws the neighbours of the pivot one by one from a tree of sums, in time that hardly grows with
 * the order. Each of the orders in which a row can be drawn carries an equal part of its weight.
 */
final class Urn {
  /** Below this share of allowed weight, a pass over the candidates beats drawing again. */
  private static final double SPARSE = 0.05;

  private final Growth graph;
  private final Bans bans;
  private final NeighbourWeights appeal;

  /** For each side a binary tree whose root is at 1, and whose leaves are the weights. */
  private final double[][] trees;

  private final int[] slot;
  private final int[] occupant;
  private final double[] features;
  private final double[][] featureSums = new double[2][NeighbourWeights.FEATURES];
  private final double[] bannedFeatures = new double[NeighbourWeights.FEATURES];
  private final double[] appeals;
  private final double[] floors = new double[2];
  private final double[] crowding = new double[2];
  private int width;
  private int slots;
  private boolean learning;

  Urn(Growth graph, Bans bans, NeighbourWeights appeal) {
    this.graph = graph;
    this.bans = bans;
    this.appeal = appeal;
    trees = new double[graph.sided ? 2 : 1][4 * graph.order];
    slot = new int[graph.order];
    appeals = new double[graph.order];
    occupant = new int[graph.order];
    features = new double[graph.order * NeighbourWeights.FEATURES];
  }

  /** Weighs all live vertices anew, for rows of about this length. */
  void refill(int length, boolean withFeatures) {
    learning = withFeatures;
    slots = graph.lackingMoreThan(0);
    width = Integer.highestOneBit(2 * slots - 1);
    double[] totals = new double[2];
    for (int i = 0; i < slots; i++) {
      occupant[i] = graph.ranked[i];
      slot[occupant[i]] = i;
      appeals[i] = appealOf(occupant[i]);
      totals[graph.side[occupant[i]]] += appeals[i];
    }
    for (int side = 0; side < trees.length; side++) {
      Arrays.fill(trees[side], width, 2 * width, 0);
      Arrays.fill(featureSums[side], 0);
      floors[side] = appeal.caution() * totals[side] / (double) Math.max(1, graph.stubs[side]);
      crowding[side] = totals[side] == 0 ? 0 : (length - 1) / totals[side];
    }
    for (int i = 0; i < slots; i++) {
      place(occupant[i], appeals[i]);
    }
    for (double[] tree : trees) {
      for (int i = width - 1; i > 0; i--) {
        tree[i] = tree[2 * i] + tree[2 * i + 1];
      }
    }
  }

  private double weight(int vertex) {
    return trees[graph.side[vertex]][width + slot[vertex]];
  }

  private double appealOf(int vertex) {
    double value = graph.lacking[vertex] == 0 ? 0 : appeal.weigh(vertex);
    if (learning) {
      System.arraycopy(
          appeal.features,
          0,
          features,
          vertex * NeighbourWeights.FEATURES,
          NeighbourWeights.FEATURES);
    }
    return value;
  }

  /**
   * A vertex that is sure to be in the row should still come first only once in so many times,
   * since every order counts alike. So large weights are flattened.
   */
  private void place(int vertex, double value) {
    int side = graph.side[vertex];
    trees[side][width + slot[vertex]] =
        value == 0
            ? 0
            : value / (1 + crowding[side] * value) + floors[side] * graph.lacking[vertex];
    addFeatures(vertex, 1, featureSums[side]);
  }

  private void addFeatures(int vertex, int sign, double[] sums) {
    for (int i = 0; learning && i < NeighbourWeights.FEATURES; i++) {
      sums[i] += sign * weight(vertex) * features[vertex * NeighbourWeights.FEATURES + i];
    }
  }

  private void update(int vertex) {
    addFeatures(vertex, -1, featureSums[graph.side[vertex]]);
    place(vertex, appealOf(vertex));
    double[] tree = trees[graph.side[vertex]];
    for (int i = (width + slot[vertex]) / 2; i > 0; i /= 2) {
      tree[i] = tree[2 * i] + tree[2 * i + 1];
    }
  }

  /** Finishes the pivot, and tells whether that could be done. */
  boolean draw(int pivot, SplittableRandom random, Ledger ledger) {
    int side = graph.across(graph.side[pivot]);
    double[] tree = trees[side];
    int rowStart = graph.end[pivot];
    double banned = 0;
    int counted = 0;
    Arrays.fill(bannedFeatures, 0);
    while (graph.lacking[pivot] > 0) {
      for (; counted < bans.size; counted++) {
        banned += weight(bans.list[counted]);
        addFeatures(bans.list[counted], 1, bannedFeatures);
      }
      boolean roomy = tree[1] - banned > SPARSE * tree[1];
      double allowed = roomy ? tree[1] - banned : sumAllowed(tree);
      if (allowed == 0) {
        return false;
      }
      int pick = roomy ? descend(tree, random) : scan(tree, random.nextDouble() * allowed);
      ledger.chose(weight(pick) / allowed * graph.lacking[pivot]);
      if (learning) {
        ledger.credit(appeal.offset(), features, pick * NeighbourWeights.FEATURES, 1);
        ledger.credit(appeal.offset(), featureSums[side], 0, -1 / allowed);
        ledger.credit(appeal.offset(), bannedFeatures, 0, 1 / allowed);
      }
      // It keeps its weight, as a banned one, until the row is done.
      bans.ban(pick);
      graph.join(pivot, pick);
      bans.joined(pick);
    }
    update(pivot);
    for (int i = rowStart; i < graph.end[pivot]; i++) {
      appeal.joined(graph.neighbours[i]);
      update(graph.neighbours[i]);
    }
    return true;
  }

  private int descend(double[] tree, SplittableRandom random) {
    while (true) {
      double target = random.nextDouble() * tree[1];
      int node = 1;
      while (node < width) {
        // The sign bit picks the child, since a branch here would be mispredicted half of the time.
        double left = tree[2 * node];
        int right = (int) (~Double.doubleToRawLongBits(target - left) >>> 63);
        target -= right * left;
        node = 2 * node + right;
      }
      if (tree[node] > 0 && !bans.has(occupant[node - width])) {
        return occupant[node - width];
      }
    }
  }

  private double sumAllowed(double[] tree) {
    double sum = 0;
    for (int i = 0; i < slots; i++) {
      sum += bans.has(occupant[i]) ? 0 : tree[width + i];
    }
    return sum;
  }

  private int scan(double[] tree, double target) {
    double sum = 0;
    int pick = -1;
    for (int i = 0; i < slots && sum <= target; i++) {
      if (tree[width + i] > 0 && !bans.has(occupant[i])) {
        sum += tree[width + i];
        pick = occupant[i];
      }
    }
    return pick;
  }
}
