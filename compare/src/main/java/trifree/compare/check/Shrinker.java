package trifree.compare.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** Makes a failing input smaller, step by step, for as long as it still fails. */
final class Shrinker {
  private static final int GRAPHS_TRIED = 3;

  private Shrinker() {}

  static Comparison shrink(Comparison start, Function<Query, Comparison> compare) {
    Set<DegreeSequence> tried = new HashSet<>();
    Comparison smallest = start;
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      for (int[] degrees : smaller(smallest.query())) {
        if (degrees.length > 0
            && Arrays.stream(degrees).allMatch(degree -> degree >= 0)
            && tried.add(DegreeSequence.of(degrees))) {
          Comparison next = compare.apply(start.query().withDegrees(DegreeSequence.of(degrees)));
          if (next.status() == Comparison.Status.DISAGREE) {
            smallest = next;
            shrunk = true;
            break;
          }
        }
      }
    }
    return smallest;
  }

  /** Deleting a vertex of a real graph keeps the input realizable, which most bugs need. */
  private static List<int[]> smaller(Query query) {
    int[] degrees = query.degrees().toArray();
    List<Graph> graphs = new ArrayList<>();
    Realizations.of(query).list(Slice.all().withLimit(GRAPHS_TRIED), graphs::add);
    List<int[]> candidates = new ArrayList<>();
    for (int v = 0; v < degrees.length; v++) {
      for (Graph graph : graphs) {
        candidates.add(without(lowered(degrees, graph.neighbours(v)), v));
      }
      candidates.add(without(degrees, v));
    }
    for (int v = 0; v < degrees.length; v++) {
      for (int u = 0; u <= v; u++) {
        candidates.add(lowered(degrees, u, v));
      }
      candidates.add(lowered(degrees, v));
    }
    return candidates;
  }

  private static int[] lowered(int[] degrees, int... vertices) {
    int[] lowered = degrees.clone();
    for (int v : vertices) {
      lowered[v]--;
    }
    return lowered;
  }

  private static int[] without(int[] degrees, int vertex) {
    return IntStream.range(0, degrees.length)
        .filter(v -> v != vertex)
        .map(v -> degrees[v])
        .toArray();
  }
}
