package trifree.generator.internal.sequential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * Puts each vertex of a bipartite query on a side, the large degrees first, so that the sides come
 * out with equal sums. Vertices that required edges join are placed together.
 */
final class SideChoice {
  static final int FEATURES = 3;

  private static final double MOST_TILT = 4;

  /** Vertices whose sides alternate as given, with the differences that they make on side 0. */
  private record Group(int[] vertices, byte[] sides, long stubs, double branching) {}

  private final Growth graph;
  private final List<Group> groups = new ArrayList<>();
  private final double[] features = new double[FEATURES];
  private final double variance;
  private final long reach;
  private final double covariance;

  SideChoice(Query query, Growth graph) {
    this.graph = graph;
    Graph required = Graph.ofEdges(graph.order, query.requiredEdges());
    boolean[] placed = new boolean[graph.order];
    for (int root : graph.ranked) {
      if (!placed[root] && graph.degree[root] > 0) {
        groups.add(groupOf(root, required, placed));
      }
    }
    groups.sort(Comparator.comparingLong(group -> -Math.abs(group.stubs)));
    variance = groups.stream().mapToDouble(group -> (double) group.stubs * group.stubs).sum();
    covariance = groups.stream().mapToDouble(group -> group.stubs * group.branching).sum();
    reach = groups.stream().mapToLong(group -> Math.abs(group.stubs)).sum();
  }

  private Group groupOf(int root, Graph required, boolean[] placed) {
    List<Integer> members = new ArrayList<>(List.of(root));
    placed[root] = true;
    long stubs = 0;
    double wedges = 0;
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      long signed = graph.side[v] == 0 ? graph.degree[v] : -graph.degree[v];
      stubs += signed;
      wedges += signed * (graph.degree[v] - 1.0);
      for (int next : required.neighbours(v)) {
        if (!placed[next]) {
          placed[next] = true;
          graph.side[next] = (byte) (1 - graph.side[v]);
          members.add(next);
        }
      }
    }
    byte[] sides = new byte[members.size()];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = graph.side[members.get(i)];
    }
    return new Group(
        members.stream().mapToInt(v -> v).toArray(),
        sides,
        stubs,
        2 * wedges / graph.neighbours.length);
  }

  /** The coefficients for a sum that is nearly normal, and for repeated edges that are rare. */
  static double[] guess() {
    return new double[] {1, 1, 0};
  }

  /** Chooses the sides with the last of the coefficients, and tells whether they are balanced. */
  boolean draw(double[] coefficients, SplittableRandom random, Ledger ledger) {
    int offset = coefficients.length - FEATURES;
    long surplus = 0;
    double branching = 0;
    double restVariance = variance;
    double restCovariance = covariance;
    long restReach = reach;
    for (Group group : groups) {
      restVariance -= (double) group.stubs * group.stubs;
      restCovariance -= group.stubs * group.branching;
      restReach -= Math.abs(group.stubs);
      // The rest must undo the surplus, and in doing so undoes some of the branching.
      double slope = restCovariance / (restVariance + 1);
      double own = group.branching - slope * group.stubs;
      double lean = branching - slope * surplus;
      features[0] = -2.0 * group.stubs * surplus / (restVariance + 1);
      features[1] = own * lean / 2;
      features[2] = own * Math.tanh(lean);
      double tilt = 0;
      for (int i = 0; i < FEATURES; i++) {
        tilt += coefficients[offset + i] * features[i];
      }
      boolean mayKeep = Math.abs(surplus + group.stubs) <= restReach;
      boolean mayTurn = Math.abs(surplus - group.stubs) <= restReach;
      boolean keep = mayKeep;
      if (mayKeep && mayTurn) {
        double chance = 1 / (1 + Math.exp(-Math.max(-MOST_TILT, Math.min(MOST_TILT, tilt))));
        keep = random.nextDouble() < chance;
        ledger.chose(keep ? chance : 1 - chance);
        for (int i = 0; ledger.isLearning() && i < FEATURES; i++) {
          ledger.score[offset + i] += features[i] * ((keep ? 1 : 0) - chance);
        }
      }
      surplus += keep ? group.stubs : -group.stubs;
      branching += keep ? group.branching : -group.branching;
      for (int i = 0; i < group.vertices.length; i++) {
        graph.side[group.vertices[i]] = (byte) (keep ? group.sides[i] : 1 - group.sides[i]);
      }
    }
    return surplus == 0;
  }
}
