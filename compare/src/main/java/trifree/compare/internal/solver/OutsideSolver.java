package trifree.compare.internal.solver;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.compare.internal.process.ChildProcess;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.text.Text;
import trifree.core.internal.work.Attempt;
import trifree.model.internal.door.Formula;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * A command that takes a DIMACS file and answers in the SAT Competition's format. It works beside
 * the portfolio, which looks in on it once a round. If it fails, it warns and drops out.
 */
public final class OutsideSolver implements Attempt {
  private static final String UNSATISFIABLE = " found the clauses unsatisfiable";

  private final String command;
  private final Query query;
  private final Formula formula;
  private final Deadline deadline;
  private final Consumer<String> warnings;
  private final Path folder;
  private @Nullable ChildProcess child;
  private boolean ended;

  /**
   * Starts the command. For a proof, a file for it follows the DIMACS file as a further argument.
   */
  public OutsideSolver(
      String command,
      Query query,
      Formula formula,
      boolean withProof,
      Deadline deadline,
      Consumer<String> warnings) {
    this.command = command;
    this.query = query;
    this.formula = formula;
    this.deadline = deadline;
    this.warnings = warnings;
    try {
      folder = Files.createTempDirectory("trifree-solver");
    } catch (IOException e) {
      throw Failures.of("create", "a temporary folder", e);
    }
    folder.toFile().deleteOnExit();
    List<String> words =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "exec >\"$1\"; shift; " + command.strip() + " \"$@\"",
                "sh",
                file("answer").toString(),
                file("model.cnf").toString()));
    if (withProof) {
      words.add(file("proof").toString());
    }
    try {
      try (Writer out = Files.newBufferedWriter(folder.resolve("model.cnf"))) {
        formula.write(out);
      }
      child = new ChildProcess(words, deadline);
    } catch (IOException e) {
      stop();
      throw Failures.of("start", name(), e);
    }
  }

  /** Refuses a command that is blank, or whose first word plainly names no program. */
  public static void requireProgram(String command) {
    String program = command.strip().split("\\s", 2)[0];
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
  }

  /** Whether a no is an outside solver's. */
  public static boolean gave(Decision.No no) {
    return no.reason().endsWith(UNSATISFIABLE);
  }

  private Path file(String name) {
    Path path = folder.resolve(name);
    path.toFile().deleteOnExit();
    return path;
  }

  private String name() {
    return "the solver " + Text.quote(command.strip());
  }

  @Override
  public Optional<Decision> advance(long effort) {
    return await(deadline.within(Duration.ZERO));
  }

  /** Waits for the answer until a deadline. There is none if the solver failed. */
  public Optional<Decision> await(Deadline until) {
    OptionalInt exit = ended || child == null ? OptionalInt.empty() : child.awaitExit(until);
    deadline.check();
    if (child == null || exit.isEmpty()) {
      return Optional.empty();
    }
    ended = true;
    try {
      return Optional.of(answer(exit.getAsInt(), child));
    } catch (BadInputException e) {
      warnings.accept(name() + " was left out: " + e.getMessage());
    } catch (IOException | NumberFormatException e) {
      warnings.accept(name() + " was left out: its answer cannot be read");
    }
    return Optional.empty();
  }

  private Decision answer(int exit, ChildProcess process) throws IOException {
    Set<String> verdicts = new HashSet<>();
    BitSet truth = new BitSet();
    try (BufferedReader in =
        Files.newBufferedReader(folder.resolve("answer"), StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        deadline.check();
        if (line.startsWith("s ")) {
          verdicts.add(line.substring(2).strip());
        } else if (line.startsWith("v ")) {
          Arrays.stream(line.strip().split("\\s+"))
              .skip(1)
              .mapToInt(Integer::parseInt)
              .filter(literal -> literal > 0 && literal <= query.order() * query.order())
              .forEach(truth::set);
        }
      }
    }
    if (verdicts.equals(Set.of("UNSATISFIABLE")) && (exit == 0 || exit == 20)) {
      return new Decision.No("search", name() + UNSATISFIABLE);
    }
    if (!verdicts.equals(Set.of("SATISFIABLE"))) {
      throw new BadInputException(
          "it ended with exit code "
              + exit
              + " and no clear line 's SATISFIABLE' or 's UNSATISFIABLE'"
              + process.lastError());
    }
    Graph graph = formula.graph(truth::get);
    Optional<String> fault = GraphChecker.fault(query, graph, deadline);
    if (fault.isPresent()) {
      throw new BadInputException("its yes is wrong: " + fault.get());
    }
    return new Decision.Yes(graph, "found by " + name());
  }

  /** After a no: writes the solver's proof as text, or returns false if it left none. */
  public boolean copyProof(Writer out) throws IOException {
    if (!Files.exists(folder.resolve("proof"))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(folder.resolve("proof"))) {
      DratText.copy(in, out, deadline);
    }
    return true;
  }

  @Override
  public void stop() {
    try {
      if (child != null) {
        child.close();
      }
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(each);
        }
      }
    } catch (IOException e) {
      throw Failures.of("remove", folder, e);
    }
  }
}
