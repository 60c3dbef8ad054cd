package trifree.generator.internal.chain;

import java.util.SplittableRandom;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;
import trifree.generator.internal.pairing.Pairing;
import trifree.generator.internal.pairing.Switches;

/**
 * One chain. It moves through pairings with defects too, since switches alone do not join all
 * realizations, and its clock counts only the steps that end with none. Watched by that clock it is
 * again a Markov chain, whose limit is uniform. Taking the first graph with no defect after a fixed
 * number of steps would not be.
 */
final class Walker {
  /** Up to this many edges a penalty is worth learning. */
  private static final int SMALL = 500;

  private static final long LEARNING_STEPS = 4_000_000;
  private static final int QUENCHES = 12;
  private static final int SWEEPS_PER_QUENCH = 12;

  private final Query query;
  private final Deadline deadline;
  private final SplittableRandom random;
  private final Pairing pairing;
  private final Switches chain;
  private Switches.Penalty penalty = defects -> 0;
  private int largestPiece;
  private long typicalDefects;

  Walker(Query query, SplittableRandom random, Deadline deadline) {
    this.query = query;
    this.random = random;
    this.deadline = deadline;
    pairing = new Pairing(query, deadline);
    chain = new Switches(pairing, random, deadline);
  }

  /** Goes from a random pairing to one with no defect, and tells whether it got there. */
  boolean start(int effort) {
    largestPiece = pairing.usefulPiece(random);
    if (pairing.chooseSides(random) == Double.NEGATIVE_INFINITY) {
      return false;
    }
    pairing.draw(random);
    pairing.watchPieces(largestPiece);
    typicalDefects = pairing.defects();
    if (pairing.freeEdges() <= SMALL && pairing.freeEdges() > 1) {
      Flattening flat = new Flattening(typicalDefects, steepness());
      penalty = flat;
      if (flat.learn(chain, effort * LEARNING_STEPS)) {
        return advance(1, effort * LEARNING_STEPS);
      }
    }
    return quench(effort);
  }

  /** The penalty for each defect at which about half of the pairings have none. */
  private double steepness() {
    return Math.log(2.0 * (1 + typicalDefects));
  }

  private boolean quench(int effort) {
    long steps = (long) effort * SWEEPS_PER_QUENCH * Math.max(pairing.freeEdges(), 1000);
    for (int round = effort > 1 ? -QUENCHES : 0; round < QUENCHES; round++) {
      double each =
          round < 0 ? steepness() * (1 + round / (QUENCHES + 1.0)) : steepness() + round / 2.0;
      penalty = defects -> each * defects;
      if (advance(round < 0 ? steps : 1, steps) && round >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether defects are so many that most realizations may be bipartite or nearly so. */
  boolean mayHideBipartite() {
    return query.family() == Family.TRIANGLE_FREE
        && query.degrees().leftSide() == 0
        && typicalDefects > Math.max(20, (pairing.freeEdges() - query.order()) / 4);
  }

  /** Starts again from a bipartite realization, if one is found. */
  boolean startBipartite() {
    Walker other = new Walker(query.withFamily(Family.BIPARTITE), random, deadline);
    if (!other.pairing.isPossible() || !other.start(1)) {
      return false;
    }
    pairing.copy(other.pairing);
    pairing.watchPieces(largestPiece);
    return true;
  }

  /** Takes so many steps that end with no defect, unless that needs more than so many in all. */
  boolean advance(long cleanSteps, long mostSteps) {
    long left = cleanSteps;
    for (long step = 0; left > 0 && step < mostSteps; step++) {
      left -= chain.step(penalty) == 0 ? 1 : 0;
    }
    return left == 0;
  }

  /** Whether the present pairing may be put out, as far as its components go. */
  boolean passes() {
    return pairing.passes(random);
  }

  int[] ends() {
    return pairing.ends();
  }

  SplittableRandom random() {
    return random;
  }

  long steps() {
    return chain.steps();
  }
}
