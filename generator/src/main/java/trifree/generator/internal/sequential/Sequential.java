package trifree.generator.internal.sequential;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Query;

/**
 * Sequential importance sampling. It gives the vertex that lacks most, the pivot, all its
 * neighbours from those that are still allowed, and goes on with the next. Every realization can
 * come out, and in one way, so 1 over the chance of a draw, or 0 at a dead end, has the count as
 * its mean.
 *
 * <p>Where components matter and leaves are many, the leaves are hung on other vertices first,
 * since left to the end they would pair off.
 */
public final class Sequential {
  /** Up to this many live vertices, or for rows this dense, a row is drawn as a whole. */
  private static final int FEW = 100;

  private static final double DENSE = 0.15;
  private static final int MOST_TABLE = 2_000_000;

  /** The share of the stubs, and of the pivot's row, that may go before the weights are renewed. */
  private static final double STALE = 0.12;

  /** The logarithm of a draw's weight, its score if that was asked for, and the work it took. */
  public record Draw(double logWeight, double[] score, long work) {}

  private final Query query;
  private final Deadline deadline;
  private final Growth graph;
  private final Bans bans;
  private final NeighbourWeights appeal;
  private final WholeRows wholeRows;
  private final Urn urn;
  private final @Nullable SideChoice sideChoice;
  private final int[] required;
  private final boolean hangsLeaves;
  private long work;

  /** One thread's draws for a graphical query. */
  public Sequential(Query query, Deadline deadline) {
    this.query = query;
    this.deadline = deadline;
    graph = new Growth(query);
    bans = new Bans(query, graph, deadline);
    appeal = new NeighbourWeights(query, graph, bans.radius());
    wholeRows = new WholeRows(graph, bans, appeal);
    urn = new Urn(graph, bans, appeal);
    sideChoice =
        (graph.sided && query.degrees().leftSide() == 0) ? new SideChoice(query, graph) : null;
    required = query.requiredEdges();
    double leaves = (double) IntStream.of(graph.degree).filter(degree -> degree == 1).count();
    double loneEdges = leaves * leaves / (2.0 * graph.neighbours.length);
    hangsLeaves = query.connected() ? loneEdges > 0.3 : (sideChoice != null && loneEdges > 1);
  }

  /** Coefficients to start from. */
  public static double[] guess(Query query) {
    return DoubleStream.concat(
            DoubleStream.of(NeighbourWeights.guess(query)), DoubleStream.of(SideChoice.guess()))
        .toArray();
  }

  /** Makes one draw. Whatever the coefficients, the mean of the weights is the count. */
  public Draw draw(double[] coefficients, boolean withScore, SplittableRandom random) {
    deadline.check();
    Ledger ledger = new Ledger(withScore ? coefficients.length : 0);
    appeal.use(coefficients);
    work = graph.order;
    boolean finished =
        (sideChoice == null || sideChoice.draw(coefficients, random, ledger))
            && placeRequired()
            && drawRows(random, ledger);
    return new Draw(
        finished ? ledger.logWeight() + logShare() : Double.NEGATIVE_INFINITY, ledger.score, work);
  }

  /** The edges of the last draw, if its weight was not 0. */
  public int[] lastEdges() {
    return graph.ends();
  }

  /** A bipartite graph comes once for each way to colour its components. */
  private double logShare() {
    int components = (query.connected() || sideChoice != null) ? graph.components() : 0;
    if (query.connected() && components > 1) {
      return Double.NEGATIVE_INFINITY;
    }
    return sideChoice == null ? 0 : -components * Math.log(2);
  }

  private boolean placeRequired() {
    graph.clear();
    for (int i = 0; i < required.length; i += 2) {
      int u = required[i];
      int v = required[i + 1];
      if (i > 0 && u == required[i - 2]) {
        bans.joined(required[i - 1]);
      } else {
        deadline.check();
        bans.start(u);
      }
      if (bans.has(v)
          || graph.lacking[u] == 0
          || graph.lacking[v] == 0
          || graph.side[v] != graph.across(graph.side[u])) {
        return false;
      }
      graph.join(u, v);
      work += 1 + bans.size / 8;
    }
    return !graph.sided || graph.stubs[0] == graph.stubs[1];
  }

  private boolean drawRows(SplittableRandom random, Ledger ledger) {
    boolean hanging = hangsLeaves;
    long renewAt = Long.MAX_VALUE;
    int renewedFor = 0;
    for (int rows = 1; graph.stubsLeft() > 0; rows++) {
      int leaf = hanging ? nextLeaf() : -1;
      int pivot = leaf >= 0 ? leaf : graph.ranked[0];
      int length = graph.lacking[pivot];
      int live = graph.lackingMoreThan(0);
      boolean whole =
          bans.radius() <= 2
              && (live <= FEW || (length > DENSE * live && (long) length * live < MOST_TABLE));
      boolean renew =
          whole
              || live <= FEW
              || hanging != (leaf >= 0)
              || graph.stubsLeft() <= renewAt
              || length < (1 - STALE) * renewedFor;
      hanging = leaf >= 0;
      if (renew) {
        appeal.refresh(length, hanging);
        renewedFor = length;
        renewAt = whole ? Long.MAX_VALUE : (long) ((1 - STALE) * graph.stubsLeft());
        work += live + (bans.radius() > 2 ? graph.neighbours.length / 4 : 0);
        if (!whole) {
          urn.refill(length, ledger.isLearning());
        }
      }
      if ((renew && live > FEW) || rows % 64 == 0) {
        deadline.check();
      }
      bans.start(pivot);
      if (!(whole ? wholeRows.draw(pivot, random, ledger) : urn.draw(pivot, random, ledger))) {
        return false;
      }
      work += 3L * length + bans.size / 8 + (whole ? (long) length * live / 16 : 0);
    }
    return true;
  }

  private int nextLeaf() {
    for (int rank = graph.lackingMoreThan(1); rank < graph.lackingMoreThan(0); rank++) {
      if (appeal.isLeaf(graph.ranked[rank])) {
        return graph.ranked[rank];
      }
    }
    return -1;
  }
}
