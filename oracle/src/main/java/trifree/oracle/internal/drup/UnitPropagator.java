package trifree.oracle.internal.drup;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Unit propagation with two watched literals, for the {@link DrupChecker}. What follows from the
 * clauses alone stays assigned, so deleting a unit's reason has no effect, as in drat-trim.
 */
final class UnitPropagator {
  private static final int DELETED = -1;
  private static final int[][] NO_WATCHES = {};

  private final boolean[] isTrue;
  private final int[] trail;
  private final int[][][] watches;
  private final int[] watchCount;
  private final Map<IntBuffer, List<int[]>> byLiterals = new HashMap<>();
  private int assigned;
  private int propagated;
  private boolean refuted;

  UnitPropagator(int variables) {
    isTrue = new boolean[2 * variables + 2];
    trail = new int[variables];
    watches = new int[2 * variables + 2][][];
    Arrays.fill(watches, NO_WATCHES);
    watchCount = new int[watches.length];
  }

  /** Adds a clause of sorted, distinct literals. */
  void add(int[] sorted) {
    // A literal that is false for good can be left out.
    int[] clause = Arrays.stream(sorted).filter(literal -> !isTrue[literal ^ 1]).toArray();
    if (clause.length >= 2) {
      watch(clause[0], clause);
      watch(clause[1], clause);
      byLiterals.computeIfAbsent(IntBuffer.wrap(sorted), absent -> new ArrayList<>(1)).add(clause);
    } else {
      refuted = refuted || clause.length == 0 || !assign(clause[0]) || !propagate();
    }
  }

  /** Deletes one copy of a clause, if there is one. */
  void delete(int[] sorted) {
    byLiterals.computeIfPresent(
        IntBuffer.wrap(sorted),
        (literals, copies) -> {
          copies.remove(copies.size() - 1)[0] = DELETED;
          return copies.isEmpty() ? null : copies;
        });
  }

  /** Whether making every literal of a clause false leads to a conflict. */
  boolean implies(int[] clause) {
    int fixed = assigned;
    boolean conflict = refuted;
    for (int literal : clause) {
      conflict = conflict || !assign(literal ^ 1);
    }
    conflict = conflict || !propagate();
    while (assigned > fixed) {
      isTrue[trail[--assigned]] = false;
    }
    propagated = fixed;
    return conflict;
  }

  private boolean assign(int literal) {
    if (!isTrue[literal] && !isTrue[literal ^ 1]) {
      isTrue[literal] = true;
      trail[assigned++] = literal;
    }
    return isTrue[literal];
  }

  private boolean propagate() {
    while (propagated < assigned) {
      int falsified = trail[propagated++] ^ 1;
      int[][] watching = watches[falsified];
      for (int i = watchCount[falsified] - 1; i >= 0; i--) {
        int[] clause = watching[i];
        if (clause[0] == DELETED || moveWatch(clause, falsified)) {
          watching[i] = watching[--watchCount[falsified]];
        } else if (!assign(clause[0])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Puts the other watched literal first, and unless that is true looks for a new one to watch. */
  private boolean moveWatch(int[] clause, int falsified) {
    clause[0] ^= clause[1] ^ falsified;
    clause[1] = falsified;
    for (int i = 2; i < clause.length && !isTrue[clause[0]]; i++) {
      if (!isTrue[clause[i] ^ 1]) {
        clause[1] = clause[i];
        clause[i] = falsified;
        watch(clause[1], clause);
        return true;
      }
    }
    return false;
  }

  private void watch(int literal, int[] clause) {
    if (watchCount[literal] == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * watchCount[literal] + 2);
    }
    watches[literal][watchCount[literal]++] = clause;
  }
}
