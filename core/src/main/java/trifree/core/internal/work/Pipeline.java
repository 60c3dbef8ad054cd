package trifree.core.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trifree.core.Budget;
import trifree.core.internal.threads.Threads;

/**
 * Runs tasks on several threads and hands their results to the caller's thread in the order of the
 * tasks. Every queue is bounded, so a slow consumer holds the workers back. A failure surfaces at
 * its place in the order, so what was consumed is always a prefix of the whole.
 */
public final class Pipeline<T, R> {
  /** What the tasks are like, which sets how far a thread may run ahead and how much it takes. */
  public enum Tasks {
    /** Short, with results that take much memory. */
    BULKY(3, 4096),
    /** Short, with small results. */
    SMALL(256, 256),
    /** Millions, most of them instant. Few enough wait that their results die young. */
    MYRIAD(16, 512),
    /** Anything from instant to very long, with small results. */
    UNEVEN(4096, 1);

    private final int batchesAhead;
    private final int maxBatch;

    Tasks(int batchesAhead, int maxBatch) {
      this.batchesAhead = batchesAhead;
      this.maxBatch = maxBatch;
    }
  }

  private static final int RESULTS_PER_BATCH = 16;
  private static final long BATCH_NANOS = 1_000_000;
  private static final long STALE_NANOS = 20_000_000;

  private static final int BLOCK = 512;

  /** One thread's way of doing tasks. It may hold results back until it is flushed. */
  public interface Worker<T, R> {
    /** Does a task. */
    void run(T task, Consumer<R> results);

    /** Hands over what was held back. */
    default void flush(Consumer<R> results) {}
  }

  /** Neighbouring tasks that one worker does. An empty result ends its queue. */
  private static final class Batch<T, R> {
    final List<T> tasks = new ArrayList<>();
    final BlockingQueue<Optional<R>> results = new ArrayBlockingQueue<>(RESULTS_PER_BATCH);
    volatile @Nullable Throwable failure;
  }

  private final BlockingQueue<Batch<T, R>> inOrder;
  private final BlockingQueue<Batch<T, R>> unclaimed = new LinkedBlockingQueue<>();
  private final Budget budget;
  private final int maxBatch;
  private volatile int batchSize = 1;
  private Batch<T, R> filling = new Batch<>();
  private long lastHandOver = System.nanoTime();

  private Pipeline(Budget budget, Tasks tasks) {
    this.maxBatch = tasks.maxBatch;
    this.budget = budget.withDeadline(budget.deadline().child());
    this.inOrder = new LinkedBlockingQueue<>(tasks.batchesAhead * budget.threads());
  }

  /**
   * Runs all tasks. The source and the workers must poll the deadline of the budget that they get.
   */
  public static <T, R> void run(
      Budget budget,
      Tasks tasks,
      BiConsumer<Budget, Consumer<T>> source,
      Function<Budget, Worker<T, R>> workers,
      Consumer<R> consumer) {
    Pipeline<T, R> pipeline = new Pipeline<>(budget, tasks);
    if (budget.threads() == 1) {
      pipeline.runInline(source, workers.apply(budget), consumer);
    } else {
      pipeline.runThreads(source, workers, consumer);
    }
  }

  /** The same worker with its results gathered in blocks, which makes small ones cheap to pass. */
  public static <T, R> Worker<T, List<R>> gathering(Worker<T, R> worker) {
    return new Worker<>() {
      private List<R> block = new ArrayList<>();

      @Override
      public void run(T task, Consumer<List<R>> results) {
        worker.run(task, result -> add(result, results));
      }

      @Override
      public void flush(Consumer<List<R>> results) {
        worker.flush(result -> add(result, results));
        handOverBlock(results);
      }

      private void add(R result, Consumer<List<R>> results) {
        block.add(result);
        if (block.size() == BLOCK) {
          handOverBlock(results);
        }
      }

      private void handOverBlock(Consumer<List<R>> results) {
        if (!block.isEmpty()) {
          results.accept(block);
          block = new ArrayList<>();
        }
      }
    };
  }

  private void runInline(
      BiConsumer<Budget, Consumer<T>> source, Worker<T, R> worker, Consumer<R> consumer) {
    source.accept(
        budget,
        task -> {
          worker.run(task, consumer);
          if (System.nanoTime() - lastHandOver > STALE_NANOS) {
            worker.flush(consumer);
            lastHandOver = System.nanoTime();
          }
        });
    worker.flush(consumer);
  }

  private void runThreads(
      BiConsumer<Budget, Consumer<T>> source,
      Function<Budget, Worker<T, R>> workers,
      Consumer<R> consumer) {
    List<Thread> threads = new ArrayList<>();
    try {
      threads.add(Threads.start("trifree-source", () -> produce(source)));
      for (int i = 0; i < budget.threads(); i++) {
        threads.add(Threads.start("trifree-worker", () -> work(workers)));
      }
      consume(consumer);
    } finally {
      budget.deadline().cancel();
      threads.forEach(Thread::interrupt);
      threads.forEach(Threads::join);
    }
  }

  private void consume(Consumer<R> consumer) {
    Batch<T, R> batch;
    do {
      batch = take(inOrder);
      for (Optional<R> result = take(batch.results);
          result.isPresent();
          result = take(batch.results)) {
        consumer.accept(result.get());
      }
      Throwable failure = batch.failure;
      if (failure != null) {
        throw Threads.rethrow(failure);
      }
    } while (!batch.tasks.isEmpty());
  }

  private void produce(BiConsumer<Budget, Consumer<T>> source) {
    Batch<T, R> last = new Batch<>();
    last.results.add(Optional.empty());
    try {
      source.accept(
          budget,
          task -> {
            filling.tasks.add(task);
            if (filling.tasks.size() >= batchSize
                || System.nanoTime() - lastHandOver > STALE_NANOS) {
              handOver();
            }
          });
    } catch (RuntimeException | Error e) {
      last.failure = e;
    }
    if (!filling.tasks.isEmpty()) {
      handOver();
    }
    put(inOrder, last);
  }

  private void handOver() {
    put(inOrder, filling);
    unclaimed.add(filling);
    filling = new Batch<>();
    lastHandOver = System.nanoTime();
  }

  private void work(Function<Budget, Worker<T, R>> workers) {
    Worker<T, R> worker = null;
    while (true) {
      Batch<T, R> batch = take(unclaimed);
      Consumer<R> results = result -> put(batch.results, Optional.of(result));
      long start = System.nanoTime();
      try {
        worker = worker == null ? workers.apply(budget) : worker;
        for (T task : batch.tasks) {
          worker.run(task, results);
        }
        worker.flush(results);
      } catch (RuntimeException | Error e) {
        batch.failure = e;
        worker = null;
      }
      // Batches of about a millisecond make the hand-over cheap and keep the workers level.
      long fitting = batch.tasks.size() * BATCH_NANOS / Math.max(1, System.nanoTime() - start);
      batchSize = (int) Math.max(1, Math.min(fitting, Math.min(2 * batchSize, maxBatch)));
      put(batch.results, Optional.empty());
    }
  }

  private static <E> void put(BlockingQueue<E> queue, E element) {
    try {
      queue.put(element);
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  private static <E> E take(BlockingQueue<E> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }
}
