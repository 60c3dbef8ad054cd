package trifree.decide.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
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

  @Override
  public Decision decide(Query query, Budget budget) {
    Engines.require(refusal(query));
    return Decision.of(
        Outcome.of(
            () -> {
              List<String> warnings = new ArrayList<>();
              Formula formula = new Formula(query, budget.deadline());
              OutsideSolver solver =
                  new OutsideSolver(
                      command, query, formula, false, budget.deadline(), warnings::add);
              try {
                return solver
                    .await(budget.deadline())
                    .orElseGet(() -> new Decision.Unknown(String.join("; ", warnings)));
              } finally {
                solver.stop();
              }
            }));
  }
}
