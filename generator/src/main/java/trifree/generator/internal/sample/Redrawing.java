package trifree.generator.internal.sample;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.pairing.Pairing;

/**
 * Redraws a random pairing until it is a realization. That is exactly uniform at any order, and
 * takes about e^λ tries, where λ is the mean number of defects.
 */
final class Redrawing {
  private static final int LONGEST_CYCLE = 200;
  private static final double LEAST_PILOT = 2e6;

  private final Query query;

  Redrawing(Query query) {
    this.query = query;
  }

  /** One thread's way of drawing. */
  Function<SplittableRandom, Graph> drawer(Budget budget) {
    Pairing pairing = new Pairing(query, budget.deadline());
    return random -> {
      long tries = 1;
      pairing.reset();
      while (!pairing.tryRealization(random)) {
        tries++;
      }
      budget.statistics().add("pairings", tries);
      return Graph.ofEdges(query.order(), pairing.ends());
    };
  }

  /**
   * Whether the degrees promise a graph for every so many edges tried, and a pilot with a fixed
   * seed bears them out. The pilot also proves that there is a realization, without which no draw
   * ends.
   */
  boolean isQuick(double mostWork, Deadline deadline) {
    if (!looksQuick(mostWork)) {
      return false;
    }
    Pairing pairing = new Pairing(query, deadline);
    SplittableRandom random = new SplittableRandom(0);
    double limit = Math.max(LEAST_PILOT, Math.min(20 * expectedWork(), 4 * mostWork));
    for (long tries = 0; pairing.isPossible() && pairing.work() + tries < limit; tries++) {
      if (pairing.tryRealization(random)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the degrees alone make that promise. */
  boolean looksQuick(double mostWork) {
    return expectedWork() <= mostWork && Pairing.refusal(query, "pairings").isEmpty();
  }

  /** A try ends at its first defect, and so sooner where there are many. */
  private double expectedWork() {
    double defects = meanDefects();
    return Math.exp(defects) * (double) query.degrees().sum() / (2 + defects / 2);
  }

  /**
   * The short cycles and the lone edges. Cliques, fixed pairs and odd sides are left to the pilot.
   */
  private double meanDefects() {
    DegreeSequence degrees = query.degrees();
    int left = degrees.leftSide();
    boolean even = left > 0 || query.family() == Family.BIPARTITE;
    int longest = Math.min(query.girth() - 1, LONGEST_CYCLE);
    double[] first = rings(0, left > 0 ? left : degrees.order(), longest);
    double[] second = rings(left, degrees.order(), longest);
    double defects = 0;
    for (int k = even ? 2 : 1; k <= longest; k += even ? 2 : 1) {
      defects += left > 0 ? first[k / 2] * second[k / 2] / k : first[k] / (even ? k : 2 * k);
    }
    double leaves = (double) IntStream.of(degrees.toArray()).filter(d -> d == 1).count();
    return defects + (query.connected() ? leaves * leaves / (double) (2 * degrees.sum() + 1) : 0);
  }

  /** For each k, the sum over k distinct vertices in order of the product of d(d - 1) / stubs. */
  private double[] rings(int from, int to, int longest) {
    int[] degrees = Arrays.copyOfRange(query.degrees().toArray(), from, to);
    double stubs = Math.max(1, IntStream.of(degrees).asDoubleStream().sum());
    double[] sums = new double[longest + 1];
    sums[0] = 1;
    for (int degree : degrees) {
      for (int k = longest; k > 0 && degree > 1; k--) {
        sums[k] += k * sums[k - 1] * degree * (degree - 1) / stubs;
      }
    }
    return sums;
  }
}
