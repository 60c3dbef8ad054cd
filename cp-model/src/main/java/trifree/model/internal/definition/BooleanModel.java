package trifree.model.internal.definition;

import trifree.core.Deadline;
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
    Requirement.of(query).forEach(part -> part.post(model.pairs, deadline, out));
    if (breakSymmetry) {
      model.pairs.forEachSymmetry(query, model::lexLeader);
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
        out.comment("edge " + pairs.variable(u, v) + " " + u + " " + v);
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
