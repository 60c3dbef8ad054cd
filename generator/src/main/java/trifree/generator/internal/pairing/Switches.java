package trifree.generator.internal.pairing;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;

/**
 * The Metropolis chain on whole pairings. A step switches the ends of two random edges; where the
 * sides are free, some steps move a few vertices to the other side instead. Every proposal is as
 * likely as its reverse, so a pairing's weight in the limit is exp(-penalty(defects)).
 */
public final class Switches {
  private static final int STEPS_PER_RECOLOURING = 8;

  /** What a number of defects costs. */
  public interface Penalty {
    /** The logarithm of 1 over the weight. */
    double of(long defects);
  }

  private final Pairing pairing;
  private final Multigraph graph;
  private final int[] mate;
  private final int[] loose;
  private final @Nullable Bipartition colouring;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final long unevenRest;
  private final boolean recolours;
  private long steps;

  /**
   * Steps on a pairing, which must have been drawn before the first. Free sides move, or stay as
   * drawn.
   */
  public Switches(Pairing pairing, boolean movesSides, SplittableRandom random, Deadline deadline) {
    recolours = movesSides && pairing.hasFreeSides();
    this.pairing = pairing;
    this.random = random;
    this.deadline = deadline;
    graph = pairing.graph;
    mate = graph.stubs.mate;
    loose = pairing.loose;
    unevenRest = (1L << 32) % Math.max(1, loose.length);
    colouring = pairing.colouring;
  }

  /** How many steps were taken, rejected ones too. */
  public long steps() {
    return steps;
  }

  /** Takes one step, and returns the number of defects after it. */
  public long step(Penalty penalty) {
    if ((++steps & 0xFF) == 0) {
      deadline.check();
    }
    if (loose.length > 0) {
      long defects = graph.defects;
      int pieces = graph.pieces;
      boolean taken =
          (colouring != null && recolours && random.nextInt(STEPS_PER_RECOLOURING) == 0)
              ? recolour(colouring, penalty)
              : switchEnds(penalty);
      if (!taken) {
        graph.defects = defects;
        graph.pieces = pieces;
      }
    }
    return pairing.defects();
  }

  private boolean switchEnds(Penalty penalty) {
    long bits = random.nextLong();
    int a = looseStub(bits >>> 32);
    int c = looseStub(bits & 0xFFFF_FFFFL);
    int[] owner = graph.stubs.owner;
    int[] far = graph.stubs.far;
    if (colouring != null && colouring.left[owner[a]] != colouring.left[owner[c]]) {
      c = mate[c];
    }
    int b = mate[a];
    int d = mate[c];
    if (owner[a] == owner[c] || far[a] == far[c] || c == b) {
      return false; // the multigraph would stay as it is
    }
    int rise = graph.rise(owner[a], far[a], owner[c], far[c]);
    if (rise != Defects.UNKNOWN) {
      if (!accepts(penalty.of(graph.defects + rise) - penalty.of(graph.defects))) {
        return false;
      }
      graph.defects += rise;
      graph.relink(a, b, c, d);
      return true;
    }
    double before = energy(penalty);
    trade(a, c);
    if (accepts(energy(penalty) - before)) {
      return true;
    }
    graph.relink(a, d, c, b);
    return false;
  }

  /** A uniform loose stub from 32 random bits, without a division but for the rare uneven rest. */
  private int looseStub(long bits) {
    long scaled = bits * loose.length;
    return loose[
        (scaled & 0xFFFF_FFFFL) >= unevenRest
            ? (int) (scaled >>> 32)
            : random.nextInt(loose.length)];
  }

  /**
   * Some vertices change sides, and their stubs trade partners at random with those that cross
   * them.
   */
  private boolean recolour(Bipartition sides, Penalty penalty) {
    int[] vertices = sides.pickBalanced(random);
    int[] left = stubsOn(true, vertices, sides);
    int[] right = stubsOn(false, vertices, sides);
    for (int i = 1; i < right.length; i++) {
      int j = random.nextInt(i + 1);
      int stub = right[i];
      right[i] = right[j];
      right[j] = stub;
    }
    double before = energy(penalty);
    for (int i = 0; i < left.length; i++) {
      trade(left[i], right[i]);
    }
    if (accepts(energy(penalty) - before)) {
      sides.flip(vertices);
      return true;
    }
    for (int i = 0; i < left.length; i++) {
      trade(left[i], right[i]);
    }
    return false;
  }

  private int[] stubsOn(boolean side, int[] vertices, Bipartition sides) {
    int count = 0;
    for (int v : vertices) {
      count += sides.left[v] == side ? graph.spare[v] : 0;
    }
    int[] stubs = new int[count];
    for (int v : vertices) {
      for (int i = 0; sides.left[v] == side && i < graph.spare[v]; i++) {
        stubs[--count] = graph.stubs.first[v] + i;
      }
    }
    return stubs;
  }

  /** Gives each of two stubs the other's partner. */
  private void trade(int a, int c) {
    int b = mate[a];
    int d = mate[c];
    if (b != c) {
      graph.remove(a, b);
      graph.remove(c, d);
      graph.add(a, d);
      graph.add(c, b);
    }
  }

  private double energy(Penalty penalty) {
    return penalty.of(pairing.defects()) + pairing.swappablePieces() * Math.log(2);
  }

  private boolean accepts(double rise) {
    if (rise <= 0) {
      return true;
    }
    // The start of the exponential series settles most cases without the exponential.
    double chance = random.nextDouble();
    return chance * (1 + rise + rise * rise / 2) < 1 && chance < Math.exp(-rise);
  }
}
