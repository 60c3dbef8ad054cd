package trifree.core.internal.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in plain words which file failed, and why. */
public final class Failures {
  private Failures() {}

  /** The failure to do something, such as "write", to a file. */
  public static UncheckedIOException of(String action, Object file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "there is no such file or folder"
            : cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileAlreadyExistsException
                    ? "a file is in the way"
                    : cause instanceof EOFException
                        ? "it ends too early"
                        : cause instanceof FileSystemException system
                            ? system.getReason()
                            : cause.getMessage();
    return new UncheckedIOException("cannot " + action + " " + file + ": " + reason, cause);
  }
}
