package trifree.model.internal.definition;

import trifree.core.Deadline;
import trifree.core.Query;

/** The required pairs are edges. The forbidden ones, and those within a side, are not. */
record GivenPairs(Query query) implements Requirement {
  @Override
  public void post(Pairs pairs, Deadline deadline, Constraints out) {
    int order = query.order();
    int[] required = query.requiredEdges();
    for (int i = 0; i < required.length; i += 2) {
      out.clause(pairs.variable(required[i], required[i + 1]));
    }
    int[] forbidden = query.forbiddenEdges();
    for (int i = 0; i < forbidden.length; i += 2) {
      out.clause(-pairs.variable(forbidden[i], forbidden[i + 1]));
    }
    int left = query.degrees().leftSide();
    for (int u = 0; left > 0 && u < order; u++) {
      for (int v = u + 1; v < (u < left ? left : order); v++) {
        out.clause(-pairs.variable(u, v));
      }
    }
  }
}
