package trifree.core;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is wanted of a degree sequence. Immutable; by default, the labeled triangle-free graphs. */
public final class Query {
  private final DegreeSequence degrees;
  private final Family family;
  private final int forbiddenClique;
  private final boolean connected;
  private final Labeling labeling;
  private final int girth;
  private final FixedPairs fixed;

  private Query(
      DegreeSequence degrees,
      Family family,
      int forbiddenClique,
      boolean connected,
      Labeling labeling,
      int girth,
      FixedPairs fixed) {
    fixed.requireFit(
        Objects.requireNonNull(degrees, "degrees").order(),
        Objects.requireNonNull(labeling, "labeling"));
    this.girth = girth;
    this.fixed = fixed;
    this.degrees = degrees;
    this.family = Objects.requireNonNull(family, "family");
    this.forbiddenClique = forbiddenClique;
    this.connected = connected;
    this.labeling = labeling;
  }

  /** The labeled triangle-free realizations of a sequence. */
  public static Query of(DegreeSequence degrees) {
    return new Query(degrees, Family.TRIANGLE_FREE, 3, false, Labeling.LABELED, 4, FixedPairs.NONE);
  }

  /** The labeled triangle-free realizations of a sequence such as {@code "4,3^6"}. */
  public static Query of(String degrees) {
    return of(DegreeSequence.parse(degrees));
  }

  /** The same question about another sequence. */
  public Query withDegrees(DegreeSequence other) {
    return new Query(other, family, forbiddenClique, connected, labeling, girth, fixed);
  }

  /**
   * The same question about another family. It replaces {@link #withCliqueFree}, and {@link
   * Family#ALL} replaces {@link #withGirth} too.
   */
  public Query withFamily(Family other) {
    return new Query(
        degrees,
        other,
        other == Family.ALL ? 0 : 3,
        connected,
        labeling,
        other == Family.ALL ? 3 : Math.max(4, girth),
        fixed);
  }

  /**
   * The same question about the graphs with no clique of the given size. For 3 that is {@link
   * Family#TRIANGLE_FREE}; above, the family is {@link Family#ALL} and the clique is forbidden.
   */
  public Query withCliqueFree(int size) {
    if (size < 3) {
      throw new BadInputException("the forbidden clique has at least 3 vertices, not " + size);
    }
    return new Query(
        degrees,
        size == 3 ? Family.TRIANGLE_FREE : Family.ALL,
        size,
        connected,
        labeling,
        size == 3 ? Math.max(4, girth) : 3,
        fixed);
  }

  /** The same question about connected graphs only, or about all again. */
  public Query withConnected(boolean only) {
    return new Query(degrees, family, forbiddenClique, only, labeling, girth, fixed);
  }

  /** The same question with more or fewer graphs of each isomorphism class. */
  public Query withLabeling(Labeling other) {
    return new Query(degrees, family, forbiddenClique, connected, other, girth, fixed);
  }

  /**
   * The same question about the graphs with no cycle shorter than the given length. A bipartite
   * query stays bipartite; otherwise 3 is {@link Family#ALL}, and from 4 on the family is {@link
   * Family#TRIANGLE_FREE}.
   */
  public Query withGirth(int length) {
    if (length < 3) {
      throw new BadInputException("the girth is at least 3, not " + length);
    }
    Family wide =
        family == Family.BIPARTITE ? family : length == 3 ? Family.ALL : Family.TRIANGLE_FREE;
    return new Query(
        degrees,
        wide,
        wide == Family.ALL ? 0 : 3,
        connected,
        labeling,
        Math.max(length, wide == Family.ALL ? 3 : 4),
        fixed);
  }

  /**
   * The same question about the graphs that have the edges {@code ends[0]-ends[1]}, {@code
   * ends[2]-ends[3]} and so on. They replace those required before.
   *
   * @throws BadInputException for a loop, an end that is no vertex, a forbidden pair, or a query
   *     that is not labeled
   */
  public Query withEdges(int... ends) {
    return new Query(
        degrees,
        family,
        forbiddenClique,
        connected,
        labeling,
        girth,
        new FixedPairs(ends, fixed.forbidden));
  }

  /** Like {@link #withEdges}, for the graphs that have none of these edges. */
  public Query withoutEdges(int... ends) {
    return new Query(
        degrees,
        family,
        forbiddenClique,
        connected,
        labeling,
        girth,
        new FixedPairs(fixed.required, ends));
  }

  /**
   * The length of the shortest cycle that may occur: 3 where triangles may, and otherwise 4 or what
   * {@link #withGirth} set.
   */
  public int girth() {
    return girth;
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
    return girth > 4 || degrees.leftSide() > 0 || hasFixedPairs();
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
    return family;
  }

  /** The size of the smallest clique that may not occur, or 0 if any may. */
  public int forbiddenClique() {
    return forbiddenClique;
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
    String name =
        degrees.leftSide() > 0
            ? "two-sided"
            : forbiddenClique > 3
                ? "K" + forbiddenClique + "-free"
                : family == Family.ALL ? "simple" : family.toString();
    return (labeling == Labeling.LABELED ? "" : labeling.name().toLowerCase(Locale.ROOT) + " ")
        + (connected ? "connected " : "")
        + (girth <= 4 ? name : (name.equals("triangle-free") ? "" : name + " ") + "girth-" + girth);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that
        && degrees.equals(that.degrees)
        && kind().equals(that.kind())
        && family == that.family
        && forbiddenClique == that.forbiddenClique
        && fixed.equals(that.fixed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(degrees, kind(), fixed);
  }

  @Override
  public String toString() {
    return degrees + " (" + kind() + fixed + ")";
  }
}
