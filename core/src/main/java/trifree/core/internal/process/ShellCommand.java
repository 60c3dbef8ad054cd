package trifree.core.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;

/**
 * A user's shell command with placeholders, such as {@code {}}. What they stand for is passed as
 * the shell's parameters, never as its text.
 */
public final class ShellCommand {
  /** Linux starts no program with a longer argument: MAX_ARG_STRLEN, less the closing zero. */
  private static final int MOST_BYTES = 131_071;

  /** Some shells take any path that exists for a command. */
  private static final String IS_PROGRAM =
      "case $0 in */*) [ -f \"$0\" ] && [ -x \"$0\" ] ;; *) command -v \"$0\" ;; esac";

  private final List<String> placeholders;
  private final Set<String> used = new HashSet<>();
  private final String script;
  private @Nullable Boolean lacksProgram;

  public ShellCommand(String command, List<String> placeholders) {
    this.placeholders = placeholders;
    this.script = withParameters(command);
  }

  /** A text as one word for a shell. */
  public static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  /** The command with a parameter, from $1, in place of each placeholder. */
  public String script() {
    return script;
  }

  public boolean uses(String placeholder) {
    return used.contains(placeholder);
  }

  /** Why the command cannot be started with these values of its placeholders, if it cannot. */
  public Optional<String> refusal(List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      int bytes = values.get(i).getBytes(UTF_8).length;
      if (uses(placeholders.get(i)) && bytes > MOST_BYTES) {
        return Optional.of(
            "%s would have %d characters, but the system allows %d in one argument"
                .formatted(placeholders.get(i), bytes, MOST_BYTES));
      }
    }
    return Optional.empty();
  }

  /** The words that start it. The shell gives the name in its messages. */
  public List<String> arguments(String name, List<String> values) {
    List<String> words = new ArrayList<>(List.of("sh", "-c", script, name));
    for (int i = 0; i < values.size(); i++) {
      words.add(uses(placeholders.get(i)) ? values.get(i) : "");
    }
    return words;
  }

  /**
   * Whether a run that printed nothing never started its program. A shell exits with 126 for a file
   * that cannot be run, and with 127 for none. A pipeline has the code of its last program instead.
   */
  public boolean neverStarted(int exit) {
    return exit == 126 || exit == 127 || lacksProgram();
  }

  /** Whether the first word is a plain name that the shell does not know. It is asked once. */
  public synchronized boolean lacksProgram() {
    if (lacksProgram == null) {
      String word = script.strip().split("\\s", 2)[0];
      try (ChildProcess shell =
          new ChildProcess(List.of("sh", "-c", IS_PROGRAM, word), Deadline.never())) {
        lacksProgram =
            word.matches("[\\w./+-]+") && shell.awaitExit(Deadline.never()).orElse(0) != 0;
      } catch (IOException noShell) {
        lacksProgram = true;
      }
    }
    return lacksProgram;
  }

  /** Each parameter is quoted to suit the place where it stands. */
  private String withParameters(String command) {
    StringBuilder text = new StringBuilder();
    char quote = ' ';
    int at = 0;
    while (at < command.length()) {
      char c = command.charAt(at);
      int number = parameterAt(command, at);
      int length = c == '\\' && quote != '\'' && at + 1 < command.length() ? 2 : 1;
      if (number == 0) {
        text.append(command, at, at + length);
      } else {
        String value = "${" + number + "}";
        text.append(
            quote == '\'' ? "'\"" + value + "\"'" : quote == '"' ? value : '"' + value + '"');
        used.add(placeholders.get(number - 1));
        length = placeholders.get(number - 1).length();
      }
      quote = c == quote ? ' ' : quote == ' ' && (c == '\'' || c == '"') ? c : quote;
      at += length;
    }
    return text.toString();
  }

  /**
   * The number of the placeholder at a place, or 0. {@code ${with}} is the shell's own variable.
   */
  private int parameterAt(String command, int at) {
    for (int i = 0; i < placeholders.size(); i++) {
      if (command.startsWith(placeholders.get(i), at)
          && (placeholders.get(i).equals("{}") || !command.startsWith("$", at - 1))) {
        return i + 1;
      }
    }
    return 0;
  }
}
