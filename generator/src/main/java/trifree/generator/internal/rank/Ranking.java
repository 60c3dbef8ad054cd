package trifree.generator.internal.rank;

import static java.lang.Long.bitCount;
import static trifree.core.internal.bits.Bits.bit;
import static trifree.core.internal.bits.Bits.first;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.count.StateCounter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.state.State;

/**
 * Converts between graphs and their places in the lexicographic list, by counting what is skipped.
 */
public final class Ranking {
  private final Query query;
  private final StateCounter counter;

  /** Ranks the labeled realizations of a query that the rules admit. */
  public Ranking(Query query, Budget budget) {
    this.query = query;
    counter = new StateCounter(query, new Cache(budget.memory()), new Meter(budget));
  }

  /** Decides, given how many graphs have an edge after the edges before it, whether to take it. */
  private interface Guide {
    boolean takes(int u, int v, Supplier<BigInteger> graphsWithEdge);
  }

  /** The graph of a rank, counted from 0, unless the list is shorter. */
  public Optional<Graph> unrank(BigInteger rank) {
    BigInteger[] left = {rank};
    return walk((u, v, graphsWithEdge) -> {
          BigInteger after = left[0].subtract(graphsWithEdge.get());
          left[0] = after.signum() < 0 ? left[0] : after;
          return after.signum() < 0;
        })
        .filter(graph -> left[0].signum() == 0);
  }

  /** The rank of a graph, unless it is not in the list. */
  public Optional<BigInteger> rank(Graph graph) {
    if (graph.order() != query.order()) {
      return Optional.empty();
    }
    BigInteger[] before = {BigInteger.ZERO};
    return walk((u, v, graphsWithEdge) -> {
          if (!graph.hasEdge(u, v)) {
            before[0] = before[0].add(graphsWithEdge.get());
          }
          return graph.hasEdge(u, v);
        })
        .filter(graph::equals)
        .map(same -> before[0]);
  }

  private Optional<Graph> walk(Guide guide) {
    State[] states = State.stack(query, true);
    boolean alive = states[0].start(query.degrees().toArray());
    int depth = 0;
    for (; alive && states[depth].live() != 0; depth++) {
      State state = states[depth];
      int pivot = first(state.live());
      long row = 0;
      long candidates = state.allowed(pivot);
      while (candidates != 0 && bitCount(row) < state.residual(pivot)) {
        int v = first(candidates);
        candidates &= candidates - 1;
        long fixed = row | bit(v);
        long later = candidates;
        row = guide.takes(pivot, v, () -> counter.count(state, pivot, fixed, later)) ? fixed : row;
      }
      alive =
          bitCount(row) == state.residual(pivot) && states[depth + 1].saturate(state, pivot, row);
    }
    return alive ? Optional.of(Graph.ofRows(states[depth].edges())) : Optional.empty();
  }
}
