package trifree.decide.internal.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Engines;
import trifree.decide.internal.solver.KnownSolver.SecondFile;
import trifree.formats.internal.json.Json;
import trifree.model.ModelFormat;
import trifree.model.internal.shared.Formula;

/**
 * A user's shell command that runs a solver. In it {@code {dimacs}}, {@code {opb}}, {@code {opb24}}
 * or {@code {minizinc}} stands for the model's file. With none, it gets DIMACS as its last
 * argument.
 */
public final class SolverCommand {
  private static final String SECOND_FILE = "{second file}";
  private static final String OUTPUT_FILE = "{output file}";
  private static final Duration TIME_FOR_VERSION = Duration.ofSeconds(10);
  private static final Pattern SETTINGS =
      Pattern.compile("^((export\\s+)?\\w+=[^\\s;&]*[\\s;&]+)+");

  /** A file of sequences brings the same command again and again, and the shell is asked once. */
  private static volatile String lastFound = "true";

  private final String command;
  private final ModelFormat format;
  private final boolean placed;
  private final Optional<KnownSolver> known;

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
    known =
        Arrays.stream(KnownSolver.values())
            .filter(each -> each.upToName(command).isPresent())
            .min(Comparator.comparing(each -> each.upToName(command).orElseThrow().length()));
  }

  private static String placeholder(ModelFormat format) {
    return "{" + Json.name(format) + "}";
  }

  private static String firstWord(String text) {
    return text.split("\\s", 2)[0];
  }

  /** The name of its program, without the folder or the variables that are set for it. */
  public String program() {
    String word = firstWord(SETTINGS.matcher(command).replaceFirst(""));
    return word.substring(word.lastIndexOf('/') + 1);
  }

  /** Refuses a command that is blank, or whose first word plainly names no program. */
  public SolverCommand requireProgram() {
    if (!command.equals(lastFound)
        && (command.isEmpty() || new ShellCommand(command, List.of()).lacksProgram())) {
      throw new BadInputException(
          "cannot run the solver " + Text.quote(firstWord(command)) + ": there is no such program");
    }
    lastFound = command;
    return this;
  }

  /**
   * The version that a known solver reports. The command is run up to the solver's name, so that
   * its folder and its variables choose the same program as in a real run.
   */
  public Optional<String> version() {
    if (known.isEmpty() || known.get().versionOption.isEmpty()) {
      return Optional.empty();
    }
    KnownSolver solver = known.get();
    String asking = solver.upToName(command).orElseThrow() + " " + solver.versionOption;
    List<String> words =
        new ShellCommand(asking, List.of(placeholder(format)))
            .arguments("sh", List.of("/dev/null"));
    try (ChildProcess child = new ChildProcess(words, Deadline.never().within(TIME_FOR_VERSION))) {
      return solver.versionIn(new String(child.output().readNBytes(1 << 12), UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * What to add to the message about a proof that did not check. Kissat 4 adds variables by
   * default, in steps that are DRAT but not DRUP.
   */
  public String proofAdvice() {
    return known.equals(Optional.of(KnownSolver.KISSAT)) && !command.contains("factor")
        ? "; Kissat 4 needs --factor=false, since the checker takes no new variables"
        : "";
  }

  /** Writes the model of a query, for a caller that starts the solver and times it alone. */
  public SolverFolder prepare(Query query, Deadline deadline) {
    Engines.require(Formula.refusal(query));
    return new SolverFolder(this, query, new Formula(query, deadline));
  }

  ModelFormat format() {
    return format;
  }

  /**
   * The words that start it. The file for the result or for the proof follows the model, where the
   * solver takes one.
   */
  List<String> words(Path model, Path output, Path result, Path proof, boolean withProof) {
    SecondFile second =
        format == ModelFormat.DIMACS
            ? known.map(solver -> solver.secondFile).orElse(SecondFile.PROOF)
            : SecondFile.NONE;
    boolean getsSecond = second == SecondFile.RESULT || (second == SecondFile.PROOF && withProof);
    String place = placeholder(format);
    String run =
        (placed ? command : command + " " + place)
            .replace(place, getsSecond ? place + " " + SECOND_FILE : place);
    Path secondFile = second == SecondFile.RESULT ? result : proof;
    return new ShellCommand(
            "exec >" + OUTPUT_FILE + "; " + run, List.of(place, SECOND_FILE, OUTPUT_FILE))
        .arguments("sh", List.of(model.toString(), secondFile.toString(), output.toString()));
  }

  @Override
  public String toString() {
    return "the solver " + Text.quote(command);
  }
}
