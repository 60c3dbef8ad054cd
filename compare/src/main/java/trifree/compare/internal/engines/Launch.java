package trifree.compare.internal.engines;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Run;
import trifree.core.Deadline;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.process.ChildProcess;

/**
 * One timed run of a shell.
 *
 * @param exit absent if it was stopped at its deadline
 * @param lastError for a code other than 0, the last line of its standard error after a colon
 */
public record Launch(double seconds, OptionalInt exit, String lastError) {
  /** Reads the start of a program's output, and says whether that is the whole answer. */
  interface Head {
    boolean suffices(InputStream output) throws IOException;
  }

  /** The run, with the reply that follows from the exit code unless it was stopped. */
  Run run(Query query, IntFunction<Reply> reply) {
    return new Run(
        query,
        exit.isEmpty()
            ? new Reply.Unfinished(Outcome.Cause.OUT_OF_TIME)
            : reply.apply(exit.getAsInt()),
        seconds);
  }

  /** The seconds that a shell with nothing to do takes, started and awaited like any other. */
  public static double ofEmptyShell() {
    return of(List.of("sh", "-c", ":"), Deadline.never(), output -> false).seconds();
  }

  /**
   * Runs a command to its end, or until the head of its output suffices. The rest is read from a
   * pipe and dropped. It does not go to /dev/null, since grep, for one, then stops at once.
   */
  static Launch of(List<String> words, Deadline deadline, Head head) {
    byte[] dropped = new byte[1 << 16];
    long start = System.nanoTime();
    try (ChildProcess child = new ChildProcess(words, deadline)) {
      boolean early = head.suffices(child.output());
      for (boolean more = !early; more; ) {
        more = child.output().read(dropped) >= 0;
      }
      OptionalInt exit = early ? OptionalInt.of(0) : child.awaitExit(deadline);
      double seconds = (System.nanoTime() - start) / 1e9;
      return child.wasStopped() || exit.isEmpty()
          ? new Launch(seconds, OptionalInt.empty(), "")
          : new Launch(seconds, exit, exit.getAsInt() == 0 ? "" : child.lastError());
    } catch (IOException e) {
      throw Failures.of("run", "a shell", e);
    }
  }
}
