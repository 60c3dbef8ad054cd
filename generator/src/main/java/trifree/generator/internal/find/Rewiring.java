package trifree.generator.internal.find;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Attempt;

/**
 * Local search for a narrowed query of any size. The graph always keeps to the sides, the fixed
 * pairs and the girth, and only lacks edges. A vertex that lacks one joins another such vertex if
 * it may; if not, it takes an edge from a full vertex, which passes the lack on.
 */
public final class Rewiring implements Attempt {
  private static final int STEPS_PER_EFFORT = 150_000;
  private static final int PROBES = 8;
  private static final int JOINS_TRIED = 10;

  private final Query query;
  private final SideProposals sides;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(1);
  // A vertex is too near the one in hand if its mark is the present stamp.
  private final long[] mark;
  private final int[] queue;
  private final int[] shared;
  private long stamp;
  private PartialRealization graph;
  private boolean @Nullable [] onLeft;
  private long movesLeft;
  private long credit;
  private int runs;

  /** A search for a query with no zero, which the rules admit. */
  public Rewiring(Query query, Budget budget) {
    this.query = query;
    sides = new SideProposals(query, budget);
    deadline = budget.deadline();
    mark = new long[query.order()];
    queue = new int[query.order()];
    shared = new int[query.order()];
    graph = new PartialRealization(query);
  }

  @Override
  public Optional<Decision> advance(long effort) {
    for (credit += effort * STEPS_PER_EFFORT; credit > 0; credit -= PROBES) {
      deadline.check();
      Optional<Graph> found = Optional.empty();
      if (movesLeft-- <= 0) {
        found = restart();
      } else if (graph.openCount() > 0) {
        move(graph.open(random.nextInt(graph.openCount())));
      } else {
        found = Optional.of(graph.toGraph());
        movesLeft = 0;
      }
      found = found.flatMap(this::connect);
      if (found.isPresent()) {
        return Optional.of(new Decision.Yes(found.get(), "found by local search"));
      }
    }
    return Optional.empty();
  }

  /** Every other run keeps to two sides, which suits dense graphs and even girths. */
  private Optional<Graph> restart() {
    credit -= 4 * query.degrees().sum();
    boolean needsSides = query.degrees().leftSide() > 0 || query.family() == Family.BIPARTITE;
    onLeft = needsSides || runs % 2 == 0 ? sides.draw(random) : null;
    runs++;
    if (onLeft != null && query.girth() <= 4) {
      return new TwoSidedFlow(query, onLeft, deadline).decide() instanceof Decision.Yes yes
          ? Optional.of(yes.witness())
          : Optional.empty();
    }
    if (onLeft != null || !needsSides) {
      graph = new PartialRealization(query);
      movesLeft =
          (2 * query.degrees().sum() + 500)
              << Math.min(10, 2 * Integer.numberOfTrailingZeros((runs + 1) / 2));
    }
    return Optional.empty();
  }

  private Optional<Graph> connect(Graph found) {
    if (!query.connected()) {
      return Optional.of(found);
    }
    for (int i = 0; i < JOINS_TRIED; i++) {
      deadline.check();
      credit -= 4 * query.degrees().sum();
      Graph joined = Components.joinAtRandom(found, query.degrees().leftSide() > 0, random);
      if (graph.keepsFixedPairs(joined)) {
        return Optional.of(joined);
      }
    }
    return Optional.empty();
  }

  private void move(int u) {
    markNear(u);
    int v = pick(u, graph.openCount(), graph::open);
    if (v < 0) {
      v = pick(u, query.order(), w -> w);
      // With nowhere to go, and now and then to leave a rut, some edge nearby makes way.
      if (v < 0 || random.nextInt(4 * query.order()) == 0) {
        drop(graph.degree(u) == 0 || random.nextBoolean() ? random.nextInt(query.order()) : u);
        return;
      }
    }
    if (graph.missing(v) > 0 || drop(v)) {
      graph.add(u, v);
    }
  }

  private boolean drop(int v) {
    if (graph.degree(v) == graph.fixedDegree(v)) {
      return false;
    }
    graph.remove(v, graph.neighbour(v, random.nextInt(graph.fixedDegree(v), graph.degree(v))));
    return true;
  }

  /** A random one of some vertices to which u may be joined, or -1. */
  private int pick(int u, int count, IntUnaryOperator vertex) {
    int at = 0;
    for (int i = 0; i < PROBES + count; i++) {
      at = i < PROBES ? random.nextInt(count) : (at + 1) % count;
      int v = vertex.applyAsInt(at);
      credit--;
      if (mark[v] != stamp && (onLeft == null || onLeft[u] != onLeft[v])) {
        return v;
      }
    }
    return -1;
  }

  /** Marks the vertices within girth - 2 steps, and those barred for another reason. */
  private void markNear(int u) {
    mark[u] = ++stamp;
    queue[0] = u;
    int tail = 1;
    for (int head = 0, steps = 0; head < tail && steps < query.girth() - 2; steps++) {
      for (int end = tail; head < end; head++) {
        int v = queue[head];
        credit -= graph.degree(v);
        for (int i = 0; i < graph.degree(v); i++) {
          int w = graph.neighbour(v, i);
          if (mark[w] != stamp) {
            mark[w] = stamp;
            queue[tail++] = w;
          }
        }
      }
    }
    for (int v : graph.barred(u)) {
      mark[v] = stamp;
    }
    if (query.forbiddenClique() > 3) {
      countShared(u, 1);
      countShared(u, -1);
    }
  }

  /** An edge whose ends share fewer than r - 2 neighbours is in no clique of r. */
  private void countShared(int u, int change) {
    for (int i = 0; i < graph.degree(u); i++) {
      int v = graph.neighbour(u, i);
      credit -= graph.degree(v);
      for (int j = 0; j < graph.degree(v); j++) {
        int w = graph.neighbour(v, j);
        shared[w] += change;
        if (shared[w] >= query.forbiddenClique() - 2) {
          mark[w] = stamp;
        }
      }
    }
  }
}
