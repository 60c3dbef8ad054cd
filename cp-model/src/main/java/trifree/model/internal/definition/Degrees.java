package trifree.model.internal.definition;

import java.util.Arrays;
import trifree.core.Deadline;
import trifree.core.Query;

/** Every vertex has its degree. */
record Degrees(Query query) implements Requirement {
  @Override
  public void post(Pairs pairs, Deadline deadline, Constraints out) {
    int order = query.order();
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
}
