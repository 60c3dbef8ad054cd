package trifree.decide.internal.refute;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;

/**
 * Decides whether a sequence has a realization with no clique of some size: by the linear program
 * if that suffices, and else by a search through cases. One run goes on to its end. A poor split
 * near the root is costly, so further runs with other splits take turns with it, each for a while.
 */
public final class CaseSearch implements Attempt {
  /** The elementary steps that take about a millisecond. */
  public static final long STEPS_PER_EFFORT = 1_000_000;

  /** The largest forbidden clique. The deductions take time exponential in it. */
  private static final int MAX_CLIQUE = 6;

  private static final long SHORT_RUN_STEPS = 40_000_000;

  /** From this mean size of a class on, the further runs win as often as the first. */
  private static final int LARGE_CLASS = 4;

  private final DegreeSequence degrees;
  private final @Nullable Case root;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(1);
  private @Nullable CaseTree first;
  private @Nullable CaseTree further;
  private int furtherRuns;
  private @Nullable Refutation refutation;
  private @Nullable Decision answer;
  private long allowed;
  private long spent;

  /** A search for a sequence that has an edge. With over 64 different degrees it finds nothing. */
  public CaseSearch(DegreeSequence degrees, int clique, Deadline deadline) {
    this.degrees = degrees;
    this.deadline = deadline;
    root = takes(clique) ? Case.of(degrees, clique).orElse(null) : null;
  }

  /** Whether a forbidden clique of this size is one for the search. */
  public static boolean takes(int clique) {
    return clique >= 3 && clique <= MAX_CLIQUE;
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
      if (first == null) {
        refutation = plain(root, deadline).orElse(null);
        first = new CaseTree(root, Splitter.standard(root.clique()), random, deadline);
      } else {
        CaseTree run = isDue(first, root) ? first : furtherRun(root);
        spent += run.advance();
        refutation = run.refutation().orElse(null);
        answer = run.realization().map(this::yes).orElse(null);
      }
      answer = refutation == null ? answer : refutation.decision();
    }
    return Optional.ofNullable(answer);
  }

  /** The first run has a head start, and then half of the steps, or with small classes 5 in 6. */
  private boolean isDue(CaseTree run, Case start) {
    int lead = start.vertices(Bits.below(start.count())) < LARGE_CLASS * start.count() ? 5 : 1;
    return !run.isStuck() && run.spent() - SHORT_RUN_STEPS < lead * (spent - run.spent());
  }

  /** Each doubling of the length of a run gets the same share of the steps. */
  private CaseTree furtherRun(Case start) {
    if (further == null
        || further.isStuck()
        || further.spent() > SHORT_RUN_STEPS << Integer.numberOfTrailingZeros(furtherRuns)) {
      furtherRuns++;
      further = new CaseTree(start, Splitter.varied(random), random, deadline);
    }
    return further;
  }

  private Decision yes(Case whole) {
    return new Decision.Yes(whole.graph(degrees), "found by a search through cases");
  }
}
