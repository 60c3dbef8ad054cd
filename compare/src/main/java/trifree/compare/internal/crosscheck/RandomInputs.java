package trifree.compare.internal.crosscheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trifree.compare.check.Narrowing;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.formats.internal.json.Json;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Draws small inputs of the sorts on which generators go wrong. Input i depends on the seed and i.
 */
public final class RandomInputs {
  /** Given pairs may call for this many vertices. */
  private static final int MAX_ORDER = 10;

  private final Query given;
  private final Query kind;
  private final Set<Narrowing> drawn;
  private final boolean sided;
  private final boolean narrow;
  private final int smallest;
  private final long seed;

  public RandomInputs(Query given, Set<Narrowing> drawn, long seed) {
    this.given = given;
    this.kind = given.withEdges().withoutEdges();
    this.drawn = Set.copyOf(drawn);
    this.seed = seed;
    sided = drawn.contains(Narrowing.SIDES) || given.degrees().leftSide() > 0;
    int highest =
        IntStream.concat(IntStream.of(given.requiredEdges()), IntStream.of(given.forbiddenEdges()))
            .max()
            .orElse(0);
    if (highest >= MAX_ORDER) {
      throw new BadInputException(
          "random inputs have the vertices 0 to "
              + (MAX_ORDER - 1)
              + " at most, and a fixed or forbidden edge names "
              + highest);
    }
    if (given.labeling() != Labeling.LABELED
        && (drawn.contains(Narrowing.WITH_EDGES) || drawn.contains(Narrowing.WITHOUT_EDGES))) {
      throw new BadInputException(
          "fixed edges name their vertices, so they do not go with "
              + Json.name(given.labeling())
              + " graphs");
    }
    narrow = given.narrowed() || !drawn.isEmpty();
    smallest = Math.max(highest + 1, narrow ? 2 : 1);
  }

  public Query get(long index) {
    SplittableRandom random = new SplittableRandom(Bits.mix(seed) + index);
    // Larger orders have so many graphs that the solvers would spend the run on a few of them.
    int largest = sided ? MAX_ORDER : kind.family() == Family.ALL ? 8 : 9;
    int order = Math.max(smallest, 1 + Math.max(random.nextInt(largest), random.nextInt(largest)));
    for (int more = narrow ? 2 : 0; more > 0; more--) {
      order = Math.max(order, 1 + random.nextInt(largest));
    }
    int left =
        sided
            ? 1 + (random.nextInt(order - 1) + random.nextInt(order - 1) + random.nextInt(2)) / 2
            : 0;
    Graph graph = planted(order, order, left, random);
    int[] degrees = degrees(graph);
    // A narrow question has the answer 0 often enough, so fewer are disturbed.
    switch (random.nextInt(narrow ? 16 : 8)) {
      case 0 -> degrees[random.nextInt(order)] += 1 + random.nextInt(order); // mostly not graphical
      case 1, 2 -> { // just past the edge
        degrees[random.nextInt(order)]++;
        int v = random.nextInt(order);
        degrees[v] += degrees[v] > 0 && random.nextBoolean() ? -1 : 1;
      }
      case 3 -> {
        graph = planted(order, Math.max(1, order - 2), left, random);
        degrees = degrees(graph);
      }
      default -> {}
    }
    if (given.hasFixedPairs()
        || drawn.contains(Narrowing.WITH_EDGES)
        || drawn.contains(Narrowing.WITHOUT_EDGES)) {
      return withPairs(
          kind.withDegrees(DegreeSequence.of(degrees).withLeftSide(left)), graph, random);
    }
    List<Integer> shuffled = new ArrayList<>(Arrays.stream(degrees).boxed().toList());
    boolean sorted = random.nextInt(4) == 0;
    Random shuffler = new Random(random.nextLong());
    for (List<Integer> side : List.of(shuffled.subList(0, left), shuffled.subList(left, order))) {
      if (sorted) {
        side.sort(Comparator.reverseOrder());
      } else {
        Collections.shuffle(side, shuffler);
      }
    }
    return kind.withDegrees(
        DegreeSequence.of(shuffled.stream().mapToInt(Integer::intValue).toArray())
            .withLeftSide(left));
  }

  /**
   * Adds a few pairs to the given ones. Most suit the planted graph, so that most answers are not
   * 0.
   */
  private Query withPairs(Query query, Graph planted, SplittableRandom random) {
    int[] with = given.requiredEdges();
    int[] without = given.forbiddenEdges();
    int order = query.order();
    Graph required = Graph.ofEdges(order, with);
    Graph forbidden = Graph.ofEdges(order, without);
    List<List<Integer>> open = new ArrayList<>();
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        if (!required.hasEdge(u, v) && !forbidden.hasEdge(u, v)) {
          open.add(List.of(u, v));
        }
      }
    }
    Collections.shuffle(open, new Random(random.nextLong()));
    boolean blind = random.nextInt(8) == 0;
    for (Narrowing sort : List.of(Narrowing.WITH_EDGES, Narrowing.WITHOUT_EDGES)) {
      boolean edge = sort == Narrowing.WITH_EDGES;
      int wanted =
          drawn.contains(sort) ? 1 + Math.min(random.nextInt(order), random.nextInt(4)) : 0;
      for (Iterator<List<Integer>> pairs = open.iterator(); wanted > 0 && pairs.hasNext(); ) {
        List<Integer> pair = pairs.next();
        if (planted.hasEdge(pair.get(0), pair.get(1)) == edge || blind) {
          with = edge ? Subqueries.joined(with, pair.get(0), pair.get(1)) : with;
          without = edge ? without : Subqueries.joined(without, pair.get(0), pair.get(1));
          pairs.remove();
          wanted--;
        }
      }
    }
    return query.withEdges(with).withoutEdges(without);
  }

  /**
   * A graph of the kind, grown by random edges among its first vertices, often until no more fit.
   */
  private Graph planted(int order, int busy, int left, SplittableRandom random) {
    Graph graph = Graph.ofEdges(order);
    int[] required = given.requiredEdges();
    for (int i = 0; i < required.length; i += 2) {
      graph = grown(graph, required[i], required[i + 1], left);
    }
    // Two sides would soon fill up into the one complete graph.
    int most = sided ? busy * busy / 2 : busy * busy * (kind.family() == Family.ALL ? 1 : 2);
    for (int tries = random.nextInt(1 + most) + (narrow ? most / 4 : 0); tries > 0; tries--) {
      graph = grown(graph, random.nextInt(busy), random.nextInt(busy), left);
    }
    return graph;
  }

  /** The graph with one more edge, if it is then still of the kind. */
  private Graph grown(Graph graph, int u, int v, int left) {
    if (u == v || graph.hasEdge(u, v)) {
      return graph;
    }
    Graph grown = Graph.ofEdges(graph.order(), Subqueries.joined(graph.edges(), u, v));
    Query own =
        kind.withConnected(false)
            .withDegrees(DegreeSequence.of(degrees(grown)).withLeftSide(left))
            .withoutEdges(given.forbiddenEdges());
    return GraphChecker.fault(own, grown, Deadline.never()).isEmpty() ? grown : graph;
  }

  private static int[] degrees(Graph graph) {
    return IntStream.range(0, graph.order()).map(graph::degree).toArray();
  }
}
