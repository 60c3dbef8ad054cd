package trifree.core;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is wanted of a degree sequence. Immutable; by default, the labeled triangle-free graphs. */
public final class Query {
  /**
   * The family, clique and girth as they were asked for, with 0 for a number that was not. They are
   * kept apart so that they narrow each other in any order.
   */
  private record Asked(Family family, int clique, int girth) {}

  private final DegreeSequence degrees;
  private final Asked asked;
  private final boolean connected;
  private final Labeling labeling;
  private final FixedPairs fixed;

  private Query(
      DegreeSequence degrees, Asked asked, boolean connected, Labeling labeling, FixedPairs fixed) {
    this.degrees = Objects.requireNonNull(degrees, "degrees");
    this.asked = asked;
    this.connected = connected;
    this.labeling = Objects.requireNonNull(labeling, "labeling");
    this.fixed = fixed;
    fixed.requireFit(degrees.order(), labeling);
  }

  /** The labeled triangle-free realizations of a sequence. */
  public static Query of(DegreeSequence degrees) {
    return new Query(
        degrees, new Asked(Family.TRIANGLE_FREE, 0, 0), false, Labeling.LABELED, FixedPairs.NONE);
  }

  /** The labeled triangle-free realizations of a sequence such as {@code "4,3^6"}. */
  public static Query of(String degrees) {
    return of(DegreeSequence.parse(degrees));
  }

  /** The same question about another sequence. */
  public Query withDegrees(DegreeSequence other) {
    return new Query(other, asked, connected, labeling, fixed);
  }

  /**
   * The same question about another family. It replaces {@link #withCliqueFree}, and {@link
   * Family#ALL} replaces {@link #withGirth} too.
   */
  public Query withFamily(Family other) {
    return with(Objects.requireNonNull(other, "family"), 0, other == Family.ALL ? 0 : asked.girth);
  }

  /**
   * The same question about the graphs with no clique of the given size. It replaces the family,
   * and keeps what {@link #withGirth} asked for. For 3, or with a girth above 3, the family is
   * {@link Family#TRIANGLE_FREE}; otherwise it is {@link Family#ALL} and the clique is forbidden.
   */
  public Query withCliqueFree(int size) {
    if (size < 3) {
      throw new BadInputException("the forbidden clique has at least 3 vertices, not " + size);
    }
    return with(Family.ALL, size, asked.girth);
  }

  /** The same question about connected graphs only, or about all again. */
  public Query withConnected(boolean only) {
    return new Query(degrees, asked, only, labeling, fixed);
  }

  /** The same question with more or fewer graphs of each isomorphism class. */
  public Query withLabeling(Labeling other) {
    return new Query(degrees, asked, connected, other, fixed);
  }

  /**
   * The same question about the graphs with no cycle shorter than the given length. A bipartite
   * query stays bipartite, and what {@link #withCliqueFree} forbade stays forbidden. Otherwise 3 is
   * {@link Family#ALL}, and from 4 on the family is {@link Family#TRIANGLE_FREE}.
   */
  public Query withGirth(int length) {
    if (length < 3) {
      throw new BadInputException("the girth is at least 3, not " + length);
    }
    return with(
        asked.family == Family.BIPARTITE ? Family.BIPARTITE : Family.ALL, asked.clique, length);
  }

  private Query with(Family family, int clique, int girth) {
    return new Query(degrees, new Asked(family, clique, girth), connected, labeling, fixed);
  }

  /**
   * The same question about the graphs that have the edges {@code ends[0]-ends[1]}, {@code
   * ends[2]-ends[3]} and so on. They replace those required before.
   *
   * @throws BadInputException for a loop, an end that is no vertex, a forbidden pair, or a query
   *     that is not labeled
   */
  public Query withEdges(int... ends) {
    return new Query(degrees, asked, connected, labeling, new FixedPairs(ends, fixed.forbidden));
  }

  /** Like {@link #withEdges}, for the graphs that have none of these edges. */
  public Query withoutEdges(int... ends) {
    return new Query(degrees, asked, connected, labeling, new FixedPairs(fixed.required, ends));
  }

  /**
   * The length of the shortest cycle that may occur: 3 where triangles may, and otherwise 4 or what
   * {@link #withGirth} set.
   */
  public int girth() {
    return Math.max(asked.girth, family() == Family.ALL ? 3 : 4);
  }

  /** The edges that every graph must have, in the layout of {@link Graph#edges}. */
  public int[] requiredEdges() {
    return fixed.required.clone();
  }

  /** The edges that no graph may have, in the layout of {@link Graph#edges}. */
  public int[] forbiddenEdges() {
    return fixed.forbidden.clone();
  }

  /** Whether some edge is required or forbidden. */
  public boolean hasFixedPairs() {
    return !fixed.isEmpty();
  }

  /**
   * Whether there are two sides, fixed pairs or a girth above 4. Then not every switch of two edges
   * is allowed, or vertices of equal degree are not all alike.
   */
  public boolean narrowed() {
    return girth() > 4 || degrees.leftSide() > 0 || hasFixedPairs();
  }

  /** The degrees. */
  public DegreeSequence degrees() {
    return degrees;
  }

  /** The number of vertices. */
  public int order() {
    return degrees.order();
  }

  /** The family, which {@link #forbiddenClique} may narrow. */
  public Family family() {
    boolean triangles = asked.clique != 3 && asked.girth <= 3;
    return asked.family == Family.ALL && !triangles ? Family.TRIANGLE_FREE : asked.family;
  }

  /** The size of the smallest clique that may not occur, or 0 if any may. */
  public int forbiddenClique() {
    return family() == Family.ALL ? asked.clique : 3;
  }

  /** Whether only connected graphs are wanted. */
  public boolean connected() {
    return connected;
  }

  /** How many graphs of each isomorphism class are wanted. */
  public Labeling labeling() {
    return labeling;
  }

  /** The kind of graph in words, such as "connected triangle-free". */
  public String kind() {
    int girth = girth();
    String name =
        degrees.leftSide() > 0
            ? "two-sided"
            : forbiddenClique() > 3
                ? "K" + forbiddenClique() + "-free"
                : family() == Family.ALL ? "simple" : family().toString();
    boolean implied = degrees.leftSide() == 0 && family() == Family.TRIANGLE_FREE;
    return (labeling == Labeling.LABELED ? "" : labeling.name().toLowerCase(Locale.ROOT) + " ")
        + (connected ? "connected " : "")
        + (girth <= 4 ? name : (implied ? "" : name + " ") + "girth-" + girth);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that && meaning().equals(that.meaning());
  }

  @Override
  public int hashCode() {
    return meaning().hashCode();
  }

  /**
   * An enum's own hash code differs from run to run, and so would the order of a set of queries.
   */
  private List<Object> meaning() {
    return List.of(
        degrees, family().name(), forbiddenClique(), girth(), connected, labeling.name(), fixed);
  }

  @Override
  public String toString() {
    return degrees + " (" + kind() + fixed + ")";
  }
}
