package trifree.core.internal.query;

import java.io.Serializable;
import java.util.Locale;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/** A query without its degrees and fixed pairs, in a form that can be sent to another machine. */
public record Kind(Family family, int clique, int girth, boolean connected, Labeling labeling)
    implements Serializable {
  /** The kind of a query. */
  public static Kind of(Query query) {
    return new Kind(
        query.family(),
        query.forbiddenClique(),
        query.girth(),
        query.connected(),
        query.labeling());
  }

  /** The query of this kind about some degrees. */
  public Query query(int... degrees) {
    return query(DegreeSequence.of(degrees));
  }

  /** The query of this kind about a sequence, which may have sides. */
  public Query query(DegreeSequence degrees) {
    Query query =
        Query.of(degrees).withFamily(family).withConnected(connected).withLabeling(labeling);
    return clique > 3 ? query.withCliqueFree(clique) : girth > 4 ? query.withGirth(girth) : query;
  }

  /** The options that ask for this kind on the command line, each after a space. */
  public String options() {
    return (clique > 3
            ? " --clique-free " + clique
            : family == Family.TRIANGLE_FREE ? "" : " --family " + family)
        + (girth > 4 ? " --girth " + girth : "")
        + (connected ? " --connected" : "")
        + (labeling == Labeling.LABELED ? "" : " --" + labeling.name().toLowerCase(Locale.ROOT));
  }

  /** The options that ask for a query's fixed pairs, each after a space. */
  public static String pairOptions(Query query) {
    int[] with = query.requiredEdges();
    int[] without = query.forbiddenEdges();
    return (with.length == 0 ? "" : " --with-edges " + Text.pairs(with))
        + (without.length == 0 ? "" : " --without-edges " + Text.pairs(without));
  }

  /** A sequence as one word for a shell. */
  public static String argument(DegreeSequence degrees) {
    return degrees.leftSide() == 0 ? degrees.toString() : "'" + degrees + "'";
  }
}
