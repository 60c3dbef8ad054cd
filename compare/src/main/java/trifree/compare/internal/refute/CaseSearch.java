package trifree.compare.internal.refute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;

/**
 * Shows that a sequence has no triangle-free realization: by the linear program if that suffices,
 * and else by splitting into cases until it does. It splits where the program's solution has the
 * most triangles. A poor split near the root is costly, so it restarts with ever more steps.
 */
public final class CaseSearch implements Attempt {
  private static final long STEPS_PER_EFFORT = 1_000_000;
  private static final long FIRST_RUN_STEPS = 40_000_000;
  // Learning more about one vertex's neighbours tightens the program far more than a new vertex
  // does.
  private static final double NEW_VERTEX_WEIGHT = 0.3;

  private record Split(int from, int to, int least) {}

  private final @Nullable Case root;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Deque<Case> pending = new ArrayDeque<>();
  private final List<String> steps = new ArrayList<>();
  private final Set<Integer> splitDegrees = new TreeSet<>(Comparator.reverseOrder());
  private @Nullable Refutation found;
  private long credit;
  private long stepsLeft;
  private int runs;
  private double rounding;

  /** A search for a sequence that has an edge. With over 64 different degrees it finds nothing. */
  public CaseSearch(DegreeSequence degrees, Deadline deadline) {
    root = Case.of(degrees).orElse(null);
    this.deadline = deadline;
  }

  /** The refutation by the plain linear program, with no cases, if there is one. */
  public static Optional<Refutation> plain(DegreeSequence degrees) {
    return plain(degrees, Deadline.never());
  }

  /** The same, within a deadline. */
  public static Optional<Refutation> plain(DegreeSequence degrees, Deadline deadline) {
    return Case.of(degrees).flatMap(root -> plain(root, deadline));
  }

  private static Optional<Refutation> plain(Case root, Deadline deadline) {
    return new LinearProgram(root)
        .refutation(false, deadline)
        .map(sum -> Refutation.plain(sum, root.vertices(Bits.below(root.count()))));
  }

  /** The refutation, once {@link #advance} has answered. */
  public Optional<Refutation> refutation() {
    return Optional.ofNullable(found);
  }

  @Override
  public Optional<Decision> advance(long effort) {
    credit += effort * STEPS_PER_EFFORT;
    while (root != null && found == null && credit > 0) {
      deadline.check();
      if (stepsLeft > 0) {
        examine(pending.pop());
        found = pending.isEmpty() && stepsLeft > 0 ? Refutation.byCases(steps, splitDegrees) : null;
      } else {
        found = runs == 0 ? plain(root, deadline).orElse(null) : null;
        restart(root);
      }
    }
    return refutation().map(Refutation::decision);
  }

  private void restart(Case start) {
    pending.clear();
    steps.clear();
    splitDegrees.clear();
    pending.push(start.copy());
    rounding = random.nextBoolean() ? 0.5 : 0.999;
    // Each doubling of the length gets the same share of the time.
    stepsLeft = FIRST_RUN_STEPS << Integer.numberOfTrailingZeros(++runs);
  }

  private void examine(Case known) {
    long work = 2000 + 5L * known.count() * known.count() * known.count();
    boolean stuck = false;
    if (known.close()) {
      LinearProgram program = new LinearProgram(known);
      Optional<LinearProgram.Sum> sum = program.refutation(true, deadline);
      work += program.steps();
      Split split = sum.isPresent() ? null : choose(known, program);
      stuck = sum.isEmpty() && split == null;
      sum.map(Refutation::step).ifPresent(steps::add);
      if (split != null) {
        steps.add(
            "split "
                + known.name(split.from())
                + " "
                + known.name(split.to())
                + " "
                + split.least());
        splitDegrees.add(known.degree(split.from()));
        pending.push(known.split(split.from(), split.to(), split.least(), false));
        pending.push(known.split(split.from(), split.to(), split.least(), true));
      }
    } else {
      steps.add("contradiction");
    }
    credit -= work;
    stepsLeft = stuck ? 0 : Math.max(pending.isEmpty() ? 1 : 0, stepsLeft - work);
  }

  /** Null if the case is a whole graph, or has no room for more classes. */
  private @Nullable Split choose(Case known, LinearProgram program) {
    Split best = null;
    double most = 0;
    for (int a = 0; a < known.count(); a++) {
      for (int b = 0; b < known.count(); b++) {
        if (!Bits.has(known.open(a), b)
            || !known.canSplit(a, b)
            || (known.size(b) == 1 && (known.size(a) > 1 || b < a))) {
          continue;
        }
        double shared = 0;
        for (int c = 0; c < known.count(); c++) {
          shared += program.density(a, c) * program.density(b, c) * known.size(c);
        }
        int others = known.others(a, b);
        double score =
            Math.max(0.01, program.density(a, b) * shared)
                * others
                * (known.joined(a) == 0 || known.size(a) > 1 ? NEW_VERTEX_WEIGHT : 1)
                * (runs == 1 ? 1 : 1 + random.nextDouble());
        // An edge between large degrees rules out the most.
        double degrees = (double) known.degree(a) * known.degree(b);
        score *= degrees * degrees * (runs % 3 == 0 ? degrees * degrees : 1);
        if (score > most) {
          most = score;
          long least = (long) (program.density(a, b) * others + rounding);
          best =
              new Split(
                  a, b, (int) Math.max(1, Math.min(least, Math.min(others, known.missing(a)))));
        }
      }
    }
    return best;
  }
}
