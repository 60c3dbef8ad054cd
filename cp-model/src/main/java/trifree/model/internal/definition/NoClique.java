package trifree.model.internal.definition;

import java.util.Arrays;
import trifree.core.Deadline;
import trifree.core.Query;

/** In each set of so many vertices, some pair is no edge. */
record NoClique(Query query) implements Requirement {
  @Override
  public void post(Pairs pairs, Deadline deadline, Constraints out) {
    pairs.forEachClique(
        query.forbiddenClique(),
        deadline,
        clique -> {
          int[] someAbsent = new int[clique.length];
          Arrays.setAll(someAbsent, i -> -clique[i] - 1);
          out.clause(someAbsent);
        });
  }
}
