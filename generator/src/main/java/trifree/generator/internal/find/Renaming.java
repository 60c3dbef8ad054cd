package trifree.generator.internal.find;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Fits the graphs of a construction that ignores fixed pairs to a query that has some. It swaps the
 * names of vertices of equal degree, as long as that breaks no more pairs than it mends.
 */
public final class Renaming implements Attempt {
  private static final int SWAPS_PER_PAIR = 2000;
  private static final int MAX_SWAPS = 500_000;

  private final Query query;
  private final Attempt source;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Graph required;
  private final Graph forbidden;
  private final int[] named;
  private final int[] sorted;
  private final PositiveDegrees d;

  /**
   * For a query with no zero and no sides, and a source of graphs that fit it but for its pairs.
   */
  public Renaming(Query query, Attempt source, Budget budget) {
    this.query = query;
    this.source = source;
    meter = new Meter(budget);
    required = Graph.ofEdges(query.order(), query.requiredEdges());
    forbidden = Graph.ofEdges(query.order(), query.forbiddenEdges());
    named =
        IntStream.range(0, query.order())
            .filter(v -> required.degree(v) + forbidden.degree(v) > 0)
            .toArray();
    sorted = PositiveDegrees.byDescendingDegree(query.degrees().toArray());
    d = PositiveDegrees.of(query);
  }

  @Override
  public Optional<Decision> advance(long effort) {
    if (!(source.advance(effort).orElse(null) instanceof Decision.Yes yes)) {
      return Optional.empty();
    }
    Graph graph = query.connected() ? Components.join(yes.witness(), false) : yes.witness();
    // The vertex v of the query is the vertex image[v] of the graph.
    int[] image = IntStream.range(0, query.order()).toArray();
    long brokenEnds = Arrays.stream(named).mapToLong(v -> broken(v, graph, image)).sum();
    for (long swaps = Math.min(MAX_SWAPS, (long) SWAPS_PER_PAIR * named.length);
        swaps > 0 && brokenEnds > 0;
        swaps--) {
      meter.tick();
      int u = named[random.nextInt(named.length)];
      int degree = query.degrees().degree(u);
      int v = sorted[random.nextInt(d.above(degree), d.above(degree - 1L))];
      long before = broken(u, graph, image) + broken(v, graph, image);
      swap(image, u, v);
      long change = broken(u, graph, image) + broken(v, graph, image) - before;
      if (change <= 0 || (change == 1 && random.nextInt(100) == 0)) {
        brokenEnds += 2 * change;
      } else {
        swap(image, u, v);
      }
    }
    if (brokenEnds > 0) {
      return Optional.empty();
    }
    int[] name = new int[image.length];
    for (int v = 0; v < image.length; v++) {
      name[image[v]] = v;
    }
    return Optional.of(
        new Decision.Yes(
            Graph.ofEdges(name.length, Arrays.stream(graph.edges()).map(v -> name[v]).toArray()),
            yes.reason()));
  }

  private long broken(int v, Graph graph, int[] image) {
    long count = 0;
    for (int w : required.neighbours(v)) {
      count += graph.hasEdge(image[v], image[w]) ? 0 : 1;
    }
    for (int w : forbidden.neighbours(v)) {
      count += graph.hasEdge(image[v], image[w]) ? 1 : 0;
    }
    return count;
  }

  private static void swap(int[] image, int u, int v) {
    int kept = image[u];
    image[u] = image[v];
    image[v] = kept;
  }
}
