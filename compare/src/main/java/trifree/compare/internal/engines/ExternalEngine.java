package trifree.compare.internal.engines;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.GraphEncoding;
import trifree.core.GraphSink;
import trifree.core.Query;
import trifree.core.internal.files.BlockInput;
import trifree.core.internal.files.TimedInput;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;

/**
 * Another program as an engine, started for each query. In its shell command, {@code {}}, {@code
 * {with}} and {@code {without}} stand for the degrees and the fixed pairs. It must exit with 0.
 */
final class ExternalEngine extends TestedEngine {
  private static final List<String> PLACEHOLDERS = List.of("{}", "{with}", "{without}");

  /** How long a program that printed garbage has to show that it was dying. */
  private static final Duration LAST_WORDS = Duration.ofMillis(200);

  private final ExternalProgram program;
  private final ShellCommand command;
  private final ProgramOutput output;
  private volatile boolean hasPrinted;

  ExternalEngine(ExternalProgram program, GraphEncoding encoding) {
    super(program.name(), program.prints(), Place.LAUNCHED);
    this.program = program;
    command = new ShellCommand(program.command(), PLACEHOLDERS);
    output = new ProgramOutput(program.prints(), encoding);
    if (!program.command().contains("{}")) {
      throw new BadInputException(
          "the external command "
              + Text.quote(program.command())
              + " has no {} to stand for the sequence");
    }
  }

  @Override
  public Optional<String> command() {
    return Optional.of(program.command());
  }

  @Override
  public Optional<String> refusal(Query query) {
    List<String> lacking = new ArrayList<>();
    if (query.requiredEdges().length > 0 && !command.uses("{with}")) {
      lacking.add("{with}");
    }
    if (query.forbiddenEdges().length > 0 && !command.uses("{without}")) {
      lacking.add("{without}");
    }
    return program
        .refusal(query)
        .or(
            () ->
                lacking.isEmpty()
                    ? command.refusal(ExternalProgram.spelled(query))
                    : Optional.of(
                        "the external command has no "
                            + String.join(" and no ", lacking)
                            + " to stand for the fixed and forbidden edges"));
  }

  private List<String> words(Query query) {
    return command.arguments(name(), ExternalProgram.spelled(query));
  }

  @Override
  protected Reply reply(Query query, Prints task, Budget budget, GraphSink sink) {
    Deadline deadline = budget.deadline();
    try (ChildProcess child = new ChildProcess(words(query), deadline);
        TimedInput timed = new TimedInput(child.output(), budget::deadline)) {
      try {
        return output.read(new Output(timed, child, deadline), query, task, sink);
      } catch (ProgramFailure e) {
        child.awaitExit(deadline.within(LAST_WORDS)).ifPresent(exit -> end(child, exit));
        throw e;
      }
    } catch (IOException e) {
      throw program.notStarted(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public boolean dropsOutput() {
    return true;
  }

  /**
   * Its output is dropped, so that reading it costs the program nothing. One that prints graphs has
   * decided as soon as it has printed the first.
   */
  @Override
  protected Run timed(Query query, Prints task, Budget budget) {
    Launch launch =
        Launch.of(
            words(query),
            budget.deadline(),
            in ->
                lists()
                    && Judge.decides(task)
                    && output.read(in, query, task, graph -> true) instanceof Reply.Yes);
    return launch.run(
        query,
        exit -> {
          if (exit != 0) {
            throw ExternalProgram.crash(exit, launch.lastError());
          }
          return new Reply.Unread();
        });
  }

  /**
   * The program's output, which has an end only if the program ended well. So the half line of one
   * that was stopped, or died, is never read.
   */
  private final class Output extends BlockInput {
    private final InputStream in;
    private final ChildProcess child;
    private final Deadline deadline;

    Output(InputStream in, ChildProcess child, Deadline deadline) {
      this.in = in;
      this.child = child;
      this.deadline = deadline;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      hasPrinted = hasPrinted || read > 0;
      if (read < 0) {
        end(child, child.awaitExit(deadline).orElseThrow(OutOfTime::new));
      }
      return read;
    }
  }

  private void end(ChildProcess child, int exit) {
    if (child.wasStopped()) {
      throw new OutOfTime();
    }
    if (!hasPrinted && command.neverStarted(exit)) {
      throw program.notStarted("exit code " + exit + child.lastError());
    }
    if (exit != 0) {
      throw ExternalProgram.crash(exit, child.lastError());
    }
  }
}
