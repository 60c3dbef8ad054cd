package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.listed;
import static trifree.decide.internal.argument.Words.vertices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
   * @param code the name in a certificate
   * @param difficulty how hard it is to check, or 0 for the equation of a group's degrees
   * @param words why it holds, up to where it is written; for an equation, the name of the group
   */
  EdgeInequality(
      String code,
      long scale,
      long[] left,
      long bound,
      int difficulty,
      Supplier<Set<Step>> uses,
      Supplier<String> words) {
    this.code = code;
    this.scale = scale;
    this.left = left;
    this.bound = bound;
    this.difficulty = difficulty;
    this.uses = uses;
    this.words = words;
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
            .mapToInt(counts.known::decode)
            .toArray();
    return switch (code.charAt(0)) {
      case 'd' -> degrees(counts, named[0]);
      case 'n' -> neighbourhood(counts, named[0], true);
      case 't' -> new CliqueRows(counts, named).noClique(code);
      case 'p' -> new CliqueRows(counts, named).furtherNeighbours(code, names[named.length]);
      default -> throw new IllegalStateException("there are no words for the row " + code);
    };
  }

  static EdgeInequality degrees(EdgeCounts counts, int a) {
    Group own = counts.known.group(a);
    long[] left = new long[counts.size()];
    IntStream.range(0, counts.known.count()).forEach(b -> counts.addOrdered(left, a, b, 1));
    return new EdgeInequality(
        "d" + counts.known.code(a),
        own.size(),
        left,
        (long) own.size() * own.degree(),
        0,
        Set::of,
        own::name);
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
    long[] left = new long[counts.size()];
    List<Shared> shared = new ArrayList<>();

    long room = 2 * edgesWithin(known, own);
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
      counts.addOrdered(left, a, b, known.group(b).degree() + best.most());
      room += (long) known.group(b).size() * best.most();
    }
    long total = room;
    return new EdgeInequality(
        "n" + known.code(a),
        own.size(),
        left,
        own.size() * room,
        difficulty,
        () ->
            shared.stream().flatMap(each -> each.uses().get().stream()).collect(Collectors.toSet()),
        () -> neighbourhoodWords(known, own, shared, total));
  }

  /** The most edges among the neighbours of a vertex, by Turán's theorem. */
  private static long edgesWithin(KnownPairs known, Group own) {
    long parts = known.clique - 2L;
    long larger = own.degree() % parts;
    return (parts - 1) * ((long) own.degree() * own.degree() - larger * larger) / (2 * parts)
        + larger * (larger - 1) / 2;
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
    long within = edgesWithin(known, own);
    sum.addProduct(2, within);
    String plus = within == 0 ? "" : ", plus 2*" + within;
    return ("Let v be %s. A vertex shares at most k neighbours with v, where k is the smaller of"
            + " its degree and %s%s. The neighbours of v %s, so their degrees sum to at most"
            + " the sum of k over all other vertices, v included%s. So the sum of degree + k"
            + " over the neighbours of v is at most the sum of k over all vertices%s: %s. %s")
        .formatted(
            own.vertex(),
            own.degree(),
            exceptions.isEmpty() ? "" : ", but only " + listed(exceptions.stream()),
            within == 0
                ? "are independent"
                : "hold no %s and so at most %s edges (Turán)"
                    .formatted(Words.clique(known.clique - 1), within),
            plus,
            plus,
            sum.equalTo(room),
            own.size() == 1
                ? "That is,"
                : "Added up over the " + vertices(own.size()) + " of " + own.name() + ",");
  }
}
