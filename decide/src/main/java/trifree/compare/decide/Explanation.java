package trifree.compare.decide;

import java.util.List;
import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * What is known about the realizations of a sequence.
 *
 * @param rules what each rule says
 * @param triangleFree whether there is a triangle-free realization, of the girth if one was given
 * @param minClique the paper's ω(d), absent if the sequence is not graphical
 * @param maxClique the paper's Ω(d), likewise
 */
public record Explanation(
    List<Verdict> rules,
    Decision triangleFree,
    Optional<Bounds> minClique,
    Optional<Bounds> maxClique,
    Bipartite bipartite) {
  /**
   * What one rule says. One that is not {@code general} rejects only graphs that are not bipartite.
   */
  public record Verdict(String rule, boolean general, boolean rejects, String reason) {}

  /** A number that is known if its bounds meet. */
  public record Bounds(int least, int most) {}

  /** How many of the triangle-free realizations are bipartite. */
  public enum Bipartite {
    ALL,
    SOME,
    NONE,
    /** There is no triangle-free realization. */
    VACUOUS,
    UNKNOWN
  }

  /** Explains a sequence. What the deadline leaves unsettled is unknown. */
  public static Explanation of(DegreeSequence degrees, Budget budget) {
    return withExamples(Query.of(degrees), budget).explanation();
  }

  /** An explanation, and those of its two kinds of realization that were found. */
  public record WithExamples(
      Explanation explanation, Optional<Graph> bipartite, Optional<Graph> notBipartite) {}

  /**
   * Explains a triangle-free query, which may have two sides or a girth. The clique numbers ignore
   * the girth.
   *
   * @throws BadInputException for any other kind of query
   */
  public static WithExamples withExamples(Query query, Budget budget) {
    return new Explainer(query, budget).explain();
  }
}
