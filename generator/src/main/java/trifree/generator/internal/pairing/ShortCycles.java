package trifree.generator.internal.pairing;

import trifree.core.Deadline;

/** The cycles of the multigraph that are shorter than a girth, those of two edges included. */
final class ShortCycles implements Defects {
  private final Stubs stubs;
  private final Deadline deadline;

  /** The most edges that a path may have before the one that ends it. */
  private final int reach;

  private final int[] edgesToGoal;
  private final boolean[] barred;
  private final int[] path;
  private final int[] nextStub;
  private int visits;

  ShortCycles(Stubs stubs, int girth, Deadline deadline) {
    this.stubs = stubs;
    this.deadline = deadline;
    reach = Math.min(girth - 3, stubs.order);
    edgesToGoal = new int[stubs.order + 1];
    barred = new boolean[stubs.order + 1];
    barred[stubs.order] = true;
    path = new int[reach];
    nextStub = new int[reach];
  }

  @Override
  public long closedBy(int u, int v) {
    int start = stubs.degree(u) <= stubs.degree(v) ? u : v;
    int goal = u + v - start;
    mark(goal, 1);
    long paths = pathsFrom(start);
    mark(goal, -1);
    return paths;
  }

  private void mark(int goal, int change) {
    barred[goal] = change > 0;
    for (int s = stubs.first[goal]; s < stubs.first[goal + 1]; s++) {
      edgesToGoal[stubs.far[s]] += change;
    }
  }

  private long pathsFrom(int start) {
    long paths = edgesToGoal[start];
    enter(0, start);
    for (int depth = 0; depth >= 0; ) {
      if (nextStub[depth] == stubs.first[path[depth] + 1]) {
        barred[path[depth--]] = false;
        continue;
      }
      int next = stubs.far[nextStub[depth]++];
      if (!barred[next]) {
        paths += edgesToGoal[next];
        if (depth + 1 < reach) {
          enter(++depth, next);
        }
      }
    }
    return paths;
  }

  private void enter(int depth, int vertex) {
    if ((++visits & 0xFFF) == 0) {
      deadline.check();
    }
    path[depth] = vertex;
    nextStub[depth] = stubs.first[vertex];
    barred[vertex] = true;
  }
}
