package trifree.generator.internal.list;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.state.State;

/**
 * Lists the labeled realizations of a query that the rules admit, in lexicographic order.
 *
 * <p>The tree is cut in three. Near the root one thread walks, and enters only states that an
 * {@link ExactSearch} can complete, so the first graph comes at once. Workers take the subtrees
 * below that, and finish them from their {@link Tails}.
 */
public final class Listing {
  /** Up to this order, threads and the exact search cost more than they save. */
  private static final int SMALL_ORDER = 9;

  private static final long ORACLE_BYTES = 64L << 20;

  private final Query query;
  private final Budget budget;
  private final @Nullable Graph start;

  /** A listing from the given realization on, or from the first. */
  public Listing(Query query, Budget budget, @Nullable Graph start) {
    this.query = query;
    this.budget = query.order() <= SMALL_ORDER ? budget.withThreads(1) : budget;
    this.start = start;
  }

  /** Hands over each graph. */
  public void forEach(Consumer<Graph> out) {
    run(GraphEmitter::new, block -> block.forEach(out));
  }

  /** Counts by walking the whole tree. */
  public long count() {
    long[] total = {0};
    run(CountEmitter::new, count -> total[0] += count);
    return total[0];
  }

  /** The length of each graph6 line, with its line feed. */
  public int lineLength() {
    return Graph6Emitter.emptyLine(query.order()).length;
  }

  /** Hands over blocks of whole graph6 lines, each of which is reused after the call. */
  public void forEachBlock(Consumer<ByteBuffer> out) {
    Queue<ByteBuffer> pool = new ConcurrentLinkedQueue<>();
    run(
        () -> new Graph6Emitter(query.order(), pool),
        block -> {
          out.accept(block);
          pool.add(block);
        });
  }

  private <R> void run(Supplier<Emitter<R>> emitters, Consumer<R> out) {
    Pipeline.<State, R>run(
        budget,
        Pipeline.Tasks.BULKY,
        this::subtrees,
        share -> new Subtrees<>(query, emitters.get(), share),
        block -> {
          // A slow consumer has a long queue before it, in which no search polls the deadline.
          budget.deadline().check();
          out.accept(block);
        });
  }

  private void subtrees(Budget share, Consumer<State> tasks) {
    State root = State.withEdges(query);
    if (!root.start(query.degrees().toArray())) {
      return;
    }
    Meter meter = new Meter(share);
    Predicate<State> oracle =
        query.order() <= SMALL_ORDER
            ? state -> true
            : new ExactSearch(query, Math.min(share.memory(), ORACLE_BYTES), meter)::completable;
    Predicate<State> handOver =
        state -> {
          tasks.accept(State.withEdges(query).copy(state));
          return true;
        };
    // Larger subtrees are cheaper to hand over, but a worker waits once its output fills its queue,
    // which ten live vertices soon do where triangles are allowed.
    int subtreeSize = query.forbiddenClique() == 3 && query.order() > 10 ? 10 : 9;
    new LexicographicWalk(
            query, state -> Long.bitCount(state.live()) <= subtreeSize, oracle, handOver, meter)
        .run(root, start);
    meter.report();
  }
}
