package trifree.generator.internal.large;

import static trifree.core.internal.bits.Bits.WIDTH;

import java.util.Arrays;
import java.util.Optional;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.state.Density;
import trifree.generator.internal.state.State;

/**
 * Asks the {@link ExactSearch} about the last 64 live vertices. The first graphs of a list pack
 * their early vertices tightly, so their dead ends lie in what is left. The search knows of the
 * other vertices only the open pairs, components and distances, so only its no counts.
 */
final class SmallRest {
  /** With fewer live vertices, walking on is as quick. */
  private static final int FEWEST = 9;

  private static final long CACHE_BYTES = 64L << 20;
  private static final long FIRST_NODES = 2_000_000;

  private final PrunedGraph graph;
  private final Meter meter;
  private final State state;
  private final ExactSearch search;
  private long allowance = FIRST_NODES;
  private long askAgainAt;

  SmallRest(Query query, PrunedGraph graph, Budget budget, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    Query kind = query.withEdges().withoutEdges().withDegrees(DegreeSequence.of(new int[WIDTH]));
    if (graph.bipartite || query.degrees().leftSide() > 0) {
      kind = kind.withFamily(graph.bipartite ? Family.BIPARTITE : Family.TRIANGLE_FREE);
    }
    state = State.withoutEdges(kind);
    search =
        new ExactSearch(kind, Math.min(budget.memory(), CACHE_BYTES), meter, new Density()::admits);
  }

  /**
   * False only if the graph has no completion. A search that stalls is broken off, and gets twice
   * the nodes once the walk has met its share of dead ends.
   */
  boolean mayComplete(long deadEnds) {
    int size = VertexSets.size(graph.pairs.live);
    if (size < FEWEST || size > WIDTH || deadEnds < askAgainAt) {
      return true;
    }
    Optional<Boolean> answer = meter.within(allowance, () -> load() && search.completable(state));
    if (answer.isEmpty()) {
      askAgainAt = deadEnds + allowance / 100;
      allowance *= 2;
    }
    return answer.orElse(true);
  }

  private boolean load() {
    PairStates pairs = graph.pairs;
    int[] live = VertexSets.members(pairs.live);
    return state.resume(
        Arrays.stream(live).map(v -> pairs.need[v]).toArray(),
        Arrays.stream(live).mapToLong(v -> gather(pairs.open[v], live)).toArray(),
        new State.Past() {
          @Override
          public int colouredComponent(int v) {
            return graph.components.label(live[v]);
          }

          @Override
          public long[] balls(int v, int radius) {
            return Arrays.stream(pairs.balls(live[v], radius))
                .mapToLong(ball -> gather(ball, live))
                .toArray();
          }
        });
  }

  private static long gather(long[] set, int[] vertices) {
    long gathered = 0;
    for (int i = 0; i < vertices.length; i++) {
      gathered |= VertexSets.has(set, vertices[i]) ? 1L << i : 0;
    }
    return gathered;
  }
}
