package trifree.decide.internal.solver;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.work.Attempt;
import trifree.model.internal.shared.Formula;

/**
 * A {@link SolverCommand} that works beside the portfolio, which looks in on it once a round. If it
 * fails, it warns and drops out.
 */
public final class OutsideSolver implements Attempt {
  private final SolverCommand command;
  private final Deadline deadline;
  private final Consumer<String> warnings;
  private final SolverFolder folder;
  private final ChildProcess child;
  private boolean ended;
  private volatile @Nullable Decision answer;

  /** Starts the command. For a proof, a file for it follows the DIMACS file. */
  public OutsideSolver(
      String command,
      Query query,
      Formula formula,
      boolean withProof,
      Deadline deadline,
      Consumer<String> warnings) {
    this.command = new SolverCommand(command);
    this.deadline = deadline;
    this.warnings = warnings;
    folder = new SolverFolder(this.command, query, formula);
    try {
      child = new ChildProcess(folder.words(withProof), deadline);
    } catch (IOException e) {
      folder.close();
      throw Failures.of("start", this.command, e);
    }
  }

  /** Whether a decision is this solver's answer. */
  public boolean gave(Decision decision) {
    return decision.equals(answer);
  }

  @Override
  public Optional<Decision> advance(long effort) {
    return await(deadline.within(Duration.ZERO));
  }

  /** Waits for the answer until a deadline. There is none if the solver failed. */
  public Optional<Decision> await(Deadline until) {
    OptionalInt exit = ended ? OptionalInt.empty() : child.awaitExit(until);
    deadline.check();
    if (exit.isEmpty()) {
      return Optional.empty();
    }
    ended = true;
    Decision decision;
    try {
      decision = folder.reply(exit.getAsInt(), child::lastError, deadline).decision(command);
    } catch (ProgramFailure e) {
      decision = new Decision.Unknown(String.valueOf(e.getMessage()));
    }
    if (decision instanceof Decision.Unknown) {
      warnings.accept(command + " was left out: " + decision.reason());
      return Optional.empty();
    }
    answer = decision;
    return Optional.of(decision);
  }

  /** After a no: writes the solver's proof as text, or returns false if it left none. */
  public boolean copyProof(Writer out) throws IOException {
    return folder.copyProof(out, deadline);
  }

  @Override
  public void stop() {
    try (folder) {
      child.close();
    } catch (IOException e) {
      throw Failures.of("stop", command, e);
    }
  }
}
