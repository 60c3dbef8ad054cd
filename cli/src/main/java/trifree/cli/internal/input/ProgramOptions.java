package trifree.cli.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import trifree.compare.check.Prints;
import trifree.compare.internal.engines.EngineNames;
import trifree.compare.internal.engines.ExternalProgram;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** The options that add other programs to the engines. Their order on the line matters. */
public final class ProgramOptions {
  private static final Set<String> NAMED = Set.of("--external", "--solver");

  @Option(
      names = "--external",
      paramLabel = "COMMAND",
      description =
          "A program as one more engine. {} stands for the degrees, such as 3,3,2,2,2. It may be"
              + " repeated.")
  List<String> commands = new ArrayList<>();

  @Option(
      names = "--prints",
      paramLabel = "WHAT",
      description =
          "What the programs print: graphs (the default), count, answer or one. If it is repeated,"
              + " each holds for the programs after it.")
  List<String> printed = new ArrayList<>();

  @Option(
      names = "--resident",
      description =
          "The programs after it have no {}. Each is started once, and reads one input a line.")
  List<Boolean> residents = new ArrayList<>();

  @Option(names = "--name", paramLabel = "NAME", description = "Names the program after it.")
  List<String> names = new ArrayList<>();

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** The programs of {@code --external}, in their order. */
  public List<ExternalProgram> programs() {
    if (commands.isEmpty() && (!printed.isEmpty() || !residents.isEmpty())) {
      throw new BadInputException(
          (printed.isEmpty() ? "--resident" : "--prints") + " needs --external");
    }
    List<Optional<String>> given = namesOf("--external");
    List<ExternalProgram> programs = new ArrayList<>();
    int passed = printed.size() == 1 ? 1 : 0;
    boolean unused = false;
    // Like a single --prints, one that follows all the programs holds for all of them.
    boolean resident = options().indexOf("--resident") > options().lastIndexOf("--external");
    for (String option : options()) {
      if (option.equals("--prints") && printed.size() > 1) {
        passed++;
        unused = true;
      } else if (option.equals("--resident")) {
        resident = true;
      } else if (option.equals("--external")) {
        int place = programs.size();
        String prints = passed == 0 ? "graphs" : printed.get(passed - 1);
        programs.add(
            new ExternalProgram(
                given.get(place).orElse(ExternalProgram.defaultName(place)),
                commands.get(place),
                Values.choice("--prints", prints, Prints.values()),
                resident));
        unused = false;
      }
    }
    programs.forEach(program -> program.engine().requireNoSampler());
    if (unused) {
      throw new BadInputException("a repeated --prints must come before its --external");
    }
    if (programs.stream().map(ExternalProgram::name).distinct().count() < programs.size()) {
      throw new BadInputException("--name gives two programs the same name");
    }
    return programs;
  }

  /** For each use of {@code --external}, or of {@code --solver}, the name that came before it. */
  public List<Optional<String>> namesOf(String wanted) {
    requireGoodNames();
    List<Optional<String>> found = new ArrayList<>();
    int used = 0;
    boolean waiting = false;
    for (String option : options()) {
      if (option.equals("--name")) {
        if (waiting) {
          break;
        }
        waiting = true;
      } else if (NAMED.contains(option)) {
        if (option.equals(wanted)) {
          found.add(waiting ? Optional.of(names.get(used)) : Optional.empty());
        }
        used += waiting ? 1 : 0;
        waiting = false;
      }
    }
    if (waiting) {
      throw new BadInputException(
          "--name " + Text.quote(names.get(used)) + " must come before the program that it names");
    }
    return found;
  }

  private void requireGoodNames() {
    Set<String> taken = new HashSet<>(EngineNames.names());
    for (String name : names) {
      if (name.isBlank() || !name.equals(Text.oneLine(name)) || !taken.add(name)) {
        throw new BadInputException(
            "--name takes one line that names no other engine or program, not " + Text.quote(name));
      }
    }
  }

  private List<String> options() {
    return requireNonNull(command).commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }
}
