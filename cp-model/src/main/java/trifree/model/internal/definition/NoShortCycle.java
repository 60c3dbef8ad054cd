package trifree.model.internal.definition;

import java.util.Arrays;
import trifree.core.Deadline;
import trifree.core.Query;

/**
 * No cycle has from 4 to girth - 1 edges. A cycle is its highest vertex T, and a path between two
 * neighbours of T through lower vertices. Those paths are built up one T at a time, as in the
 * algorithm of Floyd and Warshall, so the model does not grow with the number of cycles.
 */
record NoShortCycle(Query query) implements Requirement {
  /** The most steps that a path may need to be followed for. */
  static int longestPath(Query query) {
    return Math.min(query.girth() - 1, query.order()) - 2;
  }

  @Override
  public void post(Pairs pairs, Deadline deadline, Constraints out) {
    int longest = longestPath(query);
    if (longest < 2) {
      return;
    }
    // Entry [k][pair] is a literal that a walk of k steps through lower vertices makes true, or 0.
    int[][] walk = new int[longest + 1][pairs.count()];
    Arrays.setAll(walk[1], pair -> pair + 1);
    for (int top = 0; top < query.order(); top++) {
      deadline.check();
      for (int u = 0; u < top; u++) {
        for (int v = u + 1; v < top; v++) {
          for (int steps = 2; steps <= longest; steps++) {
            out.clause(
                -pairs.variable(u, top), -pairs.variable(v, top), -walk[steps][pairs.index(u, v)]);
          }
        }
      }
      if (top + 1 < query.order()) {
        passThrough(top, walk, pairs, out);
      }
    }
  }

  /** Lets walks pass through one more vertex. Those that end at it stay as they are. */
  private void passThrough(int inner, int[][] walk, Pairs pairs, Constraints out) {
    for (int steps = 2; steps < walk.length; steps++) {
      int first = out.newVariables(pairs.count());
      out.comment(
          "variable "
              + (first - 1)
              + " + X is false if a walk of "
              + steps
              + " steps joins the ends of edge variable X through vertices up to "
              + inner);
      for (int u = 0; u < query.order(); u++) {
        for (int v = u + 1; v < query.order(); v++) {
          int pair = pairs.index(u, v);
          int before = walk[steps][pair];
          if (before != 0) {
            out.clause(-before, -first - pair);
          }
          for (int part = 1; part < steps && u != inner && v != inner; part++) {
            int there = walk[part][pairs.index(u, inner)];
            int on = walk[steps - part][pairs.index(inner, v)];
            if (there != 0 && on != 0) {
              out.clause(-there, -on, -first - pair);
            }
          }
          walk[steps][pair] = -first - pair;
        }
      }
    }
  }
}
