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
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import trifree.core.BadInputException;
import trifree.core.Deadline;

/**
 * Runs numbered tasks as one Spark job, and hands their results to the driver in order. A result is
 * filed under its task's number, so a task that was run twice still counts once.
 */
final class OrderedTasks {
  /** The work of a task. It may be run again, and must then give the same result. */
  interface Task<R> extends Serializable {
    R run(int number);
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
                      only -> task.run((Integer) only.next()),
                  CollectionConverters.asScala(numbers).toList(),
                  (number, result) -> {
                    finished.put(number, result);
                    return BoxedUnit.UNIT;
                  },
                  () -> true);
    } catch (IllegalStateException e) {
      throw failure(e);
    }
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
