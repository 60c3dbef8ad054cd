package trifree.core.internal.printout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a console printed: a list of values, or a value for each of some keys.
 *
 * @param source what it is, in words, such as "a Python dict"
 * @param keys none for a list
 * @param meaning what it shows that it is or, unless it is sure, what it most likely is
 */
public record Printout(
    String source, List<String> keys, List<String> values, Meaning meaning, boolean sure) {
  /** What keys and values stand for. */
  public enum Meaning {
    /** A vertex and its degree. */
    DEGREES,
    /** A degree, and how many vertices have it. */
    HISTOGRAM,
    /** The two ends of an edge. */
    EDGES
  }

  private static final int MAX_VERTICES = 100_000;

  /** The printout that a text is, if it is one and not a plain sequence. */
  public static Optional<Printout> of(String text) {
    if (Transcript.isPlain(text)) {
      return Optional.empty();
    }
    Transcript transcript = Transcript.of(text);
    return RPrintouts.read(transcript).or(() -> PythonPrintouts.read(transcript));
  }

  static Printout list(String source, List<String> values) {
    return new Printout(source, List.of(), values, Meaning.DEGREES, true);
  }

  static IllegalArgumentException cutShort(String source, String remedy) {
    return new IllegalArgumentException(
        source + " was cut short, and '...' stands for the rest; print it whole, " + remedy);
  }

  /** Whether the keys could be the degrees of a histogram. */
  public boolean couldBeHistogram() {
    return !keys.isEmpty() && numbers(keys).isPresent();
  }

  /**
   * The meaning to go by where the user has named none. A likely one is refused if only the other
   * gives the degrees of a graph.
   */
  public Meaning guess() {
    if (meaning != Meaning.EDGES && new HashSet<>(keys).size() < keys.size()) {
      throw new IllegalArgumentException(
          "a key comes twice in "
              + source
              + "; say --read-as edges if the pairs are edges, or --read-as degrees if the second"
              + " of each is a degree");
    }
    Meaning other = meaning == Meaning.DEGREES ? Meaning.HISTOGRAM : Meaning.DEGREES;
    if (!sure && couldBeHistogram() && !isGraphical(meaning) && isGraphical(other)) {
      throw new IllegalArgumentException(
          source
              + " could give each vertex its degree, or each degree its count; choose with"
              + " --read-as degrees or --read-as histogram");
    }
    return meaning;
  }

  /** The sequence under a meaning other than edges, as in {@code 4,3^6}. */
  public String terms(Meaning chosen) {
    if (chosen == Meaning.DEGREES) {
      return String.join(",", values);
    }
    // A list is a histogram by its places, as NetworkX's degree_histogram and NumPy's bincount are.
    int[] degrees =
        keys.isEmpty() ? IntStream.range(0, values.size()).toArray() : numbers(keys).orElse(null);
    if (degrees == null) {
      throw new IllegalArgumentException("the keys of " + source + " are not all degrees");
    }
    return IntStream.range(0, degrees.length)
        .boxed()
        .sorted(Comparator.comparingInt(i -> -degrees[i]))
        .map(i -> degrees[i] + "^" + values.get(i))
        .collect(Collectors.joining(","));
  }

  static Optional<int[]> numbers(List<String> words) {
    int[] numbers = new int[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      String word = words.get(i);
      int end = word.endsWith(".0") ? word.length() - 2 : word.length();
      if (end == 0 || end > 9 || !word.chars().limit(end).allMatch(c -> c >= '0' && c <= '9')) {
        return Optional.empty();
      }
      numbers[i] = Integer.parseInt(word, 0, end, 10);
    }
    return Optional.of(numbers);
  }

  /** Whether a meaning gives the degrees of a simple graph. */
  boolean isGraphical(Meaning chosen) {
    int[] given = numbers(values).orElse(null);
    if (given == null || chosen == Meaning.DEGREES) {
      return given != null && isGraphical(given);
    }
    int[] degrees = numbers(keys).orElse(null);
    return degrees != null
        && Arrays.stream(given).asLongStream().sum() <= MAX_VERTICES
        && isGraphical(
            IntStream.range(0, given.length)
                .flatMap(i -> IntStream.range(0, given[i]).map(copy -> degrees[i]))
                .toArray());
  }

  /** The Erdős–Gallai inequalities, in one pass over the sorted degrees. */
  public static boolean isGraphical(int[] degrees) {
    int[] sorted = Arrays.stream(degrees).sorted().toArray();
    int order = sorted.length;
    long[] below = new long[order + 1];
    for (int i = 0; i < order; i++) {
      below[i + 1] = below[i] + sorted[i];
    }
    for (int k = 1, small = 0; k <= order; k++) {
      while (small < order && sorted[small] < k) {
        small++;
      }
      int capped = Math.min(small, order - k);
      if (below[order] - below[order - k]
          > (long) k * (k - 1) + below[capped] + (long) k * (order - k - capped)) {
        return false;
      }
    }
    return below[order] % 2 == 0;
  }
}
