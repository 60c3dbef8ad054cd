package trifree.decide.internal.solver;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.Failures;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.work.Engines;
import trifree.model.internal.shared.Formula;

/** An outside solver as an engine, which only decides. */
public record SolverEngine(String name, String command) implements Engine {
  /** Refuses a command that cannot be run. */
  public SolverEngine {
    OutsideSolver.requireProgram(command);
  }

  @Override
  public boolean lists() {
    return false;
  }

  @Override
  public Optional<String> refusal(Query query) {
    return Formula.refusal(query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    throw new BadInputException("the solver " + name + " decides, but does not list or count");
  }

  /** The version that the solver reports, if it is one that we know how to ask. */
  public Optional<String> version() {
    return new SolverCommand(command).version();
  }

  /** Writes the model, for a caller that starts the solver itself and times only that. */
  public SolverFolder prepare(Query query, Deadline deadline) {
    Engines.require(refusal(query));
    return new SolverFolder(new SolverCommand(command), query, new Formula(query, deadline));
  }

  /**
   * It is unknown if the solver gave up or showed no solution, or if the deadline has passed.
   *
   * @throws ProgramFailure if it ended with an error, gave no clear answer, or its graph is wrong
   */
  @Override
  public Decision decide(Query query, Budget budget) {
    return Decision.of(
        Outcome.of(() -> reply(query, budget.deadline()).decision(new SolverCommand(command))));
  }

  /** Like {@link #decide}, but a yes needs no solution, and the deadline throws. */
  public SolverAnswer reply(Query query, Deadline deadline) {
    try (SolverFolder folder = prepare(query, deadline);
        ChildProcess child = new ChildProcess(folder.words(false), deadline)) {
      OptionalInt exit = child.awaitExit(deadline);
      deadline.check();
      return folder.reply(exit.orElseThrow(), child::lastError, deadline);
    } catch (IOException e) {
      throw Failures.of("run", "the solver " + name, e);
    }
  }
}
