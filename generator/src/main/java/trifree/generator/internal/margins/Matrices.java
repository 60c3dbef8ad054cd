package trifree.generator.internal.margins;

import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.TWO_SIDES;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.generator.internal.multiset.SidedDegrees;

/** The labeled realizations of two sides, connected or not, with no other narrowing. */
public final class Matrices {
  private Matrices() {}

  /** Whether a query is of this kind. */
  public static boolean applies(Query query) {
    return TWO_SIDES.binds(query) && Constraint.allAmong(query, TWO_SIDES, CONNECTED);
  }

  /** The number of realizations. */
  public static BigInteger count(Query query, Budget budget) {
    SidedDegrees sums = SidedDegrees.of(query.degrees());
    if (!query.connected()) {
      return MatrixCounter.count(sums.left(), sums.right(), budget);
    }
    return sums.order() < query.order()
        ? BigInteger.ZERO
        : new ConnectedMatrices(budget).count(sums.left(), sums.right());
  }

  /**
   * Counts the matrices with these sums, connected or not, and prepares to draw them exactly
   * uniformly.
   *
   * @return for each thread's budget its way of drawing, or nothing if there is no matrix
   */
  public static Optional<Function<Budget, Function<SplittableRandom, Graph>>> sampler(
      DegreeSequence sides, Budget budget) {
    MatrixSampler sampler = new MatrixSampler(sides, budget);
    return sampler.count().signum() == 0 ? Optional.empty() : Optional.of(sampler::drawer);
  }
}
