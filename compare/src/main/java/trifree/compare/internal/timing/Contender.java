package trifree.compare.internal.timing;

import java.util.Optional;
import trifree.compare.bench.Bench.Task;
import trifree.compare.check.Prints;
import trifree.compare.internal.engines.ExternalEngine;
import trifree.compare.internal.engines.OnePerClass;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.decide.internal.solver.SolverEngine;
import trifree.formats.internal.json.Json;

/** An engine that is ready to run one task on one query, any number of times. */
public interface Contender extends AutoCloseable {
  /**
   * One run.
   *
   * @param answer the count, or yes or no, unless the run did not finish or its output was dropped
   * @param witnessed whether it is a yes whose graph was checked
   */
  record Lap(
      double seconds, boolean finished, Optional<String> answer, boolean witnessed, long nodes) {}

  /** Whether an engine gives enough for a task. */
  static boolean suits(Engine engine, Task task) {
    Prints most = engine instanceof SolverEngine ? Prints.ANSWER : ExternalEngine.printsOf(engine);
    return switch (task) {
      case ENUMERATE -> most == Prints.GRAPHS;
      case COUNT -> most != Prints.ANSWER;
      case DECIDE -> true;
    };
  }

  /** Prepares an engine, or throws its refusal. */
  static Contender of(Engine engine, Query query, Task task) {
    if (!suits(engine, task)) {
      throw new BadInputException(
          "the task " + Json.name(task) + " does not go with the engine " + engine.name());
    }
    if (engine instanceof SolverEngine solver) {
      Engines.require(solver.refusal(query));
      return new SolverContender(solver, query);
    }
    if (engine instanceof ExternalEngine program) {
      Engines.require(program.refusal(query));
      return new ProgramContender(program, query, task);
    }
    return new EngineContender(OnePerClass.ifNeeded(engine, query), query, task);
  }

  /** The engine that does the work. */
  Engine engine();

  /** Whether each run starts a shell. */
  boolean launches();

  /**
   * Runs against the clock. The time is that of the work alone, without any check.
   *
   * @throws WrongAnswer if the run shows a fault by itself
   */
  Lap run(Budget budget);

  /** An untimed run that reads the answer, if the timed ones drop it. */
  default Optional<Lap> rehearse(SecondOpinion opinion, Budget budget) {
    return Optional.empty();
  }

  @Override
  default void close() {}
}
