package trifree.compare.internal.spot;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.Statistics;
import trifree.core.internal.bits.Bits;
import trifree.generator.Realizations;

/**
 * Sets the edges of a graph free, one after another, until it has enough completions to be worth
 * comparing. The edges that are not free are required, so only the ends of free edges have a
 * choice.
 */
final class FreedEdges {
  private static final int ENOUGH = 200;
  private static final int TOO_MANY = 2500;
  private static final Duration TOO_LONG = Duration.ofSeconds(1);
  private static final long CACHE_BYTES = 1 << 24;
  private static final double EXTRA_FORBIDDEN = 0.1;

  /** A question and the number of its graphs, as the counter has it. */
  record Case(Query query, long size) {}

  private final Subgraph piece;
  private final boolean atFew;
  private final long[] forbidden;
  private final int[] given;

  /** The edges in the order in which they are set free, each with its earlier vertex first. */
  private final List<int[]> edges = new ArrayList<>();

  /**
   * Draws an order of the edges.
   *
   * @param atFew whether the pairs at a few vertices are free, or else those among a few
   */
  FreedEdges(Subgraph piece, boolean atFew, SplittableRandom random) {
    this.piece = piece;
    this.atFew = atFew;
    Graph graph = piece.graph();
    given = piece.query().requiredEdges();
    Graph required = Graph.ofEdges(graph.order(), given);
    int[] vertices = Subgraph.wander(graph, graph.order(), random);
    forbidden = new long[graph.order()];
    Arrays.setAll(forbidden, Graph.ofEdges(graph.order(), piece.query().forbiddenEdges())::row);
    for (int i = 0; i < vertices.length; i++) {
      for (int j = atFew ? i + 1 : 0; j < (atFew ? vertices.length : i); j++) {
        int u = vertices[Math.min(i, j)];
        int v = vertices[Math.max(i, j)];
        if (graph.hasEdge(u, v) && !required.hasEdge(u, v)) {
          edges.add(new int[] {u, v});
        } else if (!graph.hasEdge(u, v) && random.nextDouble() < EXTRA_FORBIDDEN) {
          forbidden[Math.min(u, v)] |= 1L << Math.max(u, v);
        }
      }
    }
  }

  /** The question in which the first so many edges are free. */
  Query query(int free) {
    long open = 0;
    long centres = 0;
    for (int[] edge : edges.subList(0, free)) {
      open |= (1L << edge[0]) | (1L << edge[1]);
      centres |= 1L << edge[0];
    }
    IntStream.Builder without = IntStream.builder();
    for (int u = 0; u < forbidden.length; u++) {
      for (int v = u + 1; v < forbidden.length; v++) {
        long pair = (1L << u) | (1L << v);
        if ((open & pair) == pair
            && !piece.graph().hasEdge(u, v)
            && (Bits.has(forbidden[u], v) || (atFew && (centres & pair) == 0))) {
          without.add(u).add(v);
        }
      }
    }
    int[] fixed = edges.subList(free, edges.size()).stream().flatMapToInt(IntStream::of).toArray();
    return piece
        .query()
        .withoutEdges(without.build().toArray())
        .withEdges(Subqueries.joined(given, fixed));
  }

  /** The first question with enough graphs, or the last before one with too many. */
  Case grow(Budget budget) {
    Case best = new Case(query(0), 1);
    int free = 0;
    int limit = edges.size() + 1;
    while (best.size() < ENOUGH && free + 1 < limit) {
      budget.deadline().check();
      // A dense graph may have no other completion until many of its edges are free.
      int next = Math.min(free + 1 + (best.size() == 1 ? free / 4 : 0), (free + limit) / 2);
      Query query = query(next);
      long size = size(query, budget);
      if (size < best.size()) {
        return new Case(
            query, Long.MAX_VALUE); // the counter is at fault, which the comparison will show
      }
      if (size > TOO_MANY) {
        limit = next;
      } else {
        best = new Case(query, size);
        free = next;
      }
    }
    return best;
  }

  private static long size(Query query, Budget budget) {
    Budget own = budget.withThreads(1).withMemory(CACHE_BYTES).withStatistics(new Statistics());
    try {
      return Realizations.of(query, own.withTimeout(TOO_LONG)).count()
              instanceof Outcome.Finished<BigInteger> counted
          ? counted.value().min(BigInteger.valueOf(TOO_MANY + 1)).longValue()
          : Long.MAX_VALUE;
    } catch (RuntimeException crash) {
      return 0;
    }
  }
}
