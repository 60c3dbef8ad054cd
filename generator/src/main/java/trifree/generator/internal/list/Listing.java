package trifree.generator.internal.list;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.state.State;

/**
 * Lists the graphs of a {@link Tree} in its order. One thread walks the top. Workers take the
 * subtrees below that, and finish them from their {@link Tails}.
 */
public final class Listing {
  /** Up to this order, threads and the exact search cost more than they save. */
  static final int SMALL_ORDER = 9;

  private final Tree tree;
  private final Budget budget;

  /** A listing that does nothing until it is asked. */
  public Listing(Tree tree, Budget budget) {
    this.tree = tree;
    this.budget = tree.query().order() <= SMALL_ORDER ? budget.withThreads(1) : budget;
  }

  /** Hands over each graph. */
  public void forEach(Consumer<Graph> out) {
    forEach(share -> (rows, graph) -> graph, out);
  }

  /** Hands over what each worker makes of a graph, given also its rows in the tree's own names. */
  public <T> void forEach(Function<Budget, BiFunction<long[], Graph, T>> makers, Consumer<T> out) {
    this.<List<T>>run(
        Pipeline.Tasks.BULKY,
        share -> new GraphEmitter<>(tree.names(), makers.apply(share)),
        block -> block.forEach(out));
  }

  /** Counts by walking the whole tree. */
  public long count() {
    long[] total = {0};
    run(Pipeline.Tasks.SMALL, share -> new CountEmitter(), (Long count) -> total[0] += count);
    return total[0];
  }

  /** The length of each graph6 line, with its line feed. */
  public int lineLength() {
    return Graph6Emitter.emptyLine(tree.query().order()).length;
  }

  /** Hands over blocks of whole graph6 lines, each of which is reused after the call. */
  public void forEachBlock(Consumer<ByteBuffer> out) {
    Queue<ByteBuffer> pool = new ConcurrentLinkedQueue<>();
    this.<ByteBuffer>run(
        Pipeline.Tasks.BULKY,
        share -> new Graph6Emitter(tree.names(), pool),
        block -> {
          out.accept(block);
          pool.add(block);
        });
  }

  private <R> void run(
      Pipeline.Tasks tasks, Function<Budget, Emitter<R>> emitters, Consumer<R> out) {
    Tails tails = new Tails(tree.query());
    Pipeline.<State, R>run(
        budget,
        tasks,
        tree::cut,
        share -> {
          Meter meter = new Meter(share);
          Endings<R> endings = new Endings<>(tree.query(), tails, emitters.apply(share), meter);
          return endings.worker(tree.walker(meter, share, endings));
        },
        block -> {
          // A slow consumer has a long queue before it, in which no search polls the deadline.
          budget.deadline().check();
          out.accept(block);
        });
  }
}
