package trifree.model.internal.definition;

import java.util.ArrayList;
import java.util.List;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;

/** One part of the definition of a realization, as Boolean constraints. */
interface Requirement {
  /** The parts that a query has. */
  static List<Requirement> of(Query query) {
    List<Requirement> parts =
        new ArrayList<>(List.of(new GivenPairs(query), new Degrees(query), new NoClique(query)));
    if (query.girth() > 4) {
      parts.add(new NoShortCycle(query));
    }
    if (query.family() == Family.BIPARTITE) {
      parts.add(new TwoColours(query));
    }
    if (query.connected()) {
      parts.add(new Connected(query));
    }
    return parts;
  }

  /** States it. The variables of the pairs exist already. */
  void post(Pairs pairs, Deadline deadline, Constraints out);
}
