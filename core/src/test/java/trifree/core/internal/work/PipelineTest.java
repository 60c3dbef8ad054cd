package trifree.core.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.Budget;

@Isolated // it looks at all threads
@Timeout(60)
class PipelineTest {
  private static void run(
      int threads, Pipeline.Worker<Integer, Integer> worker, Consumer<Integer> consumer) {
    Pipeline.<Integer, Integer>run(
        Budget.standard().withThreads(threads),
        Pipeline.Tasks.BULKY,
        (share, tasks) -> IntStream.range(0, 5000).forEach(tasks::accept),
        share -> worker,
        consumer);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void keepsTheOrder(int threads) {
    List<Integer> results = new ArrayList<>();
    run(
        threads,
        (task, out) -> IntStream.range(3 * task, 3 * task + 3).forEach(out::accept),
        results::add);
    assertThat(results).isEqualTo(IntStream.range(0, 15_000).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFailureComesAfterExactlyWhatPrecedesIt(int threads) {
    List<Integer> results = new ArrayList<>();
    assertThatThrownBy(
            () -> run(threads, (task, out) -> out.accept(task + 0 / (task - 1234)), results::add))
        .isInstanceOf(ArithmeticException.class);
    assertThat(results).isEqualTo(IntStream.range(0, 1234).boxed().toList());
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("trifree"));
  }
}
