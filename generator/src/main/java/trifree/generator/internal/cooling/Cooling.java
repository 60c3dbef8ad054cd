package trifree.generator.internal.cooling;

import java.util.SplittableRandom;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.pairing.Switches;

/**
 * Annealed importance sampling (Neal, 2001) over pairings. A pairing has the weight t^defects. A
 * run starts from a uniform one, at t = 1, lowers the root of t evenly, and at each lowering
 * multiplies its weight by (t'/t)^defects. That weight, times the share of further steps with no
 * defect, has as its mean the chance that a pairing is a realization.
 */
public final class Cooling {
  private static final int STEPS_PER_LEVEL = 16;
  private static final int CHECKS = 16;

  private final Pairing pairing;
  private final int largestPiece;
  private final Deadline deadline;
  private final Switches.Penalty penalty = this::penalty;
  private double coldness;

  /** One thread's runs on a query. */
  public Cooling(Query query, Deadline deadline) {
    this.deadline = deadline;
    pairing = new Pairing(query, deadline);
    largestPiece = query.connected() ? pairing.usefulPiece(new SplittableRandom(0)) : 0;
  }

  private double penalty(long defects) {
    return coldness * defects;
  }

  /** Makes a run of so many steps. The mean of the exponential of the result is the count. */
  public double run(long steps, SplittableRandom random) {
    pairing.reset();
    double log = pairing.chooseSides(random);
    if (log == Double.NEGATIVE_INFINITY) {
      return log;
    }
    pairing.draw(random);
    pairing.watchPieces(largestPiece);
    Switches chain = new Switches(pairing, random, deadline);
    double lastRoot = 0.5 / Math.sqrt(pairing.freeEdges() + 1.0);
    long levels = Math.max(1, steps / STEPS_PER_LEVEL);
    coldness = 0;
    for (long level = 1; level <= levels; level++) {
      double colder = -2 * Math.log(1 - (1 - lastRoot) * level / levels);
      log -= (colder - coldness) * pairing.defects();
      coldness = colder;
      for (int i = 0; i < STEPS_PER_LEVEL; i++) {
        chain.step(penalty);
      }
    }
    double logShare = Double.NEGATIVE_INFINITY;
    for (int check = 0; check < CHECKS; check++) {
      for (long i = 0; i <= steps / CHECKS / 16; i++) {
        chain.step(penalty);
      }
      logShare = pairing.defects() == 0 ? logSum(logShare, pairing.logShare()) : logShare;
    }
    return log + logShare - Math.log(CHECKS);
  }

  private static double logSum(double a, double b) {
    double high = Math.max(a, b);
    return high == Double.NEGATIVE_INFINITY ? high : high + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** The edges that the last run ended with, or none if they have a defect. */
  public int[] lastEdges() {
    return pairing.defects() == 0 ? pairing.ends() : new int[0];
  }
}
