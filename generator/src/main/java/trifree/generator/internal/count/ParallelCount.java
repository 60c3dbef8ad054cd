package trifree.generator.internal.count;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.internal.threads.StopSearch;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.Pipeline;

/**
 * Does one count on all the threads of a budget. It expands the top of a {@link Recurrence},
 * merging equal states, until there are enough to share out. The threads meet again in the cache.
 */
public final class ParallelCount<S> {
  /** A count of fewer nodes is over before threads could help. */
  public static final long QUICK = 100_000;

  private static final int TASKS_PER_THREAD = 256;
  private static final int MOST_CHILDREN = 20_000;
  private static final int BYTES_PER_TASK = 4096;

  private record Task<S>(S state, BigInteger weight) {}

  private final Budget budget;
  private final Function<Meter, Recurrence<S>> recurrences;
  private final Recurrence<S> own;

  /** A crew whose calling thread works on a meter. Its recurrences should share a cache. */
  public ParallelCount(Budget budget, Meter meter, Function<Meter, Recurrence<S>> recurrences) {
    this.budget = budget;
    this.recurrences = recurrences;
    own = recurrences.apply(meter);
  }

  /** The recurrence of the calling thread. */
  public Recurrence<S> own() {
    return own;
  }

  /** The count of a state. */
  public BigInteger count(S root) {
    return budget.threads() == 1
        ? own.count(root)
        : Meter.within(QUICK, () -> own.count(root)).orElseGet(() -> share(root, part -> {}));
  }

  /** The count of a large state. Its summands go to the listener as they become known. */
  public BigInteger share(S root, Consumer<BigInteger> listener) {
    List<Task<S>> tasks = split(root);
    budget.statistics().add("tasks", tasks.size());
    BigInteger[] sum = {BigInteger.ZERO};
    Pipeline.<Task<S>, BigInteger>run(
        budget,
        Pipeline.Tasks.UNEVEN,
        (share, out) -> tasks.forEach(out),
        share -> {
          Meter worker = new Meter(share);
          Recurrence<S> recurrence = recurrences.apply(worker);
          return (task, results) -> {
            share.deadline().check();
            results.accept(recurrence.count(task.state()).multiply(task.weight()));
            worker.report();
            share.statistics().add("tasks done", 1);
          };
        },
        part -> {
          sum[0] = sum[0].add(part);
          listener.accept(part);
        });
    return sum[0];
  }

  /** Expands the largest states first, so that each is expanded once, with all its weight. */
  private List<Task<S>> split(S root) {
    long room =
        Math.max(TASKS_PER_THREAD, Math.min(MOST_CHILDREN, budget.memory() / 8 / BYTES_PER_TASK));
    long wanted = Math.min(room, (long) TASKS_PER_THREAD * budget.threads());
    TreeMap<Integer, Map<Object, Task<S>>> bySize = new TreeMap<>();
    List<Task<S>> tasks = new ArrayList<>();
    int open = file(bySize, new Object(), new Task<>(root, BigInteger.ONE));
    while (open > 0 && open + tasks.size() < wanted && bySize.lastKey() > 0) {
      Map<Object, Task<S>> largest = bySize.lastEntry().getValue();
      Task<S> parent = requireNonNull(largest.remove(largest.keySet().iterator().next()));
      open--;
      if (largest.isEmpty()) {
        bySize.pollLastEntry();
      }
      Map<Object, Task<S>> children = new LinkedHashMap<>();
      if (expand(parent, children, room)) {
        for (Map.Entry<Object, Task<S>> child : children.entrySet()) {
          open += file(bySize, child.getKey(), child.getValue());
        }
      } else {
        tasks.add(parent);
      }
    }
    bySize.descendingMap().values().forEach(level -> tasks.addAll(level.values()));
    return tasks;
  }

  /** Gathers the children of a task, and returns false if there is no room for them. */
  private boolean expand(Task<S> parent, Map<Object, Task<S>> children, long room) {
    try {
      own.expand(
          parent.state(),
          (weight, key, copy) -> {
            Object name =
                key == null
                    ? new Object()
                    : LongBuffer.wrap(Arrays.copyOf(key.words(), key.length()));
            children.merge(
                name,
                new Task<>(copy.get(), parent.weight().multiply(BigInteger.valueOf(weight))),
                ParallelCount::joined);
            if (children.size() > room) {
              throw new StopSearch();
            }
          });
      return true;
    } catch (StopSearch e) {
      return false;
    }
  }

  /** Files a task under its size and name, and returns 1 if it is new and 0 if not. */
  private int file(Map<Integer, Map<Object, Task<S>>> bySize, Object name, Task<S> task) {
    Map<Object, Task<S>> level =
        bySize.computeIfAbsent(own.size(task.state()), size -> new LinkedHashMap<>());
    int before = level.size();
    level.merge(name, task, ParallelCount::joined);
    return level.size() - before;
  }

  private static <S> Task<S> joined(Task<S> one, Task<S> other) {
    return new Task<>(one.state(), one.weight().add(other.weight()));
  }
}
