package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.listed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import trifree.core.internal.text.Text;

/**
 * The rows that hold for each choice of a few different vertices, added up over all choices. Those
 * of a certificate are their means.
 */
final class CliqueRows {
  private final EdgeCounts counts;
  private final KnownPairs known;
  private final int[] named;
  private final BigInteger ways;
  private final BigInteger[] left;
  private BigInteger bound = BigInteger.ZERO;

  /** A row about one vertex from each of some groups, which may repeat. */
  CliqueRows(EdgeCounts counts, int[] named) {
    this.counts = counts;
    this.named = named;
    known = counts.known;
    ways =
        IntStream.range(0, named.length)
            .mapToObj(i -> BigInteger.valueOf(unnamed(named[i], i)))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    left = new BigInteger[counts.size()];
    Arrays.fill(left, BigInteger.ZERO);
  }

  /** The vertices of a group that are not among the first few named ones. */
  private long unnamed(int c, int first) {
    return known.group(c).size() - Arrays.stream(named, 0, first).filter(x -> x == c).count();
  }

  /** Adds a multiple of the chance that a pair from two groups is an edge. */
  private void addLeft(int a, int b, long factor) {
    if (factor != 0) {
      int j = counts.index(a, b);
      BigInteger pairs = BigInteger.valueOf(counts.most(j));
      left[j] = left[j].add(ways.multiply(BigInteger.valueOf(factor)).divide(pairs));
    }
  }

  private void addRight(long amount) {
    bound = bound.add(ways.multiply(BigInteger.valueOf(amount)));
  }

  /** Adds a multiple of t, which is 1 less the pairs of named vertices that are no edge. */
  private void addClique(long factor) {
    for (int i = 0; i < named.length; i++) {
      for (int k = 0; k < i; k++) {
        addLeft(named[i], named[k], factor);
      }
    }
    addRight(factor * (pairs() - 1));
  }

  private int pairs() {
    return named.length * (named.length - 1) / 2;
  }

  /** The named vertices are no clique. */
  EdgeInequality noClique(String code) {
    addClique(1);
    return row(
        code,
        2 * Step.PLAIN,
        () -> "At most %s of their %s pairs are edges.".formatted(pairs() - 1, pairs()));
  }

  /**
   * If the named vertices are a clique, each further neighbour of the last misses one of the rest.
   */
  EdgeInequality furtherNeighbours(String code, String letters) {
    int last = named.length - 1;
    long needed = known.group(named[last]).degree() - (long) last;
    for (int c = 0; c < known.count(); c++) {
      long others = unnamed(c, named.length);
      switch (letters.charAt(c)) {
        case 'e' -> needed -= others;
        case 'v' -> addLeft(named[last], c, -others);
        default -> {
          for (int i = 0; i < last; i++) {
            addLeft(named[i], c, others);
            addRight(others);
          }
        }
      }
    }
    addClique(needed);
    long factor = needed;
    return row(code, 4 * Step.PLAIN, () -> neighbourWords(letters, factor));
  }

  private String neighbourWords(String letters, long factor) {
    int last = named.length - 1;
    String v = vertex(last);
    String rest = listed(IntStream.range(0, last).mapToObj(this::vertex));
    int further = known.group(named[last]).degree() - last;
    List<String> parts = new ArrayList<>();
    for (char letter : "vu".toCharArray()) {
      String where = known.name(lettered(letters, letter));
      if (!where.isEmpty()) {
        parts.add(
            letter == 'v'
                ? "the number of edges from " + v + " to " + where
                : "the number of non-edges from " + rest + " to " + where);
      }
    }
    return ("Let t be %s. If t = 1, then %s has %s, of which none is joined to %s%s. So"
            + " %s*t is at most %s.")
        .formatted(
            last == 1
                ? "1 if they are joined, and 0 if not"
                : "1 less the number of their pairs that are not joined",
            v,
            Text.counted(further, "further neighbour"),
            (last == 1 ? "" : "all of ") + rest,
            further == factor
                ? ""
                : " and at most %s lie in %s"
                    .formatted(further - factor, known.name(lettered(letters, 'e'))),
            factor,
            parts.isEmpty()
                ? "0"
                : String.join(" plus ", parts) + ", not counting pairs of chosen vertices");
  }

  private IntPredicate lettered(String letters, char letter) {
    return c -> letters.charAt(c) == letter && unnamed(c, named.length) > 0;
  }

  private String vertex(int i) {
    return "uvwxyz".substring(i, i + 1);
  }

  private EdgeInequality row(String code, int difficulty, Supplier<String> claim) {
    BigInteger common = Arrays.stream(left).reduce(ways.gcd(bound), BigInteger::gcd);
    return new EdgeInequality(
        code,
        ways.divide(common).longValueExact(),
        Arrays.stream(left).mapToLong(x -> x.divide(common).longValueExact()).toArray(),
        bound.divide(common).longValueExact(),
        difficulty,
        Set::of,
        () ->
            "Choose different vertices %s. %s %s"
                .formatted(
                    listed(
                        IntStream.range(0, named.length)
                            .mapToObj(i -> vertex(i) + " in " + known.group(named[i]).name())),
                    claim.get(),
                    ways.equals(BigInteger.ONE)
                        ? "That is,"
                        : "Added up over all %s choices%s,"
                            .formatted(
                                ways,
                                common.equals(BigInteger.ONE) ? "" : " and divided by " + common)));
  }
}
