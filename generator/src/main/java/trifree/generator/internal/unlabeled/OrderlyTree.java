package trifree.generator.internal.unlabeled;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.generator.internal.list.Endings;
import trifree.generator.internal.list.Tree;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.state.State;

/**
 * The unlabeled or reduced realizations of a query that the rules admit. It works on each side's
 * degrees sorted descending.
 */
public final class OrderlyTree implements Tree {
  private static final int NODES_PER_PART = 200;

  private final Query sorted;
  private final int[] names;
  private final int part;
  private final int parts;

  /** One of several slices of the list, counted from 1. */
  public OrderlyTree(Query query, int part, int parts) {
    int[] typed = query.degrees().toArray();
    int left = query.degrees().leftSide();
    names =
        IntStream.concat(
                Arrays.stream(PositiveDegrees.byDescendingDegree(Arrays.copyOf(typed, left))),
                Arrays.stream(
                        PositiveDegrees.byDescendingDegree(
                            Arrays.copyOfRange(typed, left, typed.length)))
                    .map(v -> left + v))
            .toArray();
    sorted =
        query.withDegrees(
            DegreeSequence.of(Arrays.stream(names).map(v -> typed[v]).toArray())
                .withLeftSide(left));
    this.part = part;
    this.parts = parts;
  }

  @Override
  public Query query() {
    return sorted;
  }

  @Override
  public int[] names() {
    return names.clone();
  }

  /** One thread's way to find the order of the automorphism group of a class, from its rows. */
  public Function<long[], BigInteger> groupOrders(Budget budget) {
    return new CanonicalFilter(sorted, new Meter(budget))::automorphisms;
  }

  @Override
  public Consumer<State> walker(Meter meter, Budget budget, Endings<?> endings) {
    OrderlyWalk walk = new OrderlyWalk(sorted, budget, meter);
    return subtree -> walk.finish(subtree, endings);
  }

  @Override
  public void cut(Budget budget, Consumer<State> subtrees) {
    State root = State.withEdges(sorted);
    if (!root.start(sorted.degrees().toArray())) {
      return;
    }
    Meter meter = new Meter(budget);
    OrderlyWalk top = new OrderlyWalk(sorted, budget, meter);
    HandOver handOver = new HandOver(sorted, budget.threads(), subtrees);
    Consumer<State> split = state -> top.cut(state, handOver::size, handOver);
    if (parts == 1) {
      split.accept(root);
    } else {
      slice(root, new OrderlyWalk(sorted, budget, meter), split);
    }
    meter.report();
  }

  /**
   * Cuts the tree where it is wide enough for all parts, and visits this part's stretch of the cut.
   */
  private void slice(State root, OrderlyWalk walk, Consumer<State> visitor) {
    long[] seen = {0};
    int size = sorted.order() + 1;
    while (size > 1 && seen[0] < (long) NODES_PER_PART * parts) {
      seen[0] = 0;
      walk.cutForSlices(root, --size, state -> seen[0]++);
    }
    long width = seen[0];
    seen[0] = 0;
    walk.cutForSlices(
        root,
        size,
        state -> {
          if ((long) ((double) seen[0]++ / width * parts) == part - 1) {
            visitor.accept(state);
          }
        });
  }
}
