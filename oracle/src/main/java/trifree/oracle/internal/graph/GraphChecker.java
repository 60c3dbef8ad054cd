package trifree.oracle.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.matrix.BitMatrix;

/** Tests graphs against the definition. It uses no code of the generator or of the solvers. */
public final class GraphChecker {
  private final Condition[] conditions;

  private GraphChecker(List<Condition> conditions) {
    this.conditions = conditions.toArray(Condition[]::new);
  }

  /** The checker of a query's answers. Any number of threads may use it. */
  public static GraphChecker of(Query query) {
    List<Condition> conditions = new ArrayList<>();
    conditions.add(new Degrees(query.degrees(), query.labeling() == Labeling.LABELED));
    if (query.degrees().leftSide() > 0) {
      conditions.add(new TwoSides(query.degrees().leftSide()));
    }
    if (query.hasFixedPairs()) {
      conditions.add(new GivenPairs(query.requiredEdges(), true));
      conditions.add(new GivenPairs(query.forbiddenEdges(), false));
    }
    if (query.forbiddenClique() > 0 && query.forbiddenClique() <= query.order()) {
      conditions.add(new NoClique(query.forbiddenClique()));
    }
    if (query.girth() > 4) {
      conditions.add(new NoShortCycle(query.girth()));
    }
    if (query.connected() || query.family() == Family.BIPARTITE) {
      conditions.add(new OddCycleOrSplit(query.family() == Family.BIPARTITE, query.connected()));
    }
    return new GraphChecker(conditions);
  }

  /** What is wrong with one graph as an answer to a query, if anything. */
  public static Optional<String> fault(Query query, Graph graph, Deadline deadline) {
    return of(query).fault(graph, deadline);
  }

  /** What is wrong with a graph, if anything. */
  public Optional<String> fault(Graph graph, Deadline deadline) {
    for (Condition condition : conditions) {
      Optional<String> fault = condition.fault(graph, deadline);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  /** Whether nothing is wrong with a graph of the right order, given by its matrix. */
  public boolean accepts(BitMatrix matrix, Deadline deadline) {
    for (Condition condition : conditions) {
      if (!condition.holds(matrix, deadline)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a graph has no odd cycle. */
  public static boolean isBipartite(Graph graph) {
    return new OddCycleOrSplit(true, false).fault(graph, Deadline.never()).isEmpty();
  }
}
