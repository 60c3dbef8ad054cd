package trifree.compare.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The text files that ship inside the jar. */
public final class Resources {
  private Resources() {}

  /** One of them, by name. */
  public static String text(String name) {
    try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The version of trifree. */
  public static String version() {
    return versions().get(0);
  }

  /** trifree and its solvers, each with its version. */
  public static List<String> versions() {
    return text("versions.txt").lines().toList();
  }
}
