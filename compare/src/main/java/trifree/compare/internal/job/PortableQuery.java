package trifree.compare.internal.job;

import java.io.Serializable;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.query.Kind;

/** A whole query, with its sides and fixed pairs, in a form that can be sent to another machine. */
public record PortableQuery(Kind kind, int[] degrees, int leftSide, int[] required, int[] forbidden)
    implements Serializable {
  /** The form of a query. */
  public static PortableQuery of(Query query) {
    return new PortableQuery(
        Kind.of(query),
        query.degrees().toArray(),
        query.degrees().leftSide(),
        query.requiredEdges(),
        query.forbiddenEdges());
  }

  /** The query again. */
  public Query query() {
    return kind.query(DegreeSequence.of(degrees).withLeftSide(leftSide))
        .withEdges(required)
        .withoutEdges(forbidden);
  }
}
