package trifree.decide.internal.refute;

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

/**
 * One depth-first run through the cases, with the linear program at each. A case that the program
 * does not refute is split in two. The run writes its certificate as it goes.
 */
final class CaseTree {
  private record Pending(Case known, LinearProgram.@Nullable Solution outer) {}

  private final int clique;
  private final Splitter splitter;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<String> steps = new ArrayList<>();
  private final Set<Integer> splitDegrees = new TreeSet<>(Comparator.reverseOrder());
  private @Nullable Case whole;
  private boolean stuck;
  private long spent;

  CaseTree(Case root, Splitter splitter, SplittableRandom random, Deadline deadline) {
    clique = root.clique();
    this.splitter = splitter;
    this.random = random;
    this.deadline = deadline;
    pending.push(new Pending(root.copy(), null));
  }

  /** The elementary steps so far. */
  long spent() {
    return spent;
  }

  /** Whether it met a case that it could neither refute nor split, which ends the run. */
  boolean isStuck() {
    return stuck;
  }

  /** A case that is a whole graph, which ends the run. */
  Optional<Case> realization() {
    return Optional.ofNullable(whole);
  }

  /** The refutation, once every case is closed. */
  Optional<Refutation> refutation() {
    return pending.isEmpty() && !stuck && whole == null
        ? Optional.of(Refutation.byCases(steps, splitDegrees, clique))
        : Optional.empty();
  }

  /** Examines the next case of a run that has not ended, and returns the steps that it took. */
  long advance() {
    long before = spent;
    Pending next = pending.pop();
    Case known = next.known();
    spent += 2000 + 40L * known.count() * known.count();
    if (!known.close()) {
      steps.add("contradiction");
    } else if (known.isGraph()) {
      whole = known;
    } else {
      LinearProgram.Solution outer = next.outer();
      LinearProgram program =
          outer == null
              ? new LinearProgram(known, deadline)
              : new LinearProgram(known, outer, deadline);
      program
          .refute()
          .ifPresentOrElse(
              sum -> steps.add(Refutation.step(sum)), () -> split(known, program.solution()));
      spent += program.steps();
    }
    return spent - before;
  }

  private void split(Case known, LinearProgram.Solution solution) {
    Split split = splitter.choose(known, solution.shares(), random).orElse(null);
    spent += solution.shares().steps();
    if (split == null) {
      stuck = true;
      return;
    }
    steps.add(split.line(known));
    splitDegrees.add(known.degree(split.from()));
    for (boolean reached : new boolean[] {false, true}) {
      pending.push(new Pending(split.assume(known, reached).known(), solution));
    }
  }
}
