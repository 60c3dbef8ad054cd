package trifree.compare.decide;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import trifree.core.Deadline;
import trifree.core.Graph;

/**
 * Replaces edges ab and cd by ac and bd at random, wherever that keeps the girth. From a bipartite
 * graph this nearly always leads to an odd cycle, if any realization has one.
 */
final class OddCycleSwitches {
  private static final int ATTEMPTS = 2000;
  private static final long MAX_VISITS = 8_000_000;

  private final Graph start;
  private final int girth;
  private final Map<Integer, Set<Integer>> changed = new HashMap<>();
  private long visits;

  private OddCycleSwitches(Graph start, int girth) {
    this.start = start;
    this.girth = girth;
  }

  /** A graph with the degrees of one that has an edge, and no cycle shorter than the girth. */
  static Graph from(Graph start, int girth, Deadline deadline) {
    OddCycleSwitches graph = new OddCycleSwitches(start, girth);
    SplittableRandom random = new SplittableRandom(1);
    int[] ends = start.edges();
    for (int attempt = 0; attempt < ATTEMPTS && graph.visits < MAX_VISITS; attempt++) {
      deadline.check();
      int i = random.nextInt(ends.length);
      int j = random.nextInt(ends.length);
      if (i / 2 != j / 2 && graph.switched(ends[i], ends[i ^ 1], ends[j], ends[j ^ 1])) {
        int b = ends[i ^ 1];
        ends[i ^ 1] = ends[j];
        ends[j] = b;
      }
    }
    return Graph.ofEdges(start.order(), ends);
  }

  private boolean switched(int a, int b, int c, int d) {
    set(a, b, false);
    set(c, d, false);
    if (areFar(a, c)) {
      set(a, c, true);
      if (areFar(b, d)) {
        set(b, d, true);
        return true;
      }
      set(a, c, false);
    }
    set(a, b, true);
    set(c, d, true);
    return false;
  }

  private void set(int u, int v, boolean edge) {
    if (edge) {
      around(u).add(v);
      around(v).add(u);
    } else {
      around(u).remove(v);
      around(v).remove(u);
    }
  }

  /** Whether no path of girth - 2 edges or fewer joins two vertices. */
  private boolean areFar(int u, int v) {
    return Collections.disjoint(within(u, (girth - 1) / 2), within(v, (girth - 2) / 2));
  }

  private Set<Integer> within(int root, int steps) {
    Set<Integer> reached = new HashSet<>(Set.of(root));
    Set<Integer> last = Set.of(root);
    for (int i = 0; i < steps && !last.isEmpty(); i++) {
      last =
          last.stream()
              .flatMap(v -> around(v).stream())
              .filter(reached::add)
              .collect(Collectors.toSet());
    }
    visits += reached.size();
    return reached;
  }

  private Set<Integer> around(int v) {
    return changed.computeIfAbsent(
        v,
        absent -> {
          visits += 3L * start.degree(v);
          return Arrays.stream(start.neighbours(v))
              .boxed()
              .collect(Collectors.toCollection(HashSet::new));
        });
  }
}
