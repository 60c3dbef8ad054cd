package trifree.decide.internal.argument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;

/**
 * What the reader knows in one case: the groups of vertices, which pairs of groups are all edges or
 * have none, and the steps that showed it. The groups are the classes of a certificate, in its
 * order.
 */
final class KnownPairs {
  /** What the pairs between two groups are. */
  enum Pairs {
    EDGES,
    OPEN,
    NO_EDGES
  }

  private record Fact(Pairs pairs, List<Step> reasons) {}

  private static final Fact UNKNOWN = new Fact(Pairs.OPEN, List.of());
  private static final Fact NO_PAIRS = new Fact(Pairs.NO_EDGES, List.of());

  /** C5, K5 and P5 would read as graphs, and V5 is all vertices of degree 5. */
  private static final String LETTERS = "ABDEFGHJLMNQRSTUWXYZ";

  /** The size of the clique that is forbidden. */
  final int clique;

  private final List<Group> groups = new ArrayList<>();
  private final List<List<Fact>> facts = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Step> assumed = new ArrayList<>();
  private int names;

  private KnownPairs(int clique) {
    this.clique = clique;
  }

  /** A group for each positive degree, descending, with nothing known. */
  KnownPairs(DegreeSequence degrees, int clique) {
    this(clique);
    Map<Integer, Integer> sizes = new TreeMap<>(Comparator.reverseOrder());
    Arrays.stream(degrees.toArray())
        .filter(d -> d > 0)
        .forEach(d -> sizes.merge(d, 1, Integer::sum));
    sizes.forEach(
        (degree, size) -> {
          groups.add(new Group("V" + degree, degree, size));
          facts.add(new ArrayList<>(sizes.keySet().stream().map(other -> UNKNOWN).toList()));
        });
  }

  /** The same knowledge, with no steps of its own yet. */
  KnownPairs copy() {
    KnownPairs copy = new KnownPairs(clique);
    copy.groups.addAll(groups);
    facts.forEach(row -> copy.facts.add(new ArrayList<>(row)));
    copy.assumed.addAll(assumed);
    copy.names = names;
    return copy;
  }

  /** The steps that were taken in this case, before any split of it. */
  List<Step> steps() {
    return steps;
  }

  Step take(Step step) {
    steps.add(step);
    return step;
  }

  /** Takes a step that this case and all within it may use at no cost. */
  Step assume(Step step) {
    assumed.add(step);
    return take(step);
  }

  List<Step> assumed() {
    return assumed;
  }

  int count() {
    return groups.size();
  }

  Group group(int a) {
    return groups.get(a);
  }

  /** How many vertices of b are not a given vertex of a. */
  int others(int a, int b) {
    return group(b).size() - (a == b ? 1 : 0);
  }

  int[] where(IntPredicate which) {
    int[] found = new int[count()];
    int length = 0;
    for (int c = 0; c < count(); c++) {
      if (which.test(c)) {
        found[length++] = c;
      }
    }
    return Arrays.copyOf(found, length);
  }

  int vertices(IntPredicate which) {
    int sum = 0;
    for (int c = 0; c < count(); c++) {
      sum += which.test(c) ? group(c).size() : 0;
    }
    return sum;
  }

  /** The name of a union of groups. */
  String name(IntPredicate which) {
    return Arrays.stream(where(which))
        .mapToObj(c -> group(c).name())
        .collect(Collectors.joining(" ∪ "));
  }

  /** The name in a certificate: "7" is the first group of degree 7, and "7.1" the next. */
  String code(int a) {
    int rank = where(c -> c < a && group(c).degree() == group(a).degree()).length;
    return group(a).degree() + (rank == 0 ? "" : "." + rank);
  }

  int decode(String code) {
    return IntStream.range(0, count()).filter(a -> code(a).equals(code)).findFirst().orElseThrow();
  }

  private Fact fact(int a, int b) {
    return others(a, b) == 0 ? NO_PAIRS : facts.get(a).get(b);
  }

  Pairs pairs(int a, int b) {
    return fact(a, b).pairs();
  }

  boolean joined(int a, int b) {
    return pairs(a, b) == Pairs.EDGES;
  }

  boolean open(int a, int b) {
    return pairs(a, b) == Pairs.OPEN;
  }

  boolean mayJoin(int a, int b) {
    return pairs(a, b) != Pairs.NO_EDGES;
  }

  List<Step> reasons(int a, int b) {
    return fact(a, b).reasons();
  }

  /** The steps that settled the pairs between a and some groups. */
  Set<Step> reasons(int a, IntPredicate which) {
    Set<Step> all = new HashSet<>();
    Arrays.stream(where(which)).forEach(b -> all.addAll(reasons(a, b)));
    return all;
  }

  Set<Step> reasons(int a, IntPredicate forA, int b, IntPredicate forB) {
    Set<Step> all = reasons(a, forA);
    all.addAll(reasons(b, forB));
    return all;
  }

  /** Settles the pairs between two groups, unless they are settled. */
  void settle(int a, int b, Pairs pairs, Step reason) {
    if (open(a, b)) {
      put(a, b, new Fact(pairs, List.of(reason)));
    }
  }

  private void put(int a, int b, Fact fact) {
    facts.get(a).set(b, fact);
    facts.get(b).set(a, fact);
  }

  /** A group of so many vertices of a: a new last one, unless they are all. Both get new names. */
  int carve(int a, int size) {
    Group whole = group(a);
    if (size == whole.size()) {
      return a;
    }
    groups.add(new Group(nextLetters() + whole.degree(), whole.degree(), size));
    groups.set(a, new Group(nextLetters() + whole.degree(), whole.degree(), whole.size() - size));
    facts.forEach(row -> row.add(row.get(a)));
    facts.add(new ArrayList<>(facts.get(a)));
    return count() - 1;
  }

  private String nextLetters() {
    int at = names++;
    return String.valueOf(LETTERS.charAt(at % LETTERS.length())).repeat(1 + at / LETTERS.length());
  }

  /** From the last group down, each joins the first that has its degree and its pairs. */
  void mergeTwins() {
    for (int last = count() - 1; last > 0; last--) {
      int b = last;
      IntStream.range(0, b).filter(a -> areTwins(a, b)).findFirst().ifPresent(a -> merge(a, b));
    }
  }

  private boolean areTwins(int a, int b) {
    return group(a).degree() == group(b).degree()
        && !joined(a, b)
        && IntStream.range(0, count())
            .allMatch(
                c ->
                    (c == a || c == b)
                        ? group(c).size() == 1 || pairs(c, c) == pairs(a, b)
                        : pairs(a, c) == pairs(b, c));
  }

  private void merge(int a, int b) {
    int degree = group(a).degree();
    boolean all = where(c -> group(c).degree() == degree).length == 2;
    Fact inside = together(List.of(fact(a, b), fact(a, a), fact(b, b)));
    for (int c = 0; c < count(); c++) {
      put(a, c, (c == a || c == b) ? inside : together(List.of(fact(a, c), fact(b, c))));
    }
    String name = all ? "V" + degree : group(a).name() + "∪" + group(b).name();
    groups.set(a, new Group(name, degree, group(a).size() + group(b).size()));
    groups.remove(b);
    facts.remove(b);
    facts.forEach(row -> row.remove(b));
  }

  private static Fact together(List<Fact> parts) {
    return new Fact(
        parts.get(0).pairs(),
        parts.stream().map(Fact::reasons).flatMap(Collection::stream).distinct().toList());
  }
}
