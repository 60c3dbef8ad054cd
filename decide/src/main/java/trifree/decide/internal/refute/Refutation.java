package trifree.decide.internal.refute;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import trifree.core.Decision;
import trifree.core.internal.text.Text;

/**
 * A no from the linear program, with what a checker needs.
 *
 * @param steps the lines of the certificate
 * @param multipliers each row's weight as a fraction, if the plain program sufficed
 */
public record Refutation(
    Decision.No decision, List<String> steps, Map<String, String> multipliers) {
  /** The refutation by the plain program. */
  static Refutation plain(Map<String, Long> sum, int clique) {
    long largest = sum.values().stream().mapToLong(Math::abs).max().orElseThrow();
    Map<String, String> fractions = new LinkedHashMap<>();
    sum.forEach((row, weight) -> fractions.put(row, fraction(weight, largest)));
    return new Refutation(
        new Decision.No("degree-classes", noNumbersFit(clique)),
        List.of(step(sum)),
        Collections.unmodifiableMap(fractions));
  }

  private static String noNumbersFit(int clique) {
    return "no numbers of edges between the vertices of each degree fit, given that "
        + (clique == 3
            ? "adjacent vertices share no neighbour"
            : "no " + clique + " vertices are all adjacent");
  }

  /** The refutation by cases, which split on the neighbours of vertices of some degrees. */
  static Refutation byCases(List<String> steps, Set<Integer> degrees, int clique) {
    String reason =
        degrees.isEmpty()
            ? noNumbersFit(clique)
            : "split into "
                + Text.counted((steps.size() + 1) / 2, "case")
                + " by the neighbours of vertices of degree "
                + degrees.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + ", and in each no numbers of edges between the classes of vertices fit";
    return new Refutation(new Decision.No("degree-cases", reason), List.copyOf(steps), Map.of());
  }

  /** The line of a certificate for a sum of rows. */
  static String step(Map<String, Long> sum) {
    StringBuilder line = new StringBuilder("sum");
    sum.forEach((row, weight) -> line.append(' ').append(row).append('=').append(weight));
    return line.toString();
  }

  private static String fraction(long numerator, long denominator) {
    long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    return numerator / common + (denominator == common ? "" : "/" + denominator / common);
  }
}
