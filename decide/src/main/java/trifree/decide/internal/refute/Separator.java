package trifree.decide.internal.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows about cliques and paths that a solution breaks most. There are too many to state
 * them all. It visits each base: r − 2 vertices that may well be a clique, where K_r is forbidden.
 */
final class Separator {
  private static final double BROKEN = 1e-3;
  private static final double LIKELY = 0.01;

  /** The classes of a row, and by how much it is broken. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Broken(int[] classes, double by) {}

  private final Case known;
  private final Shares shares;
  private final int count;
  private final int baseSize;
  private final int[] chosen;
  // missing[k][c] is how many of the first k chosen vertices a vertex of c misses, on average.
  private final double[][] missing;
  private final List<Broken> paths = new ArrayList<>();
  private final List<int[]> cliques = new ArrayList<>();
  private @Nullable Broken worstClique;
  private int basesLeft;
  private long steps;

  Separator(Case known, Shares shares) {
    this.known = known;
    this.shares = shares;
    count = known.count();
    baseSize = known.clique() - 2;
    chosen = new int[known.clique()];
    missing = new double[baseSize + 1][count];
    for (int a = 0; a < count; a++) {
      worstClique = null;
      // This is all of them for K_4. For larger cliques it keeps to the first, of large degree.
      basesLeft = 4 * count;
      choose(0, a, 1);
      if (worstClique != null) {
        cliques.add(worstClique.classes());
      }
    }
  }

  /** For each class, the worst row about a clique in which it comes last. */
  List<int[]> cliques() {
    return cliques;
  }

  /** The worst rows of paths, at most one for a base and as many as there are classes. */
  List<int[]> paths() {
    paths.sort(Comparator.comparingDouble(row -> -row.by()));
    return paths.stream().limit(count).map(Broken::classes).toList();
  }

  long steps() {
    return steps;
  }

  /** Adds a vertex of class a to the base, which is then a clique with at least this chance. */
  private void choose(int level, int a, double chance) {
    chosen[level] = a;
    double[] next = missing[level + 1];
    for (int c = 0; c < count; c++) {
      next[c] = missing[level][c] + 1 - shares.of(a, c);
    }
    steps += 3L * count;
    basesLeft--;
    if (level + 1 == baseSize) {
      extend(chance);
      return;
    }
    for (int b = 0; b <= a && basesLeft > 0; b++) {
      if (chance - next[b] > LIKELY && hasAnother(b, level + 1)) {
        choose(level + 1, b, chance - next[b]);
      }
    }
  }

  private boolean hasAnother(int c, int taken) {
    int left = known.size(c);
    for (int i = 0; i < taken; i++) {
      left -= chosen[i] == c ? 1 : 0;
    }
    return left > 0;
  }

  /** Tries each class for one more vertex v. */
  private void extend(double chance) {
    double most = BROKEN;
    int worst = -1;
    for (int v = 0; v < count; v++) {
      double together = chance - missing[baseSize][v];
      if (together > LIKELY && hasAnother(v, baseSize)) {
        chosen[baseSize] = v;
        double lack = (known.degree(v) - baseSize) * together - room(v, together);
        if (lack > most) {
          most = lack;
          worst = v;
        }
        if (v <= chosen[baseSize - 1]) {
          complete(v, together);
        }
      }
    }
    if (worst >= 0) {
      chosen[baseSize] = worst;
      paths.add(new Broken(Arrays.copyOf(chosen, baseSize + 1), most));
    }
  }

  /** At most how many further neighbours v has while it is in a clique with the base. */
  private double room(int v, double together) {
    double[] near = shares.of(v);
    double[] free = missing[baseSize];
    double[] size = shares.sizes();
    double room = 0;
    for (int c = 0; c < count; c++) {
      room += size[c] * Math.min(together, Math.min(near[c], free[c]));
    }
    for (int i = 0; i <= baseSize; i++) {
      room -= Math.min(together, Math.min(near[chosen[i]], free[chosen[i]]));
    }
    steps += 3L * count;
    return room;
  }

  /** Tries each class for the last vertex of a forbidden clique. */
  private void complete(int v, double together) {
    for (int w = 0; w <= v; w++) {
      double chance = together - missing[baseSize][w] - 1 + shares.of(v, w);
      if (chance > (worstClique == null ? BROKEN : worstClique.by())
          && hasAnother(w, baseSize + 1)) {
        chosen[baseSize + 1] = w;
        worstClique = new Broken(chosen.clone(), chance);
      }
    }
    steps += 2L * v;
  }
}
