package trifree.decide.internal.argument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.core.internal.bits.Bits;
import trifree.decide.internal.refute.Case;

/**
 * What the reader knows in one case: the groups of vertices, which pairs of groups are all edges or
 * have none, and the steps that showed it. The groups are the classes of a {@link Case}, to which
 * this adds their names and the steps.
 */
final class KnownPairs {
  /** What the pairs between two groups are. */
  enum Pairs {
    EDGES,
    OPEN,
    NO_EDGES
  }

  /** C5, K5 and P5 would read as graphs, N is a neighbourhood, and V5 is all of degree 5. */
  private static final String LETTERS = "ABDEFGHJLMQRSTUWXYZ";

  static final String UNION = " ∪ ";

  /** The size of the clique that is forbidden. */
  final int clique;

  final Case classes;

  private final List<String> names = new ArrayList<>();
  private final List<List<List<Step>>> reasons = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Step> assumed = new ArrayList<>();
  private int lettersUsed;
  private int depth;

  /** The step that states the outermost case which ends with this one, or null for the whole. */
  private @Nullable Step completes;

  /** The first case, whose settled pairs still need their step. */
  KnownPairs(Case root) {
    classes = root;
    clique = root.clique();
    for (int a = 0; a < count(); a++) {
      names.add("V" + root.degree(a));
      reasons.add(new ArrayList<>(Collections.nCopies(count(), List.of())));
    }
  }

  /** What is known before, with no steps of its own yet. A new class still needs {@link #cut}. */
  KnownPairs(KnownPairs before, Case classes) {
    this.classes = classes;
    clique = before.clique;
    names.addAll(before.names);
    before.reasons.forEach(row -> reasons.add(new ArrayList<>(row)));
    assumed.addAll(before.assumed);
    lettersUsed = before.lettersUsed;
    depth = before.depth;
    completes = before.completes;
  }

  KnownPairs copy() {
    return new KnownPairs(this, classes.copy());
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

  /** Assumes the step that states a case. The second case of a split is its parent's last. */
  Step begin(boolean first, Step statement) {
    depth++;
    completes = first ? statement : completes;
    return assume(statement);
  }

  /** How many splits led here. */
  int depth() {
    return depth;
  }

  /** What a contradiction in this case shows. */
  String upshot(ToIntFunction<Step> numbers) {
    if (completes == null) {
      return depth == 0
          ? "So there is no such graph."
          : "That rules out the last case, so there is no such graph.";
    }
    return "That rules out the case of step "
        + numbers.applyAsInt(steps.get(0))
        + (completes.equals(steps.get(0))
            ? "."
            : ", and with it the case of step " + numbers.applyAsInt(completes) + ".");
  }

  List<Step> assumed() {
    return assumed;
  }

  int count() {
    return classes.count();
  }

  Group group(int a) {
    return new Group(names.get(a), classes.degree(a), classes.size(a));
  }

  /** How many vertices of b are not a given vertex of a. */
  int others(int a, int b) {
    return classes.others(a, b);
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
      sum += which.test(c) ? classes.size(c) : 0;
    }
    return sum;
  }

  /** The name of a union of groups. */
  String name(IntPredicate which) {
    return Arrays.stream(where(which)).mapToObj(names::get).collect(Collectors.joining(UNION));
  }

  Pairs pairs(int a, int b) {
    return joined(a, b) ? Pairs.EDGES : open(a, b) ? Pairs.OPEN : Pairs.NO_EDGES;
  }

  boolean joined(int a, int b) {
    return Bits.has(classes.joined(a), b);
  }

  boolean open(int a, int b) {
    return Bits.has(classes.open(a), b);
  }

  boolean mayJoin(int a, int b) {
    return joined(a, b) || open(a, b);
  }

  List<Step> reasons(int a, int b) {
    return others(a, b) == 0 ? List.of() : reasons.get(a).get(b);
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
      classes.decide(a, b, pairs == Pairs.EDGES);
      explain(a, b, List.of(reason));
    }
  }

  /** Records which steps settled the pairs between two groups. */
  void explain(int a, int b, List<Step> because) {
    reasons.get(a).set(b, because);
    reasons.get(b).set(a, because);
  }

  /** Takes note that the next new group was cut from another, and gives both new names. */
  void cut(int whole) {
    names.add(newName(whole));
    names.set(whole, newName(whole));
    reasons.forEach(row -> row.add(row.get(whole)));
    reasons.add(new ArrayList<>(reasons.get(whole)));
  }

  private String newName(int a) {
    int at = lettersUsed++;
    return String.valueOf(LETTERS.charAt(at % LETTERS.length())).repeat(1 + at / LETTERS.length())
        + classes.degree(a);
  }

  /** Merges the groups that have become alike, and names each union. */
  void mergeTwins() {
    classes.mergeTwins(this::merge);
    for (int a : where(c -> names.get(c).contains(UNION))) {
      String union = names.get(a);
      names.set(a, newName(a));
      take(Step.naming(names.get(a), union));
    }
  }

  private void merge(int a, int b) {
    List<Step> inside = together(reasons(a, b), together(reasons(a, a), reasons(b, b)));
    for (int c = 0; c < count(); c++) {
      explain(a, c, (c == a || c == b) ? inside : together(reasons(a, c), reasons(b, c)));
    }
    boolean all = where(c -> classes.degree(c) == classes.degree(a)).length == 2;
    names.set(a, all ? "V" + classes.degree(a) : names.get(a) + UNION + names.get(b));
    names.remove(b);
    reasons.remove(b);
    reasons.forEach(row -> row.remove(b));
  }

  private static List<Step> together(List<Step> some, List<Step> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
