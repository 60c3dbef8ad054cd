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
 * Decides whether a sequence has a realization with no clique of some size, by a search with the
 * linear program at each node. A case that the program does not refute is split in two, where its
 * solution has the most cliques. A case with no open pair is a realization. A poor split near the
 * root is costly, so the search restarts with ever more steps.
 */
public final class CaseSearch implements Attempt {
  /** The elementary steps that take about a millisecond. */
  public static final long STEPS_PER_EFFORT = 1_000_000;

  /** The largest forbidden clique. The deductions take time exponential in it. */
  private static final int MAX_CLIQUE = 6;

  private static final long FIRST_RUN_STEPS = 4_000_000_000L;

  private record Split(int from, int to, int least) {}

  private record Pending(Case known, LinearProgram.@Nullable Solution outer) {}

  private final DegreeSequence degrees;
  private final int clique;
  private final @Nullable Case root;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<String> steps = new ArrayList<>();
  private final Set<Integer> splitDegrees = new TreeSet<>(Comparator.reverseOrder());
  private @Nullable Refutation refutation;
  private @Nullable Decision answer;
  private long allowed;
  private long spent;
  private long endOfRun;
  private int runs;
  private double rounding;

  /** A search for a sequence that has an edge. With over 64 different degrees it finds nothing. */
  public CaseSearch(DegreeSequence degrees, int clique, Deadline deadline) {
    this.degrees = degrees;
    this.clique = clique;
    this.deadline = deadline;
    root = takes(clique) ? Case.of(degrees, clique).orElse(null) : null;
  }

  /** Whether a forbidden clique of this size is one for the search. */
  public static boolean takes(int clique) {
    return clique >= 3 && clique <= MAX_CLIQUE;
  }

  /** The same with no deadline. */
  public static Optional<Refutation> plain(DegreeSequence degrees) {
    return plain(degrees, Deadline.never());
  }

  /** The refutation of triangle-free graphs by the plain linear program, if there is one. */
  public static Optional<Refutation> plain(DegreeSequence degrees, Deadline deadline) {
    return Case.of(degrees, 3).flatMap(root -> plain(root, deadline));
  }

  private static Optional<Refutation> plain(Case root, Deadline deadline) {
    return new LinearProgram(root, deadline)
        .refuteAsItIs()
        .map(sum -> Refutation.plain(sum, root.clique()));
  }

  /** The refutation, once {@link #advance} has answered no. */
  public Optional<Refutation> refutation() {
    return Optional.ofNullable(refutation);
  }

  /** The elementary steps so far. */
  public long spent() {
    return spent;
  }

  @Override
  public Optional<Decision> advance(long effort) {
    allowed += effort * STEPS_PER_EFFORT;
    while (root != null && answer == null && spent < allowed) {
      deadline.check();
      if (spent < endOfRun) {
        examine(pending.pop());
      } else {
        refutation = runs == 0 ? plain(root, deadline).orElse(null) : null;
        restart(root);
      }
      answer = refutation == null ? answer : refutation.decision();
    }
    return Optional.ofNullable(answer);
  }

  private void restart(Case start) {
    pending.clear();
    steps.clear();
    splitDegrees.clear();
    pending.push(new Pending(start.copy(), null));
    rounding = runs == 0 || random.nextBoolean() ? 0.5 : 0.999;
    // Each doubling of the length gets the same share of the time.
    endOfRun = spent + (FIRST_RUN_STEPS << Integer.numberOfTrailingZeros(++runs));
  }

  private void examine(Pending next) {
    Case known = next.known();
    spent += 2000 + 40L * known.count() * known.count();
    if (!known.close()) {
      closeCase("contradiction");
    } else if (known.isGraph()) {
      answer = new Decision.Yes(known.graph(degrees), "found by a search through cases");
    } else {
      LinearProgram.Solution outer = next.outer();
      LinearProgram program =
          outer == null
              ? new LinearProgram(known, deadline)
              : new LinearProgram(known, outer, deadline);
      program
          .refute()
          .ifPresentOrElse(
              sum -> closeCase(Refutation.step(sum)), () -> split(known, program.solution()));
      spent += program.steps();
    }
  }

  private void closeCase(String step) {
    steps.add(step);
    if (pending.isEmpty()) {
      refutation = Refutation.byCases(steps, splitDegrees, clique);
    }
  }

  private void split(Case known, LinearProgram.Solution solution) {
    Split split = choose(known, solution.shares());
    spent += solution.shares().steps();
    if (split == null) {
      endOfRun = 0;
      return;
    }
    steps.add(
        "split " + known.name(split.from()) + " " + known.name(split.to()) + " " + split.least());
    splitDegrees.add(known.degree(split.from()));
    for (boolean reached : new boolean[] {false, true}) {
      pending.push(
          new Pending(known.split(split.from(), split.to(), split.least(), reached), solution));
    }
  }

  /** Null if the case has no room for more classes. */
  private @Nullable Split choose(Case known, Shares shares) {
    Split best = null;
    double most = 0;
    for (int a = 0; a < known.count(); a++) {
      for (int b = 0; b < known.count(); b++) {
        if (!Bits.has(known.open(a), b)
            || !known.canSplit(a, b)
            || (known.size(b) == 1 && (known.size(a) > 1 || b < a))) {
          continue;
        }
        double share = shares.of(a, b);
        int others = known.others(a, b);
        double product = (double) known.degree(a) * known.degree(b);
        double risk = share > 0 ? shares.risk(a, b) : 0;
        double score =
            clique == 3
                ? Math.max(0.01, share * risk) * Math.sqrt(others) * StrictMath.pow(product, 6)
                : Math.max(0.01, share * Math.sqrt(1.001 - share) * risk * risk)
                    * others
                    * (known.joined(a) == 0 || known.size(a) > 1 ? 0.3 : 1)
                    * StrictMath.pow(product, 3);
        score *= runs == 1 ? 1 : 1 + random.nextDouble();
        if (score > most) {
          most = score;
          long least = Math.min((long) (share * others + rounding), known.missing(a));
          best = new Split(a, b, (int) Math.max(1, Math.min(least, others)));
        }
      }
    }
    return best;
  }
}
