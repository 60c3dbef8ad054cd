package trifree.cli.internal.input;

import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.Console;
import trifree.core.Budget;
import trifree.core.internal.text.Text;

/** The options that several commands take. Each is declared here once, and mixed in. */
public final class CommonOptions {
  private CommonOptions() {}

  /** {@code --order}. */
  public static final class Order {
    @Option(
        names = "--order",
        paramLabel = "N",
        converter = OrderRange.Converter.class,
        description = "Every zero-free graphical sequence of length N, or of the lengths A..B.")
    public @Nullable OrderRange length;
  }

  /** {@code --json}. */
  public static final class JsonLines {
    @Option(names = "--json", description = "Print one JSON object a line.")
    public boolean wanted;
  }

  /** {@code --stats}. */
  public static final class Stats {
    @Option(names = "--stats", description = "Show the nodes visited, and what each rule pruned.")
    boolean wanted;

    /** Prints what a piece of work recorded, if that was asked for. */
    public void print(Budget budget, Console console) {
      if (wanted) {
        budget
            .statistics()
            .toMap()
            .forEach((name, value) -> console.note("  " + name + ": " + Text.grouped(value)));
      }
    }
  }

  /** {@code --seed}. */
  public static final class Seed {
    @Option(
        names = "--seed",
        paramLabel = "S",
        description = "The seed. One that is not given is printed.")
    @Nullable Long seed;

    /** The seed that was given, or else a fresh one, which is printed once. */
    public long get(Console console) {
      if (seed == null) {
        seed = (long) new SplittableRandom().nextInt(1_000_000_000);
        console.note("seed " + seed + " (repeat with --seed " + seed + ")");
      }
      return seed;
    }
  }

  /** {@code --checkpoint}. */
  public static final class CheckpointFolder {
    @Option(
        names = "--checkpoint",
        paramLabel = "DIR",
        description = "Record the progress here, and go on from what is there.")
    public @Nullable Path path;
  }

  /** {@code --junit}. */
  public static final class JunitFile {
    @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
    public @Nullable Path path;
  }

  /** {@code --html}. */
  public static final class HtmlFile {
    @Option(
        names = "--html",
        paramLabel = "FILE",
        description = "Write a page with the verdict, charts and a sortable table.")
    public @Nullable Path path;
  }
}
