package trifree.model.internal.definition;

import java.util.Arrays;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;

/** The definition of a realization as Boolean constraints. Pair i is variable i + 1. */
public final class BooleanModel {
  private final Query query;
  private final Constraints out;
  private final Pairs pairs;
  private final int order;

  private BooleanModel(Query query, Constraints out) {
    this.query = query;
    this.out = out;
    order = query.order();
    pairs = new Pairs(order);
  }

  public static void post(Query query, boolean breakSymmetry, Deadline deadline, Constraints out) {
    BooleanModel model = new BooleanModel(query, out);
    model.edges();
    model.degrees();
    model.cliques(deadline);
    if (query.family() == Family.BIPARTITE) {
      model.colours();
    }
    if (query.connected()) {
      model.distances(deadline);
    }
    if (breakSymmetry) {
      model.pairs.forEachSymmetry(query.degrees(), model::lexLeader);
    }
  }

  private void edges() {
    out.comment("realizations of " + query);
    out.comment(
        "vertices count from 0; 'edge X U V' says that variable X is true when U and V are"
            + " adjacent");
    out.newVariables(pairs.count());
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        out.comment("edge " + edge(u, v) + " " + u + " " + v);
      }
    }
  }

  private int edge(int u, int v) {
    return pairs.index(u, v) + 1;
  }

  private void degrees() {
    for (int v = 0; v < order; v++) {
      int degree = query.degrees().degree(v);
      out.comment("vertex " + v + " has degree " + degree);
      if (degree >= order) {
        out.contradiction();
      } else if (order > 1) {
        out.exactly(Arrays.stream(pairs.row(v, v)).map(pair -> pair + 1).toArray(), degree);
      }
    }
  }

  private void cliques(Deadline deadline) {
    pairs.forEachClique(
        query.forbiddenClique(),
        deadline,
        clique -> {
          int[] someAbsent = new int[clique.length];
          Arrays.setAll(someAbsent, i -> -clique[i] - 1);
          out.clause(someAbsent);
        });
  }

  private void colours() {
    int black = out.newVariables(order);
    out.comment("variable " + black + " + V is true when vertex V is black; vertex 0 is");
    out.clause(black);
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        out.clause(-edge(u, v), black + u, black + v);
        out.clause(-edge(u, v), -black - u, -black - v);
      }
    }
  }

  /** Every vertex is within n - 1 steps of vertex 0. */
  private void distances(Deadline deadline) {
    int within = out.newVariables(order * order);
    out.comment(
        "variable "
            + within
            + " + "
            + order
            + " * T + V is true only if vertex V is within T steps of vertex 0");
    out.comment(
        "the "
            + (order - 1) * (order - 1) * order
            + " variables after those each name the last step of such a path");
    for (int v = 1; v < order; v++) {
      deadline.check();
      out.clause(-within - v);
      out.clause(within + order * (order - 1) + v);
      for (int steps = 1; steps < order; steps++) {
        int before = within + order * (steps - 1);
        int[] someWay = new int[order + 1];
        someWay[order] = -(before + order + v);
        for (int u = 0; u < order; u++) {
          someWay[u] = out.newVariables(1);
          out.clause(-someWay[u], before + u);
          if (u != v) {
            out.clause(-someWay[u], edge(u, v));
          }
        }
        out.clause(someWay);
      }
    }
  }

  /** One row is lexicographically no less than another. */
  private void lexLeader(int[] upper, int[] lower) {
    int equal = out.newVariables(upper.length);
    out.comment(
        "symmetry: variable "
            + equal
            + " + K is true when two rows of equal degree agree in their first K places;"
            + " they start at variables "
            + (upper[0] + 1)
            + " and "
            + (lower[0] + 1));
    out.clause(equal);
    for (int k = 0; k < upper.length; k++) {
      int x = upper[k] + 1;
      int y = lower[k] + 1;
      out.clause(-equal - k, x, -y);
      if (k + 1 < upper.length) {
        out.clause(-equal - k, x, equal + k + 1);
        out.clause(-equal - k, -y, equal + k + 1);
        out.clause(-equal - k - 1, equal + k);
        out.clause(-equal - k - 1, -x, y);
      }
    }
  }
}
