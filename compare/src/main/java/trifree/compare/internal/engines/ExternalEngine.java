package trifree.compare.internal.engines;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Engine;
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
 * {with}} and {@code {without}} stand for the degrees and the fixed pairs. It must exit with 0. A
 * sampler with {@code {count}} is started once for all the draws that are expected of a query.
 */
final class ExternalEngine extends TestedEngine {
  private static final List<String> PLACEHOLDERS = List.of("{}", "{with}", "{without}", "{count}");

  /** How long a program that printed garbage has to show that it was dying. */
  private static final Duration LAST_WORDS = Duration.ofMillis(200);

  private final ExternalProgram program;
  private final ShellCommand command;
  private final ProgramOutput output;
  private final Deque<Query> expected = new ConcurrentLinkedDeque<>();
  private final Deque<Reply> drawn = new ConcurrentLinkedDeque<>();
  private volatile boolean hasPrinted;

  ExternalEngine(ExternalProgram program, GraphEncoding encoding) {
    super(program.name(), program.prints(), Place.LAUNCHED);
    this.program = program;
    command =
        new ShellCommand(
            program.command(), PLACEHOLDERS.subList(0, prints() == Prints.SAMPLE ? 4 : 3));
    output = new ProgramOutput(program.prints(), encoding);
    if (!program.command().contains("{}")) {
      throw new BadInputException(
          "the external command "
              + Text.quote(program.command())
              + " has no {} to stand for the sequence; one that reads its inputs needs --resident");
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

  private List<String> words(Query query, long draws) {
    List<String> values = new ArrayList<>(ExternalProgram.spelled(query));
    if (prints() == Prints.SAMPLE) {
      values.add(Long.toString(draws));
    }
    return command.arguments(name(), values);
  }

  @Override
  public Engine fresh() {
    return new ExternalEngine(program, output.encoding());
  }

  @Override
  protected void expect(List<Query> queries, boolean last) {
    if (command.uses("{count}")) {
      drawn.clear();
      expected.clear();
      expected.addAll(queries);
    }
  }

  @Override
  protected Reply reply(Query query, Prints task, Budget budget, GraphSink sink) {
    if (!command.uses("{count}")) {
      return launch(words(query, 1), budget, in -> output.read(in, query, task, sink));
    }
    expected.poll();
    if (drawn.isEmpty()) {
      int draws = 1 + (int) expected.stream().takeWhile(query::equals).count();
      drawn.addAll(launch(words(query, draws), budget, in -> output.draws(in, query, draws)));
    }
    return drawn.remove();
  }

  private <T> T launch(List<String> words, Budget budget, Function<InputStream, T> reading) {
    Deadline deadline = budget.deadline();
    try (ChildProcess child = new ChildProcess(words, deadline);
        TimedInput timed = new TimedInput(child.output(), budget::deadline)) {
      try {
        return reading.apply(new Output(timed, child, deadline));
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
            words(query, 1),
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
