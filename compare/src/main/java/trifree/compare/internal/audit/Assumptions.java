package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Collections;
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

  /** Those of an input's assumptions that its degrees alone show: all but realizable. */
  static Set<Assumption> metBy(DegreeSequence degrees) {
    Set<Assumption> met = EnumSet.complementOf(EnumSet.of(Assumption.REALIZABLE));
    met.removeIf(assumption -> !holds(assumption, degrees));
    return met;
  }

  /** Whether degrees meet all that is wanted, as far as they alone show it. */
  static boolean hold(Set<Assumption> wanted, DegreeSequence degrees) {
    return wanted.isEmpty() || wanted.stream().allMatch(assumption -> holds(assumption, degrees));
  }

  static boolean holds(Assumption assumption, DegreeSequence degrees) {
    IntStream later = IntStream.range(1, degrees.order()).filter(v -> v != degrees.leftSide());
    return switch (assumption) {
      case SORTED -> later.allMatch(v -> degrees.degree(v - 1) >= degrees.degree(v));
      case REGULAR -> later.allMatch(v -> degrees.degree(v - 1) == degrees.degree(v));
      case ZERO_FREE -> IntStream.of(degrees.toArray()).allMatch(degree -> degree > 0);
      case GRAPHICAL, REALIZABLE ->
          Rules.rejection(Query.of(degrees).withFamily(Family.ALL)).isEmpty();
    };
  }

  /**
   * The sequence sorted, evened out and without its zeros as far as wanted, if it then meets all.
   */
  static Optional<DegreeSequence> meeting(Set<Assumption> wanted, DegreeSequence degrees) {
    return eachSide(
            degrees,
            side -> {
              side.removeIf(degree -> degree == 0 && wanted.contains(Assumption.ZERO_FREE));
              if (wanted.contains(Assumption.REGULAR)) {
                double mean = side.stream().mapToInt(degree -> degree).average().orElse(0);
                Collections.fill(side, (int) Math.round(mean));
              }
              if (wanted.contains(Assumption.SORTED)) {
                side.sort(Comparator.reverseOrder());
              }
            })
        .filter(result -> hold(wanted, result));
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
