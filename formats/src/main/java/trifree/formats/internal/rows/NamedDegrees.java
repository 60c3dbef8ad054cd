package trifree.formats.internal.rows;

import java.util.List;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;

/**
 * A sequence that a file gives.
 *
 * @param names the file's name for each vertex, or none at all
 */
public record NamedDegrees(DegreeSequence degrees, List<String> names) {
  public NamedDegrees(DegreeSequence degrees) {
    this(degrees, List.of());
  }

  /** The names 1, 2, and so on. */
  public static List<String> fromOne(int order) {
    return IntStream.rangeClosed(1, order).mapToObj(Integer::toString).toList();
  }
}
