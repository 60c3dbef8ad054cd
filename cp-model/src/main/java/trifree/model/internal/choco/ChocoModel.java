package trifree.model.internal.choco;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.model.internal.definition.Pairs;
import trifree.model.internal.export.Cnf;

/** The definition as a Choco model, whose search branches on the edges in order, 1 first. */
final class ChocoModel {
  private final Model model;
  private final Pairs pairs;
  private final BoolVar[] edges;
  private BoolVar[] colours = {};

  /** The search of the variables that are no edges. It follows that of the edges. */
  private AbstractStrategy<?> rest;

  private ChocoModel(int order, boolean learning) {
    // By default Choco tests every constraint again after each solution, which doubles the time.
    model = new Model(SettingsBuilder.init().setModelChecker(solver -> true).setLCG(learning));
    pairs = new Pairs(order);
    edges = model.boolVarArray(pairs.count());
    // A model needs a variable to branch on, and one vertex has no pair.
    rest = Search.inputOrderUBSearch(model.boolVar(true));
  }

  /** A model in Choco's own constraints. It does not ask that a graph be connected. */
  static ChocoModel of(Query query, boolean breakSymmetry, Deadline deadline) {
    ChocoModel choco = new ChocoModel(query.order(), false);
    choco.post(query, deadline);
    if (breakSymmetry) {
      choco.pairs.forEachSymmetry(
          query,
          (upper, lower) -> choco.model.lexLessEq(choco.select(lower), choco.select(upper)).post());
    }
    return choco.inOrder();
  }

  /**
   * A model that learns clauses and breaks symmetries. Each degree is a tree of partial sums, since
   * a clause learned about a partial sum covers all the ways to reach it.
   */
  static ChocoModel learning(Query query, Deadline deadline) {
    Cnf cnf = Cnf.of(query, true, deadline);
    ChocoModel choco = new ChocoModel(query.order(), true);
    BoolVar[] all = Arrays.copyOf(choco.edges, Math.max(1, cnf.variables()));
    for (int i = choco.edges.length; i < all.length; i++) {
      deadline.check();
      all[i] = choco.model.boolVar();
    }
    for (int[] clause : cnf.clauses()) {
      deadline.check();
      choco.model.addClauses(withSign(clause, 1, all), withSign(clause, -1, all));
    }
    choco.rest = Search.inputOrderUBSearch(all);
    return choco.inOrder();
  }

  private static BoolVar[] withSign(int[] clause, int sign, BoolVar[] variables) {
    BoolVar[] chosen = new BoolVar[clause.length];
    int size = 0;
    for (int literal : clause) {
      if (literal * sign > 0) {
        chosen[size++] = variables[literal * sign - 1];
      }
    }
    return Arrays.copyOf(chosen, size);
  }

  private ChocoModel inOrder() {
    if (edges.length == 0) {
      solver().setSearch(rest);
    } else {
      branch(Search.inputOrderUBSearch(edges));
    }
    return this;
  }

  /** Sets another way to branch on the edges. */
  void branch(AbstractStrategy<IntVar> onEdges) {
    solver().setSearch(onEdges, rest);
  }

  Solver solver() {
    return model.getSolver();
  }

  BoolVar edge(int u, int v) {
    return edges[pairs.index(u, v)];
  }

  BoolVar[] edgesAndColours() {
    return ArrayUtils.append(edges, colours);
  }

  /** The graph of the solution at which the solver stands. */
  Graph graph() {
    return pairs.graph(pair -> edges[pair].getValue() == 1);
  }

  private void post(Query query, Deadline deadline) {
    int order = query.order();
    for (int v = 0; v < order; v++) {
      int degree = query.degrees().degree(v);
      if (degree >= order) {
        model.falseConstraint().post();
      } else if (order > 1) {
        model.sum(select(pairs.row(v, v)), "=", degree).post();
      }
    }
    if (query.girth() == 3) {
      pairs.forEachClique(
          query.forbiddenClique(),
          deadline,
          clique -> model.addClauses(new BoolVar[0], select(clique)));
    } else if (order > 1) {
      new Constraint("girth", new GirthPropagator(edges, order, query.girth())).post();
    }
    fix(1, query.requiredEdges());
    fix(0, query.forbiddenEdges());
    int left = query.degrees().leftSide();
    for (int u = 0; left > 0 && u < order; u++) {
      for (int v = u < left ? 0 : left; v < u; v++) {
        fix(0, u, v);
      }
    }
    if (query.family() == Family.BIPARTITE) {
      colours = colours(order);
      rest = Search.greedySearch(Search.inputOrderUBSearch(colours));
    }
  }

  private void fix(int value, int... ends) {
    for (int i = 0; i < ends.length; i += 2) {
      model.arithm(edge(ends[i], ends[i + 1]), "=", value).post();
    }
  }

  /**
   * Once the edges are fixed, colouring one vertex of a component colours it all, and fails exactly
   * if it has an odd cycle. So the colours are set greedily, with no second try: one for each
   * graph.
   */
  private BoolVar[] colours(int order) {
    BoolVar[] black = model.boolVarArray(order);
    model.arithm(black[0], "=", 1).post();
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        BoolVar edge = edge(u, v);
        model.addClauses(new BoolVar[] {black[u], black[v]}, new BoolVar[] {edge});
        model.addClauses(new BoolVar[0], new BoolVar[] {edge, black[u], black[v]});
      }
    }
    return black;
  }

  private BoolVar[] select(int[] indices) {
    return Arrays.stream(indices).mapToObj(pair -> edges[pair]).toArray(BoolVar[]::new);
  }
}
