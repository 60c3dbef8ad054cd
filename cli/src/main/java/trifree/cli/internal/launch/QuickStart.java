package trifree.cli.internal.launch;

import java.lang.reflect.Field;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.cli.internal.command.Subcommand;
import trifree.cli.internal.input.Inputs;

/**
 * Shortens the start of a process, most of which is picocli's. It changes no result.
 *
 * <p>Java writes a proxy class for each type of annotation that is read, and no class archive can
 * hold those. So a second thread reads picocli's annotations while the first sets picocli up. That
 * thread initializes no class of ours, so the two cannot wait for each other.
 */
final class QuickStart extends Thread {
  private QuickStart() {
    super("trifree-quick-start");
    setDaemon(true);
  }

  /** Call it before picocli is loaded. */
  static void begin() {
    new QuickStart().start();
    // Looking for Groovy would open the jar, which a run from the class archive need not do.
    System.setProperty("picocli.disable.closures", "true");
    // No option takes a date or a database, and their converters load a hundred classes.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  @Override
  @SuppressWarnings("ReturnValueIgnored")
  public void run() {
    Subcommand.class.getDeclaredAnnotations();
    for (Class<?> type : new Class<?>[] {Subcommand.class, Inputs.class}) {
      for (Field field : type.getDeclaredFields()) {
        field.getDeclaredAnnotations();
      }
    }
    // Every command goes on to use streams and formats.
    "%s%s"
        .formatted(Stream.of(0).filter(n -> n > 0).findFirst(), IntStream.of(0).map(n -> n).sum());
  }
}
