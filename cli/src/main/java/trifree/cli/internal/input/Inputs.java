package trifree.cli.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.output.Console;
import trifree.compare.internal.door.Facts;
import trifree.compare.internal.read.SequenceFile;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/**
 * The sequences of a command: its arguments and a file. One that is bad does not stop the others.
 */
public final class Inputs {
  @Parameters(
      paramLabel = "SEQ",
      description = "A degree sequence, such as 4,3^6 for one 4 and six 3s.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read one sequence a line; - is standard input.")
  public @Nullable String file;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** The one sequence that all arguments make up. */
  public DegreeSequence single(Console console) {
    if (file != null) {
      throw new BadInputException("this command does not take --file");
    }
    if (arguments.isEmpty()) {
      throw new BadInputException("a degree sequence is missing; give one such as 4,3^6");
    }
    return DegreeSequence.parse(String.join(" ", arguments));
  }

  public boolean isEmpty() {
    return arguments.isEmpty() && file == null;
  }

  /** The arguments, joined if the shell has plainly split one sequence. */
  public List<String> typed() {
    for (String argument : arguments) {
      int open = 0;
      for (int i = 0; i < argument.length(); i++) {
        open +=
            "([{<".indexOf(argument.charAt(i)) >= 0
                ? 1
                : ")]}>".indexOf(argument.charAt(i)) >= 0 ? -1 : 0;
      }
      if (open > 0 || argument.matches("-?\\d+|.*[,/]|/.*")) {
        return List.of(String.join(" ", arguments));
      }
    }
    return arguments;
  }

  /**
   * Answers every zero-free graphical sequence of a length if one is given, and otherwise these.
   */
  public void forEach(@Nullable Integer order, Console console, Consumer<DegreeSequence> answer) {
    if (order == null) {
      forEach(console, answer);
    } else {
      requireNoneWith("--order");
      Facts.forEachSequence(order, answer);
    }
  }

  public void forEach(Console console, Consumer<DegreeSequence> answer) {
    if (isEmpty()) {
      throw new BadInputException(
          "a degree sequence is missing; give one such as 4,3^6, or --file");
    }
    for (String text : typed()) {
      attempt(console, "", () -> answer.accept(DegreeSequence.parse(text)));
    }
    String path = file;
    if (path != null) {
      TimedFile source = new TimedFile(path, command);
      attempt(
          console,
          "",
          () ->
              source.read(
                  console,
                  in ->
                      read(
                          in,
                          Console.nameOf(path),
                          console,
                          degrees -> {
                            try {
                              answer.accept(degrees);
                            } finally {
                              source.restart();
                            }
                          })));
    }
  }

  public void requireNoneWith(String option) {
    if (!isEmpty()) {
      throw new BadInputException(
          option + " does not go with " + (file == null ? "a sequence" : "--file"));
    }
  }

  private static boolean read(
      InputStream in, String name, Console console, Consumer<DegreeSequence> answer)
      throws IOException {
    SequenceFile.read(
        in,
        new SequenceFile.Listener() {
          @Override
          public void sequence(long line, DegreeSequence degrees) {
            attempt(console, name + ", line " + line + ": ", () -> answer.accept(degrees));
          }

          @Override
          public void error(long line, String message) {
            console.fail(Console.Exit.BAD_INPUT, name + ", line " + line + ": " + message);
          }

          @Override
          public void note(long line, String message) {
            console.note(name + ", line " + line + ": " + message);
          }
        });
    return true;
  }

  private static void attempt(Console console, String place, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      console.fail(Console.Exit.BAD_INPUT, place + e.getMessage());
    }
  }

  /** Whether some sequences come from a file. */
  public boolean hasFile() {
    return file != null;
  }

  /**
   * Takes the last argument away if it follows the sequence, for a command that reads a second
   * file.
   */
  public Optional<String> takeFileArgument() {
    int sequences = file == null ? 1 : 0;
    if (arguments.size() > sequences + 1) {
      throw new BadInputException(
          "verify does not take "
              + Text.shorten(arguments.get(sequences + 1))
              + "; put the sequence in quotes, as one argument");
    }
    return arguments.size() > sequences
        ? Optional.of(arguments.remove(sequences))
        : Optional.empty();
  }
}
