package trifree.decide.internal.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.files.TemporaryFiles;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.process.ProgramFailure.Cause;
import trifree.decide.internal.solver.SolverAnswer.Verdict;
import trifree.model.internal.shared.Formula;
import trifree.oracle.internal.graph.GraphChecker;

/** The temporary files through which a solver gets one model and answers, any number of times. */
public final class SolverFolder implements AutoCloseable {
  private final SolverCommand command;
  private final Query query;
  private final Formula formula;
  private final Path folder;
  private final Path model;
  private final Path output;
  private final Path result;
  private final Path proof;

  /** Writes the model. MiniZinc, for one, needs the usual ending on its file. */
  public SolverFolder(SolverCommand command, Query query, Formula formula) {
    this.command = command;
    this.query = query;
    this.formula = formula;
    try {
      folder = Files.createTempDirectory(TemporaryFiles.folder(), "trifree-solver");
    } catch (IOException e) {
      throw TemporaryFiles.failure(e);
    }
    folder.toFile().deleteOnExit();
    model =
        file(
            switch (command.format()) {
              case DIMACS -> "model.cnf";
              case OPB, OPB24 -> "model.opb";
              case MINIZINC -> "model.mzn";
            });
    output = file("output");
    result = file("result");
    proof = file("proof");
    boolean written = false;
    try (Writer out = Files.newBufferedWriter(model)) {
      formula.write(command.format(), out);
      written = true;
    } catch (IOException e) {
      throw Failures.of("write", model, e);
    } finally {
      if (!written) {
        close();
      }
    }
  }

  private Path file(String name) {
    Path path = folder.resolve(name);
    path.toFile().deleteOnExit();
    return path;
  }

  /** The words that start the solver. */
  public List<String> words(boolean withProof) {
    return command.words(model, output, result, proof, withProof);
  }

  /**
   * The answer of the run that just ended.
   *
   * @param lastError what the solver last wrote to its standard error, for a message
   * @throws ProgramFailure if it ended with an error, gave no clear answer, or its graph is wrong
   */
  public SolverAnswer reply(int exit, Supplier<String> lastError, Deadline deadline) {
    SolverOutput said = new SolverOutput(query.order());
    Optional<Graph> witness;
    try {
      said.read(output, false, deadline);
      said.read(result, true, deadline);
      Files.deleteIfExists(result);
      witness = said.verdict().filter(Verdict.YES::equals).flatMap(yes -> said.graph(formula));
    } catch (IOException | NumberFormatException e) {
      throw failure(Verdict.YES.allows(exit), "its answer cannot be read");
    } catch (BadInputException noGraph) {
      throw failure(Verdict.YES.allows(exit), "its yes is wrong: " + noGraph.getMessage());
    }
    if (said.verdict().isEmpty()) {
      throw failure(
          Verdict.YES.allows(exit) || Verdict.NO.allows(exit),
          "it ended with exit code %d and no clear line such as 's SATISFIABLE'%s"
              .formatted(exit, lastError.get()));
    }
    Verdict verdict = said.verdict().get();
    Optional<String> fault = witness.flatMap(graph -> GraphChecker.fault(query, graph, deadline));
    if (!verdict.allows(exit) && (witness.isEmpty() || fault.isPresent())) {
      throw failure(false, "it failed with exit code " + exit + lastError.get());
    }
    if (fault.isPresent()) {
      throw failure(true, "its yes is wrong: " + fault.get());
    }
    return new SolverAnswer(verdict, witness);
  }

  private static ProgramFailure failure(boolean endedWell, String message) {
    return new ProgramFailure(endedWell ? Cause.GARBAGE : Cause.CRASH, message);
  }

  /** After a no: writes the solver's proof as text, or returns false if it left none. */
  boolean copyProof(Writer out, Deadline deadline) throws IOException {
    if (!Files.exists(proof)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(proof)) {
      DratText.copy(in, out, deadline);
    }
    return true;
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(each);
      }
    } catch (IOException e) {
      throw Failures.of("remove", folder, e);
    }
  }
}
