package trifree.compare.internal.engines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trifree.compare.check.Prints;
import trifree.compare.check.Programs;
import trifree.compare.internal.run.CannotRun;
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
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.GaveUp;
import trifree.core.internal.threads.OutOfTime;
import trifree.formats.internal.json.Json;

/**
 * A program that is started once, reads one input a line and replies to each. Its reply is one
 * line, or for graphs any lines and then a dot. It is started anew after it had to be stopped.
 *
 * <p>The inputs that are expected are written ahead, since a round trip for each would cost far
 * more than most programs do.
 */
public final class ResidentEngine extends TestedEngine implements Programs.Resident {
  /** Its first reply gets at least so long, since no start has been seen yet. */
  private static final Duration FIRST_START = Duration.ofSeconds(5);

  /** How soon a program that was only waiting for input reacts to its end. */
  private static final Duration AT_ONCE = Duration.ofMillis(300);

  private static final int MANY_AHEAD = 200;
  private static final long PAUSE_IF_MANY = 300_000;

  private final ExternalProgram program;
  private final ShellCommand command;
  private final ProgramOutput output;
  private final Deque<Query> unanswered = new ArrayDeque<>();
  private volatile @Nullable ResidentProcess process;
  private volatile @Nullable Duration startUp;
  private volatile boolean warm;
  private boolean withPairs;
  private boolean endsAfterThese;
  private int heldBack;

  public ResidentEngine(ExternalProgram program, GraphEncoding encoding) {
    super(program.name(), program.prints(), Place.RESIDENT);
    this.program = program;
    command = new ShellCommand(program.command(), List.of());
    output = new ProgramOutput(program.prints(), encoding);
    if (program.command().contains("{}")) {
      throw new BadInputException(
          "with --resident, the command reads its inputs and has no {}, but "
              + Text.quote(program.command())
              + " has one");
    }
    if (encoding == GraphEncoding.SHORTCODE || (encoding == GraphEncoding.MATRIX && !lists())) {
      throw new BadInputException(
          "--format "
              + Json.name(encoding)
              + " does not go with --resident, whose replies are lines");
    }
  }

  @Override
  public Optional<String> refusal(Query query) {
    return program.refusal(query);
  }

  @Override
  public synchronized Engine fresh() {
    ResidentEngine copy = new ResidentEngine(program, output.encoding());
    copy.withPairs = withPairs;
    copy.startUp = startUp;
    return copy;
  }

  @Override
  public synchronized void expectPairs() {
    withPairs = true;
  }

  @Override
  protected Duration withStart(Duration limit) {
    Duration known = startUp;
    return warm
        ? limit
        : known != null
            ? limit.plus(known.multipliedBy(3))
            : Collections.max(List.of(limit, FIRST_START));
  }

  @Override
  public Optional<String> command() {
    return Optional.of(program.command());
  }

  @Override
  public boolean dropsOutput() {
    return true;
  }

  private String spelled(Query query) {
    withPairs |= query.hasFixedPairs();
    List<String> fields = ExternalProgram.spelled(query);
    return (withPairs ? String.join("\t", fields) : fields.get(0)) + "\n";
  }

  /** A single query is sent only when its reply is asked for, so that all its work is timed. */
  @Override
  protected synchronized void expect(List<Query> queries, boolean last) {
    if (queries.size() > 1 || last) {
      send(queries, last);
    } else if (!unanswered.isEmpty()) {
      close();
    }
  }

  private void send(List<Query> queries, boolean last) {
    ResidentProcess running = process;
    if (running == null || !running.takesInput() || !unanswered.isEmpty()) {
      close();
      running = start();
      process = running;
    }
    StringBuilder lines = new StringBuilder();
    queries.forEach(query -> lines.append(spelled(query)));
    running.send(lines.toString());
    unanswered.addAll(queries);
    endsAfterThese = last;
    if (last) {
      running.endInput();
    }
  }

  private ResidentProcess start() {
    try {
      return new ResidentProcess(command.arguments(name(), List.of()));
    } catch (IOException e) {
      throw program.notStarted(String.valueOf(e.getMessage()));
    }
  }

  @Override
  protected Reply reply(Query query, Prints task, Budget budget, GraphSink sink) {
    return converse(query, budget.deadline(), lines -> read(lines, query, task, sink));
  }

  @Override
  protected Run timed(Query query, Prints task, Budget budget) {
    long start = System.nanoTime();
    Reply reply = converse(query, budget.deadline(), ReplyLines::drop);
    return new Run(query, reply, (System.nanoTime() - start) / 1e9);
  }

  private Reply read(ReplyLines lines, Query query, Prints task, GraphSink sink) {
    return prints() == Prints.COUNT || prints() == Prints.ANSWER
        ? output.line(requireNonNull(lines.next()), task)
        : output.read(lines, query, task, sink);
  }

  private synchronized Reply converse(
      Query query, Deadline deadline, Function<ReplyLines, Reply> reading) {
    if (!query.equals(unanswered.peek())) {
      send(List.of(query), false);
    }
    ReplyLines lines = new ReplyLines(requireNonNull(process), query, deadline);
    boolean inStep = false;
    try {
      Reply reply = reading.apply(lines);
      inStep = lines.ended && lines.requireNoMore();
      return reply;
    } catch (GaveUp unknown) {
      inStep = lines.ended || lines.skipToDot();
      throw unknown;
    } finally {
      unanswered.poll();
      if (!inStep || (endsAfterThese && unanswered.isEmpty())) {
        close();
      }
    }
  }

  @Override
  public synchronized void close() {
    ResidentProcess running = process;
    process = null;
    warm = false;
    unanswered.clear();
    if (running != null) {
      running.close();
    }
  }

  /** The reply to one query, as lines or as a stream that ends with it. */
  private final class ReplyLines extends BlockInput {
    private final ResidentProcess running;
    private final Query query;
    private final Deadline deadline;
    private final long start = System.nanoTime();
    private InputStream rest = InputStream.nullInputStream();
    private boolean ended;

    ReplyLines(ResidentProcess running, Query query, Deadline deadline) {
      this.running = running;
      this.query = query;
      this.deadline = deadline;
    }

    private Duration waited() {
      return Duration.ofNanos(System.nanoTime() - start);
    }

    /** The next line of the reply, or null after the last. */
    @Nullable String next() {
      if (ended) {
        return null;
      }
      String line = line(deadline);
      if (!warm) {
        startUp = startUp == null ? waited() : startUp;
        warm = true;
      }
      ended = !lists() || line.equals(".");
      return lists() && ended ? null : line;
    }

    private String line(Deadline limit) {
      try {
        String line;
        try {
          line = running.line(limit, unanswered.size() > MANY_AHEAD ? PAUSE_IF_MANY : 1);
        } catch (OutOfTime silence) {
          explainSilence();
          throw silence;
        }
        if (line == null) {
          throw endedEarly();
        }
        return line;
      } catch (IOException e) {
        throw ProgramOutput.garbage(String.valueOf(e.getMessage()), "");
      }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (rest.available() == 0) {
        String line = next();
        rest = line == null ? rest : new ByteArrayInputStream((line + "\n").getBytes(UTF_8));
      }
      return rest.read(into, offset, length);
    }

    Reply drop() {
      for (String line = next(); line != null; line = next()) {
        if (line.equalsIgnoreCase("unknown")) {
          throw new GaveUp("it gave up");
        }
      }
      return new Reply.Unread();
    }

    /** Whether a dot follows an {@code unknown} among graphs. If not, it is simply restarted. */
    boolean skipToDot() {
      try {
        return ".".equals(running.line(deadline.within(AT_ONCE), 1));
      } catch (IOException | OutOfTime none) {
        return false;
      }
    }

    /** After the last reply that is due, nothing more may come. */
    boolean requireNoMore() {
      if (unanswered.size() == 1) {
        if (endsAfterThese) {
          running.awaitExit(AT_ONCE);
        }
        try {
          String more = running.unread();
          if (!more.isEmpty()) {
            throw outOfStep(
                "after its reply to " + input() + " it also printed " + Text.quote(more));
          }
        } catch (IOException e) {
          return false;
        }
      }
      return true;
    }

    private String input() {
      return Text.shorten(ExternalProgram.spelled(query).get(0));
    }

    private RuntimeException outOfStep(String how) {
      return ProgramOutput.garbage("its replies are out of step: " + how, "");
    }

    private RuntimeException endedEarly() {
      int exit = running.awaitExit(AT_ONCE).orElseThrow(OutOfTime::new);
      if (startUp == null && command.neverStarted(exit)) {
        return program.notStarted("exit code " + exit + running.lastError());
      }
      if (exit != 0) {
        return ExternalProgram.crash(exit, running.lastError());
      }
      String due = lists() ? "the dot that ends its reply to " : "a reply to ";
      return running.takesInput()
          ? new ProgramFailure(
              ProgramFailure.Cause.CRASH,
              "it ended without "
                  + due
                  + input()
                  + ", but must go on until its input ends"
                  + running.lastError())
          : outOfStep("it went on without " + due + input());
    }

    /**
     * A program that waits for input looks like one that hangs, so its input is ended to see. If it
     * then ends, it had skipped the reply. If the reply comes, and a second copy shows that it
     * takes little time, it was held in a buffer. After a reply has come, that must be seen three
     * times.
     */
    private void explainSilence() throws IOException {
      Duration waited = waited();
      if (waited.toSeconds() < 1
          || !running.takesInput()
          || Thread.currentThread().isInterrupted()) {
        return;
      }
      running.endInput();
      if (running.awaitExit(AT_ONCE).isEmpty() && running.unread().isEmpty()) {
        return;
      }
      if (running.unread().isEmpty()) {
        throw endedEarly();
      }
      try (ResidentProcess second = start()) {
        second.send(spelled(query));
        second.endInput();
        Duration soon = Collections.min(List.of(waited.dividedBy(2), Duration.ofSeconds(20)));
        if (second.awaitExit(soon).isPresent() && (startUp == null || ++heldBack == 3)) {
          throw new CannotRun(
              "the program gave its reply to "
                  + input()
                  + " only when its input ended. With --resident it must read one line at a time,"
                  + " and flush its output after each reply, as print(..., flush=True) and"
                  + " fflush(stdout) do");
        }
      }
    }
  }
}
