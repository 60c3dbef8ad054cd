package trifree.compare.internal.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import trifree.compare.audit.Assumption;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Truth;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * The order of an audit's inputs, which the plan alone fixes. After the small ones come rounds.
 * Each goes across the sizes and shapes, so that a slow program still meets all of them, and later
 * rounds hold more inputs of middle size and longer lists.
 */
final class Ladder {
  /**
   * One input to be made.
   *
   * @param graphs the most that are checked in full; for {@link Shape#LONG}, the least it must have
   * @param plain whether it is one of the few that every audit must reach; if it is drawn, it is
   *     then sorted and realizable
   * @param degrees the degrees, unless they are to be drawn
   */
  record Step(
      Shape shape,
      int order,
      long graphs,
      boolean plain,
      Optional<DegreeSequence> degrees,
      long seed) {}

  /**
   * The small inputs beside all of length 2 to 4. Those that need no assumption come first, so that
   * a true fault is named before one that an option would excuse.
   */
  private static final String SMALL =
      "2^5 3,2^3,1 3^2,2^3 2^6 3^6 4,2^5 4,3^6 1,2,1 1,2,2,1 2,2,3,2,3 1,2,3,2,2,2 2,1,1,0 0,1,1"
          + " 2,0,2,2,2 0 0^3 1 1^3 2^2 3,3,1,1 4,2,1,1";

  /**
   * The extremal cases of the theorems that prunings use, for the first rounds: K(m, m), the even
   * blow-ups of C5, the graphs of Andrásfai and Grötzsch, and their neighbours with no graph.
   */
  private static final String[] LANDMARKS = {
    "3^8 4^8 4^9 5^10", "4^10 6^12 5,4^5,3^5", "4^11 5^12 6^13 7^14 6^15 8^16"
  };

  /**
   * Above 12 vertices, the sequences with the fewest graphs among which some have only long odd
   * cycles, for the first rounds.
   */
  private static final String[] ODD_CYCLES = {
    "2^7,0^6", "8,2^6,1^6 0^12,2^9", "8^2,2^11 7^4,4^7,2^3"
  };

  static final long DEEP = 40_000;
  private static final long DEEPER = 150_000;

  private static final int SMALL_DRAWS = 30;

  /** Around the widths of machine words, and of graph6's short header. Above 64 comes last. */
  private static final int[][] FIRST_ORDERS = {
    {10, 13, 17, 33, 64}, {11, 16, 21, 32, 63}, {12, 14, 25, 62, 65, 101, AuditPlan.MAX_ORDER}
  };

  /** A later round draws one order from each of these ranges. */
  private static final int[] RANGES = {9, 13, 17, 25, 41, 67};

  /**
   * The lengths of the long lists of the first rounds, just past the powers of 2 and 10 at which a
   * buffer or a counter may end. The last is only counted.
   */
  private static final long[][] LENGTHS = {
    {1100, 17_000}, {66_000}, {132_000, 270_000, 1_050_000}, {17_000_000}
  };

  /** The first of these costs next to nothing, so it comes twice. */
  private static final List<Shape> ANY_SIZE =
      List.of(
          Shape.PADDED,
          Shape.PADDED,
          Shape.LOPSIDED,
          Shape.HUBS,
          Shape.BIPARTITE,
          Shape.CHAIN,
          Shape.BLOW_UP,
          Shape.SPARSE);

  /** Few programs get through these shapes on many vertices. */
  private static final List<Shape> MIDDLE_SIZE =
      List.of(Shape.MAXIMAL, Shape.BORDER, Shape.REGULAR);

  private static final int MIDDLE = 40;

  private final AuditPlan plan;
  private final Random random;

  /** The shapes that only some kinds get draw from here, so the others are the same for all. */
  private final Random spare;

  private final List<DegreeSequence> shortOnes = new ArrayList<>();
  private int shortLength = 4;
  private List<Step> steps = new ArrayList<>();

  Ladder(AuditPlan plan) {
    this.plan = plan;
    random = new Random(Bits.mix(plan.seed));
    spare = new Random(Bits.mix(~plan.seed));
  }

  /** The inputs that a pass must check in full. */
  List<Step> small() {
    steps = new ArrayList<>();
    if (plan.sided() || plan.kind.hasFixedPairs() || plan.smallest() > 5) {
      for (int i = 0; i < SMALL_DRAWS; i++) {
        add(Shape.SMALL, Math.max(2, plan.smallest()) + i % 6, Truth.FEW / 4, i < SMALL_DRAWS / 3);
      }
    } else {
      Stream.concat(
              IntStream.rangeClosed(2, 4).boxed().flatMap(length -> graphical(length).stream()),
              Stream.of(SMALL.split(" ")).map(DegreeSequence::parse))
          .forEach(degrees -> add(Shape.SMALL, degrees, Truth.FEW));
    }
    return steps;
  }

  /** Stars, which any program gets through at once. They show one that hangs from some order on. */
  List<Step> stars() {
    steps = new ArrayList<>();
    for (int order = 8; order <= Stalls.SMALL_ORDER; order++) {
      String star = (order - 1) + (plan.sided() ? " / 1^" : ",1^") + (order - 1);
      addSpare(Shape.LOPSIDED, star, Truth.FEW);
    }
    return steps;
  }

  /** The inputs of the next round, which has this number, from 0. */
  List<Step> round(int round) {
    steps = new ArrayList<>();
    boolean early = round < FIRST_ORDERS.length;
    for (int i = 0; i < (early ? 4 : 16); i++) {
      add(Shape.RANDOM, 6 + random.nextInt(6), depth(round), false);
    }

    for (int order : early ? FIRST_ORDERS[round] : drawOrders()) {
      for (Shape shape : ANY_SIZE) {
        if (shape != Shape.PADDED || takesZeros()) {
          add(shape, order, order > 16 ? Truth.FEW : depth(round), round == 0);
        }
      }
      if (order <= (early ? 17 : MIDDLE)) {
        MIDDLE_SIZE.forEach(shape -> add(shape, order, Truth.FEW, round == 0));
      }
    }
    addExtremes(round);
    if (!Judge.decides(plan.prints)) {
      addLongOutput(round);
    }
    if (early) {
      Stream.of(LANDMARKS[round].split(" "))
          .forEach(degrees -> add(Shape.REGULAR, DegreeSequence.parse(degrees), DEEP));
    }
    for (int i = 0; i < (early ? 6 : 30) && !plan.sided(); i++) {
      nextShort().ifPresent(degrees -> add(Shape.SHORT, degrees, depth(round)));
    }
    for (int i = 0; i < (early ? 0 : 4); i++) {
      Stream.concat(MIDDLE_SIZE.stream(), Stream.of(Shape.BIPARTITE, Shape.CHAIN, Shape.BLOW_UP))
          .forEach(shape -> add(shape, 10 + random.nextInt(6), depth(round), false));
    }
    return steps;
  }

  private void addExtremes(int round) {
    if (plan.sided() || plan.kind.forbiddenClique() == 0) {
      int many = Judge.decides(plan.prints) ? 16 << Math.min(round, 3) : 4;
      for (int i = 0; i < many; i++) {
        int order = i % 4 == 0 ? spare.nextInt(6, 24) : spare.nextInt(24, 49);
        addSpare(Shape.THRESHOLD, order, Truth.FEW);
      }
    }
    if (!plan.sided() && plan.kind.family() != Family.BIPARTITE) {
      if (round < ODD_CYCLES.length) {
        Stream.of(ODD_CYCLES[round].split(" "))
            .forEach(degrees -> addSpare(Shape.ODD_CYCLES, degrees, DEEPER));
      } else {
        addSpare(Shape.ODD_CYCLES, spare.nextInt(13, round % 2 == 0 ? 16 : 41), DEEPER);
      }
    }
  }

  private void addSpare(Shape shape, int order, long graphs) {
    steps.add(new Step(shape, allowed(order), graphs, false, Optional.empty(), spare.nextLong()));
  }

  private void addSpare(Shape shape, String text, long graphs) {
    DegreeSequence degrees = DegreeSequence.parse(text);
    steps.add(
        new Step(shape, degrees.order(), graphs, true, Optional.of(degrees), spare.nextLong()));
  }

  private int allowed(int order) {
    return Math.min(order < plan.minOrder ? plan.minOrder + order % 4 : order, plan.largest());
  }

  private boolean takesZeros() {
    return !plan.assumed.contains(Assumption.ZERO_FREE) && !plan.kind.connected();
  }

  private int[] drawOrders() {
    int top = Math.max(plan.largest(), RANGES[RANGES.length - 1]) + 1;
    return IntStream.range(0, RANGES.length)
        .map(i -> random.nextInt(RANGES[i], i + 1 < RANGES.length ? RANGES[i + 1] : top))
        .map(order -> order > plan.largest() ? 2 + random.nextInt(plan.largest() - 1) : order)
        .toArray();
  }

  /** How many graphs an input may have. Many cheap inputs find more than a few long ones. */
  private long depth(int round) {
    return round < 2 || random.nextInt(4) > 0 ? Truth.FEW : DEEP;
  }

  private void addLongOutput(int round) {
    if (round < LENGTHS.length - (plan.prints == Prints.COUNT ? 0 : 1)) {
      LongStream.of(LENGTHS[round])
          .forEach(length -> add(Shape.LONG, length < 10_000 ? 9 : 10, length, true));
    } else {
      add(Shape.LONG, 11, 5000L << random.nextInt(6), false);
    }
  }

  /** The sequences of length 5 to 10, by length. From 7 on, only those that need a search. */
  private Optional<DegreeSequence> nextShort() {
    if (shortOnes.isEmpty() && shortLength < Math.min(10, plan.largest())) {
      Query kind = plan.kind.withEdges().withoutEdges();
      graphical(++shortLength).stream()
          .filter(each -> shortLength < 7 || InputMaker.passesStageOne(kind.withDegrees(each)))
          .forEach(shortOnes::add);
      Collections.shuffle(shortOnes, random);
    }
    return shortOnes.isEmpty()
        ? Optional.empty()
        : Optional.of(shortOnes.remove(shortOnes.size() - 1));
  }

  private static List<DegreeSequence> graphical(int length) {
    List<DegreeSequence> all = new ArrayList<>();
    GraphicalSequences.forEach(length, new int[0], degrees -> all.add(DegreeSequence.of(degrees)));
    return all;
  }

  private void add(Shape shape, int order, long graphs, boolean plain) {
    steps.add(new Step(shape, allowed(order), graphs, plain, Optional.empty(), random.nextLong()));
  }

  private void add(Shape shape, DegreeSequence degrees, long graphs) {
    boolean plain = shape != Shape.SHORT;
    steps.add(
        new Step(shape, degrees.order(), graphs, plain, Optional.of(degrees), random.nextLong()));
  }
}
