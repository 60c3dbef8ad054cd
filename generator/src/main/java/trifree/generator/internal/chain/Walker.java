package trifree.generator.internal.chain;

import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.estimate.WeightedDraws;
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

  /** A penalty for each defect that no step is willing to pay. */
  private static final double REFUSAL = 1000;

  /** Up to this order, the pairs inside the parts of a multipartite graph can be listed. */
  private static final int MOST_PARTED = 300;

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
    chain = new Switches(pairing, true, random, deadline);
  }

  /** Goes from a random pairing to one with no defect, and tells whether it got there. */
  boolean start(int effort) {
    if (!draw()) {
      return false;
    }
    if (pairing.freeEdges() <= SMALL && pairing.freeEdges() > 1) {
      Flattening flat = new Flattening(typicalDefects, steepness());
      penalty = flat;
      if (flat.learn(chain, effort * LEARNING_STEPS)) {
        return advance(1, effort * LEARNING_STEPS);
      }
    }
    return quench(effort);
  }

  private boolean draw() {
    largestPiece = pairing.usefulPiece(random);
    if (!pairing.chooseSides(random)) {
      return false;
    }
    pairing.draw(random);
    pairing.watchPieces(largestPiece);
    typicalDefects = pairing.defects();
    return true;
  }

  /**
   * Whether a random pairing has so many short cycles that a chain among them would not lose all.
   */
  boolean isGirthTight() {
    return query.girth() > 4 && draw() && typicalDefects > Math.max(20, pairing.freeEdges() / 10);
  }

  /** Starts from a realization, and from then on refuses every step that makes a defect. */
  void startPlain(Graph witness) {
    largestPiece = pairing.usefulPiece(random);
    penalty = defects -> REFUSAL * defects;
    moveTo(witness);
  }

  /** Starts again from a sequential draw, if one succeeds. */
  boolean startDrawn() {
    Optional<Graph> drawn = WeightedDraws.rough(query, random, deadline);
    drawn.ifPresent(this::moveTo);
    return drawn.isPresent();
  }

  private void moveTo(Graph realization) {
    pairing.adopt(realization);
    pairing.watchPieces(largestPiece);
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

  /** Whether defects are so many that most realizations may have r - 1 colours, or nearly. */
  boolean mayHideColourable() {
    int clique = query.forbiddenClique();
    return (query.family() == Family.TRIANGLE_FREE
            || (clique > 3 && query.order() <= MOST_PARTED && !query.hasFixedPairs()))
        && query.degrees().leftSide() == 0
        && typicalDefects > Math.max(20, (pairing.freeEdges() - query.order()) / 4);
  }

  /**
   * The vertices are dealt to r - 1 parts, each to the lightest, and no edge may lie inside one.
   */
  private Query parted() {
    long[] sums = new long[query.forbiddenClique() - 1];
    int[] part = new int[query.order()];
    DegreeSequence degrees = query.degrees();
    IntStream.range(0, part.length)
        .boxed()
        .sorted(Comparator.comparingInt(v -> -degrees.degree(v)))
        .forEach(
            v -> {
              for (int p = 1; p < sums.length; p++) {
                part[v] = sums[p] < sums[part[v]] ? p : part[v];
              }
              sums[part[v]] += degrees.degree(v);
            });
    return query.withoutEdges(
        IntStream.range(0, part.length)
            .flatMap(
                v ->
                    IntStream.range(0, v)
                        .filter(u -> part[u] == part[v])
                        .flatMap(u -> IntStream.of(u, v)))
            .toArray());
  }

  /** Starts again from a realization with r - 1 colours, if one is found. */
  boolean startColourable() {
    Query coloured = query.forbiddenClique() > 3 ? parted() : query.withFamily(Family.BIPARTITE);
    Walker other = new Walker(coloured, random, deadline);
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
