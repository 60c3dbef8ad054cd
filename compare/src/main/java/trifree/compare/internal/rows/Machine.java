package trifree.compare.internal.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import trifree.core.internal.files.Resources;
import trifree.core.internal.text.Text;

/** What a timing was measured on. */
public final class Machine {
  private Machine() {}

  /** A row that so far holds only the facts of this machine. */
  public static StoredRow row() {
    return new StoredRow()
        .set(Field.PROCESSOR, Facts.PROCESSOR)
        .set(Field.CORES, Runtime.getRuntime().availableProcessors())
        .set(Field.OS, System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .set(Field.JAVA, System.getProperty("java.version"))
        .set(Field.VERSIONS, Facts.VERSIONS);
  }

  /** Read once, and only by a run that needs them. */
  private static final class Facts {
    static final String PROCESSOR = processor();
    static final String VERSIONS = String.join(", ", versions());
  }

  /** This machine in words. */
  public static String describe() {
    return describe(row());
  }

  static String describe(StoredRow row) {
    return Text.oneLine(
        "%s, %s cores, %s, Java %s; %s"
            .formatted(
                Stream.of(Field.PROCESSOR, Field.CORES, Field.OS, Field.JAVA, Field.VERSIONS)
                    .map(field -> row.text(field).orElseThrow())
                    .toArray()));
  }

  private static String processor() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("unknown processor");
    } catch (IOException | UncheckedIOException e) {
      return "unknown processor";
    }
  }

  /** trifree and its solvers, each with its version. */
  public static List<String> versions() {
    return Resources.text(Machine.class, "versions.txt").lines().toList();
  }
}
