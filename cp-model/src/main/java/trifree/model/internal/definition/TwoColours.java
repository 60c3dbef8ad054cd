package trifree.model.internal.definition;

import trifree.core.Deadline;
import trifree.core.Query;

/** Every edge joins a black vertex to a white one. */
record TwoColours(Query query) implements Requirement {
  @Override
  public void post(Pairs pairs, Deadline deadline, Constraints out) {
    int order = query.order();
    int black = out.newVariables(order);
    out.comment("variable " + black + " + V is true when vertex V is black; vertex 0 is");
    out.clause(black);
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        out.clause(-pairs.variable(u, v), black + u, black + v);
        out.clause(-pairs.variable(u, v), -black - u, -black - v);
      }
    }
  }
}
