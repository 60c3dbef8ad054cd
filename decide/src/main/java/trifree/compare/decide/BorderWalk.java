package trifree.compare.decide;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/**
 * A walk along the border between yes and no. A move shifts one unit of degree, or adds two to a
 * yes, or takes two from a no. It is kept if the new sequence is not much easier to decide.
 */
final class BorderWalk {
  private static final double KEPT_FROM = 0.7;

  /** The moves without a new record after which the walk starts afresh. */
  private static final int PATIENCE = 400;

  /** What a move is charged beyond its searches, so that a walk among easy sequences ends too. */
  private static final long STEPS_PER_MOVE = 100_000;

  /** One sequence gets rounds of so much effort, and one such round costs this many steps. */
  private static final long MOST_EFFORT = 1000;

  private static final long STEPS_PER_EFFORT = 4_000_000;

  private final Query kind;
  private final int order;
  private final long effortLimit;
  private final SplittableRandom random;
  private final Map<DegreeSequence, Hunt.Find> finds = new LinkedHashMap<>();
  private long stepsLeft;

  BorderWalk(Query kind, int order, long steps, SplittableRandom random) {
    this.kind = kind;
    this.order = order;
    this.random = random;
    stepsLeft = steps;
    effortLimit = Math.max(1, Math.min(MOST_EFFORT, steps / 4 / STEPS_PER_EFFORT));
  }

  /** The sequences so far that pass stage 1. */
  Map<DegreeSequence, Hunt.Find> finds() {
    return finds;
  }

  void run(Budget budget) {
    while (stepsLeft > 0) {
      Hunt.Find here = visit(start(), budget);
      long most = here.steps();
      for (int idle = 0; idle < PATIENCE && stepsLeft > 0; idle++) {
        if (here.decision() instanceof Decision.Unknown) {
          break;
        }
        Hunt.Find next = visit(move(here), budget);
        here = next.steps() >= KEPT_FROM * here.steps() ? next : here;
        idle = next.steps() > most ? 0 : idle;
        most = Math.max(most, next.steps());
      }
    }
  }

  /** Degrees spread evenly up to a little more than those of the Turán graph, with an even sum. */
  private int[] start() {
    double turan = order * (1 - 1.0 / (kind.forbiddenClique() - 1));
    int largest = (int) Math.min(order - 1, 1.3 * turan);
    int[] degrees = random.ints(order, 1, largest + 1).toArray();
    if (Arrays.stream(degrees).sum() % 2 != 0) {
      degrees[0] += degrees[0] > 1 ? -1 : 1;
    }
    return degrees;
  }

  private int[] move(Hunt.Find from) {
    int[] degrees = from.degrees().toArray();
    int towardsBorder = from.decision() instanceof Decision.Yes ? 1 : -1;
    degrees[random.nextInt(order)] += towardsBorder;
    degrees[random.nextInt(order)] += random.nextBoolean() ? towardsBorder : -towardsBorder;
    return Arrays.stream(degrees).allMatch(degree -> degree > 0 && degree < order)
        ? degrees
        : from.degrees().toArray();
  }

  private Hunt.Find visit(int[] degrees, Budget budget) {
    budget.deadline().check();
    stepsLeft -= STEPS_PER_MOVE;
    DegreeSequence sorted =
        DegreeSequence.of(Arrays.stream(degrees).map(d -> -d).sorted().map(d -> -d).toArray());
    Hunt.Find find = finds.get(sorted);
    if (find == null) {
      Query query = kind.withDegrees(sorted);
      DecisionRun run = new DecisionRun(query, null, budget);
      find = new Hunt.Find(sorted, run.decide(effortLimit), run.steps());
      stepsLeft -= find.steps();
      PositiveDegrees d = PositiveDegrees.of(query);
      if (!Rules.existence(query, d).rejects()
          && Rules.stageOne(d, kind.forbiddenClique()).isEmpty()) {
        finds.put(sorted, find);
      }
    }
    return find;
  }
}
