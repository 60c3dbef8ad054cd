package trifree.generator.internal.cooling;

import java.util.SplittableRandom;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.pairing.Switches;

/**
 * Annealed importance sampling (Neal, 2001) over pairings. A pairing has the weight t^defects. A
 * run starts from a uniform one, at t = 1, lowers t by a {@link CoolingSchedule}, and at each
 * lowering multiplies its weight by (t'/t)^defects. That weight, times the share of further steps
 * with no defect, has as its mean the chance that a pairing is a realization.
 */
public final class Cooling {
  private static final int STEPS_PER_LEVEL = 8;

  private static final int CHECKS = 16;

  private final Pairing pairing;
  private final int largestPiece;
  private final Deadline deadline;
  private final Switches.Penalty penalty = this::penalty;
  private double coldness;
  private int[] edges = {};

  /** One thread's runs on a query. */
  public Cooling(Query query, Deadline deadline) {
    this.deadline = deadline;
    pairing = new Pairing(query, deadline);
    largestPiece = query.connected() ? pairing.usefulPiece(new SplittableRandom(0)) : 0;
  }

  private double penalty(long defects) {
    return coldness * defects;
  }

  /**
   * The end of a run.
   *
   * @param logWeight the mean of its exponential is the count
   * @param parts what each stretch of the schedule added to it
   */
  public record Run(double logWeight, double[] parts) {}

  /** Makes a run of about so many steps. */
  public Run run(long steps, CoolingSchedule schedule, SplittableRandom random) {
    pairing.reset();
    double[] parts = new double[CoolingSchedule.STRETCHES];
    edges = new int[0];
    double log = pairing.weighSides(random);
    if (!Double.isFinite(log)) {
      return new Run(log, parts);
    }
    pairing.draw(random);
    pairing.watchPieces(largestPiece);
    // Sides that moved while it is hot would forget their tilt.
    Switches chain = new Switches(pairing, false, random, deadline);
    coldness = 0;
    for (int stretch = 0; stretch < parts.length; stretch++) {
      double length = (double) steps * schedule.share(stretch);
      long levels = (long) Math.ceil(length / STEPS_PER_LEVEL);
      double rise =
          (CoolingSchedule.coldness(stretch, pairing.freeEdges()) - coldness) / (double) levels;
      for (long level = 0; level < levels; level++) {
        parts[stretch] -= rise * (double) pairing.defects();
        coldness += rise;
        for (int i = 0; i < STEPS_PER_LEVEL; i++) {
          chain.step(penalty);
        }
      }
      log += parts[stretch];
    }
    double logShare = Double.NEGATIVE_INFINITY;
    for (int check = 0; check < CHECKS; check++) {
      for (long i = 0; i <= steps / CHECKS / 32; i++) {
        chain.step(penalty);
      }
      if (pairing.defects() == 0) {
        double own = pairing.logShare();
        logShare = logSum(logShare, own);
        edges = random.nextDouble() < Math.exp(own - logShare) ? pairing.ends() : edges;
      }
    }
    return new Run(log + logShare - Math.log(CHECKS), parts);
  }

  private static double logSum(double a, double b) {
    double high = Math.max(a, b);
    return high == Double.NEGATIVE_INFINITY ? high : high + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /**
   * The graph that bears the last run's weight, if that is not 0: one of its checks, by their
   * shares.
   */
  public int[] lastEdges() {
    return edges;
  }
}
