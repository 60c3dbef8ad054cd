package trifree.compare.internal.refute;

import java.util.Arrays;
import trifree.core.Deadline;

/**
 * Decides whether linear rows have a solution with every variable from 0 to 1. It is the dual
 * simplex method with an explicit inverse and the bound-flipping ratio test, so rows may be added
 * between calls. It works in floating point: its multipliers are a proposal, to be checked exactly.
 */
public final class Simplex {
  private static final double FEASIBLE = 1e-8;
  private static final double PIVOT = 1e-9;

  /** What a call came to. */
  public enum Result {
    SOLVED,
    INFEASIBLE,
    GAVE_UP
  }

  private final int variables;
  private final int maxRows;
  // Column variables + i is the slack of row i, which is 0 for an equation and else unbounded
  // above.
  private final int[][] rowVariables;
  private final double[][] rowValues;
  private final int[][] columnRows;
  private final double[][] columnValues;
  private final int[] columnLength;
  private final double[] upper;
  private final double[] value;
  private final double[] cost;
  private final boolean[] basic;
  private final int[] basis;
  private final double[][] inverse;
  private final double[] norm;
  private final double[] alpha;
  private final double[] ratio;
  private final int[] candidates;
  private final double[] column;
  private final double[] change;
  private int rows;
  private int leaving;
  private double direction;
  private long steps;

  /** A program with no rows yet, which prefers the solution of least cost. */
  public Simplex(double[] costs, int maxRows) {
    variables = costs.length;
    this.maxRows = maxRows;
    int columns = variables + maxRows;
    rowVariables = new int[maxRows][];
    rowValues = new double[maxRows][];
    columnRows = new int[variables][4];
    columnValues = new double[variables][4];
    columnLength = new int[variables];
    upper = new double[columns];
    value = new double[columns];
    cost = Arrays.copyOf(costs, columns);
    basic = new boolean[columns];
    basis = new int[maxRows];
    inverse = new double[maxRows][];
    norm = new double[maxRows];
    alpha = new double[columns];
    ratio = new double[columns];
    candidates = new int[columns];
    column = new double[maxRows];
    change = new double[maxRows];
    for (int j = 0; j < variables; j++) {
      upper[j] = 1;
      value[j] = costs[j] < 0 ? 1 : 0;
    }
  }

  boolean isFull() {
    return rows == maxRows;
  }

  /** Adds a row over distinct variables: at most the bound, or equal to it. */
  public void add(int[] indices, double[] values, double bound, boolean equation) {
    int row = rows++;
    rowVariables[row] = indices;
    rowValues[row] = values;
    double slack = bound;
    for (int k = 0; k < indices.length; k++) {
      int j = indices[k];
      if (columnLength[j] == columnRows[j].length) {
        columnRows[j] = Arrays.copyOf(columnRows[j], 2 * columnLength[j]);
        columnValues[j] = Arrays.copyOf(columnValues[j], 2 * columnLength[j]);
      }
      columnRows[j][columnLength[j]] = row;
      columnValues[j][columnLength[j]++] = values[k];
      slack -= values[k] * value[j];
    }
    double[] fresh = new double[maxRows];
    for (int i = 0; i < row; i++) {
      int j = basis[i];
      if (j < variables && columnRows[j][columnLength[j] - 1] == row) {
        addMultiple(fresh, inverse[i], -columnValues[j][columnLength[j] - 1]);
      }
    }
    fresh[row] = 1;
    inverse[row] = fresh;
    norm[row] = addMultiple(fresh, fresh, 0);
    basis[row] = variables + row;
    basic[variables + row] = true;
    upper[variables + row] = equation ? 0 : Double.POSITIVE_INFINITY;
    value[variables + row] = slack;
  }

  /** Returns the squared length of the sum. */
  private double addMultiple(double[] target, double[] source, double factor) {
    double squares = 0;
    for (int i = 0; i < rows; i++) {
      target[i] += factor * source[i];
      squares += target[i] * target[i];
    }
    steps += rows;
    return squares;
  }

  double value(int variable) {
    return value[variable];
  }

  /** After an infeasible call: the weight of a row in a sum that no values can satisfy. */
  public double multiplier(int row) {
    return direction * inverse[leaving][row];
  }

  /** The elementary steps so far. */
  long steps() {
    return steps;
  }

  /** Looks for a solution of the rows so far. */
  public Result solve(Deadline deadline) {
    for (int pivots = 0; pivots < 20 * maxRows; pivots++) {
      deadline.check();
      double excess = chooseRow();
      if (excess == 0) {
        return Result.SOLVED;
      }
      int entering = chooseColumn(excess);
      if (entering < 0) {
        return Result.INFEASIBLE;
      }
      pivot(entering);
    }
    return Result.GAVE_UP;
  }

  /**
   * Picks the basic variable that is out of bounds by the steepest edge, and returns by how much.
   */
  private double chooseRow() {
    double best = 0;
    double excess = 0;
    for (int i = 0; i < rows; i++) {
      double at = value[basis[i]];
      double off = Math.max(-at, at - upper[basis[i]]);
      if (off > FEASIBLE && off * off > best * norm[i]) {
        best = off * off / norm[i];
        excess = off;
        leaving = i;
        direction = at < 0 ? 1 : -1;
      }
    }
    return excess;
  }

  /**
   * Flips the cheapest helpful variables to their other bound, and returns the one that is enough.
   */
  private int chooseColumn(double excess) {
    Arrays.fill(alpha, 0, variables, 0);
    for (int i = 0; i < rows; i++) {
      double weight = multiplier(i);
      alpha[variables + i] = weight;
      for (int k = 0; weight != 0 && k < rowVariables[i].length; k++) {
        alpha[rowVariables[i][k]] += weight * rowValues[i][k];
      }
    }
    int count = 0;
    for (int j = 0; j < variables + rows; j++) {
      if (!basic[j] && upper[j] > 0 && (value[j] == 0 ? -alpha[j] : alpha[j]) > PIVOT) {
        ratio[j] = Math.abs(cost[j] / alpha[j]);
        candidates[count++] = j;
      }
    }
    steps += 8L * variables;
    Arrays.fill(change, 0, rows, 0);
    double left = excess;
    while (count > 0) {
      int best = 0;
      for (int k = 1; k < count; k++) {
        best = ratio[candidates[k]] < ratio[candidates[best]] ? k : best;
      }
      steps += count;
      int j = candidates[best];
      candidates[best] = candidates[--count];
      left -= Math.abs(alpha[j]) * upper[j];
      if (left <= FEASIBLE / 2) {
        return j;
      }
      for (int k = 0; k < columnLength[j]; k++) {
        change[columnRows[j][k]] += (1 - 2 * value[j]) * columnValues[j][k];
      }
      value[j] = 1 - value[j];
    }
    return -1;
  }

  private void pivot(int entering) {
    for (int r = 0; r < rows; r++) {
      for (int i = 0; change[r] != 0 && i < rows; i++) {
        value[basis[i]] -= inverse[i][r] * change[r];
      }
    }
    for (int i = 0; i < rows; i++) {
      column[i] = entering >= variables ? inverse[i][entering - variables] : 0;
      for (int k = 0; entering < variables && k < columnLength[entering]; k++) {
        column[i] += inverse[i][columnRows[entering][k]] * columnValues[entering][k];
      }
    }
    double dualStep = -cost[entering] / alpha[entering];
    for (int j = 0; j < variables + rows; j++) {
      cost[j] += dualStep * alpha[j];
    }
    int out = basis[leaving];
    double bound = direction > 0 ? 0 : upper[out];
    double step = (value[out] - bound) / column[leaving];
    for (int i = 0; i < rows; i++) {
      value[basis[i]] -= step * column[i];
    }
    value[entering] += step;
    value[out] = bound;
    basic[out] = false;
    basic[entering] = true;
    basis[leaving] = entering;
    norm[leaving] = addMultiple(inverse[leaving], inverse[leaving], 1 / column[leaving] - 1);
    for (int i = 0; i < rows; i++) {
      if (i != leaving && Math.abs(column[i]) > 1e-13) {
        norm[i] = addMultiple(inverse[i], inverse[leaving], -column[i]);
      }
    }
    steps += 10L * rows;
  }
}
