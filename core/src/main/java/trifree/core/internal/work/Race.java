package trifree.core.internal.work;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import trifree.core.Budget;
import trifree.core.internal.threads.Threads;

/**
 * Runs several ways to the same answer in turns, until one has it. Each has all the budget's
 * threads during its turn. Between turns they wait in {@link Meter#tick}, so no work is done twice.
 */
public final class Race<T> {
  private static final long SHORTEST_TURN = 10_000_000;
  private static final long LONGEST_TURN = 100_000_000;

  /** The threads that an entrant starts inherit its lane. */
  private static final InheritableThreadLocal<Lane> LANE = new InheritableThreadLocal<>();

  /**
   * One way to the answer.
   *
   * @param clock turns the nanoseconds that it has had into its place in the queue, lowest first
   */
  public record Entrant<T>(Function<Budget, T> work, LongUnaryOperator clock) {}

  private static final class Lane {
    volatile boolean open;
    long spent;

    synchronized void open() {
      open = true;
      notifyAll();
    }

    synchronized void await() {
      try {
        while (!open) {
          wait();
        }
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      }
    }
  }

  private final Budget budget;
  private final List<Entrant<T>> running;
  private final IdentityHashMap<Entrant<T>, Lane> lanes = new IdentityHashMap<>();
  private final List<Thread> threads = new ArrayList<>();
  private final BlockingQueue<Supplier<Optional<T>>> endings = new LinkedBlockingQueue<>();

  private Race(Budget budget, List<Entrant<T>> entrants) {
    this.budget = budget.withDeadline(budget.deadline().child());
    running = new ArrayList<>(entrants);
  }

  /** The first answer. An entrant that runs out of memory leaves the race to the others. */
  public static <T> T run(Budget budget, List<Entrant<T>> entrants) {
    Race<T> race = new Race<>(budget, entrants);
    try {
      return race.referee();
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    } finally {
      race.budget.deadline().cancel();
      race.lanes.values().forEach(Lane::open);
      race.threads.forEach(Threads::join);
    }
  }

  /** Waits while this thread works for an entrant whose turn it is not. */
  static void awaitTurn() {
    Lane lane = LANE.get();
    if (lane != null && !lane.open) {
      lane.await();
    }
  }

  private T referee() throws InterruptedException {
    while (!running.isEmpty()) {
      budget.deadline().check();
      Entrant<T> next = running.get(0);
      for (Entrant<T> entrant : running) {
        next = place(entrant) < place(next) ? entrant : next;
      }
      Lane lane = lanes.computeIfAbsent(next, this::start);
      long turn = Math.max(SHORTEST_TURN, Math.min(LONGEST_TURN, lane.spent / 8));
      lane.open();
      Supplier<Optional<T>> ending = endings.poll(turn, TimeUnit.NANOSECONDS);
      lane.open = false;
      lane.spent += turn;
      Optional<T> answer = ending == null ? Optional.empty() : ending.get();
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    throw new OutOfMemoryError();
  }

  private long place(Entrant<T> entrant) {
    Lane lane = lanes.get(entrant);
    return entrant.clock().applyAsLong(lane == null ? 0 : lane.spent);
  }

  private Lane start(Entrant<T> entrant) {
    Lane lane = new Lane();
    threads.add(
        Threads.start(
            "trifree-race",
            () -> {
              LANE.set(lane);
              endings.add(work(entrant));
            }));
    return lane;
  }

  /** Does an entrant's work, and returns what the referee is to do about its end. */
  private Supplier<Optional<T>> work(Entrant<T> entrant) {
    try {
      T answer = entrant.work().apply(budget);
      return () -> Optional.of(answer);
    } catch (OutOfMemoryError e) {
      return () -> {
        running.remove(entrant);
        return Optional.empty();
      };
    } catch (RuntimeException | Error e) {
      return () -> {
        throw Threads.rethrow(e);
      };
    }
  }
}
