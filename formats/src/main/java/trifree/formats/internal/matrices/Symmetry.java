package trifree.formats.internal.matrices;

import trifree.core.BadInputException;
import trifree.core.internal.bits.Bits;
import trifree.formats.internal.rows.Input;

/**
 * Tells whether a matrix is symmetric, without keeping it. Each entry adds a 64-bit hash of its
 * pair, and its mirror image takes that away.
 */
final class Symmetry {
  private long pattern;
  private long values;

  /**
   * Takes an entry that is not 0. Its value counts to seven digits, past which rounding differs.
   */
  void add(int row, int column, double value) {
    long pair = Bits.mix(((long) Math.min(row, column) << 32) + Math.max(row, column));
    int sign = Integer.signum(column - row);
    pattern += sign * pair;
    values += sign * Bits.mix(pair + Float.floatToIntBits((float) value));
  }

  /** Whether it may be read as a graph. Unasked, the values must be symmetric too. */
  boolean holds(Input in) {
    return pattern == 0 && (values == 0 || !in.isAuto());
  }

  /** The refusal of a square matrix that is not symmetric. */
  BadInputException refusal(String more) {
    return new BadInputException(
        "the matrix is square and not symmetric; for two sides, with the rows on the left, say"
            + " --read-as biadjacency"
            + (pattern == 0
                ? "; for a graph, without its weights, say --read-as adjacency"
                : more));
  }
}
