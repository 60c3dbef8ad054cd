package trifree.compare.internal.crosscheck;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Query;

/** Smaller questions that are cut out of a query. */
public final class Subqueries {
  private Subqueries() {}

  /**
   * The query about some of the vertices, in their order, with other degrees and the pairs among
   * them.
   */
  public static Optional<Query> among(Query query, int[] degrees, IntPredicate kept) {
    int[] vertices = IntStream.range(0, query.order()).filter(kept).toArray();
    int left = (int) IntStream.of(vertices).filter(v -> v < query.degrees().leftSide()).count();
    if (vertices.length == left
        || (left == 0 && query.degrees().leftSide() > 0)
        || IntStream.of(vertices).anyMatch(v -> degrees[v] < 0)) {
      return Optional.empty();
    }
    return Optional.of(
        query
            .withEdges()
            .withoutEdges()
            .withDegrees(
                DegreeSequence.of(IntStream.of(vertices).map(v -> degrees[v]).toArray())
                    .withLeftSide(left))
            .withEdges(renamed(query.requiredEdges(), vertices))
            .withoutEdges(renamed(query.forbiddenEdges(), vertices)));
  }

  /** The pairs among some ascending vertices, each end named by its place there. */
  public static int[] renamed(int[] ends, int[] vertices) {
    return IntStream.of(
            pairs(
                ends,
                (u, v) ->
                    Arrays.binarySearch(vertices, u) >= 0 && Arrays.binarySearch(vertices, v) >= 0))
        .map(v -> Arrays.binarySearch(vertices, v))
        .toArray();
  }

  /** A test of two vertices. */
  public interface PairTest {
    boolean test(int u, int v);
  }

  /** The pairs of a list that pass a test. */
  public static int[] pairs(int[] ends, PairTest kept) {
    return IntStream.range(0, ends.length)
        .filter(i -> kept.test(ends[i & ~1], ends[i | 1]))
        .map(i -> ends[i])
        .toArray();
  }

  /** The degrees, less one for each time that a vertex is named. */
  public static int[] lowered(DegreeSequence degrees, int... vertices) {
    int[] lowered = degrees.toArray();
    for (int v : vertices) {
      lowered[v]--;
    }
    return lowered;
  }

  /** One list of ends after another. */
  public static int[] joined(int[] ends, int... more) {
    return IntStream.concat(IntStream.of(ends), IntStream.of(more)).toArray();
  }
}
