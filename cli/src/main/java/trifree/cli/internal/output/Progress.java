package trifree.cli.internal.output;

import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.Threads;

/** Shows on a terminal that long work is under way. Elsewhere it shows nothing. */
public final class Progress {
  private static final int STEPS = 1000;

  private Progress() {}

  /** Does work whose share done is known, under a bar with the time left. */
  public static <T> T withBar(Console console, String task, Function<DoubleConsumer, T> work) {
    if (!console.isTerminal()) {
      return work.apply(share -> {});
    }
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(STEPS)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(500)
            .continuousUpdate()
            .setConsumer(
                new DelegatingProgressBarConsumer(line -> console.status(line.strip()), 78))
            .build()) {
      return work.apply(share -> bar.stepTo((long) (share * STEPS)));
    } finally {
      console.status("");
    }
  }

  /** Does work of unknown length, and from its second second on shows the nodes visited. */
  public static <T> T withTicker(Console console, Query query, Budget budget, Supplier<T> work) {
    if (!console.isTerminal()) {
      return work.get();
    }
    Thread ticker =
        Threads.start(
            "trifree-progress",
            () -> {
              try {
                for (long seconds = 1; ; seconds++) {
                  Thread.sleep(1000);
                  String sequence = query.degrees().toString();
                  console.status(
                      sequence.substring(0, Math.min(40, sequence.length()))
                          + ": "
                          + seconds
                          + " s, "
                          + Text.counted(budget.statistics().get("nodes"), "node"));
                }
              } catch (InterruptedException done) {
                console.status("");
              }
            });
    try {
      return work.get();
    } finally {
      ticker.interrupt();
      Threads.join(ticker);
    }
  }
}
