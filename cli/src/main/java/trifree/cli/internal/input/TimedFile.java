package trifree.cli.internal.input;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import trifree.cli.internal.output.Console;
import trifree.core.Deadline;
import trifree.core.internal.files.TimedInput;
import trifree.core.internal.threads.OutOfTime;

/**
 * A file that a command reads under its {@code --timeout}. That limit is for each sequence, so it
 * also bounds the wait for the next one.
 */
final class TimedFile {
  /** Lets a producer start up, however short the limit for the work is. */
  private static final Duration GRACE = Duration.ofMillis(400);

  private final String file;
  private final @Nullable Duration limit;
  private Deadline deadline = Deadline.never();

  TimedFile(String file, @Nullable CommandSpec command) {
    this.file = file;
    OptionSpec option = command == null ? null : command.findOption("--timeout");
    limit =
        option != null && option.getValue() instanceof String text
            ? Values.duration(text).plus(GRACE)
            : null;
  }

  /** Starts the wait anew. */
  void restart() {
    if (limit != null) {
      deadline = Deadline.never().within(limit);
    }
  }

  /**
   * Runs a reader, and puts the file's name before its refusal.
   *
   * @throws OutOfTime after saying that it was this file that took too long
   */
  <T> T read(Console console, Console.Reading<T> reading) {
    restart();
    return console.readNaming(
        file,
        in -> {
          try (TimedInput timed = new TimedInput(in, () -> deadline)) {
            return reading.from(limit == null ? in : timed);
          } catch (OutOfTime e) {
            if (deadline.passed()) {
              console.fail(
                  Console.Exit.UNFINISHED,
                  Console.nameOf(file) + " was not read to its end within --timeout");
            }
            throw e;
          }
        });
  }
}
