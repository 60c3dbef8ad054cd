package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import trifree.compare.audit.Assumption;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.crosscheck.Subqueries;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Truth;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/** Turns one step of the ladder into an input. The clock can stop this, but never steers it. */
final class InputMaker {
  private static final int DRAWS = 4;
  private static final int DRAWS_FOR_LENGTH = 100;
  private static final int BORDER_STEPS = 40;

  private final AuditPlan plan;
  private final Ladder.Step step;
  private final Budget budget;
  private final Random random;
  private final Query kind;

  InputMaker(AuditPlan plan, Ladder.Step step, Budget budget) {
    this.plan = plan;
    this.step = step;
    this.budget = budget;
    random = new Random(step.seed());
    kind = plan.kind.withEdges().withoutEdges();
  }

  /** The input, unless none was found that the engine takes. */
  Optional<Truth> make() {
    if (step.degrees().isPresent()) {
      return reference(step.degrees().get());
    }
    if (step.shape() == Shape.LONG) {
      return withManyGraphs();
    }
    boolean atBorder = step.shape() == Shape.BORDER || step.shape() == Shape.THRESHOLD;
    boolean disturbed =
        !step.plain() && random.nextInt(Judge.decides(plan.prints) ? 2 : 4) == 0 && !atBorder;
    boolean mayHaveNone = disturbed || atBorder;
    Optional<Truth> last = Optional.empty();
    for (int draw = 0; draw < DRAWS; draw++) {
      DegreeSequence degrees = draw(step.shape(), step.order());
      degrees =
          step.shape() == Shape.BORDER
              ? walkToBorder(degrees)
              : disturbed ? disturb(degrees) : degrees;
      Optional<Truth> next = reference(arrange(degrees));
      last = next.isPresent() ? next : last;
      long graphs = next.map(Truth::graphs).orElse(-1L);
      if (graphs >= (mayHaveNone ? 0 : 1)
          && (graphs <= step.graphs() || !step.shape().hasFewGraphs())) {
        break;
      }
    }
    return last;
  }

  private DegreeSequence draw(Shape shape, int order) {
    return Recipes.draw(shape, plan, order, random, budget.deadline());
  }

  /** The input with the fewest graphs above the step's number, among some random ones. */
  private Optional<Truth> withManyGraphs() {
    List<Truth> enough = new ArrayList<>();
    int order = step.order();
    int misses = 0;
    for (int draw = 0; draw < DRAWS_FOR_LENGTH; draw++) {
      Optional<Truth> next = reference(arrange(draw(Shape.RANDOM, order)));
      long graphs = next.map(Truth::graphs).orElse(0L);
      boolean tooFew = graphs < step.graphs();
      if (!tooFew && !isRound(next.orElseThrow()) && graphs <= step.graphs() * 3 / 2) {
        return next;
      }
      next.filter(found -> !tooFew && graphs <= 4 * step.graphs()).ifPresent(enough::add);
      // Counting soon gets dear, so the order rises only after many misses in a row.
      misses = tooFew ? misses + 1 : 0;
      order = Math.min(plan.largest(), order + (misses > 0 && misses % 12 == 0 ? 1 : 0));
    }
    return enough.stream()
        .min(Comparator.comparing(this::isRound).thenComparingLong(Truth::graphs));
  }

  /** A round count would hide that a program prints only its first digits. */
  private boolean isRound(Truth input) {
    return plan.prints == Prints.COUNT && input.graphs() > 1_000_000 && input.graphs() % 10 == 0;
  }

  /** Adds two ends, moves one, or rarely spoils the sum. It prefers a result that is graphical. */
  private DegreeSequence disturb(DegreeSequence degrees) {
    if (random.nextInt(10) == 0) {
      int[] spoilt = degrees.toArray();
      spoilt[random.nextInt(spoilt.length)] += random.nextBoolean() ? 1 : spoilt.length;
      return DegreeSequence.of(spoilt).withLeftSide(degrees.leftSide());
    }
    DegreeSequence moved = move(degrees);
    for (int draw = 1; draw < DRAWS && !isGraphical(moved); draw++) {
      moved = move(degrees);
    }
    return moved;
  }

  private static boolean isGraphical(DegreeSequence degrees) {
    return Assumptions.holds(Assumption.GRAPHICAL, degrees);
  }

  private DegreeSequence move(DegreeSequence degrees) {
    int[] moved = degrees.toArray();
    int u = busyVertex(moved, random);
    int v = busyVertex(moved, random);
    int left = degrees.leftSide();
    boolean lower = left > 0 ? (u < left) == (v < left) : random.nextBoolean();
    moved[u]++;
    moved[v] += lower && moved[v] > 0 ? -1 : 1;
    return DegreeSequence.of(moved).withLeftSide(left);
  }

  /** A vertex with an edge if there is one, and half of the time in proportion to its degree. */
  private static int busyVertex(int[] degrees, Random random) {
    int most = random.nextBoolean() ? 1 : Integer.MAX_VALUE;
    int total = IntStream.of(degrees).map(degree -> Math.min(degree, most)).sum();
    int v = 0;
    for (int rest = total == 0 ? -1 : random.nextInt(total); rest >= 0; v++) {
      rest -= Math.min(degrees[v], most);
    }
    return Math.max(0, v - 1);
  }

  /**
   * Disturbs realizable degrees for as long as they stay so. Half of the walks end on the last yes,
   * and the others on the last no that the paper's first stage lets through.
   */
  private DegreeSequence walkToBorder(DegreeSequence start) {
    DegreeSequence yes = start;
    Optional<DegreeSequence> no = Optional.empty();
    for (int i = 0; i < BORDER_STEPS; i++) {
      Query next = kind.withDegrees(move(yes));
      if (passesStageOne(next)) {
        if (Truth.decide(next, budget) instanceof Decision.Yes) {
          yes = next.degrees();
        } else {
          no = Optional.of(next.degrees());
        }
      }
    }
    return random.nextBoolean() ? yes : no.orElse(yes);
  }

  static boolean passesStageOne(Query query) {
    return isGraphical(query.degrees())
        && (query.forbiddenClique() == 0
            || Rules.stageOne(PositiveDegrees.of(query), query.forbiddenClique()).isEmpty());
  }

  /**
   * Puts the degrees of each side in some order. Plain searches are quickest on descending ones.
   */
  private DegreeSequence arrange(DegreeSequence degrees) {
    boolean padded = step.shape() == Shape.PADDED;
    boolean descending =
        !padded && (step.plain() || step.shape() == Shape.LONG || random.nextBoolean());
    int way = random.nextInt(6);
    return Assumptions.eachSide(
            degrees,
            side -> {
              if (descending || way == 0) {
                side.sort(descending ? Comparator.reverseOrder() : Comparator.naturalOrder());
              } else {
                scatter(side, padded && way > 2);
              }
            })
        .orElseThrow();
  }

  /**
   * Shuffles degrees so that the last vertex has an edge.
   *
   * @param aliased whether those with edges are to lie a power of two apart instead, where a shift
   *     that wraps around mistakes one for another
   */
  private void scatter(List<Integer> degrees, boolean aliased) {
    int size = degrees.size();
    int width = Integer.highestOneBit(Math.max(1, size - 1));
    List<Integer> places = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(places, random);
    places.sort(Comparator.comparingInt(v -> aliased ? v % width : v == size - 1 ? 0 : 1));
    List<Integer> busyFirst = new ArrayList<>(degrees);
    Collections.shuffle(busyFirst, random);
    busyFirst.sort(Comparator.comparing(degree -> degree == 0));
    for (int i = 0; i < size; i++) {
      degrees.set(places.get(i), busyFirst.get(i));
    }
  }

  private Optional<Truth> reference(DegreeSequence degrees) {
    boolean counted =
        step.shape() == Shape.LONG || (plan.prints == Prints.COUNT && !step.shape().hasFewGraphs());
    long most = counted ? Truth.COUNT_ALL : step.graphs();
    return Assumptions.meeting(plan.assumed, degrees)
        .filter(met -> plan.smallest() <= met.order() && met.order() <= plan.largest())
        .filter(met -> (met.leftSide() > 0) == plan.sided())
        .map(met -> withDrawnPairs(plan, plan.kind.withDegrees(met), random, budget))
        .filter(query -> Truth.refusal(query, plan.prints).isEmpty())
        .map(query -> Truth.find(query, plan.prints, most, budget))
        .filter(plan::allows);
  }

  /** Fixes a few more pairs. Most suit one realization, so that the answer is seldom 0. */
  static Query withDrawnPairs(AuditPlan plan, Query query, Random random, Budget budget) {
    if (!plan.drawsPairs()) {
      return query;
    }
    Optional<Graph> witness =
        random.nextInt(8) > 0 && Truth.decide(query, budget) instanceof Decision.Yes yes
            ? Optional.of(yes.witness())
            : Optional.empty();
    int[] degrees = query.degrees().toArray();
    Query narrowed = query;
    for (int tries = 2 + random.nextInt(8); tries > 0; tries--) {
      int u = busyVertex(degrees, random);
      int v = busyVertex(degrees, random);
      boolean edge = witness.map(graph -> graph.hasEdge(u, v)).orElse(random.nextBoolean());
      int[] with = narrowed.requiredEdges();
      int[] without = narrowed.forbiddenEdges();
      if (u != v
          && plan.drawn.contains(edge ? Narrowing.WITH_EDGES : Narrowing.WITHOUT_EDGES)
          && !Graph.ofEdges(degrees.length, Subqueries.joined(with, without)).hasEdge(u, v)) {
        narrowed =
            edge
                ? narrowed.withEdges(Subqueries.joined(with, u, v))
                : narrowed.withoutEdges(Subqueries.joined(without, u, v));
      }
    }
    return narrowed;
  }
}
