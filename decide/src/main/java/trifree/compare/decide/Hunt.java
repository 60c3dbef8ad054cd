package trifree.compare.decide;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Pipeline;

/**
 * The sequences of one length that take the most steps to decide, as far as walks along the border
 * between yes and no have found them.
 *
 * @param hardest up to 20 that pass the paper's stage 1, the hardest first
 * @param tried how many different sequences that pass stage 1 were decided or given up
 * @param complete whether the walks took all their steps, so that the same seed gives this again
 */
public record Hunt(List<Find> hardest, long tried, boolean complete) {
  private static final int MAX_ORDER = 128;
  private static final int KEPT = 20;
  private static final int WALKS = 2;

  /** A step takes one or two nanoseconds, so even one thread has time for both walks. */
  private static final double STEPS_PER_WALK_AND_SECOND = 2.5e8;

  /**
   * A sequence with what deciding it came to.
   *
   * @param steps the work of the searches, which is the same on every machine
   */
  public record Find(DegreeSequence degrees, Decision decision, long steps) {}

  /** Copies the list. */
  public Hunt {
    hardest = List.copyOf(hardest);
  }

  /**
   * Hunts among the zero-free sequences of a length, for graphs with no clique of a size.
   *
   * @param length sets the number of steps, so that a common machine ends within it. Only the
   *     budget's deadline is a clock.
   * @throws BadInputException if the order is not from 2 to 128, or the clique is below 3
   */
  public static Hunt run(int order, int clique, long seed, Duration length, Budget budget) {
    if (order < 2 || order > MAX_ORDER) {
      throw new BadInputException(
          "the length of a hunt's sequences must be from 2 to the limit of 128, not " + order);
    }
    Query kind = Query.of(DegreeSequence.of(0)).withCliqueFree(clique);
    long steps =
        (long) (STEPS_PER_WALK_AND_SECOND * (length.toSeconds() + length.toNanosPart() / 1e9));
    SplittableRandom seeds = new SplittableRandom(seed);
    List<BorderWalk> walks = new ArrayList<>();
    while (walks.size() < WALKS) {
      walks.add(new BorderWalk(kind, order, steps, seeds.split()));
    }
    Outcome<Boolean> outcome = Outcome.of(() -> walk(walks, budget));
    Map<DegreeSequence, Find> finds = new LinkedHashMap<>();
    walks.forEach(walk -> finds.putAll(walk.finds()));
    return new Hunt(
        finds.values().stream()
            .sorted(Comparator.comparingLong(Find::steps).reversed())
            .limit(KEPT)
            .toList(),
        finds.size(),
        outcome instanceof Outcome.Finished);
  }

  private static boolean walk(List<BorderWalk> walks, Budget budget) {
    Pipeline.<BorderWalk, Boolean>run(
        budget.withThreads(Math.min(WALKS, budget.threads())),
        Pipeline.Tasks.UNEVEN,
        (share, tasks) -> walks.forEach(tasks),
        share ->
            (walk, results) -> walk.run(share.withThreads(1).withMemory(share.memory() / WALKS)),
        none -> {});
    return true;
  }
}
