package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.listed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.internal.text.Text;
import trifree.decide.internal.refute.Case;
import trifree.decide.internal.refute.Row;
import trifree.decide.internal.refute.RowWriter;

/**
 * A row of the linear program, restated for numbers of edges. The certificate's row is about their
 * shares, and is this one divided by {@code scale}.
 */
final class EdgeInequality {
  final String code;
  final long scale;
  final long[] left;
  final long bound;
  final int difficulty;
  final Supplier<Set<Step>> uses;
  final Supplier<String> words;

  /**
   * A row: its coefficients times the unknowns are at most the bound, or equal to it.
   *
   * @param row the mean over all choices of different vertices from its classes. This is the sum.
   * @param difficulty how hard it is to check, or 0 for the equation of a group's degrees
   * @param why why it holds for one choice; for an equation, the name of the group
   */
  EdgeInequality(
      EdgeCounts counts, Row row, int difficulty, Supplier<Set<Step>> uses, Supplier<String> why) {
    Case classes = counts.known.classes;
    int[] named = row.classes();
    BigInteger ways =
        IntStream.range(0, named.length)
            .mapToObj(i -> BigInteger.valueOf(classes.besides(Arrays.copyOf(named, i), named[i])))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger[] terms = new BigInteger[row.values().length];
    Arrays.setAll(
        terms,
        k ->
            ways.multiply(BigInteger.valueOf(row.values()[k]))
                .divide(BigInteger.valueOf(counts.most(counts.unknown(row.variables()[k])))));
    BigInteger common =
        named.length == 1 ? BigInteger.ONE : Arrays.stream(terms).reduce(ways, BigInteger::gcd);
    left = new long[counts.size()];
    for (int k = 0; k < terms.length; k++) {
      left[counts.unknown(row.variables()[k])] = terms[k].divide(common).longValueExact();
    }
    code = row.name(classes);
    scale = ways.divide(common).longValueExact();
    bound = Math.multiplyExact(scale, row.bound());
    this.difficulty = difficulty;
    this.uses = uses;
    String over =
        named.length == 1
            ? "the " + ways + " vertices of " + counts.known.group(named[0]).name()
            : "all "
                + ways
                + " choices"
                + (common.equals(BigInteger.ONE) ? "" : " and divided by " + common);
    String added = ways.equals(BigInteger.ONE) ? " That is," : " Added up over " + over + ",";
    words = difficulty == 0 ? why : () -> why.get() + added;
  }

  boolean isEquation() {
    return difficulty == 0;
  }

  /** The row that a certificate names. */
  static EdgeInequality read(EdgeCounts counts, String code) {
    String[] names = code.substring(1).split(",", -1);
    int[] named =
        Arrays.stream(names)
            .filter(name -> name.matches("[\\d.]+"))
            .mapToInt(counts.known.classes::named)
            .toArray();
    return switch (code.charAt(0)) {
      case 'd' -> degrees(counts, named[0]);
      case 'n' -> neighbourhood(counts, named[0], true);
      case 't' -> new CliqueRows(counts, named).noClique();
      case 'p' -> new CliqueRows(counts, named).furtherNeighbours(names[named.length]);
      default -> throw new IllegalStateException("there are no words for the row " + code);
    };
  }

  static EdgeInequality degrees(EdgeCounts counts, int a) {
    return new EdgeInequality(
        counts, counts.rows.degree(a), 0, Set::of, counts.known.group(a)::name);
  }

  /** A bound on the common neighbours of two vertices, with its reason. */
  private record Shared(int most, Supplier<Set<Step>> uses, Supplier<String> why) {}

  /**
   * The edges at the neighbours of a vertex end elsewhere. A row that is not sharp bounds common
   * neighbours by degrees alone: it follows from the certificate's, and is easier to check.
   */
  static EdgeInequality neighbourhood(EdgeCounts counts, int a, boolean sharp) {
    KnownPairs known = counts.known;
    Group own = known.group(a);
    List<Shared> shared = new ArrayList<>();
    int difficulty = 2 * Step.PLAIN;
    for (int b = 0; b < known.count(); b++) {
      Shared plain = new Shared(Math.min(own.degree(), known.group(b).degree()), Set::of, () -> "");
      Shared best = plain;
      for (Shared other :
          sharp
              ? List.of(both(known, a, b), spent(known, a, b), spent(known, b, a))
              : List.of(plain)) {
        best = other.most() < best.most() ? other : best;
      }
      shared.add(best);
      difficulty += best.most() < plain.most() ? 2 : 0;
    }
    Row row = counts.rows.neighbourhood(a, b -> shared.get(b).most());
    return new EdgeInequality(
        counts,
        row,
        difficulty,
        () ->
            shared.stream().flatMap(each -> each.uses().get().stream()).collect(Collectors.toSet()),
        () -> neighbourhoodWords(known, own, shared, row.bound()));
  }

  private static Shared both(KnownPairs known, int a, int b) {
    IntPredicate common = c -> known.mayJoin(a, c) && known.mayJoin(b, c);

    int most = known.vertices(common);
    return new Shared(
        most,
        () ->
            known.reasons(
                a, c -> !known.mayJoin(a, c), b, c -> known.mayJoin(a, c) && !known.mayJoin(b, c)),
        () -> (most == 0 ? "nothing" : "only " + known.name(common)) + " can be joined to both");
  }

  private static Shared spent(KnownPairs known, int a, int b) {
    IntPredicate own = c -> known.joined(a, c) && !known.mayJoin(b, c);

    return new Shared(
        known.group(a).degree() - known.vertices(own),
        () -> known.reasons(a, own, b, own),
        () ->
            "%s is joined to all of %s, and %s to none of it"
                .formatted(known.group(a).name(), known.name(own), known.group(b).name()));
  }

  private static String neighbourhoodWords(
      KnownPairs known, Group own, List<Shared> shared, long room) {
    Words.Terms sum = new Words.Terms();
    List<String> exceptions = new ArrayList<>();
    for (int b = 0; b < known.count(); b++) {
      sum.addProduct(known.group(b).size(), shared.get(b).most());
      String why = shared.get(b).why().get();
      if (!why.isEmpty()) {
        exceptions.add("%s in %s (%s)".formatted(shared.get(b).most(), known.group(b).name(), why));
      }
    }
    long within = RowWriter.turanEnds(own.degree(), known.clique - 2) / 2;
    sum.addProduct(2, within);
    String plus = within == 0 ? "" : ", plus 2*" + within;
    return ("Let v be %s, and N the set of its neighbours. A vertex x has at most k(x) neighbours"
            + " in N, where k(x) is the smaller of its degree and %s%s. %s, so the degrees in N"
            + " sum to at most the sum of k over the vertices outside N%s. Add the sum of k"
            + " over N to both sides. Then degree + k, summed over N, is at most the sum of k"
            + " over all vertices%s: %s.")
        .formatted(
            own.vertex(),
            own.degree(),
            exceptions.isEmpty() ? "" : ", but only " + listed(exceptions.stream()),
            within == 0
                ? "No edge lies within N"
                : "N holds no %s and hence at most %s (Turán)"
                    .formatted(Words.clique(known.clique - 1), Text.counted(within, "edge")),
            plus,
            plus,
            sum.equalTo(room));
  }
}
