package trifree.core.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Where temporary files go. Java by itself does not look at {@code TMPDIR}. */
public final class TemporaryFiles {
  private TemporaryFiles() {}

  /** The folder that {@code TMPDIR} names, or else Java's. */
  public static Path folder() {
    String chosen = System.getenv("TMPDIR");
    return Path.of(
            chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen)
        .toAbsolutePath();
  }

  /** A failure that names the folder, and says how to choose another. */
  public static UncheckedIOException failure(IOException cause) {
    return Failures.of(
        "use", "a temporary file in " + folder() + " (TMPDIR chooses the folder)", cause);
  }
}
