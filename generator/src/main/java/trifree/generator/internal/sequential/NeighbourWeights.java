package trifree.generator.internal.sequential;

import java.util.Arrays;
import java.util.stream.IntStream;
import trifree.core.Family;
import trifree.core.Query;

/**
 * How much the pivot should want each vertex as a neighbour. The ideal weight is in proportion to
 * the number of ways to finish the graph afterwards. To first order that is what the vertex lacks,
 * times the exponential of the short cycles that the edge averts. The terms of that exponent are
 * the features here, and their coefficients are learned for each stage. Any positive weights give
 * an unbiased estimate; good ones give it a small variance.
 */
final class NeighbourWeights {
  static final int FEATURES = 12;

  /** The shares of the stubs that are left when each stage ends. */
  private static final double[] STAGE_ENDS = {0.94, 0.8, 0.55, 0.25, 0.08, 0};

  /** The stages of the rows, then as many for hanging leaves. */
  static final int STAGES = 2 * STAGE_ENDS.length;

  private static final int FARTHEST = 8;
  private static final double MOST_TILT = 14;

  /** The features of the vertex that was last weighed. */
  final double[] features = new double[FEATURES];

  private final Growth graph;
  private final int radius;
  private final double[] logs;
  private final double leafOnLeaf;

  /**
   * The stubs at the vertices that each may not join, and at those that its next neighbour may not.
   */
  private final double[] barred;

  private final double[] near;
  private final long[] rows;

  /** The live vertices that each may still join, in a small triangle-free graph. */
  private final long[] partners;

  private final double[][] walks;
  private final boolean[] anchored;
  private final View[] views = {new View(), new View()};
  private double[] coefficients = new double[0];
  private int stage;
  private boolean hanging;

  /** What a pivot on the other side sees of one side. */
  private static final class View {
    double perStub;
    double branching;
    double backBranching;
    double row;
    double partners;
    double leaves;
    double treeLikeness;
  }

  NeighbourWeights(Query query, Growth graph, int radius) {
    this.graph = graph;
    this.radius = Math.min(radius, FARTHEST);
    logs = IntStream.rangeClosed(0, graph.degree[graph.ranked[0]]).mapToDouble(Math::log).toArray();
    leafOnLeaf = query.connected() ? 0 : 0.5;
    barred = new double[graph.order];
    near = new double[graph.order];
    rows = new long[(radius == 2 && graph.order <= Long.SIZE) ? graph.order : 0];
    partners = new long[rows.length];
    walks = new double[3][graph.order];
    anchored = new boolean[graph.order];
    IntStream.of(query.requiredEdges()).forEach(v -> anchored[v] = true);
  }

  /** The coefficients that the first-order argument gives. */
  static double[] guess(Query query) {
    boolean sided = query.degrees().leftSide() > 0 || query.family() == Family.BIPARTITE;
    double triangles = (query.girth() == 4 && !sided) ? 1 : 0;
    double[] stage = {0, 1, triangles, -triangles, 0, 1, 0, 1, 0, 0, 1, 0};
    return IntStream.range(0, STAGES * FEATURES).mapToDouble(i -> stage[i % FEATURES]).toArray();
  }

  void use(double[] learned) {
    coefficients = learned;
  }

  /** Where the coefficients of the present stage start. */
  int offset() {
    return stage * FEATURES;
  }

  /** While leaves are hung, whether a vertex ends a tree that has no other stub. */
  boolean isLeaf(int vertex) {
    return graph.lacking[vertex] == 1 && !anchored[vertex];
  }

  /** Takes a fresh look at the graph, for pivots that lack so many edges. */
  void refresh(int rowLength, boolean hangsLeaves) {
    hanging = hangsLeaves;
    stage = 0;
    while (graph.stubsLeft() < STAGE_ENDS[stage] * graph.neighbours.length) {
      stage++;
    }
    stage += hanging ? STAGE_ENDS.length : 0;
    int live = graph.lackingMoreThan(0);
    for (int side = 0; side < (graph.sided ? 2 : 1); side++) {
      View view = views[side];
      int back = graph.across(side);
      view.perStub = 1.0 / graph.stubs[side];
      view.branching = graph.wedges[side] * view.perStub;
      view.backBranching = graph.wedges[back] * view.perStub;
      view.row = (rowLength - 1) * view.branching;
      view.partners = graph.live[back] - (graph.sided ? 0 : 1);
      view.leaves = (double) (live - graph.lackingMoreThan(1)) / graph.stubsLeft();
      view.treeLikeness = Math.pow(Math.min(1, 2.0 * live / (graph.stubsLeft() + 2)), 3);
    }
    if (radius == 2) {
      sumSecondNeighbours(live);
      countPartners(live);
    } else if (radius > 2) {
      sumWalks();
    }
  }

  /**
   * What {@link #sumWalks} finds for walks of two edges, in time that falls with the live vertices.
   */
  private void sumSecondNeighbours(int live) {
    double[] around = walks[0];
    Arrays.fill(around, 0);
    for (int rank = 0; rank < live; rank++) {
      int v = graph.ranked[rank];
      for (int i = graph.first[v]; i < graph.end[v]; i++) {
        around[graph.neighbours[i]] += graph.lacking[v];
      }
    }
    for (int rank = 0; rank < live; rank++) {
      int v = graph.ranked[rank];
      double sum = 0;
      for (int i = graph.first[v]; i < graph.end[v]; i++) {
        sum += around[graph.neighbours[i]] - graph.lacking[v];
      }
      barred[v] = sum;
    }
  }

  /** In a small graph, where dead ends are the trouble, counts whom each vertex may still join. */
  private void countPartners(int live) {
    if (rows.length == 0) {
      return;
    }
    long alive = 0;
    for (int v = 0; v < rows.length; v++) {
      alive |= graph.lacking[v] > 0 ? 1L << v : 0;
      rows[v] = 1L << v;
      for (int i = graph.first[v]; i < graph.end[v]; i++) {
        rows[v] |= 1L << graph.neighbours[i];
      }
    }
    for (int rank = 0; rank < live; rank++) {
      int v = graph.ranked[rank];
      long taken = rows[v];
      for (int i = graph.first[v]; i < graph.end[v]; i++) {
        taken |= rows[graph.neighbours[i]];
      }
      partners[v] = alive & ~taken;
    }
  }

  private double partners(int vertex) {
    return rows.length == 0 ? views[graph.side[vertex]].partners : Long.bitCount(partners[vertex]);
  }

  /** Sums the stubs at the ends of the walks that do not turn back. */
  private void sumWalks() {
    Arrays.fill(barred, 0);
    Arrays.fill(near, 0);
    Arrays.setAll(walks[0], v -> graph.lacking[v]);
    for (int length = 1; length <= radius; length++) {
      double[] shorter = walks[(length - 1) % 3];
      double[] shortest = walks[(length + 1) % 3];
      for (int v = 0; v < graph.order; v++) {
        int back = graph.end[v] - graph.first[v] - (length > 2 ? 1 : 0);
        double sum = length == 1 ? 0 : -back * shortest[v];
        for (int i = graph.first[v]; i < graph.end[v]; i++) {
          sum += shorter[graph.neighbours[i]];
        }
        walks[length % 3][v] = sum;
        barred[v] += (graph.sided && length % 2 == 0) ? 0 : sum;
        near[v] += (length == radius || (graph.sided && length % 2 == 1)) ? 0 : sum;
      }
    }
  }

  /** Guesses what a new edge bars for its end, until the next refresh. */
  void joined(int vertex) {
    barred[vertex] += radius == 2 ? views[0].row : 0;
  }

  /** The weight of a live vertex. It leaves its features in {@link #features}. */
  double weigh(int vertex) {
    View view = views[graph.side[vertex]];
    int lacks = graph.lacking[vertex];
    double share = (lacks - 1) * view.perStub;
    double row = share * view.row;
    double bars = Math.min(barred[vertex] * view.perStub, 4);
    double fill = lacks / (Math.max(partners(vertex), lacks) + 0.5);
    features[0] = logs[lacks];
    features[1] = share * (view.backBranching + (graph.sided ? 0 : 1));
    features[2] = share * view.branching * view.backBranching;
    features[3] = row;
    features[4] = row * row / (1 + row);
    features[5] = bars;
    features[6] = bars * row / (1 + row);
    features[7] = fill < 0.02 ? fill * fill / 2 : -Math.log(1 - fill) - fill;
    features[8] = bars * fill;
    features[9] =
        radius > 2
            ? Math.min(near[vertex] * view.perStub, 4) * (view.row + view.branching)
            : bars * bars;
    features[10] = (hanging && lacks > 1) ? (logs[lacks - 1] - logs[lacks]) * view.treeLikeness : 0;
    features[11] = (hanging && lacks == 2) ? view.leaves : 0;
    double tilt = 0;
    for (int i = 0; i < FEATURES; i++) {
      tilt += coefficients[stage * FEATURES + i] * features[i];
    }
    tilt = Math.max(-MOST_TILT, Math.min(MOST_TILT, tilt));
    boolean closes = hanging && isLeaf(vertex) && graph.stubsLeft() > 2;
    return lacks * Math.exp(tilt) * (closes ? leafOnLeaf : 1);
  }

  /** Whether a vertex needs every partner that is left, the pivot among them. */
  boolean isForced(int vertex) {
    return graph.lacking[vertex] >= partners(vertex);
  }

  /**
   * The share of each choice that ignores the weights. Learned weights may all but rule out some
   * realizations, and draws that never meet those would look even and be too low.
   */
  double caution() {
    return Math.min(0.05, 1.0 / graph.neighbours.length);
  }
}
