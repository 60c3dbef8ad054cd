package trifree.cli.internal.output;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.Statistics;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.Threads;

/** Shows on a terminal that long work is under way. Elsewhere it shows nothing. */
public final class Progress {
  private static final int STEPS = 1000;
  private static final int LINE_WIDTH = 78;
  private static final int SEQUENCE_WIDTH = 16;
  private static final int HINT_SECONDS = 4;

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
                new DelegatingProgressBarConsumer(line -> console.status(line.strip()), LINE_WIDTH))
            .build()) {
      return work.apply(share -> bar.stepTo((long) (share * STEPS)));
    } finally {
      console.status("");
    }
  }

  /** Does work of unknown length, and from its second second on shows the nodes visited. */
  public static <T> T withTicker(Console console, Query query, Budget budget, Supplier<T> work) {
    return withTicker(console, query, () -> searched(budget.statistics()), work);
  }

  private static String searched(Statistics done) {
    return Text.counted(done.get("nodes"), "node")
        + (done.get("tasks") == 0
            ? ""
            : ", " + done.get("tasks done") + " of " + done.get("tasks") + " tasks");
  }

  /** The same with other words for how far the work is, which another thread asks for. */
  public static <T> T withTicker(
      Console console, Query query, Supplier<String> state, Supplier<T> work) {
    String sequence = query.degrees().toString();
    return withTicker(
        console,
        sequence.length() > SEQUENCE_WIDTH
            ? sequence.substring(0, SEQUENCE_WIDTH) + "..."
            : sequence,
        state,
        work);
  }

  /** The same for work that has a name and no one sequence. */
  public static <T> T withTicker(
      Console console, String task, Supplier<String> state, Supplier<T> work) {
    return eachSecond(
        console,
        seconds -> {
          String line = task + ": " + seconds + " s, " + state.get();
          console.status(line.substring(0, Math.min(LINE_WIDTH, line.length())));
        },
        work);
  }

  /** Does work, and if that takes some seconds, says once what would be quicker. */
  public static <T> T withHint(Console console, Supplier<Optional<String>> hint, Supplier<T> work) {
    return eachSecond(
        console,
        seconds -> {
          if (seconds == HINT_SECONDS) {
            hint.get().ifPresent(console::note);
          }
        },
        work);
  }

  private static <T> T eachSecond(Console console, LongConsumer tick, Supplier<T> work) {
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
                  tick.accept(seconds);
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
