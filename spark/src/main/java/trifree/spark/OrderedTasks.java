package trifree.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.internal.threads.Threads;

/**
 * Runs numbered tasks as one Spark job, and hands their results to the driver in order. A result is
 * filed under its task's number, so a task that was run twice still counts once.
 */
final class OrderedTasks {
  /** The work of a task. It may be run again, and must then give the same result. */
  interface Task<R> extends Serializable {
    /** The deadline passes when Spark kills the task. */
    R run(int number, Deadline deadline);
  }

  private OrderedTasks() {}

  static <R> void run(
      JavaSparkContext spark, int count, Task<R> task, Deadline deadline, Consumer<R> results) {
    List<Object> numbers = IntStream.range(0, count).<Object>mapToObj(number -> number).toList();
    Map<Object, R> finished = new ConcurrentHashMap<>();
    SimpleFutureAction<Boolean> job;
    try {
      job =
          spark
              .sc()
              .submitJob(
                  spark.parallelize(numbers, count).rdd(),
                  (Function1<scala.collection.Iterator<Object>, R> & Serializable)
                      only -> runUntilKilled(task, (Integer) only.next()),
                  CollectionConverters.asScala(numbers).toList(),
                  (number, result) -> {
                    finished.put(number, result);
                    return BoxedUnit.UNIT;
                  },
                  () -> true);
    } catch (IllegalStateException e) {
      throw failure(e);
    }
    try {
      for (Object number : numbers) {
        while (!finished.containsKey(number)) {
          deadline.check();
          if (job.isCompleted() && job.value().get().isFailure()) {
            throw failure(job.value().get().failed().get());
          }
          LockSupport.parkNanos(5_000_000);
        }
        results.accept(requireNonNull(finished.remove(number)));
      }
    } finally {
      if (!job.isCompleted() && !spark.sc().isStopped()) {
        job.cancel();
      }
    }
  }

  /** Spark only raises a flag on a task that it kills, so a thread passes that on to the search. */
  private static <R> R runUntilKilled(Task<R> task, int number) {
    TaskContext context = TaskContext.get();
    Deadline deadline = Deadline.never();
    Thread watch =
        Threads.start(
            "trifree-task-watch",
            () -> {
              while (!deadline.passed() && !context.isInterrupted()) {
                LockSupport.parkNanos(50_000_000);
              }
              deadline.cancel();
            });
    try {
      return task.run(number, deadline);
    } finally {
      deadline.cancel();
      LockSupport.unpark(watch);
    }
  }

  /** Spark's failure as one line, or a task's refusal of its input as it is. */
  static RuntimeException failure(Throwable thrown) {
    return thrown.getCause() instanceof BadInputException refusal
        ? refusal
        : new UncheckedIOException(
            "Spark failed: " + String.valueOf(thrown.getMessage()).lines().findFirst().orElse(""),
            new IOException(thrown));
  }
}
