package trifree.model.internal.choco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.work.Engines;
import trifree.model.internal.definition.ModelLimits;
import trifree.model.internal.definition.Pairs;

/**
 * Enumerates and decides with Choco. It branches on the edges in order, 1 first, and never
 * restarts, so each graph comes once and in lexicographic order.
 */
public final class ChocoEngine implements Engine {
  @Override
  public String name() {
    return "choco";
  }

  @Override
  public Optional<String> refusal(Query query) {
    return ModelLimits.listingRefusal(name(), query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    return Engines.stream(
        sink, out -> solve(query, query.labeling() != Labeling.LABELED, budget, out));
  }

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(ModelLimits.refusal(query, ModelLimits.DECIDING));
    List<Graph> found = new ArrayList<>();
    return Decision.of(
        Engines.stream(graph -> !found.add(graph), out -> solve(query, true, budget, out))
            .map(count -> Engines.searched(name(), found.stream().findFirst())));
  }

  private static void solve(
      Query query, boolean breakSymmetry, Budget budget, Consumer<Graph> out) {
    Pairs pairs = new Pairs(query.order());
    // By default Choco tests every constraint again after each solution, which doubles the time.
    Model model = new Model(SettingsBuilder.init().setModelChecker(solver -> true));
    BoolVar[] edges = model.boolVarArray(pairs.count());
    post(query, pairs, model, edges, budget.deadline());
    if (breakSymmetry) {
      pairs.forEachSymmetry(
          query,
          (upper, lower) -> model.lexLessEq(select(edges, lower), select(edges, upper)).post());
    }
    Solver solver = model.getSolver();
    // A model needs a variable to branch on, and one vertex has no pair.
    BoolVar[] branching = edges.length == 0 ? new BoolVar[] {model.boolVar(true)} : edges;
    if (query.family() == Family.BIPARTITE) {
      solver.setSearch(
          Search.inputOrderUBSearch(branching),
          Search.greedySearch(
              Search.inputOrderUBSearch(colours(query.order(), pairs, model, edges))));
    } else {
      solver.setSearch(Search.inputOrderUBSearch(branching));
    }
    solver.addStopCriterion(budget.deadline()::passed);
    try {
      while (solver.solve()) {
        Graph graph = pairs.graph(pair -> edges[pair].getValue() == 1);
        if (Pairs.isWanted(query, graph)) {
          out.accept(graph);
        }
      }
    } finally {
      budget.statistics().add("nodes", solver.getNodeCount());
    }
    if (solver.getSearchState() != SearchState.TERMINATED) {
      throw new OutOfTime();
    }
  }

  private static void post(
      Query query, Pairs pairs, Model model, BoolVar[] edges, Deadline deadline) {
    for (int v = 0; v < query.order(); v++) {
      int degree = query.degrees().degree(v);
      if (degree >= query.order()) {
        model.falseConstraint().post();
      } else if (query.order() > 1) {
        model.sum(select(edges, pairs.row(v, v)), "=", degree).post();
      }
    }
    pairs.forEachClique(
        query.forbiddenClique(),
        deadline,
        clique -> model.addClauses(new BoolVar[0], select(edges, clique)));
    if (query.girth() > 4 && edges.length > 0) {
      new Constraint("girth", new GirthPropagator(edges, query.order(), query.girth())).post();
    }
    fix(query.requiredEdges(), 1, pairs, model, edges);
    fix(query.forbiddenEdges(), 0, pairs, model, edges);
    int left = query.degrees().leftSide();
    for (int u = 0; left > 0 && u < query.order(); u++) {
      for (int v = 0; v < u; v++) {
        if ((u < left) == (v < left)) {
          fix(new int[] {u, v}, 0, pairs, model, edges);
        }
      }
    }
  }

  private static void fix(int[] ends, int value, Pairs pairs, Model model, BoolVar[] edges) {
    for (int i = 0; i < ends.length; i += 2) {
      model.arithm(edges[pairs.index(ends[i], ends[i + 1])], "=", value).post();
    }
  }

  /**
   * Once the edges are fixed, colouring one vertex of a component colours it all, and fails exactly
   * if it has an odd cycle. So the colours are set greedily, with no second try: one for each
   * graph.
   */
  private static BoolVar[] colours(int order, Pairs pairs, Model model, BoolVar[] edges) {
    BoolVar[] black = model.boolVarArray(order);
    model.arithm(black[0], "=", 1).post();
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        BoolVar edge = edges[pairs.index(u, v)];
        model.addClauses(new BoolVar[] {black[u], black[v]}, new BoolVar[] {edge});
        model.addClauses(new BoolVar[0], new BoolVar[] {edge, black[u], black[v]});
      }
    }
    return black;
  }

  private static BoolVar[] select(BoolVar[] edges, int[] pairs) {
    return Arrays.stream(pairs).mapToObj(pair -> edges[pair]).toArray(BoolVar[]::new);
  }
}
