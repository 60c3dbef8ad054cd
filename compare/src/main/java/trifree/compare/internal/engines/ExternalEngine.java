package trifree.compare.internal.engines;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import trifree.compare.check.Prints;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.BlockInput;
import trifree.core.internal.files.TimedInput;
import trifree.core.internal.process.ChildProcess;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.graphs.GraphReader;
import trifree.formats.internal.graphs.Lines;

/**
 * Another program as an engine. It prints graphs in a format that {@code verify} reads, their
 * number, or yes or no, and exits with 0. If it cannot be started, each method throws a {@link
 * BadInputException} whose cause is a {@link Crash}.
 */
public final class ExternalEngine implements Engine {
  /** The program ended with another exit code. */
  public static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1;

    Crash(String message) {
      super(message);
    }
  }

  /** The program printed something that it was not asked for. */
  public static final class Garbage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Garbage(String message) {
      super(message);
    }
  }

  /** The exit codes of a shell for a file that cannot be run, and for one that is not there. */
  private static final List<Integer> NOT_STARTED = List.of(126, 127);

  /** How long a program that printed garbage has to show that it was dying. */
  private static final Duration LAST_WORDS = Duration.ofMillis(200);

  private final ExternalProgram program;
  private final ExternalCommand command;
  private final GraphEncoding encoding;
  private volatile boolean hasPrinted;

  /** An engine whose graphs, if it prints graphs, are written in the given way. */
  public ExternalEngine(ExternalProgram program, GraphEncoding encoding) {
    this.program = program;
    this.command = new ExternalCommand(program.command());
    this.encoding = encoding;
  }

  /** What an engine gives at most. */
  public static Prints printsOf(Engine engine) {
    return engine instanceof ExternalEngine external
        ? external.prints()
        : engine.lists() ? Prints.GRAPHS : Prints.COUNT;
  }

  @Override
  public String name() {
    return program.name();
  }

  public Prints prints() {
    return program.prints();
  }

  public GraphEncoding encoding() {
    return encoding;
  }

  /** The words that start the program on a query. */
  public List<String> arguments(Query query) {
    return command.arguments(name(), query);
  }

  @Override
  public boolean lists() {
    return prints() == Prints.GRAPHS;
  }

  @Override
  public Optional<String> refusal(Query query) {
    return prints() == Prints.COUNT && query.labeling() == Labeling.REDUCED
        ? Optional.of("--prints count does not go with --reduced, which leaves the number open")
        : command.refusal(query);
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    if (!lists()) {
      throw new BadInputException(name() + " prints no graphs");
    }
    return Engines.stream(sink, out -> run(query, budget, in -> readGraphs(in, query, out)));
  }

  @Override
  public Outcome<BigInteger> count(Query query, Budget budget) {
    return prints() == Prints.COUNT
        ? Outcome.of(() -> number(run(query, budget, ExternalEngine::onlyLine)))
        : Engine.super.count(query, budget);
  }

  /** Whether the program says that there is a realization. It need not show one. */
  public Outcome<Boolean> answer(Query query, Budget budget) {
    return switch (prints()) {
      case GRAPHS -> list(query, budget, graph -> false).map(graphs -> graphs > 0);
      case COUNT -> count(query, budget).map(count -> count.signum() > 0);
      case ANSWER -> Outcome.of(() -> yes(run(query, budget, ExternalEngine::onlyLine)));
    };
  }

  private interface Reading<T> {
    T from(InputStream output) throws IOException;
  }

  private <T> T run(Query query, Budget budget, Reading<T> reading) {
    Engines.require(refusal(query));
    try (ChildProcess child = new ChildProcess(arguments(query), budget.deadline());
        TimedInput timed = new TimedInput(child.output(), budget::deadline)) {
      try {
        return reading.from(new Output(timed, child, budget.deadline()));
      } catch (IOException | BadInputException | Garbage e) {
        if (e instanceof BadInputException usage && usage.getCause() instanceof Crash) {
          throw usage;
        }
        child.awaitExit(budget.deadline().within(LAST_WORDS)).ifPresent(exit -> end(child, exit));
        throw new Garbage(String.valueOf(e.getMessage()));
      }
    } catch (IOException e) {
      throw notStarted(String.valueOf(e.getMessage()));
    }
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
        OptionalInt exit = child.awaitExit(deadline);
        end(child, exit.orElseThrow(OutOfTime::new));
      }
      return read;
    }
  }

  private void end(ChildProcess child, int exit) {
    if (child.wasStopped()) {
      throw new OutOfTime();
    }
    // A pipeline exits with the code of its last program, so that code is not enough.
    if (!hasPrinted && (NOT_STARTED.contains(exit) || command.lacksProgram())) {
      throw notStarted("exit code " + exit + child.lastError());
    }
    if (exit != 0) {
      throw new Crash("exit code " + exit + child.lastError());
    }
  }

  private BadInputException notStarted(String cause) {
    BadInputException usage =
        new BadInputException(
            "cannot start the command " + Text.quote(program.command()) + ": " + cause);
    usage.initCause(new Crash(cause));
    return usage;
  }

  private boolean readGraphs(InputStream output, Query query, Consumer<Graph> out)
      throws IOException {
    GraphReader reader = GraphReader.open(output, encoding, query.degrees());
    while (reader.next()) {
      if (reader.flaw() != null) {
        throw new Garbage(
            reader.place(reader.number())
                + ", "
                + Text.quote(reader.text())
                + ": "
                + reader.flaw());
      }
      out.accept(reader.graph());
    }
    return true;
  }

  /** The one line that is not blank, or the empty text. */
  private static String onlyLine(InputStream output) throws IOException {
    Lines lines = Lines.open(output);
    String found = "";
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!found.isEmpty() && !line.isBlank()) {
        throw new Garbage(
            "one line was expected, but " + Text.quote(line) + " follows " + Text.quote(found));
      }
      found += line.strip();
    }
    return found;
  }

  /** A count that was rounded or has overflowed is still read, so that it shows as wrong. */
  private static BigInteger number(String line) {
    String digits = line.matches("\\d{1,3}(,\\d{3})++") ? line.replace(",", "") : line;
    if (digits.matches("[-+]?\\d+(\\.\\d*)?([eE]\\+?\\d{1,4})?")) {
      BigDecimal value = new BigDecimal(digits);
      if (value.compareTo(new BigDecimal(value.toBigInteger())) == 0) {
        return value.toBigInteger();
      }
    }
    throw unexpected("a whole number", line);
  }

  private static boolean yes(String line) {
    return switch (line.toLowerCase(Locale.ROOT)) {
      case "yes" -> true;
      case "no" -> false;
      default -> throw unexpected("yes or no", line);
    };
  }

  private static Garbage unexpected(String wanted, String line) {
    return new Garbage(
        wanted + " was expected, not " + (line.isEmpty() ? "an empty output" : Text.quote(line)));
  }
}
