package trifree.decide.internal.refute;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import trifree.core.internal.bits.Bits;

/**
 * Writes the rows of a {@link Case}, which the checker's package {@code certificate} defines. Each
 * open pair of classes has a variable: the share of its pairs of vertices that are edges.
 */
public final class RowWriter {
  private static final double TIE = 1e-9;

  private final Case known;
  private final int count;
  private final int[][] variable;
  private final int variables;
  // The row under construction. The slot of a variable is one more than its index, or else 0.
  private final int[] slot;
  private final int[] drafted;
  private final long[] draft;
  private int length;
  private long bound;

  public RowWriter(Case known) {
    this.known = known;
    count = known.count();
    variable = new int[count][count];
    int next = 0;
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        variable[a][b] = Bits.has(known.open(a), b) ? next++ : -1;
        variable[b][a] = variable[a][b];
      }
    }
    variables = next;
    slot = new int[variables];
    drafted = new int[variables];
    draft = new long[variables];
  }

  public int variables() {
    return variables;
  }

  /** The variable of two classes, or -1 if their pairs are not open. */
  public int variable(int a, int b) {
    return variable[a][b];
  }

  /** The mean degree in a class. */
  public Row degree(int a) {
    bound = known.degree(a);
    for (int b = 0; b < count; b++) {
      term(a, b, known.others(a, b));
    }
    return finish(Row.Kind.DEGREE, new int[] {a}, 0, 0);
  }

  /** The edges of a vertex's neighbours lie among them, as far as Turán allows, or go outside. */
  Row neighbourhood(int a) {
    return neighbourhood(a, b -> known.shared(a, b));
  }

  /** The same, given how many neighbours a vertex of each class can share with one of a. */
  public Row neighbourhood(int a, IntUnaryOperator common) {
    bound = turanEnds(known.degree(a), known.clique() - 2);
    for (int b = 0; b < count; b++) {
      long shared = common.applyAsInt(b);
      term(a, b, known.others(a, b) * (known.degree(b) + shared));
      bound += known.size(b) * shared;
    }
    return finish(Row.Kind.NEIGHBOURHOOD, new int[] {a}, 0, 0);
  }

  /** The degree sum of the complete graph on so many parts that are as equal as can be. */
  public static long turanEnds(long order, int parts) {
    long small = order / parts;
    return order * order - parts * small * small - order % parts * (2 * small + 1);
  }

  /** Vertices of these classes, as many as the forbidden clique has, are not all adjacent. */
  public Row clique(int[] classes) {
    bound = 0;
    cliqueTerm(classes, 1);
    return finish(Row.Kind.CLIQUE, classes, 0, 0);
  }

  /**
   * If vertices of these classes, one fewer than the forbidden clique has, are all adjacent, then
   * the last needs its other neighbours among the vertices that miss one of the rest. Each class
   * gets the bound that is least for some shares.
   */
  Optional<Row> paths(int[] classes, Shares shares) {
    int last = classes.length - 1;
    int v = classes[last];
    double together = shares.together(classes);
    long byV = 0;
    long byU = 0;
    long own = (long) known.degree(v) - last;
    for (int c = 0; c < count; c++) {
      double missing = 0;
      for (int i = 0; i < last; i++) {
        missing += 1 - shares.of(classes[i], c);
      }
      if (!Bits.has(known.open(v) | known.joined(v), c)) {
        byV |= Bits.bit(c);
      } else if (missing < TIE || (missing < together - TIE && missing < shares.of(v, c) + TIE)) {
        byU |= Bits.bit(c);
      } else if (together < shares.of(v, c) + TIE) {
        own -= known.besides(classes, c);
      } else {
        byV |= Bits.bit(c);
      }
    }
    // A lower bound on a chance may stand for it only with a factor that is not negative.
    return own > 0 ? Optional.of(paths(classes, byV, byU, own)) : Optional.empty();
  }

  /** The same for given letters. The factor of the chance that they are a clique is own. */
  public Row paths(int[] classes, long byV, long byU, long own) {
    int last = classes.length - 1;
    bound = 0;
    for (long rest = byV | byU; rest != 0; rest &= rest - 1) {
      int c = Bits.first(rest);
      long others = known.besides(classes, c);
      if (Bits.has(byV, c)) {
        term(classes[last], c, -others);
      } else {
        for (int i = 0; i < last; i++) {
          term(classes[i], c, others);
          bound += others;
        }
      }
    }
    cliqueTerm(classes, own);
    return finish(Row.Kind.PATHS, classes, byV, byU);
  }

  /** Adds a multiple of {@link Shares#together} to the left of the row in hand. */
  private void cliqueTerm(int[] classes, long factor) {
    bound -= factor;
    for (int i = 0; i < classes.length; i++) {
      for (int j = 0; j < i; j++) {
        term(classes[i], classes[j], factor);
        bound += factor;
      }
    }
  }

  /** Adds a multiple of the share of a pair of classes to the left of the row in hand. */
  private void term(int a, int b, long factor) {
    int j = variable[a][b];
    if (j < 0) {
      bound -= Bits.has(known.joined(a), b) ? factor : 0;
    } else if (slot[j] > 0) {
      draft[slot[j] - 1] += factor;
    } else if (factor != 0) {
      drafted[length] = j;
      draft[length] = factor;
      slot[j] = ++length;
    }
  }

  private Row finish(Row.Kind kind, int[] classes, long byV, long byU) {
    int[] indices = Arrays.copyOf(drafted, length);
    for (int j : indices) {
      slot[j] = 0;
    }
    length = 0;
    return new Row(kind, classes, byV, byU, indices, Arrays.copyOf(draft, indices.length), bound);
  }
}
