package trifree.decide.internal.refute;

import java.util.Arrays;
import trifree.core.Deadline;

/**
 * Decides whether linear rows have a solution with every variable from 0 to 1. It is the dual
 * simplex method with an explicit inverse, steepest edges and the bound-flipping ratio test, so
 * rows may come and go between calls. It works in floating point: its multipliers are a proposal,
 * to be checked exactly.
 */
public final class Simplex {
  private static final double FEASIBLE = 1e-7;
  private static final double PIVOT = 1e-7;
  private static final double ZERO = 1e-12;
  private static final double LEAST_NORM = 1e-4;

  /** What a call came to. */
  public enum Result {
    SOLVED,
    INFEASIBLE,
    GAVE_UP
  }

  private final int variables;
  private final int maxRows;
  private final int[][] rowVariables;
  private final double[][] rowValues;
  private final int[][] columnRows;
  private final double[][] columnValues;
  private final int[] columnLength;
  // By column. Column variables + r is the slack of row r, which is 0 for an equation. The place of
  // a column is its index in the basis, or -1.
  private final double[] upper;
  private final double[] value;
  private final double[] cost;
  private final int[] place;
  private final double[] alpha;
  // By place. The inverse has one such vector for each row, so that a pivot runs along arrays.
  private final int[] basis;
  private final double[][] inverse;
  private final double[] norm;
  private final double[] column;
  private final double[] scratch;
  // By row.
  private final double[] weight;
  private final double[] flipped;
  private final int[] candidates;
  private final double[] ratio;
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
    columnRows = new int[variables][8];
    columnValues = new double[variables][8];
    columnLength = new int[variables];
    upper = new double[columns];
    value = new double[columns];
    cost = Arrays.copyOf(costs, columns);
    place = new int[columns];
    alpha = new double[columns];
    basis = new int[maxRows];
    inverse = new double[maxRows][];
    norm = new double[maxRows];
    column = new double[maxRows];
    scratch = new double[maxRows];
    weight = new double[maxRows];
    flipped = new double[maxRows];
    candidates = new int[columns];
    ratio = new double[columns];
    for (int j = 0; j < variables; j++) {
      upper[j] = 1;
      value[j] = costs[j] < 0 ? 1 : 0;
      place[j] = -1;
    }
  }

  boolean isFull() {
    return rows == maxRows;
  }

  /** Whether the solution rests on a row. */
  boolean isTight(int row) {
    return place[variables + row] < 0;
  }

  double value(int variable) {
    return value[variable];
  }

  /** By how much the solution stays below the bound of a row. */
  double slack(int row) {
    return value[variables + row];
  }

  /** After an infeasible call: the weight of a row in a sum that no values can satisfy. */
  public double multiplier(int row) {
    return direction * weight[row];
  }

  /** The elementary steps so far. */
  long steps() {
    return steps;
  }

  /** Adds a row over distinct variables: at most the bound, or equal to it. */
  public void add(int[] indices, double[] values, double bound, boolean equation) {
    int row = rows++;
    rowVariables[row] = indices;
    rowValues[row] = values;
    double slack = bound;
    int basics = 0;
    for (int k = 0; k < indices.length; k++) {
      slack -= values[k] * value[indices[k]];
      if (place[indices[k]] >= 0) {
        candidates[basics] = place[indices[k]];
        ratio[basics++] = values[k];
      }
    }
    norm[row] = 1;
    for (int r = 0; r < row; r++) {
      double[] vector = inverse[r];
      double entry = 0;
      for (int k = isTight(r) ? 0 : basics; k < basics; k++) {
        entry -= ratio[k] * vector[candidates[k]];
      }
      vector[row] = entry;
      norm[row] += entry * entry;
    }
    steps += row * (basics + 2L);
    inverse[row] = inverse[row] == null ? new double[maxRows] : inverse[row];
    makeUnit(row, row);
    basis[row] = variables + row;
    place[variables + row] = row;
    cost[variables + row] = 0;
    upper[variables + row] = equation ? 0 : Double.POSITIVE_INFINITY;
    value[variables + row] = slack;
  }

  private void makeUnit(int row, int at) {
    Arrays.fill(inverse[row], 0, rows, 0);
    inverse[row][at] = 1;
  }

  /** Removes an inequality that is not tight. The last row, an inequality, takes its number. */
  void remove(int row) {
    int at = place[variables + row];
    int last = --rows;
    for (int r = 0; r <= last; r++) {
      inverse[r][at] = inverse[r][last];
    }
    basis[at] = basis[last];
    norm[at] = norm[last];
    place[basis[at]] = at;
    double[] spare = inverse[row];
    inverse[row] = inverse[last];
    inverse[last] = spare;
    rowVariables[row] = rowVariables[last];
    rowValues[row] = rowValues[last];
    value[variables + row] = value[variables + last];
    cost[variables + row] = cost[variables + last];
    place[variables + row] = place[variables + last];
    if (row < last && !isTight(row)) {
      basis[place[variables + row]] = variables + row;
    }
    steps += 2L * rows;
  }

  /** Looks for a solution of the rows so far. */
  public Result solve(Deadline deadline) {
    indexColumns();
    for (int pivots = 0; pivots < 10 * maxRows; pivots++) {
      if (pivots % 16 == 0) {
        deadline.check();
      }
      double excess = chooseRow();
      if (excess == 0) {
        return Result.SOLVED;
      }
      price();
      int entering = chooseColumn(excess);
      if (entering < 0) {
        return Result.INFEASIBLE;
      }
      pivot(entering);
    }
    return Result.GAVE_UP;
  }

  private void indexColumns() {
    Arrays.fill(columnLength, 0);
    for (int r = 0; r < rows; r++) {
      indexRow(r);
    }
  }

  private void indexRow(int row) {
    for (int k = 0; k < rowVariables[row].length; k++) {
      int j = rowVariables[row][k];
      if (columnLength[j] == columnRows[j].length) {
        columnRows[j] = Arrays.copyOf(columnRows[j], 2 * columnLength[j]);
        columnValues[j] = Arrays.copyOf(columnValues[j], 2 * columnLength[j]);
      }
      columnRows[j][columnLength[j]] = row;
      columnValues[j][columnLength[j]++] = rowValues[row][k];
    }
    steps += 3L * rowVariables[row].length;
  }

  /**
   * Picks the basic variable that is out of bounds by the steepest edge, and returns by how much.
   */
  private double chooseRow() {
    double best = 0;
    double excess = 0;
    for (int i = 0; i < rows; i++) {
      double at = value[basis[i]];
      double off = at < 0 ? -at : at - upper[basis[i]];
      if (off > FEASIBLE && off * off > best * norm[i]) {
        best = off * off / norm[i];
        excess = off;
        leaving = i;
        direction = at < 0 ? 1 : -1;
      }
    }
    return excess;
  }

  /** Adds up the rows so that the leaving variable is the only basic one in the sum, alpha. */
  private void price() {
    Arrays.fill(alpha, 0, variables, 0);
    for (int r = 0; r < rows; r++) {
      weight[r] = Math.abs(inverse[r][leaving]) > ZERO ? inverse[r][leaving] : 0;
      double factor = multiplier(r);
      alpha[variables + r] = factor;
      if (factor != 0) {
        int[] indices = rowVariables[r];
        double[] values = rowValues[r];
        for (int k = 0; k < indices.length; k++) {
          alpha[indices[k]] += factor * values[k];
        }
        steps += indices.length;
      }
    }
  }

  /**
   * Flips the cheapest helpful variables to their other bound, and returns the one that is enough.
   */
  private int chooseColumn(double excess) {
    int count = 0;
    for (int j = 0; j < variables + rows; j++) {
      // Two sign bits say "helpful" and "not basic". A branch would be guessed wrong half the time.
      long helpful = Double.doubleToRawLongBits(PIVOT - (2 * value[j] - 1) * alpha[j]) >>> 63;
      candidates[count] = j;
      count += (int) helpful & (place[j] >>> 31);
    }
    for (int k = 0; k < count; k++) {
      int j = candidates[k];
      ratio[k] = upper[j] == 0 ? Double.POSITIVE_INFINITY : Math.abs(cost[j] / alpha[j]);
    }
    steps += 4L * (variables + rows);
    Arrays.fill(flipped, 0, rows, 0);
    double left = excess;
    for (int j = takeCheapest(count); j >= 0; j = takeCheapest(count)) {
      left -= Math.abs(alpha[j]) * upper[j];
      if (left <= FEASIBLE / 2) {
        return j;
      }
      for (int k = 0; k < columnLength[j]; k++) {
        flipped[columnRows[j][k]] += (1 - 2 * value[j]) * columnValues[j][k];
      }
      value[j] = 1 - value[j];
    }
    return -1;
  }

  private int takeCheapest(int count) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      if (ratio[k] < least) {
        least = ratio[k];
        best = k;
      }
    }
    steps += count;
    if (best < 0) {
      return -1;
    }
    ratio[best] = Double.POSITIVE_INFINITY;
    return candidates[best];
  }

  private void pivot(int entering) {
    Arrays.fill(column, 0, rows, 0);
    if (entering >= variables) {
      addInverse(column, entering - variables, 1);
    }
    for (int k = 0; entering < variables && k < columnLength[entering]; k++) {
      addInverse(column, columnRows[entering][k], columnValues[entering][k]);
    }
    addMultiple(cost, alpha, -cost[entering] / alpha[entering], variables + rows);
    moveValues(entering);
    place[basis[leaving]] = -1;
    place[entering] = leaving;
    basis[leaving] = entering;
    updateInverse();
    if (entering >= variables) {
      makeUnit(entering - variables, leaving);
    }
    steps += 12L * rows;
  }

  private void moveValues(int entering) {
    Arrays.fill(scratch, 0, rows, 0);
    for (int r = 0; r < rows; r++) {
      if (flipped[r] != 0) {
        addInverse(scratch, r, flipped[r]);
      }
    }
    int out = basis[leaving];
    double bound = direction > 0 ? 0 : upper[out];
    double step = (value[out] - scratch[leaving] - bound) / column[leaving];
    for (int i = 0; i < rows; i++) {
      value[basis[i]] -= scratch[i] + step * column[i];
    }
    value[entering] += step;
    value[out] = bound;
  }

  /** Updates the inverse, and the squared lengths of its rows as Forrest and Goldfarb do. */
  private void updateInverse() {
    double element = column[leaving];
    column[leaving] -= 1;
    Arrays.fill(scratch, 0, rows, 0);
    double length = 0;
    for (int r = 0; r < rows; r++) {
      if (weight[r] != 0) {
        length += weight[r] * weight[r];
        eliminate(inverse[r], weight[r], weight[r] / element);
      }
    }
    for (int i = 0; i < rows; i++) {
      double share = column[i] / element;
      norm[i] = Math.max(LEAST_NORM, norm[i] + share * (share * length - 2 * scratch[i]));
    }
    norm[leaving] = length / (element * element);
  }

  private void eliminate(double[] vector, double ownWeight, double factor) {
    for (int i = 0; i < rows; i++) {
      double entry = vector[i];
      scratch[i] += ownWeight * entry;
      vector[i] = entry - factor * column[i];
    }
    steps += 10 + rows / 2;
  }

  /** The vector of a row that is not tight has a single 1, at the place of its slack. */
  private void addInverse(double[] target, int row, double factor) {
    if (isTight(row)) {
      addMultiple(target, inverse[row], factor, rows);
    } else {
      target[place[variables + row]] += factor;
    }
  }

  private void addMultiple(double[] target, double[] source, double factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * source[i];
    }
    steps += 10 + length / 4;
  }
}
