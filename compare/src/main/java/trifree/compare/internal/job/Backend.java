package trifree.compare.internal.job;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.internal.work.Pipeline;

/** Where the blocks of a {@link Job} are computed: on this machine's threads, or on a cluster. */
public interface Backend {
  /** This machine. */
  Backend LOCAL =
      (job, from, to, budget, lines) -> {
        Function<Budget, IntFunction<String>> opened = job.open(budget.memory());
        Pipeline.<Integer, String>run(
            job.concurrent() ? budget : budget.withThreads(1),
            Pipeline.Tasks.UNEVEN,
            (share, tasks) -> IntStream.range(from, to).forEach(tasks::accept),
            share -> {
              IntFunction<String> compute =
                  opened.apply(share.withThreads(job.concurrent() ? 1 : budget.threads()));
              return (block, results) -> {
                share.deadline().check();
                results.accept(compute.apply(block));
              };
            },
            lines);
      };

  /** Hands over the line of each block in a range, once and in order. */
  void run(Job job, int from, int to, Budget budget, Consumer<String> lines);
}
