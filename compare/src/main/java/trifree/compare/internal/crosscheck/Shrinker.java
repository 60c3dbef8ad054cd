package trifree.compare.internal.crosscheck;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.compare.check.Comparison;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** Makes a failing input smaller, step by step, for as long as it still fails. */
final class Shrinker {
  private static final int GRAPHS_TRIED = 3;

  /** Up to this order, an input with fewer fixed pairs or lower degrees can still be listed. */
  private static final int SMALL = 10;

  private final Function<Query, Comparison> compare;
  private final Budget budget;
  private final Set<Query> tried = new HashSet<>();
  private Comparison smallest;

  private Shrinker(Comparison start, Function<Query, Comparison> compare, Budget budget) {
    this.compare = compare;
    this.budget = budget;
    smallest = start;
  }

  /** The smallest that was found by the budget's deadline. */
  static Comparison shrink(Comparison start, Function<Query, Comparison> compare, Budget budget) {
    Shrinker shrinker = new Shrinker(start, compare, budget);
    for (boolean shrunk = true; shrunk && !budget.deadline().passed(); ) {
      shrunk = shrinker.step();
    }
    return shrinker.smallest;
  }

  private boolean step() {
    Query query = smallest.query();
    List<Graph> graphs = graphs(query);
    boolean free = query.order() <= SMALL || !query.hasFixedPairs();
    List<Supplier<Stream<Optional<Query>>>> moves =
        List.of(
            () -> query.hasFixedPairs() ? withoutSettled(query) : Stream.empty(),
            () -> fewerVertices(query, graphs, free),
            () -> fewerPairs(query, free),
            () -> free ? lowerDegrees(query) : fewerEdges(query, graphs));
    return moves.stream()
        .anyMatch(move -> move.get().flatMap(Optional::stream).anyMatch(this::stillFails));
  }

  private boolean stillFails(Query candidate) {
    if (budget.deadline().passed() || !tried.add(candidate)) {
      return false;
    }
    Comparison next = compare.apply(candidate);
    boolean fails = next.status() == Comparison.Status.DISAGREE;
    smallest = fails ? next : smallest;
    return fails;
  }

  /**
   * A few graphs of a query: those that show the fault, and the first ones unless the generator is
   * what fails.
   */
  private List<Graph> graphs(Query query) {
    List<Graph> graphs = new ArrayList<>();
    if (query.hasFixedPairs()) {
      smallest
          .problems()
          .forEach(
              problem ->
                  problem
                      .graph()
                      .filter(graph -> graph.order() == query.order())
                      .ifPresent(graphs::add));
    }
    try {
      Realizations.of(query, budget).list(Slice.all().withLimit(GRAPHS_TRIED), graphs::add);
      return graphs;
    } catch (RuntimeException generatorFails) {
      return graphs;
    }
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
    return IntStream.range(0, query.order())
        .boxed()
        .flatMap(v -> edgeLists.stream().map(edges -> without(query, edges, List.of(v))));
  }

  /** Deletes vertices, and with them those of the edges that they touch. */
  private static Optional<Query> without(Query query, int[] edges, List<Integer> gone) {
    return Subqueries.among(
        query,
        Subqueries.lowered(
            query.degrees(),
            Subqueries.pairs(edges, (u, v) -> gone.contains(u) || gone.contains(v))),
        v -> !gone.contains(v));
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
                run ->
                    Subqueries.among(
                        query.withEdges(select(with, run, false)),
                        Subqueries.lowered(query.degrees(), select(with, run, true)),
                        v -> true));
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

  /** Deletes one of the edges of a real graph that are not required. */
  private static Stream<Optional<Query>> fewerEdges(Query query, List<Graph> graphs) {
    Graph required = Graph.ofEdges(query.order(), query.requiredEdges());
    return graphs.stream()
        .limit(1)
        .map(graph -> Subqueries.pairs(graph.edges(), (u, v) -> !required.hasEdge(u, v)))
        .flatMap(
            ends -> indices(ends).stream().map(i -> lowered(query, ends[2 * i], ends[2 * i + 1])));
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
