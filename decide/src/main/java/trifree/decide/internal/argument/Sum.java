package trifree.decide.internal.argument;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static trifree.decide.internal.argument.Words.listed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.decide.internal.argument.KnownPairs.Pairs;

/** Rows with whole multipliers, and their sum: the unknowns, weighted, are at most a bound. */
final class Sum {
  final EdgeCounts counts;
  final Map<EdgeInequality, BigInteger> multipliers = new LinkedHashMap<>();
  private final BigInteger[] coefficients;
  private final BigInteger bound;

  Sum(EdgeCounts counts, Map<EdgeInequality, BigInteger> given) {
    this.counts = counts;
    BigInteger common = given.values().stream().reduce(ZERO, BigInteger::gcd);
    given.forEach(
        (row, factor) -> {
          if (factor.signum() != 0) {
            multipliers.put(row, factor.divide(common));
          }
        });
    coefficients = new BigInteger[counts.size()];
    Arrays.setAll(coefficients, j -> total(multipliers, row -> row.left[j]));
    bound = total(multipliers, row -> row.bound);
  }

  /** The sum that a line of a certificate names. */
  static Sum read(EdgeCounts counts, List<String> words) {
    Map<EdgeInequality, BigInteger> ofShares = new LinkedHashMap<>();
    for (String word : words.subList(1, words.size())) {
      String[] parts = word.split("=", 2);
      ofShares.put(EdgeInequality.read(counts, parts[0]), new BigInteger(parts[1]));
    }
    BigInteger unit =
        ofShares.keySet().stream().map(row -> big(row.scale)).reduce(ONE, BigInteger::multiply);
    ofShares.replaceAll((row, factor) -> factor.multiply(unit).divide(big(row.scale)));
    return new Sum(counts, ofShares);
  }

  /** The line in a certificate. */
  String line() {
    return multipliers.entrySet().stream()
        .map(row -> row.getKey().code + "=" + row.getValue().multiply(big(row.getKey().scale)))
        .collect(Collectors.joining(" ", "sum ", ""));
  }

  private static BigInteger big(long number) {
    return BigInteger.valueOf(number);
  }

  private static BigInteger total(
      Map<EdgeInequality, BigInteger> rows, ToLongFunction<EdgeInequality> part) {
    BigInteger sum = ZERO;
    for (Map.Entry<EdgeInequality, BigInteger> row : rows.entrySet()) {
      long value = part.applyAsLong(row.getKey());
      sum = value == 0 ? sum : sum.add(row.getValue().multiply(big(value)));
    }
    return sum;
  }

  /** Whether an unknown has its greatest value where the left side is least, and matters there. */
  private boolean isFull(int j) {
    return counts.pairs(j) == Pairs.EDGES
        ? coefficients[j].signum() != 0
        : counts.pairs(j) == Pairs.OPEN && coefficients[j].signum() < 0;
  }

  private BigInteger least() {
    BigInteger least = ZERO;
    for (int j = 0; j < counts.size(); j++) {
      least = isFull(j) ? least.add(coefficients[j].multiply(big(counts.most(j)))) : least;
    }
    return least;
  }

  boolean isContradiction() {
    return least().compareTo(bound) > 0;
  }

  /**
   * The steps: one for each inequality, one for all equations, and the contradiction. An unknown
   * that is known to be 0 is left out, unless that would take a step that nothing else needs.
   *
   * @param shown steps that the reader sees anyway
   */
  List<Step> steps(List<Step> shown) {
    Set<Step> needed = new HashSet<>(shown);
    multipliers.keySet().forEach(row -> needed.addAll(row.uses.get()));
    for (int j = 0; j < counts.size(); j++) {
      if (coefficients[j].signum() == (counts.pairs(j) == Pairs.EDGES ? 1 : -1)) {
        needed.addAll(counts.reasons(j));
      }
    }
    return new Telling(Step.withPremises(needed)).steps();
  }

  /** The sum in words, for a reader who has seen some steps. */
  private final class Telling {
    private final Set<Step> seen;
    private final Map<Step, BigInteger> added = new LinkedHashMap<>();

    /** Equations alone read best the other way round: the degrees ask for too many edges. */
    private final BigInteger sign =
        multipliers.keySet().stream().allMatch(EdgeInequality::isEquation) ? ONE.negate() : ONE;

    Telling(Set<Step> seen) {
      this.seen = seen;
    }

    List<Step> steps() {
      Map<EdgeInequality, BigInteger> weights = new LinkedHashMap<>();
      multipliers.forEach(
          (row, factor) -> {
            if (row.isEquation()) {
              weights.put(row, factor.multiply(sign));
            } else {
              added.put(
                  stating(
                      row.words,
                      j -> big(row.left[j]),
                      " ≤ " + row.bound,
                      row.uses.get(),
                      row.difficulty),
                  factor);
            }
          });
      if (!weights.isEmpty()) {
        addEquation(weights);
      }
      List<Step> steps = new ArrayList<>(added.keySet());
      Set<Step> exact = new HashSet<>();
      IntStream.range(0, counts.size())
          .filter(j -> isFull(j) && coefficients[j].signum() > 0)
          .forEach(j -> exact.addAll(counts.reasons(j)));
      Set<Step> uses = new HashSet<>(exact);
      uses.addAll(steps);
      int digits =
          multipliers.values().stream()
              .map(BigInteger::abs)
              .distinct()
              .mapToInt(x -> (x.bitLength() - 1) * x.bitLength() / 3)
              .sum();
      int terms =
          (int)
              IntStream.range(0, counts.size())
                  .filter(j -> !isLeftOut(j) && coefficients[j].signum() != 0)
                  .count();
      steps.add(
          new Step(uses, Step.PLAIN + digits + terms / 2, numbers -> conclusion(exact, numbers)));
      return steps;
    }

    private boolean isLeftOut(int j) {
      return counts.pairs(j) == Pairs.NO_EDGES && seen.containsAll(counts.reasons(j));
    }

    private String expression(IntFunction<BigInteger> left) {
      return counts.expression(j -> isLeftOut(j) ? ZERO : left.apply(j));
    }

    private Step stating(
        Supplier<String> why,
        IntFunction<BigInteger> left,
        String right,
        Set<Step> uses,
        int difficulty) {
      Set<Step> all = new HashSet<>(uses);
      IntStream.range(0, counts.size())
          .filter(j -> isLeftOut(j) && left.apply(j).signum() != 0)
          .forEach(j -> all.addAll(counts.reasons(j)));
      return Step.citing(all, difficulty, () -> why.get() + " " + expression(left) + right);
    }

    private void addEquation(Map<EdgeInequality, BigInteger> weights) {
      boolean alike = Set.copyOf(weights.values()).size() == 1;
      BigInteger common =
          alike
              ? weights.values().iterator().next()
              : weights.values().stream().reduce(ZERO, BigInteger::gcd);
      weights.replaceAll((row, weight) -> weight.divide(common));
      BigInteger right = total(weights, row -> row.bound);
      added.put(
          stating(
              () -> weighing(weights, alike, right),
              j -> total(weights, row -> row.left[j]),
              " = " + right,
              Set.of(),
              Step.PLAIN),
          common);
    }

    private String weighing(
        Map<EdgeInequality, BigInteger> weights, boolean alike, BigInteger right) {
      Words.Terms sum = new Words.Terms();
      Map<BigInteger, String> names = new LinkedHashMap<>();
      weights.forEach(
          (row, weight) -> {
            sum.add(weight, "*", row.bound);
            names.merge(weight, row.words.get(), (one, other) -> one + KnownPairs.UNION + other);
          });
      return alike
          ? "The degrees in %s sum to %s, so".formatted(names.get(ONE), sum.equalTo(right))
          : ("Give the vertices weights: %s%s. Weight times degree sums to %s, and an edge adds the"
                  + " weights of its ends to that, so")
              .formatted(
                  names.entrySet().stream()
                      .map(weight -> weight.getKey() + " in " + weight.getValue())
                      .collect(Collectors.joining(", ")),
                  weights.size() < counts.known.count() ? ", and 0 elsewhere" : "",
                  sum.equalTo(right));
    }

    private String conclusion(Set<Step> exact, ToIntFunction<Step> numbers) {
      boolean turned = sign.signum() < 0;
      Words.Terms rows = new Words.Terms();
      added.forEach(
          (step, factor) -> rows.add(factor, " times ", "step " + numbers.applyAsInt(step)));
      String sum =
          added.size() == 1 && added.containsValue(ONE)
              ? ""
              : "Together, %s gives %s %s %s. "
                  .formatted(
                      rows,
                      expression(j -> coefficients[j].multiply(sign)),
                      turned ? "=" : "≤",
                      bound.multiply(sign));
      Words.Terms extreme = new Words.Terms();
      List<String> limits = new ArrayList<>();
      List<String> values = new ArrayList<>();
      boolean more = false;
      for (int j = 0; j < counts.size(); j++) {
        if (isFull(j)) {
          extreme.add(coefficients[j].multiply(sign), "*", counts.most(j));
          boolean fixed = coefficients[j].signum() > 0;
          (fixed ? values : limits).add(counts.name(j) + (fixed ? " = " : " ≤ ") + counts.most(j));
        } else {
          more |= !isLeftOut(j) && coefficients[j].signum() != 0;
        }
      }
      List<String> grounds = new ArrayList<>();
      if (!limits.isEmpty()) {
        grounds.add(listed(limits.stream()) + " (there are only so many pairs)");
      }
      if (!values.isEmpty()) {
        grounds.add(listed(values.stream()) + Words.citation(exact, numbers));
      }
      if (more) {
        grounds.add(
            "no %sterm is %s"
                .formatted(grounds.isEmpty() ? "" : "other ", turned ? "positive" : "negative"));
      }
      return sum
          + "But the left side is %s %s%s."
              .formatted(
                  turned ? "at most" : "at least",
                  extreme.equalTo(least().multiply(sign)),
                  grounds.isEmpty() ? "" : ", since " + String.join("; ", grounds));
    }
  }
}
