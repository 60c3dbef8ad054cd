package trifree.generator.internal.sequential;

import java.util.stream.IntStream;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;

/** The vertices that the pivot may not join, because of the edges so far or of a forbidden pair. */
final class Bans {
  /** The live banned vertices on the side that the pivot takes its neighbours from. */
  final int[] list;

  int size;

  private final Growth graph;
  private final Deadline deadline;
  private final int[][] forbidden;

  /** An edge to a vertex within this distance would close a short cycle. */
  private final int radius;

  /** How many common neighbours must be a clique to ban a pair, or 0 if the radius says all. */
  private final int cliqueBetween;

  private final boolean liveMayTouch;
  private final long[] bannedIn;
  private final long[] seenIn;
  private final int[] queue;
  private final int[] depth;
  private final int[] cursor;
  private long row;
  private long search;
  private int pivot;

  Bans(Query query, Growth graph, Deadline deadline) {
    this.graph = graph;
    this.deadline = deadline;
    Graph absent = Graph.ofEdges(graph.order, query.forbiddenEdges());
    forbidden = IntStream.range(0, graph.order).mapToObj(absent::neighbours).toArray(int[][]::new);
    int reach = Math.min(query.girth() - 2, graph.order);
    radius = (graph.sided && reach % 2 == 0) ? reach - 1 : reach;
    cliqueBetween = (graph.sided || query.forbiddenClique() < 4) ? 0 : query.forbiddenClique() - 2;
    liveMayTouch = query.requiredEdges().length > 0;
    list = new int[graph.order];
    bannedIn = new long[graph.order];
    seenIn = new long[graph.order];
    queue = new int[graph.order + 1];
    depth = new int[graph.order];
    cursor = new int[graph.order + 1];
  }

  int radius() {
    return radius;
  }

  boolean has(int vertex) {
    return bannedIn[vertex] == row;
  }

  /** Finds the bans of a new pivot. */
  void start(int vertex) {
    pivot = vertex;
    row++;
    size = 0;
    for (int other : forbidden[vertex]) {
      ban(other);
    }
    banAround(vertex, radius);
    banCliques();
  }

  /** Adds the bans that come of the pivot's new neighbour. */
  void joined(int neighbour) {
    if (radius > 2 || liveMayTouch) {
      banAround(neighbour, radius - 1);
      banCliques();
    } else {
      // Its other neighbours are all finished.
      ban(neighbour);
    }
  }

  void ban(int vertex) {
    if (bannedIn[vertex] != row) {
      bannedIn[vertex] = row;
      if (graph.lacking[vertex] > 0 && graph.side[vertex] == graph.across(graph.side[pivot])) {
        list[size++] = vertex;
      }
    }
  }

  private void banAround(int centre, int distance) {
    seenIn[centre] = ++search;
    ban(centre);
    queue[0] = centre;
    int head = 0;
    int tail = 1;
    for (int step = 1; step <= distance && head < tail; step++) {
      for (int layerEnd = tail; head < layerEnd; head++) {
        for (int i = graph.first[queue[head]]; i < graph.end[queue[head]]; i++) {
          int next = graph.neighbours[i];
          ban(next);
          if (step < distance && seenIn[next] != search) {
            seenIn[next] = search;
            queue[tail++] = next;
          }
        }
      }
    }
  }

  /**
   * Goes through the cliques among the pivot's neighbours. The depth of a vertex is how many of the
   * first members it is adjacent to, so those at full depth are banned.
   */
  private void banCliques() {
    if (cliqueBetween == 0 || graph.end[pivot] - graph.first[pivot] < cliqueBetween) {
      return;
    }
    seenIn[pivot] = ++search;
    for (int i = graph.first[pivot]; i < graph.end[pivot]; i++) {
      seenIn[graph.neighbours[i]] = search;
    }
    int members = 0;
    queue[0] = pivot;
    cursor[0] = graph.first[pivot];
    for (long visits = 1; members >= 0; visits++) {
      if ((visits & 0xFFFF) == 0) {
        deadline.check();
      }
      int last = queue[members];
      if (members == cliqueBetween || cursor[members] == graph.end[last]) {
        leave(last, members--);
        continue;
      }
      int next = graph.neighbours[cursor[members]++];
      if (members == 0
          || (next > last && next != pivot && seenIn[next] == search && depth[next] == members)) {
        queue[++members] = next;
        cursor[members] = graph.first[next];
        for (int i = graph.first[next]; i < graph.end[next]; i++) {
          depth[graph.neighbours[i]] += depth[graph.neighbours[i]] == members - 1 ? 1 : 0;
        }
      }
    }
  }

  private void leave(int member, int members) {
    for (int i = graph.first[member]; members > 0 && i < graph.end[member]; i++) {
      int next = graph.neighbours[i];
      if (depth[next] == members) {
        depth[next]--;
        if (members == cliqueBetween) {
          ban(next);
        }
      }
    }
  }
}
