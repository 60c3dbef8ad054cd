package trifree.compare.internal.job;

import java.io.Serializable;
import java.util.Locale;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Query;

/** A query without its degrees, in a form that can be sent to another machine. */
public record Kind(Family family, int clique, boolean connected, Labeling labeling)
    implements Serializable {
  /** The kind of a query. */
  public static Kind of(Query query) {
    return new Kind(query.family(), query.forbiddenClique(), query.connected(), query.labeling());
  }

  /** The query of this kind about some degrees. */
  public Query query(int... degrees) {
    Query query =
        Query.of(DegreeSequence.of(degrees))
            .withFamily(family)
            .withConnected(connected)
            .withLabeling(labeling);
    return clique > 3 ? query.withCliqueFree(clique) : query;
  }

  /** The options that ask for this kind on the command line, each after a space. */
  public String options() {
    return (clique > 3
            ? " --clique-free " + clique
            : family == Family.TRIANGLE_FREE ? "" : " --family " + family)
        + (connected ? " --connected" : "")
        + (labeling == Labeling.LABELED ? "" : " --" + labeling.name().toLowerCase(Locale.ROOT));
  }
}
