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

  private Query(
      DegreeSequence degrees,
      Family family,
      int forbiddenClique,
      boolean connected,
      Labeling labeling) {
    this.degrees = degrees;
    this.family = family;
    this.forbiddenClique = forbiddenClique;
    this.connected = connected;
    this.labeling = labeling;
  }

  /** The labeled triangle-free realizations of a sequence. */
  public static Query of(DegreeSequence degrees) {
    return new Query(degrees, Family.TRIANGLE_FREE, 3, false, Labeling.LABELED);
  }

  /** The labeled triangle-free realizations of a sequence such as {@code "4,3^6"}. */
  public static Query of(String degrees) {
    return of(DegreeSequence.parse(degrees));
  }

  /** The same question about another sequence. */
  public Query withDegrees(DegreeSequence other) {
    return new Query(other, family, forbiddenClique, connected, labeling);
  }

  /** The same question about another family. It replaces {@link #withCliqueFree}. */
  public Query withFamily(Family other) {
    return new Query(degrees, other, other == Family.ALL ? 0 : 3, connected, labeling);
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
        degrees, size == 3 ? Family.TRIANGLE_FREE : Family.ALL, size, connected, labeling);
  }

  /** The same question about connected graphs only, or about all again. */
  public Query withConnected(boolean only) {
    return new Query(degrees, family, forbiddenClique, only, labeling);
  }

  /** The same question with more or fewer graphs of each isomorphism class. */
  public Query withLabeling(Labeling other) {
    return new Query(degrees, family, forbiddenClique, connected, other);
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
        forbiddenClique > 3
            ? "K" + forbiddenClique + "-free"
            : family == Family.ALL ? "simple" : family.toString();
    return (labeling == Labeling.LABELED ? "" : labeling.name().toLowerCase(Locale.ROOT) + " ")
        + (connected ? "connected " : "")
        + name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that
        && degrees.equals(that.degrees)
        && kind().equals(that.kind());
  }

  @Override
  public int hashCode() {
    return Objects.hash(degrees, kind());
  }

  @Override
  public String toString() {
    return degrees + " (" + kind() + ")";
  }
}
