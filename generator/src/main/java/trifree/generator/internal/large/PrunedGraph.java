package trifree.generator.internal.large;

import static trifree.generator.internal.large.VertexSets.next;

import java.util.List;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/**
 * {@link PairStates} of one kind of graph, with all that follows from each decision. Any open pair
 * can become an edge without closing a forbidden cycle or clique.
 */
final class PrunedGraph {
  final PairStates pairs;
  final ColouredComponents components;
  final boolean bipartite;
  private final Query query;
  private final Meter meter;
  private final DegreeFlow flow;

  /** So much of the trail has been looked at for vertices with no pair to spare. */
  private int checked;

  /** So much of the trail is known to the flow. */
  private int flowed;

  PrunedGraph(Query query, Meter meter) {
    this.query = query;
    this.meter = meter;
    bipartite =
        query.degrees().leftSide() == 0
            && (query.family() == Family.BIPARTITE
                || (query.forbiddenClique() == 3
                    && Rules.againstOddCycles(PositiveDegrees.of(query)).stream()
                        .anyMatch(Finding::rejects)));
    pairs = new PairStates(query.degrees().toArray());
    components = new ColouredComponents(pairs, bipartite, query.connected());
    flow = new DegreeFlow(pairs);
  }

  /** Decides the pairs that the query fixes. Returns false if they contradict each other. */
  boolean start() {
    int left = query.degrees().leftSide();
    for (int u = 0; left > 0 && u < pairs.order; u++) {
      for (int v = u + 1; v < (u < left ? left : pairs.order); v++) {
        pairs.forbid(u, v);
      }
    }
    int[] forbidden = query.forbiddenEdges();
    for (int i = 0; i < forbidden.length; i += 2) {
      pairs.forbid(forbidden[i], forbidden[i + 1]);
    }
    int[] required = query.requiredEdges();
    for (int i = 0; i < required.length; i += 2) {
      if (!VertexSets.has(pairs.open[required[i]], required[i + 1])) {
        return false;
      }
      join(required[i], required[i + 1]);
    }
    return true;
  }

  /** Makes an open pair an edge. */
  void join(int u, int v) {
    meter.tick();
    int place = pairs.decided();
    pairs.join(u, v);
    components.join(place);
    if (query.forbiddenClique() > 3) {
      Subgraphs.forbidCliques(pairs, u, v, query.forbiddenClique(), meter);
    }
    if (query.girth() > 4 || (query.girth() == 4 && !isColoured())) {
      Subgraphs.forbidShortCycles(pairs, u, v, query.girth());
    }
  }

  private boolean isColoured() {
    return bipartite || query.degrees().leftSide() > 0;
  }

  /** Opens all pairs past a place of the trail, at which the graph had been settled. */
  void rewind(int place) {
    updateFlow();
    while (pairs.decided() > place) {
      int last = pairs.decided() - 1;
      pairs.reopen();
      if (pairs.isEdge(last)) {
        flow.reopen(pairs.end(last), pairs.otherEnd(last));
      }
    }
    components.rewind();
    checked = place;
    flowed = place;
  }

  /** Draws the cheap conclusions from the newest decisions. Returns false at a dead end. */
  boolean settle() {
    for (; checked < pairs.decided(); checked++) {
      if (!fillIfTight(pairs.end(checked)) || !fillIfTight(pairs.otherEnd(checked))) {
        return false;
      }
    }
    updateFlow();
    return components.canJoin() && flow.mend();
  }

  private boolean fillIfTight(int u) {
    while (pairs.need[u] > 0 && pairs.room[u] == pairs.need[u]) {
      join(u, next(pairs.open[u], 0));
    }
    return pairs.room[u] >= pairs.need[u];
  }

  private void updateFlow() {
    for (int place = flowed; place < pairs.decided(); place++) {
      flow.close(pairs.end(place), pairs.otherEnd(place));
    }
    for (; flowed < pairs.decided(); flowed++) {
      if (pairs.isEdge(flowed)) {
        flow.trim(pairs.end(flowed));
        flow.trim(pairs.otherEnd(flowed));
      }
    }
  }

  /** Like {@link #settle}, with the tests that look at all live vertices. */
  boolean settleFully() {
    for (int before = -1; before < pairs.decided(); ) {
      meter.tick();
      if (!settle() || !components.canBalance()) {
        return false;
      }
      before = pairs.decided();
      flow.forbidUnused();
      if (query.forbiddenClique() == 3
          && query.degrees().leftSide() == 0
          && !separateCrowded(twins().classes())) {
        return false;
      }
    }
    return true;
  }

  Twins twins() {
    return new Twins(pairs, components.marks(), query.girth() > 4 || query.forbiddenClique() > 3);
  }

  /**
   * The ends of an edge share no neighbour. So a pair is forbidden if its ends could not both find
   * the partners that they need, and such an edge is a dead end.
   */
  private boolean separateCrowded(List<long[]> classes) {
    int[] firsts = classes.stream().mapToInt(twins -> next(twins, 0)).toArray();
    for (int i = 0; i < firsts.length; i++) {
      int u = firsts[i];
      for (int j = 0; j <= i; j++) {
        int w = j < i ? firsts[j] : next(classes.get(i), u + 1);
        if (w >= 0 && (mayLack(u, w) || mayLack(w, u))) {
          if (VertexSets.has(pairs.edges[u], w) && !haveRoom(u, w)) {
            return false;
          }
          if (VertexSets.has(pairs.open[u], w) && !haveRoom(u, w)) {
            pairs.forbid(classes.get(i), classes.get(j));
          }
        }
      }
    }
    return true;
  }

  /** A neighbour takes from u at most as many partners as its degree. */
  private boolean mayLack(int u, int w) {
    return pairs.room[u] - pairs.need[u] < pairs.degree[w];
  }

  /** Whether u and w, once adjacent, have enough partners. */
  private boolean haveRoom(int u, int w) {
    int ofU = 0;
    int ofW = 0;
    int ofEither = 0;
    for (int i = 0; i < pairs.live.length; i++) {
      long forU = pairs.open[u][i] & ~pairs.edges[w][i];
      long forW = pairs.open[w][i] & ~pairs.edges[u][i];
      ofU += Long.bitCount(forU);
      ofW += Long.bitCount(forW);
      ofEither += Long.bitCount(forU | forW);
    }
    // While the pair is open, each end counts among the other's partners, as it does in its need.
    return ofU >= pairs.need[u]
        && ofW >= pairs.need[w]
        && ofEither >= pairs.need[u] + pairs.need[w];
  }
}
