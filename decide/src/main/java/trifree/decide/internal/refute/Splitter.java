package trifree.decide.internal.refute;

import java.util.Optional;
import java.util.SplittableRandom;
import trifree.core.internal.bits.Bits;

/**
 * Chooses where to split a case: at the pair of classes with the best score. The score grows with
 * the forbidden cliques that the solution has through the pair, with the size of the second class,
 * and with the degrees, since an edge between large degrees rules out the most. The weights are
 * those that took the fewest steps on the tables of decisions.
 *
 * @param degreePower the exponent of the degrees
 * @param sizePower the exponent of the size
 * @param newVertex the weight of a split about a vertex that has no known neighbour yet
 * @param rounding what is added to the mean number of neighbours before it is rounded down
 * @param noise by how much chance may raise a score
 */
record Splitter(
    int degreePower, double sizePower, double newVertex, double rounding, double noise) {
  private static final double LEAST_RISK = 0.01;

  /** The best on the whole. */
  static Splitter standard(int clique) {
    return clique == 3 ? new Splitter(6, 0.5, 1, 0.5, 0) : new Splitter(3, 1, 0.3, 0.5, 0);
  }

  /** One of several that are far better on some inputs with large classes. */
  static Splitter varied(SplittableRandom random) {
    return new Splitter(
        2 * random.nextInt(1, 3),
        1,
        random.nextBoolean() ? 0.1 : 0.3,
        random.nextInt(3) == 0 ? 0.5 : 0.999,
        random.nextDouble());
  }

  /** Nothing if the case has no room for more classes. */
  Optional<Split> choose(Case known, Shares shares, SplittableRandom random) {
    double[] byDegree = new double[known.count()];
    double[] bySize = new double[known.count()];
    for (int a = 0; a < known.count(); a++) {
      byDegree[a] = StrictMath.pow(known.degree(a), degreePower);
      bySize[a] = StrictMath.pow(known.size(a), sizePower);
    }
    Split best = null;
    double most = 0;
    for (int a = 0; a < known.count(); a++) {
      double weight = byDegree[a] * (known.joined(a) == 0 || known.size(a) > 1 ? newVertex : 1);
      for (long rest = known.open(a); rest != 0; rest &= rest - 1) {
        int b = Bits.first(rest);
        // A split about a single vertex is tried from that vertex's side.
        if (!known.canSplit(a, b) || (known.size(b) == 1 && (known.size(a) > 1 || b < a))) {
          continue;
        }
        int others = known.others(a, b);
        double score =
            Math.max(LEAST_RISK, cliques(known, shares, a, b))
                * (weight * byDegree[b])
                * (a == b ? StrictMath.pow(others, sizePower) : bySize[b])
                * (1 + noise * random.nextDouble());
        if (score > most) {
          most = score;
          long least = Math.min((long) (shares.of(a, b) * others + rounding), known.missing(a));
          best = new Split(a, b, (int) Math.max(1, Math.min(least, others)));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** With larger cliques, many pairs are safely edges, and it pays to prefer those in doubt. */
  private static double cliques(Case known, Shares shares, int a, int b) {
    double share = shares.of(a, b);
    double risk = share > 0 ? shares.risk(a, b) : 0;
    return known.clique() == 3 ? share * risk : share * Math.sqrt(1.001 - share) * risk * risk;
  }
}
