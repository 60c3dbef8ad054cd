package trifree.compare.internal.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trifree.core.internal.files.Resources;

/** What a timing was measured on. */
public final class Machine {
  private Machine() {}

  public static Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("processor", processor());
    facts.put("cores", Runtime.getRuntime().availableProcessors());
    facts.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    facts.put("java", System.getProperty("java.version"));
    facts.put("versions", String.join(", ", versions()));
    return facts;
  }

  public static String describe() {
    Map<String, Object> facts = facts();
    return facts.get("processor")
        + ", "
        + facts.get("cores")
        + " cores, "
        + facts.get("os")
        + ", Java "
        + facts.get("java")
        + "; "
        + facts.get("versions");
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
