package trifree.model.internal.definition;

import trifree.core.Deadline;
import trifree.core.Query;

/** Every vertex is within n - 1 steps of vertex 0. */
record Connected(Query query) implements Requirement {
  @Override
  public void post(Pairs pairs, Deadline deadline, Constraints out) {
    int order = query.order();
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
            out.clause(-someWay[u], pairs.variable(u, v));
          }
        }
        out.clause(someWay);
      }
    }
  }
}
