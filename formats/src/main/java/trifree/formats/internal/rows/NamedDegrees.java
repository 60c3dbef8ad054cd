package trifree.formats.internal.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;

/**
 * A sequence that a file gives.
 *
 * @param names the file's name for each vertex, or none at all
 */
public record NamedDegrees(DegreeSequence degrees, List<String> names) {
  /** Where vertices of one side share a name, each gets its number from 1 after it. */
  public NamedDegrees {
    names =
        names.isEmpty() ? names : apart(names, degrees.leftSide(), v -> Integer.toString(v + 1));
  }

  /** The names, with an id in brackets after each that is shared within a side. */
  public static List<String> apart(List<String> names, int leftSide, IntFunction<String> id) {
    IntFunction<String> key = v -> (v < leftSide ? "<" : ">") + names.get(v);
    Map<String, Integer> uses = new HashMap<>();
    IntStream.range(0, names.size()).forEach(v -> uses.merge(key.apply(v), 1, Integer::sum));
    if (uses.size() == names.size()) {
      return names;
    }
    IntFunction<String> marked =
        v ->
            names.get(v) + (uses.getOrDefault(key.apply(v), 0) > 1 ? " (" + id.apply(v) + ")" : "");
    return apart(IntStream.range(0, names.size()).mapToObj(marked).toList(), leftSide, id);
  }

  public NamedDegrees(DegreeSequence degrees) {
    this(degrees, List.of());
  }

  /** The names 1, 2, and so on. */
  public static List<String> fromOne(int order) {
    return IntStream.rangeClosed(1, order).mapToObj(Integer::toString).toList();
  }
}
