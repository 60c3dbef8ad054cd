package trifree.compare.internal.engines;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.CannotRun;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.threads.GaveUp;
import trifree.core.internal.threads.OutOfTime;
import trifree.decide.internal.solver.SolverAnswer;
import trifree.decide.internal.solver.SolverCommand;
import trifree.decide.internal.solver.SolverFolder;
import trifree.model.internal.shared.Formula;

/** An outside solver on trifree's model. The model is written before any clock starts. */
public final class SolverProgram extends TestedEngine {
  private final String command;
  private final SolverCommand solver;
  private final Map<Query, SolverFolder> models = new ConcurrentHashMap<>();

  private @Nullable String version;

  public SolverProgram(String name, String command) {
    super(name, Prints.ANSWER, Place.LAUNCHED);
    this.command = command;
    solver = new SolverCommand(command).requireProgram();
  }

  @Override
  public Optional<String> command() {
    return Optional.of(command);
  }

  /** The solver is asked once. */
  @Override
  public synchronized Optional<String> version() {
    version = version == null ? solver.version().orElse("") : version;
    return Optional.of(version).filter(known -> !known.isEmpty());
  }

  @Override
  public boolean readsModel() {
    return true;
  }

  @Override
  public Optional<String> refusal(Query query) {
    return Formula.refusal(query.withLabeling(Labeling.LABELED));
  }

  @Override
  protected Reply reply(Query query, Prints task, Budget budget, GraphSink sink) {
    try (SolverFolder folder = prepare(query, budget.deadline())) {
      Reply reply = solve(folder, query, budget.deadline()).reply();
      if (!reply.finished()) {
        throw new OutOfTime();
      }
      return reply;
    }
  }

  @Override
  protected Run timed(Query query, Prints task, Budget budget) {
    return solve(requireNonNull(models.get(query)), query, budget.deadline());
  }

  @Override
  public Runnable prepareToTime(Query query) {
    SolverFolder folder = prepare(query, Deadline.never());
    models.put(query, folder);
    return () -> {
      models.remove(query);
      folder.close();
    };
  }

  private SolverFolder prepare(Query query, Deadline deadline) {
    try {
      return solver.prepare(query.withLabeling(Labeling.LABELED), deadline);
    } catch (BadInputException | UncheckedIOException ours) {
      throw new CannotRun(String.valueOf(ours.getMessage()));
    }
  }

  private Run solve(SolverFolder folder, Query query, Deadline deadline) {
    Launch launch = Launch.of(folder.words(false), deadline, output -> false);
    return launch.run(
        query,
        exit -> {
          if (exit == 126 || exit == 127) {
            throw new CannotRun("cannot run the solver " + name() + launch.lastError());
          }
          SolverAnswer said = folder.reply(exit, launch::lastError, Deadline.never());
          return switch (said.verdict()) {
            case YES -> new Reply.Yes(said.witness());
            case NO -> new Reply.No();
            case GAVE_UP -> throw new GaveUp("it gave up");
          };
        });
  }
}
