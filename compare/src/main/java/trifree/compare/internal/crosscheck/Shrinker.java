package trifree.compare.internal.crosscheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.Slice;
import trifree.generator.internal.rules.PositiveDegrees;

/**
 * Makes a failing input smaller, step by step, for as long as it still fails.
 *
 * @param <T> a failure, which has an input
 */
public final class Shrinker<T> {
  private static final int GRAPHS_TRIED = 3;

  /** Up to this order, an input with fewer fixed pairs or lower degrees can still be listed. */
  private static final int SMALL = 10;

  private static final Duration TO_FIND_GRAPHS = Duration.ofSeconds(1);

  /** Tries a smaller input. */
  public interface Test<T> {
    /** Its failure, if it fails as the smallest so far does. */
    Optional<T> failure(T smallest, Query candidate);
  }

  private final Function<T, Query> input;
  private final Function<T, List<Graph>> evidence;
  private final Test<T> test;
  private final Budget budget;
  private final Set<Query> tried = new HashSet<>();

  /** A shrinker of failures that have an input, and perhaps graphs that show them. */
  public Shrinker(
      Function<T, Query> input, Function<T, List<Graph>> evidence, Test<T> test, Budget budget) {
    this.input = input;
    this.evidence = evidence;
    this.test = test;
    this.budget = budget;
  }

  /** The smallest failure that was found by the budget's deadline. Each move is used up in turn. */
  public T shrink(T start) {
    T smallest = start;
    for (int move = 0, idle = 0; idle < Move.values().length && !budget.deadline().passed(); ) {
      Optional<T> smaller = first(Move.values()[move], smallest);
      smallest = smaller.orElse(smallest);
      idle = smaller.isPresent() ? 0 : idle + 1;
      move = smaller.isPresent() ? move : (move + 1) % Move.values().length;
    }
    return smallest;
  }

  private enum Move {
    TIDY,
    FEWER_VERTICES,
    FEWER_PAIRS,
    FEWER_EDGES
  }

  private Optional<T> first(Move move, T smallest) {
    Query query = input.apply(smallest);
    boolean free = query.order() <= SMALL || !query.hasFixedPairs();
    Stream<Optional<Query>> candidates =
        switch (move) {
          case TIDY -> Stream.concat(withoutSettled(query), sorted(query));
          case FEWER_VERTICES ->
              Stream.of(fewerVertices(query, graphs(smallest), free), laidOff(query), merged(query))
                  .flatMap(moves -> moves);
          case FEWER_PAIRS -> fewerPairs(query, free);
          case FEWER_EDGES ->
              query.order() <= SMALL
                  ? lowerDegrees(query)
                  : Stream.concat(
                      fewerEdges(query, graphs(smallest)),
                      query.hasFixedPairs() ? Stream.empty() : lowerDegrees(query));
        };
    return candidates
        .takeWhile(candidate -> !budget.deadline().passed())
        .flatMap(Optional::stream)
        .filter(tried::add)
        .flatMap(candidate -> test.failure(smallest, candidate).stream())
        .findFirst();
  }

  /**
   * A few graphs with the input's degrees: those that show the fault, and the first ones unless the
   * generator is what fails. Where there is none of the kind, any simple graph will do.
   */
  private List<Graph> graphs(T failure) {
    Query query = input.apply(failure);
    List<Graph> graphs = new ArrayList<>(evidence.apply(failure));
    graphs.removeIf(graph -> graph.order() != query.order());
    Query labeled = query.withLabeling(Labeling.LABELED);
    Slice first = Slice.all().withLimit(query.order() <= SMALL ? GRAPHS_TRIED : 1);
    try {
      Realizations.of(labeled, budget.withTimeout(TO_FIND_GRAPHS)).list(first, graphs::add);
      if (graphs.isEmpty()) {
        Query any = labeled.withFamily(Family.ALL).withConnected(false);
        Realizations.of(any, budget.withTimeout(TO_FIND_GRAPHS)).list(first, graphs::add);
      }
      return graphs;
    } catch (RuntimeException generatorFails) {
      return graphs;
    }
  }

  /** The degrees of each side descending, unless fixed pairs name the vertices. */
  private static Stream<Optional<Query>> sorted(Query query) {
    int left = query.degrees().leftSide();
    int[] negated = IntStream.of(query.degrees().toArray()).map(degree -> -degree).toArray();
    Arrays.sort(negated, 0, left);
    Arrays.sort(negated, left, negated.length);
    int[] sorted = IntStream.of(negated).map(degree -> -degree).toArray();
    return query.hasFixedPairs() || Arrays.equals(sorted, query.degrees().toArray())
        ? Stream.empty()
        : Stream.of(Subqueries.among(query, sorted, v -> true));
  }

  /** Deletes runs of the vertices whose edges are all required, the longest runs first. */
  private static Stream<Optional<Query>> withoutSettled(Query query) {
    int[] open = Subqueries.lowered(query.degrees(), query.requiredEdges());
    return runs(IntStream.range(0, open.length).filter(v -> open[v] == 0).boxed().toList())
        .map(run -> without(query, query.requiredEdges(), run));
  }

  /** The whole list, then its halves, its quarters and so on. */
  private static <T> Stream<List<T>> runs(List<T> all) {
    return Stream.iterate(all.size(), length -> length > 0, length -> length / 2)
        .flatMap(
            length ->
                IntStream.iterate(0, from -> from < all.size(), from -> from + length)
                    .mapToObj(from -> all.subList(from, Math.min(all.size(), from + length))));
  }

  /** Deleting a vertex of a real graph keeps the input realizable, which most bugs need. */
  private static Stream<Optional<Query>> fewerVertices(
      Query query, List<Graph> graphs, boolean free) {
    List<int[]> edgeLists = new ArrayList<>(graphs.stream().map(Graph::edges).toList());
    if (free) {
      edgeLists.add(query.requiredEdges());
    }
    List<Integer> all = IntStream.range(0, query.order()).boxed().toList();
    return (query.hasFixedPairs() ? all.stream().map(List::of) : runs(all))
        .flatMap(gone -> edgeLists.stream().map(edges -> without(query, edges, gone)));
  }

  /**
   * Deletes a vertex as if it were joined to the largest degrees that it can be joined to. This
   * needs no graph, and an input that is not graphical stays so.
   */
  private static Stream<Optional<Query>> laidOff(Query query) {
    DegreeSequence degrees = query.degrees();
    int left = degrees.leftSide();
    int[] largestFirst = PositiveDegrees.byDescendingDegree(degrees.toArray());
    return IntStream.range(0, query.hasFixedPairs() ? 0 : query.order())
        .mapToObj(
            gone -> {
              int[] partners =
                  IntStream.of(largestFirst)
                      .filter(v -> left == 0 ? v != gone : (v < left) != (gone < left))
                      .limit(degrees.degree(gone))
                      .toArray();
              return Subqueries.among(query, Subqueries.lowered(degrees, partners), v -> v != gone);
            });
  }

  /** Makes one vertex of two on a side, which alone leaves the other side as it is. */
  private static Stream<Optional<Query>> merged(Query query) {
    int left = query.degrees().leftSide();
    return IntStream.range(1, left == 0 || query.hasFixedPairs() ? 0 : query.order())
        .filter(gone -> gone != left)
        .mapToObj(
            gone -> {
              int[] degrees = query.degrees().toArray();
              degrees[gone - 1] += degrees[gone];
              return Subqueries.among(query, degrees, v -> v != gone);
            });
  }

  /** Deletes vertices, and with them those of the edges that they touch. */
  private static Optional<Query> without(Query query, int[] edges, List<Integer> gone) {
    int[] lost = Subqueries.pairs(edges, (u, v) -> gone.contains(u) || gone.contains(v));
    return Subqueries.among(
        query, Subqueries.lowered(query.degrees(), lost), v -> !gone.contains(v));
  }

  /**
   * Deletes required edges, allows forbidden ones, and in a small input sets required ones free.
   */
  private static Stream<Optional<Query>> fewerPairs(Query query, boolean free) {
    int[] with = query.requiredEdges();
    int[] without = query.forbiddenEdges();
    Stream<Optional<Query>> deleted =
        runs(indices(with))
            .map(
                run -> lowered(query.withEdges(select(with, run, false)), select(with, run, true)));
    Stream<Optional<Query>> allowed =
        runs(indices(without))
            .filter(run -> free || run.size() == 1)
            .map(run -> Optional.of(query.withoutEdges(select(without, run, false))));
    Stream<Optional<Query>> freed =
        runs(free ? indices(with) : List.of())
            .map(run -> Optional.of(query.withEdges(select(with, run, false))));
    return Stream.concat(deleted, Stream.concat(allowed, freed));
  }

  private static List<Integer> indices(int[] ends) {
    return IntStream.range(0, ends.length / 2).boxed().toList();
  }

  private static int[] select(int[] ends, List<Integer> pairs, boolean inside) {
    return IntStream.range(0, ends.length)
        .filter(i -> pairs.contains(i / 2) == inside)
        .map(i -> ends[i])
        .toArray();
  }

  /** Deletes runs of the edges of a real graph that are not required. */
  private static Stream<Optional<Query>> fewerEdges(Query query, List<Graph> graphs) {
    Graph required = Graph.ofEdges(query.order(), query.requiredEdges());
    return graphs.stream()
        .limit(1)
        .map(graph -> Subqueries.pairs(graph.edges(), (u, v) -> !required.hasEdge(u, v)))
        .flatMap(ends -> runs(indices(ends)).map(run -> lowered(query, select(ends, run, true))));
  }

  private static Stream<Optional<Query>> lowerDegrees(Query query) {
    return IntStream.range(0, query.order())
        .boxed()
        .flatMap(
            v ->
                Stream.concat(
                    IntStream.rangeClosed(0, v).mapToObj(u -> lowered(query, u, v)),
                    Stream.of(lowered(query, v))));
  }

  private static Optional<Query> lowered(Query query, int... vertices) {
    return Subqueries.among(query, Subqueries.lowered(query.degrees(), vertices), v -> true);
  }
}
