package trifree.generator.internal.pairing;

import trifree.core.Deadline;

/** The further copies of an edge, and the cliques of one size in the simple graph. */
final class Cliques implements Defects {
  private final Stubs stubs;
  private final Deadline deadline;

  /** The vertices that a clique has beside the ends of an edge. */
  private final int others;

  /** How many of the vertices chosen so far each vertex is adjacent to, if to all of the first. */
  private final int[] level;

  private final int[] chosen;
  private final int[] nextStub;
  private int visits;

  Cliques(Stubs stubs, int size, Deadline deadline) {
    this.stubs = stubs;
    this.deadline = deadline;
    others = Math.min(size - 2, stubs.order);
    level = new int[stubs.order + 1];
    chosen = new int[others + 2];
    nextStub = new int[others + 2];
  }

  @Override
  public long closedBy(int u, int v) {
    if (stubs.multiplicity(u, v) > 0) {
      return 1;
    }
    if (Math.min(stubs.degree(u), stubs.degree(v)) <= others) {
      return 0;
    }
    choose(0, u);
    long cliques = choose(1, v) < others ? 0 : extend();
    drop(1);
    drop(0);
    return cliques;
  }

  /** Counts the ways to add the other vertices, in ascending order. */
  private long extend() {
    long cliques = 0;
    int depth = 1;
    while (true) {
      int from = chosen[depth];
      if (nextStub[depth] == stubs.first[from + 1]) {
        if (depth == 1) {
          return cliques;
        }
        drop(depth--);
        continue;
      }
      int stub = nextStub[depth]++;
      int next = stubs.far[stub];
      if (level[next] == depth + 1 && isFirstCopy(stub)) {
        int candidates = choose(++depth, next);
        int missing = others + 1 - depth;
        if (missing == 1 || candidates < missing) {
          cliques += missing == 1 ? candidates : 0;
          drop(depth--);
        }
      }
    }
  }

  private boolean isFirstCopy(int stub) {
    for (int s = stubs.first[stubs.owner[stub]]; s < stub; s++) {
      if (stubs.far[s] == stubs.far[stub]) {
        return false;
      }
    }
    return true;
  }

  /** Adds a vertex to the clique, and returns how many candidates remain. */
  private int choose(int depth, int vertex) {
    if ((++visits & 0xFF) == 0) {
      deadline.check();
    }
    chosen[depth] = vertex;
    nextStub[depth] = stubs.first[vertex];
    int least = depth < 2 ? 0 : vertex;
    int candidates = 0;
    for (int s = stubs.first[vertex]; s < stubs.first[vertex + 1]; s++) {
      int next = stubs.far[s];
      if (level[next] == depth && next >= least && next != vertex && next != stubs.order) {
        level[next]++;
        candidates++;
      }
    }
    return candidates;
  }

  private void drop(int depth) {
    for (int s = stubs.first[chosen[depth]]; s < stubs.first[chosen[depth] + 1]; s++) {
      level[stubs.far[s]] = Math.min(level[stubs.far[s]], depth);
    }
  }
}
