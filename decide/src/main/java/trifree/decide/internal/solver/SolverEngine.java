package trifree.decide.internal.solver;

import java.util.Optional;
import trifree.core.Deadline;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.model.internal.shared.Formula;

/** An outside solver, for a caller that starts it and times it alone. */
public record SolverEngine(String name, String command) {
  /** Refuses a command that cannot be run. */
  public SolverEngine {
    new SolverCommand(command).requireProgram();
  }

  /** Why there is no model of a query, if there is none. */
  public Optional<String> refusal(Query query) {
    return Formula.refusal(query);
  }

  /** The version that the solver reports, if it is one that we know how to ask. */
  public Optional<String> version() {
    return new SolverCommand(command).version();
  }

  /** Writes the model. */
  public SolverFolder prepare(Query query, Deadline deadline) {
    Engines.require(refusal(query));
    return new SolverFolder(new SolverCommand(command), query, new Formula(query, deadline));
  }
}
