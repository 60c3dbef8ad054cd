package trifree.decide.internal.refute;

import trifree.core.internal.bits.Bits;

/** For each two classes of a case, the share of their pairs that a solution makes edges. */
final class Shares {
  private static final double NEGLIGIBLE = 1e-6;

  /** Gives the share of two classes whose pairs are open. */
  interface Source {
    double of(int a, int b);
  }

  private final int clique;
  private final int count;
  private final double[][] share;
  private final double[] size;
  private final double[] common;
  private final int[] commonClass;
  private long steps;

  Shares(Case known, Source open) {
    clique = known.clique();
    count = known.count();
    share = new double[count][count];
    size = new double[count];
    common = new double[count];
    commonClass = new int[count];
    for (int a = 0; a < count; a++) {
      size[a] = known.size(a);
      for (int b = 0; b <= a; b++) {
        share[a][b] =
            Bits.has(known.open(a), b) ? open.of(a, b) : Bits.has(known.joined(a), b) ? 1 : 0;
        share[b][a] = share[a][b];
      }
    }
  }

  double of(int a, int b) {
    return share[a][b];
  }

  /** The shares of one class, which the caller leaves as they are. */
  double[] of(int a) {
    return share[a];
  }

  /** The sizes of the classes, which the caller leaves as they are. */
  double[] sizes() {
    return size;
  }

  /** A lower bound on the chance that different vertices of some classes are all adjacent. */
  double together(int[] classes) {
    double chance = 1;
    for (int i = 0; i < classes.length; i++) {
      for (int j = 0; j < i; j++) {
        chance -= 1 - share[classes[i]][classes[j]];
      }
    }
    return chance;
  }

  /**
   * How much speaks against an edge between two classes, if the pairs were independent: the mean
   * number of its triangles or, where those are allowed, of its cliques of four.
   */
  double risk(int a, int b) {
    double triangles = 0;
    int found = 0;
    for (int c = 0; c < count; c++) {
      common[found] = share[a][c] * share[b][c] * size[c];
      commonClass[found] = c;
      triangles += common[found];
      found += clique > 3 && common[found] > NEGLIGIBLE ? 1 : 0;
    }
    double fours = 0;
    for (int i = 0; i < found; i++) {
      double[] from = share[commonClass[i]];
      double edges = common[i] * from[commonClass[i]] / 2;
      for (int j = 0; j < i; j++) {
        edges += common[j] * from[commonClass[j]];
      }
      fours += common[i] * edges;
    }
    steps += 2L * count + (long) found * found;
    return clique == 3 ? triangles : fours;
  }

  /** The elementary steps of {@link #risk} so far. */
  long steps() {
    return steps;
  }
}
