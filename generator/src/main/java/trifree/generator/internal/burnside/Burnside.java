package trifree.generator.internal.burnside;

import static trifree.core.internal.query.Constraint.CLASSES;
import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;
import static trifree.core.internal.query.Constraint.TWO_SIDES;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.work.Engines;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.memo.Cache;
import trifree.generator.internal.multiset.SidedDegrees;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/**
 * Counts the isomorphism classes of one kind as Σ fix(σ) / z(σ) over the cycle types σ within each
 * degree and side. One thread calls it, and it works on all those of its budget. Several may share
 * a cache with each other, and with labeled counters of the same kind.
 */
public final class Burnside {
  private final Query kind;
  private final boolean sided;
  private final Meter meter;
  private final TypeSum<?> sums;
  private final ConnectedClasses components;

  /** A counter for graphs of a query's kind, which it must not refuse, and at most its order. */
  public Burnside(Query kind, Cache cache, Budget budget) {
    this.kind = kind;
    sided = kind.degrees().leftSide() > 0;
    meter = new Meter(budget);
    sums =
        sided || kind.forbiddenClique() == 0
            ? new TypeSum<>(
                budget,
                meter,
                type -> Optional.of(Margins.of(type)),
                own -> new MarginCounter(sided, cache, own))
            : new TypeSum<>(
                budget,
                meter,
                CycleCounter::root,
                own -> new CycleCounter(kind.order(), cache, own));
    components =
        new ConnectedClasses(part -> total(part, atLeast -> {}), this::isPossible, cache, meter);
  }

  /** Why the classes of a query cannot be counted in this way, if they cannot. */
  public static Optional<String> refusal(Query query) {
    Optional<Constraint> other =
        Constraint.firstBeyond(query, NO_TRIANGLE, TWO_SIDES, CONNECTED, CLASSES);
    return other
        .map(each -> "with " + each.option(query) + ", classes are counted only by listing them")
        .or(() -> Engines.tooLarge(query));
  }

  /** The number of cycle types of degrees that are all below their number. */
  public static long types(DegreeSequence degrees) {
    return new CycleTypes(SidedDegrees.of(degrees)).count();
  }

  /**
   * The number of classes of degrees that the rules admit.
   *
   * @param atLeast gets rising lower bounds on the classes, connected or not
   */
  public BigInteger count(DegreeSequence degrees, Consumer<BigInteger> atLeast) {
    BigInteger total = total(SidedDegrees.of(degrees), atLeast);
    meter.report();
    return total.signum() == 0 ? total : total.subtract(unwanted(degrees));
  }

  /**
   * The identity's term: a lower bound on the classes, connected or not, and 0 only if there are
   * none.
   */
  double atLeast(DegreeSequence degrees) {
    return sum(degrees, 0, 1).doubleValue()
        / new CycleTypes(SidedDegrees.of(degrees)).permutations().doubleValue();
  }

  /** Σ fix(σ) over all the permutations σ of the cycle types {@code from <= t < to}. */
  public BigInteger sum(DegreeSequence degrees, long from, long to) {
    BigInteger[] sum = {BigInteger.ZERO};
    sums.add(new CycleTypes(SidedDegrees.of(degrees)), from, to, term -> sum[0] = sum[0].add(term));
    meter.report();
    return sum[0];
  }

  /** The classes, connected or not, from the {@link #sum} over all cycle types. */
  public static BigInteger classes(DegreeSequence degrees, BigInteger sum) {
    return whole(sum, new CycleTypes(SidedDegrees.of(degrees)).permutations());
  }

  /** How many of those the kind leaves out: the disconnected ones, or none. */
  public BigInteger unwanted(DegreeSequence degrees) {
    BigInteger count =
        kind.connected() ? components.disconnected(SidedDegrees.of(degrees)) : BigInteger.ZERO;
    meter.report();
    return count;
  }

  private BigInteger total(SidedDegrees degrees, Consumer<BigInteger> atLeast) {
    CycleTypes types = new CycleTypes(degrees);
    BigInteger[] sum = {BigInteger.ZERO};
    sums.add(
        types,
        0,
        types.count(),
        term -> {
          if (term.signum() > 0) {
            sum[0] = sum[0].add(term);
            atLeast.accept(sum[0].divide(types.permutations()));
          }
        });
    return whole(sum[0], types.permutations());
  }

  private boolean isPossible(SidedDegrees part) {
    return sided
        ? part.left().sum() == part.right().sum()
        : part.left().sum() % 2 == 0
            && Rules.admit(new PositiveDegrees(part.left().toArray()), kind.forbiddenClique());
  }

  /** A quotient that the theory says is whole. */
  static BigInteger whole(BigInteger sum, BigInteger divisor) {
    BigInteger[] quotient = sum.divideAndRemainder(divisor);
    if (quotient[1].signum() != 0) {
      throw new IllegalStateException(
          "the number of classes is not whole: " + sum + " / " + divisor);
    }
    return quotient[0];
  }
}
