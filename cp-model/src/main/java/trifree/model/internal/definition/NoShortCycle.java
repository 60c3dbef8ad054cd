package trifree.model.internal.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;

/**
 * No cycle has from 4 to girth - 1 edges. A cycle is its highest vertex T, and a path between two
 * neighbours of T through lower vertices. Those paths are built up one T at a time, as in the
 * algorithm of Floyd and Warshall, so the model does not grow with the number of cycles. Walks over
 * a pair that the fixed edges rule out are left out, or a mostly fixed graph would cost as much as
 * a free one.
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
    walk[1] = possibleEdges(pairs);
    for (int top = 0; top < query.order(); top++) {
      deadline.check();
      for (int u = 0; u < top; u++) {
        for (int v = u + 1; v < top; v++) {
          for (int steps = 2; steps <= longest; steps++) {
            int one = walk[1][pairs.index(u, top)];
            int other = walk[1][pairs.index(v, top)];
            int between = walk[steps][pairs.index(u, v)];
            if (one != 0 && other != 0 && between != 0) {
              out.clause(-one, -other, -between);
            }
          }
        }
      }
      if (top + 1 < query.order()) {
        passThrough(top, walk, pairs, out);
      }
    }
  }

  /** Each pair's variable, or 0 if it is not required and the required edges fill one end. */
  private int[] possibleEdges(Pairs pairs) {
    Graph required = Graph.ofEdges(query.order(), query.requiredEdges());
    IntPredicate open = v -> required.degree(v) < query.degrees().degree(v);
    int[] variables = new int[pairs.count()];
    for (int u = 0; u < query.order(); u++) {
      for (int v = u + 1; v < query.order(); v++) {
        if (required.hasEdge(u, v) || (open.test(u) && open.test(v))) {
          variables[pairs.index(u, v)] = pairs.variable(u, v);
        }
      }
    }
    return variables;
  }

  /** Lets walks pass through one more vertex. Those that end at it stay as they are. */
  private void passThrough(int inner, int[][] walk, Pairs pairs, Constraints out) {
    for (int steps = 2; steps < walk.length; steps++) {
      List<Detour> detours = detours(inner, steps, walk, pairs);
      if (detours.isEmpty()) {
        continue;
      }
      int count = (int) detours.stream().mapToInt(Detour::pair).distinct().count();
      int variable = out.newVariables(count) - 1;
      out.comment(
          "variable "
              + variable
              + " + K is false if a walk of "
              + steps
              + " steps through vertices up to "
              + inner
              + " joins the K-th of the pairs that such a walk through the last of them may join");
      int pair = -1;
      for (Detour detour : detours) {
        if (detour.pair() != pair) {
          pair = detour.pair();
          variable++;
          if (walk[steps][pair] != 0) {
            out.clause(-walk[steps][pair], -variable);
          }
          walk[steps][pair] = -variable;
        }
        out.clause(-detour.there(), -detour.on(), -variable);
      }
    }
  }

  /** The literals of two walks that meet at a vertex, and so join a pair. */
  private record Detour(int pair, int there, int on) {}

  private List<Detour> detours(int inner, int steps, int[][] walk, Pairs pairs) {
    List<Detour> detours = new ArrayList<>();
    for (int u = 0; u < query.order(); u++) {
      for (int v = u + 1; v < query.order(); v++) {
        for (int part = 1; part < steps && u != inner && v != inner; part++) {
          int there = walk[part][pairs.index(u, inner)];
          int on = walk[steps - part][pairs.index(inner, v)];
          if (there != 0 && on != 0) {
            detours.add(new Detour(pairs.index(u, v), there, on));
          }
        }
      }
    }
    return detours;
  }
}
