package trifree.decide.internal.solver;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.model.ModelFormat;

/**
 * A user's shell command that runs a solver. In it {@code {dimacs}}, {@code {opb}}, {@code {opb24}}
 * or {@code {minizinc}} stands for the model's file. With none, it gets DIMACS as its last
 * argument.
 */
public final class SolverCommand {
  /** These print no assignment, and write it to the file that follows the model. */
  private static final Pattern WRITES_RESULT = anyOf("minisat2?|glucose");

  /** These take the file that follows the model for something other than a DRAT proof. */
  private static final Pattern WRITES_NO_PROOF = anyOf("picosat|clasp|cryptominisat5?");

  private final String command;
  private final ModelFormat format;
  private final boolean placed;

  /** Reads a command, and refuses one that asks for two formats. */
  public SolverCommand(String command) {
    this.command = command.strip();
    List<ModelFormat> asked =
        Arrays.stream(ModelFormat.values())
            .filter(each -> command.contains(placeholder(each)))
            .toList();
    if (asked.size() > 1) {
      throw new BadInputException(
          "%s has %s and %s, but gets one model"
              .formatted(this, placeholder(asked.get(0)), placeholder(asked.get(1))));
    }
    placed = !asked.isEmpty();
    format = placed ? asked.get(0) : ModelFormat.DIMACS;
  }

  private static String placeholder(ModelFormat format) {
    return "{" + Json.name(format) + "}";
  }

  private static Pattern anyOf(String programs) {
    return Pattern.compile("(^|[\\s/'\"])(" + programs + ")(_static|_release)?($|[\\s'\"])");
  }

  private String firstWord() {
    return command.split("\\s", 2)[0];
  }

  /** The name of its program, without the folder. */
  public String program() {
    return firstWord().substring(firstWord().lastIndexOf('/') + 1);
  }

  /** Refuses a command that is blank, or whose first word plainly names no program. */
  public SolverCommand requireProgram() {
    String program = firstWord();
    Stream<String> folders =
        program.contains("/")
            ? Stream.of("")
            : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
    boolean plain =
        program.matches("[\\w./+-]+")
            && !List.of("exec", "cd", "ulimit", "time", ".").contains(program);
    if (program.isEmpty()
        || (plain
            && folders
                .map(each -> Path.of(each).resolve(program))
                .noneMatch(path -> Files.isRegularFile(path) && Files.isExecutable(path)))) {
      throw new BadInputException(
          "cannot run the solver " + Text.quote(program) + ": there is no such program");
    }
    return this;
  }

  ModelFormat format() {
    return format;
  }

  /**
   * The words that start it. The files are the shell's parameters, never its text. The file for the
   * result or for the proof follows the model, where the solver takes one.
   */
  List<String> words(Path model, Path output, Path result, Path proof, boolean withProof) {
    boolean writesResult = WRITES_RESULT.matcher(command).find();
    boolean second =
        format == ModelFormat.DIMACS
            && (writesResult || (withProof && !WRITES_NO_PROOF.matcher(command).find()));
    String place = placeholder(format);
    String script =
        new ShellCommand(
                (placed ? command : command + " " + place)
                    .replace(place, second ? place + " {second file}" : place),
                List.of(place, "{second file}"))
            .script();
    return Stream.concat(
            Stream.of("sh", "-c", "exec >\"$1\"; shift; " + script, "sh"),
            Stream.of(output, model, writesResult ? result : proof)
                .limit(second ? 3 : 2)
                .map(Path::toString))
        .toList();
  }

  @Override
  public String toString() {
    return "the solver " + Text.quote(command);
  }
}
