package trifree.generator.internal.large;

import static trifree.core.internal.query.Constraint.BIPARTITE;
import static trifree.core.internal.query.Constraint.CLASSES;
import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.FIXED_PAIRS;
import static trifree.core.internal.query.Constraint.GIRTH;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;
import static trifree.core.internal.query.Constraint.TWO_SIDES;
import static trifree.generator.internal.large.VertexSets.next;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Meter;

/**
 * Lists the labeled realizations of a query that the rules admit. It takes the first open pair as
 * an edge, and afterwards forbids it, which gives the lexicographic order.
 */
public final class LargeListing {
  /** Memory grows with the square of the order. */
  private static final int MAX_ORDER = 1000;

  /** An edge that was chosen, with the length of the trail and the number of graphs before it. */
  private record Choice(int u, int v, int place, long found) {}

  private final Budget budget;
  private final Meter meter;
  private final PrunedGraph graph;
  private final PairStates pairs;
  private final @Nullable SmallRest rest;
  private long found;
  private long deadEnds;

  public LargeListing(Query query, Budget budget) {
    this.budget = budget;
    meter = new Meter(budget);
    graph = new PrunedGraph(query, meter);
    pairs = graph.pairs;
    boolean flowSuffices = Constraint.allAmong(query, TWO_SIDES, FIXED_PAIRS, CONNECTED);
    rest = flowSuffices ? null : new SmallRest(query, graph, budget, meter);
  }

  /** The refusal of a query that is too large for any list, or for all that take its kind. */
  public static Optional<String> tooLarge(Query query) {
    return Constraint.allAmong(
            query,
            NO_TRIANGLE,
            NO_LARGER_CLIQUE,
            BIPARTITE,
            TWO_SIDES,
            GIRTH,
            FIXED_PAIRS,
            CONNECTED)
        ? Engines.tooLarge(query, MAX_ORDER, "listing")
        : Engines.tooLarge(
            query, Bits.WIDTH, CLASSES.binds(query) ? "graphs up to isomorphism" : "listing");
  }

  /** Walks the list once. A graph must be asked for during its call. */
  public void forEach(Consumer<Supplier<Graph>> out) {
    Deque<Choice> choices = new ArrayDeque<>();
    try {
      boolean alive = graph.start() && beginRow();
      while (alive || !choices.isEmpty()) {
        budget.deadline().check();
        int u = next(pairs.live, 0);
        if (!alive) {
          alive = giveUp(choices.pop());
        } else if (u < 0) {
          found++;
          out.accept(pairs::toGraph);
          alive = false;
        } else {
          int v = next(pairs.open[u], u);
          choices.push(new Choice(u, v, pairs.decided(), found));
          graph.join(u, v);
          alive = goesOn(u);
        }
      }
    } finally {
      meter.report();
      budget.statistics().add("dead ends", deadEnds);
    }
  }

  /** Forbids an edge that was chosen. Returns false at a dead end. */
  private boolean giveUp(Choice choice) {
    graph.rewind(choice.place());
    if (found > choice.found()) {
      pairs.forbid(choice.u(), choice.v());
      return goesOn(choice.u());
    }
    // No graph has that edge, so none has an edge between twins of its ends.
    deadEnds++;
    Twins twins = graph.twins();
    pairs.forbid(twins.of(choice.u()), twins.of(choice.v()));
    return graph.settleFully() && goesOn(choice.u());
  }

  private boolean goesOn(int pivot) {
    return graph.settle() && (pairs.need[pivot] > 0 || beginRow());
  }

  private boolean beginRow() {
    return graph.settleFully() && (rest == null || rest.mayComplete(deadEnds));
  }
}
