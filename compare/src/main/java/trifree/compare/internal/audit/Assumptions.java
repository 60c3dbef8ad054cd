package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trifree.compare.audit.Assumption;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.generator.internal.rules.Rules;

/** Tests a sequence for what a program may assume, and brings it into that form. */
final class Assumptions {
  private Assumptions() {}

  /** The assumptions that a sequence meets. */
  static Set<Assumption> metBy(DegreeSequence degrees) {
    Set<Assumption> met = EnumSet.noneOf(Assumption.class);
    if (IntStream.range(1, degrees.order())
        .allMatch(v -> v == degrees.leftSide() || degrees.degree(v - 1) >= degrees.degree(v))) {
      met.add(Assumption.SORTED);
    }
    if (IntStream.of(degrees.toArray()).allMatch(degree -> degree > 0)) {
      met.add(Assumption.ZERO_FREE);
    }
    if (Rules.rejection(Query.of(degrees).withFamily(Family.ALL)).isEmpty()) {
      met.add(Assumption.GRAPHICAL);
    }
    return met;
  }

  /** The sequence sorted and without its zeros, as far as that is wanted, if it then meets all. */
  static Optional<DegreeSequence> meeting(Set<Assumption> wanted, DegreeSequence degrees) {
    return eachSide(
            degrees,
            side -> {
              side.removeIf(degree -> degree == 0 && wanted.contains(Assumption.ZERO_FREE));
              if (wanted.contains(Assumption.SORTED)) {
                side.sort(Comparator.reverseOrder());
              }
            })
        .filter(result -> wanted.isEmpty() || metBy(result).containsAll(wanted));
  }

  /** Changes the list of each side, or the one list. There is no result if a list is emptied. */
  static Optional<DegreeSequence> eachSide(DegreeSequence degrees, Consumer<List<Integer>> change) {
    List<Integer> all = IntStream.of(degrees.toArray()).boxed().toList();
    List<Integer> left = new ArrayList<>(all.subList(0, degrees.leftSide()));
    List<Integer> right = new ArrayList<>(all.subList(degrees.leftSide(), all.size()));
    change.accept(left);
    change.accept(right);
    if (right.isEmpty() || (left.isEmpty() && degrees.leftSide() > 0)) {
      return Optional.empty();
    }
    right.addAll(0, left);
    return Optional.of(
        DegreeSequence.of(right.stream().mapToInt(Integer::intValue).toArray())
            .withLeftSide(left.size()));
  }
}
