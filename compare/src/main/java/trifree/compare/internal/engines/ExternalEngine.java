package trifree.compare.internal.engines;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import trifree.compare.internal.process.ChildProcess;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.GraphSink;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.TimedInput;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.work.Engines;
import trifree.formats.internal.graphs.GraphReader;

/**
 * Another program as an engine. It prints graphs in a format that {@code verify} reads, and exits
 * with 0.
 */
public final class ExternalEngine implements Engine {
  /** The program ended with another exit code. */
  public static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1;

    Crash(String message) {
      super(message);
    }
  }

  /** The program printed something that is no graph. */
  public static final class Garbage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Garbage(String message) {
      super(message);
    }
  }

  private final String name;
  private final ExternalCommand command;

  public ExternalEngine(String name, String command) {
    this.name = name;
    this.command = new ExternalCommand(command);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<String> refusal(Query query) {
    return Engines.tooLarge(query).or(() -> command.refusal(query));
  }

  @Override
  public Outcome<Long> list(Query query, Budget budget, GraphSink sink) {
    Engines.require(refusal(query));
    return Engines.stream(
        sink,
        out -> {
          try (ChildProcess child =
              new ChildProcess(command.arguments(name, query), budget.deadline())) {
            Optional<String> garbage = read(child.output(), query, budget, out);
            // A program that dies in the middle of a line is reported for its death.
            OptionalInt exit =
                child.awaitExit(
                    garbage.isPresent()
                        ? budget.deadline().within(Duration.ofMillis(200))
                        : budget.deadline());
            if (child.wasStopped() || (exit.isEmpty() && garbage.isEmpty())) {
              throw new OutOfTime();
            }
            if (exit.orElse(0) != 0) {
              throw new Crash("exit code " + exit.getAsInt() + child.lastError());
            }
            if (garbage.isPresent()) {
              throw new Garbage(garbage.get());
            }
          } catch (IOException e) {
            throw new Crash(String.valueOf(e.getMessage()));
          }
        });
  }

  /** Hands over graphs up to the end, or up to a line that is none, which it describes. */
  private static Optional<String> read(
      InputStream output, Query query, Budget budget, Consumer<Graph> out) {
    try (TimedInput timed = new TimedInput(output, budget::deadline)) {
      GraphReader reader = GraphReader.open(timed, GraphEncoding.AUTO, query.degrees());
      while (reader.next()) {
        if (reader.flaw() != null) {
          return Optional.of(
              reader.place(reader.number())
                  + ", "
                  + Text.quote(reader.text())
                  + ": "
                  + reader.flaw());
        }
        out.accept(reader.graph());
      }
      return Optional.empty();
    } catch (IOException | BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
