package trifree.compare.internal.refute;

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
  static Refutation plain(LinearProgram.Sum sum, int order) {
    long largest = sum.multipliers().values().stream().mapToLong(Math::abs).max().orElseThrow();
    Map<String, String> fractions = new LinkedHashMap<>();
    sum.multipliers().forEach((row, weight) -> fractions.put(row, fraction(weight, largest)));
    String degrees = weights(sum, "d", largest);
    String neighbourhoods = weights(sum, "n", largest);
    String reason =
        "the degrees at the ends of an edge sum to at most "
            + order
            + ", and then no numbers of edges between the degree classes fit: add up "
            + (degrees.isEmpty() ? "" : "the equations for the degrees " + degrees)
            + (degrees.isEmpty() || neighbourhoods.isEmpty() ? "" : " and ")
            + (neighbourhoods.isEmpty()
                ? ""
                : "the bounds on the independent neighbourhoods at the degrees " + neighbourhoods)
            + ", and the sum must be at most "
            + fraction(sum.most(), largest)
            + " but is at least "
            + fraction(sum.least(), largest);
    return new Refutation(
        new Decision.No("degree-classes", reason),
        List.of(step(sum)),
        Collections.unmodifiableMap(fractions));
  }

  /** The refutation by cases, which split on the neighbours of vertices of some degrees. */
  static Refutation byCases(List<String> steps, Set<Integer> degrees) {
    String reason =
        degrees.isEmpty()
            ? "no numbers of edges between the degree classes fit, given that the ends of each edge"
                + " need disjoint neighbours"
            : "split into "
                + Text.counted((steps.size() + 1) / 2, "case")
                + " by the neighbours of vertices of degree "
                + degrees.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + ", and in each no numbers of edges between the classes of vertices fit";
    return new Refutation(new Decision.No("degree-cases", reason), List.copyOf(steps), Map.of());
  }

  /** The line of a certificate for a sum of rows. */
  static String step(LinearProgram.Sum sum) {
    StringBuilder line = new StringBuilder("sum");
    sum.multipliers()
        .forEach((row, weight) -> line.append(' ').append(row).append('=').append(weight));
    return line.toString();
  }

  private static String weights(LinearProgram.Sum sum, String kind, long unit) {
    return sum.multipliers().entrySet().stream()
        .filter(row -> row.getKey().startsWith(kind))
        .map(row -> row.getKey().substring(1) + " (times " + fraction(row.getValue(), unit) + ")")
        .collect(Collectors.joining(", "));
  }

  private static String fraction(long numerator, long denominator) {
    long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    return numerator / common + (denominator == common ? "" : "/" + denominator / common);
  }
}
