package trifree.generator.internal.unlabeled;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.rules.Profile;
import trifree.generator.internal.state.State;

/**
 * Lists the unlabeled or reduced realizations of a query that the rules admit, on all threads. It
 * works on each side's degrees sorted descending, and gives the vertices their own names back at
 * the end.
 */
public final class Orderly {

  private static final int NODES_PER_PART = 200;

  /** A graph, and the order of its automorphism group if that was asked for. */
  public record Member(Graph graph, BigInteger automorphisms) {}

  private final Query sorted;
  private final Budget budget;
  private final int[] names;
  private final int[] places;
  private final int part;
  private final int parts;

  /** One of several slices of the list, counted from 1. */
  public Orderly(Query query, Budget budget, int part, int parts) {
    int[] typed = query.degrees().toArray();
    int left = query.degrees().leftSide();
    names =
        IntStream.concat(
                Arrays.stream(Profile.byDescendingDegree(Arrays.copyOf(typed, left))),
                Arrays.stream(
                        Profile.byDescendingDegree(Arrays.copyOfRange(typed, left, typed.length)))
                    .map(v -> left + v))
            .toArray();
    places = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      places[names[i]] = i;
    }
    sorted =
        query.withDegrees(
            DegreeSequence.of(Arrays.stream(names).map(v -> typed[v]).toArray())
                .withLeftSide(left));
    this.budget = query.order() <= 9 ? budget.withThreads(1) : budget;
    this.part = part;
    this.parts = parts;
  }

  /** The number of graphs. */
  public long count() {
    long[] total = {0};
    Pipeline.<State, Long>run(
        budget, Pipeline.Tasks.SMALL, this::subtrees, Counting::new, count -> total[0] += count);
    return total[0];
  }

  /** Hands over each graph. */
  public void forEach(boolean withGroups, Consumer<Member> out) {
    Pipeline.<State, List<Member>>run(
        budget,
        Pipeline.Tasks.BULKY,
        this::subtrees,
        share -> Pipeline.gathering(new Collecting(share, withGroups)),
        block -> {
          budget.deadline().check();
          block.forEach(out);
        });
  }

  private void subtrees(Budget share, Consumer<State> tasks) {
    State root = State.withEdges(sorted);
    if (!root.start(sorted.degrees().toArray())) {
      return;
    }
    OrderlyWalk top = new OrderlyWalk(sorted, share);
    int subtreeSize = Math.min(15, Math.max(1, 2 * sorted.order() / 3));
    Consumer<State> split =
        state ->
            top.run(
                state, subtreeSize, subtree -> tasks.accept(State.withEdges(sorted).copy(subtree)));
    if (parts == 1) {
      split.accept(root);
    } else {
      slice(root, new OrderlyWalk(sorted, share), split);
    }
    top.report();
  }

  /**
   * Cuts the tree where it is wide enough for all parts, and visits this part's stretch of the cut.
   */
  private void slice(State root, OrderlyWalk walk, Consumer<State> visitor) {
    long[] seen = {0};
    int size = sorted.order() + 1;
    while (size > 1 && seen[0] < (long) NODES_PER_PART * parts) {
      seen[0] = 0;
      walk.run(root, --size, state -> seen[0]++);
    }
    long width = seen[0];
    seen[0] = 0;
    walk.run(
        root,
        size,
        state -> {
          if ((long) ((double) seen[0]++ / width * parts) == part - 1) {
            visitor.accept(state);
          }
        });
  }

  private final class Counting implements Pipeline.Worker<State, Long> {
    private final OrderlyWalk walk;
    private long count;

    Counting(Budget share) {
      walk = new OrderlyWalk(sorted, share);
    }

    @Override
    public void run(State subtree, Consumer<Long> results) {
      walk.run(subtree, 0, graph -> count++);
    }

    @Override
    public void flush(Consumer<Long> results) {
      walk.report();
      results.accept(count);
      count = 0;
    }
  }

  private final class Collecting implements Pipeline.Worker<State, Member> {
    private final OrderlyWalk walk;
    private final boolean withGroups;

    Collecting(Budget share, boolean withGroups) {
      walk = new OrderlyWalk(sorted, share);
      this.withGroups = withGroups;
    }

    @Override
    public void run(State subtree, Consumer<Member> results) {
      walk.run(
          subtree,
          0,
          state -> {
            long[] rows = new long[names.length];
            Arrays.setAll(rows, v -> State.gather(state.edges()[places[v]], places, rows.length));
            results.accept(
                new Member(
                    Graph.ofRows(rows), withGroups ? walk.automorphisms() : BigInteger.ZERO));
          });
    }

    @Override
    public void flush(Consumer<Member> results) {
      walk.report();
    }
  }
}
