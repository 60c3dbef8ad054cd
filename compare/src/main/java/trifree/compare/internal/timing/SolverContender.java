package trifree.compare.internal.timing;

import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.decide.internal.solver.SolverAnswer;
import trifree.decide.internal.solver.SolverAnswer.Verdict;
import trifree.decide.internal.solver.SolverCommand;
import trifree.decide.internal.solver.SolverEngine;
import trifree.decide.internal.solver.SolverFolder;
import trifree.model.internal.shared.Formula;

/** An outside solver. Its model is written once, before any clock starts. */
final class SolverContender implements Contender {
  private final SolverEngine engine;
  private final SolverFolder folder;

  SolverContender(SolverEngine engine, Query query) {
    this.engine = engine;
    folder =
        new SolverFolder(
            new SolverCommand(engine.command()), query, new Formula(query, Deadline.never()));
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public boolean launches() {
    return true;
  }

  @Override
  public Lap run(Budget budget) {
    Launch launch = Launch.of(folder.words(false), budget.deadline(), output -> false);
    SolverAnswer said = new SolverAnswer(Verdict.GAVE_UP, Optional.empty());
    if (launch.exit().isPresent()) {
      try {
        said = folder.answer(launch.exit().getAsInt(), launch::lastError, Deadline.never());
      } catch (BadInputException e) {
        if (launch.neverStarted()) {
          throw new BadInputException(
              "cannot run the solver " + engine.name() + launch.lastError());
        }
        throw new WrongAnswer(String.valueOf(e.getMessage()));
      }
    }
    Optional<String> answer =
        Optional.of(said.verdict())
            .filter(verdict -> verdict != Verdict.GAVE_UP)
            .map(verdict -> SecondOpinion.word(verdict == Verdict.YES));
    return new Lap(launch.seconds(), answer.isPresent(), answer, said.witness().isPresent(), 0);
  }

  @Override
  public void close() {
    folder.close();
  }
}
