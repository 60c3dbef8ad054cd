package trifree.compare.internal.job;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import trifree.core.Budget;

/**
 * A long run cut into numbered blocks, each of which gives one line of text. The lines are what a
 * checkpoint stores and what a cluster sends back.
 */
public interface Job extends Serializable {
  /** The number of blocks. */
  int blocks();

  /** A guess at the work in each block. It is the same on every machine. */
  long[] weights();

  /**
   * Prepares one process. Each call of the result gives one thread its way of computing a block,
   * and those threads share what can be shared.
   */
  Function<Budget, IntFunction<String>> open(long memory);

  /** Whether blocks may share a machine. Those that are timed may not. */
  boolean concurrent();

  /** Cuts a range of blocks into parts of about equal weight, and returns their bounds. */
  static int[] cut(long[] weights, int from, int to, int parts) {
    long total = Arrays.stream(weights, from, to).sum();
    int[] bounds = new int[parts + 1];
    long before = 0;
    int block = from;
    for (int part = 0; part < parts; part++) {
      while (block < to && (double) before * parts < (double) total * part) {
        before += weights[block++];
      }
      bounds[part] = block;
    }
    bounds[parts] = to;
    return bounds;
  }
}
