package trifree.cli.internal.input;

import static java.util.Objects.requireNonNull;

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
import trifree.compare.read.ReadAs;
import trifree.compare.read.SequenceFiles;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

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
      description =
          "Read sequences, a histogram, a network, a matrix or graphs; - is standard input.")
  public @Nullable String file;

  @Option(
      names = "--read-as",
      paramLabel = "KIND",
      description =
          "What the file holds: auto (the default), sequences, degrees, counted, histogram, edges,"
              + " two-mode, adjlist, neighbours, adjacency, biadjacency, alist, pajek, gml, graphml"
              + " or graphs.")
  @Nullable String readAs;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** The input's names for the vertices of the sequence that is being answered, or none. */
  List<String> names = List.of();

  /** The one sequence that the file holds, or that all arguments make up. */
  public DegreeSequence single(Console console) {
    requireSome();
    ReadAs reading = reading();
    List<DegreeSequence> found = new ArrayList<>();
    if (file == null) {
      parse(String.join(" ", arguments), console, found::add);
      return new SequenceFiles.Contents(found, List.of()).only();
    }
    if (!arguments.isEmpty()) {
      throw new BadInputException(
          "this command takes one sequence; give "
              + Text.quote(arguments.get(0))
              + " or --file, not both");
    }
    String hint = reading == ReadAs.AUTO ? "; if they are parts of one, say --read-as degrees" : "";
    Notices listener =
        new Notices(Console.nameOf(file), console, found::add) {
          @Override
          public void sequence(long line, DegreeSequence degrees) {
            if (!found.isEmpty()) {
              error(line, "this command takes one sequence, and here is a second" + hint);
            }
            super.sequence(line, degrees);
          }
        };
    read(new TimedFile(file, command), reading, listener, console);
    return found.get(0);
  }

  private static void read(TimedFile source, ReadAs reading, Notices listener, Console console) {
    source.read(
        console,
        in -> {
          SequenceFiles.read(in, reading, listener);
          return listener;
        });
  }

  private ReadAs reading() {
    return readAs == null ? ReadAs.AUTO : Values.choice("--read-as", readAs, ReadAs.values());
  }

  private void requireSome() {
    if (isEmpty()) {
      throw new BadInputException(
          "a degree sequence is missing; give one such as 4,3^6, or --file");
    }
  }

  /** A pasted argument. With a file, that is what --read-as is about. */
  private void parse(String text, Console console, Consumer<DegreeSequence> answer) {
    SequenceFiles.parse(
        text,
        file == null ? reading() : ReadAs.AUTO,
        new Notices(Text.quote(text), console, answer));
  }

  public boolean isEmpty() {
    return arguments.isEmpty() && file == null;
  }

  /** The arguments, joined if the shell has plainly split one sequence. */
  public List<String> typed() {
    for (String argument : arguments) {
      int open = Text.depth(argument, "([{<", ")]}>");
      if (open > 0 || argument.matches("-?\\d+|.*[,/+*]|[/*].*|\\+\\D.*")) {
        return List.of(String.join(" ", arguments));
      }
    }
    return arguments;
  }

  /**
   * Answers every zero-free graphical sequence of some lengths if they are given, and otherwise
   * these.
   */
  public void forEach(
      @Nullable OrderRange order, Console console, Consumer<DegreeSequence> answer) {
    if (order != null) {
      requireNoneWith("--order");
      order.forEachSequence(answer);
      return;
    }
    requireSome();
    ReadAs reading = reading();
    for (String text : typed()) {
      attempt(console, () -> parse(text, console, answer));
    }
    if (file == null) {
      return;
    }
    TimedFile source = new TimedFile(file, command);
    Notices listener =
        new Notices(Console.nameOf(file), console, answer) {
          @Override
          public void sequence(long line, DegreeSequence degrees) {
            try {
              super.sequence(line, degrees);
            } catch (BadInputException e) {
              error(line, String.valueOf(e.getMessage()));
            } finally {
              source.restart();
            }
          }

          @Override
          public void error(long line, String message) {
            console.fail(Console.Exit.BAD_INPUT, place(line) + message);
            if (line > 0 && printsJson()) {
              console.println(new Json().put("line", line).put("error", message));
            }
          }
        };
    attempt(console, () -> read(source, reading, listener, console));
  }

  /** A caller that reads a row for each line must get one for a bad line too. */
  private boolean printsJson() {
    CommandLine.ParseResult given = requireNonNull(command).commandLine().getParseResult();
    return given.hasMatchedOption("--json")
        || given.matchedOptionValue("--format", "").equalsIgnoreCase("json");
  }

  public void requireNoneWith(String option) {
    if (!isEmpty() || readAs != null) {
      throw new BadInputException(
          option
              + " does not go with "
              + (file != null ? "--file" : readAs != null ? "--read-as" : "a sequence"));
    }
  }

  /** Prints the notes on an input, keeps its names, and refuses it at its first bad line. */
  private class Notices implements SequenceFiles.Listener {
    private final String name;
    private final Console errors;
    private final Consumer<DegreeSequence> answer;
    private List<String> coming = List.of();

    Notices(String name, Console errors, Consumer<DegreeSequence> answer) {
      this.name = name;
      this.errors = errors;
      this.answer = answer;
    }

    String place(long line) {
      return name + (line == 0 ? "" : ", line " + line) + ": ";
    }

    @Override
    public void names(List<String> vertices) {
      coming = vertices;
    }

    @Override
    public void sequence(long line, DegreeSequence degrees) {
      names = coming;
      coming = List.of();
      answer.accept(degrees);
    }

    @Override
    public void error(long line, String message) {
      throw new BadInputException("line " + line + ": " + message);
    }

    @Override
    public void note(long line, String message) {
      errors.note(place(line) + message);
    }
  }

  private static void attempt(Console console, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      console.fail(Console.Exit.BAD_INPUT, e.getMessage());
    }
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
