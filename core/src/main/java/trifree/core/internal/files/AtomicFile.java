package trifree.core.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its place, and
 * renamed on {@link #commit}; until then an old file stays as it is.
 */
public final class AtomicFile implements AutoCloseable {
  private static final String SUFFIX = ".partial";

  private final Path target;
  private final Path written;
  private final FileChannel channel;
  private final Writer writer;

  private AtomicFile(Path target, Path written, FileChannel channel) {
    this.target = target;
    this.written = written;
    this.channel = channel;
    writer =
        new BufferedWriter(
            new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), 1 << 16);
  }

  /** Starts a file. Call it before the work, so that a bad path fails at once. */
  public static AtomicFile create(Path path) {
    try {
      if (Files.exists(path)
          && (!Files.isRegularFile(path)
              || (path.startsWith("/dev") && !path.startsWith("/dev/shm")))) {
        // A device or a pipe cannot be replaced.
        return new AtomicFile(
            path,
            path,
            FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND));
      }
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      Path folder = requireNonNull(target.getParent());
      String prefix =
          "." + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + ".";
      removeAbandoned(folder, prefix);
      Path written = folder.resolve(prefix + UUID.randomUUID() + SUFFIX);
      FileChannel channel =
          FileChannel.open(written, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      written.toFile().deleteOnExit();
      tryLock(channel);
      return new AtomicFile(target, written, channel);
    } catch (IOException e) {
      throw Failures.of("write", path, e);
    }
  }

  /** A killed run leaves its hidden file behind, and no lock on it. */
  private static void removeAbandoned(Path folder, String prefix) throws IOException {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(folder, prefix + "*" + SUFFIX)) {
      for (Path sibling : siblings) {
        try (FileChannel channel = FileChannel.open(sibling, StandardOpenOption.WRITE)) {
          if (tryLock(channel)) {
            Files.delete(sibling);
          }
        }
      }
    }
  }

  /** Some network file systems have no locks. Nothing is then taken for abandoned. */
  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** Where the text goes. */
  public Writer writer() {
    return writer;
  }

  /** Appends text. */
  public void write(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw Failures.of("write", target, e);
    }
  }

  /** Reads what was written so far. */
  public BufferedReader readBack() throws IOException {
    writer.flush();
    return Files.newBufferedReader(written);
  }

  /** Puts the file in its place. */
  public void commit() {
    try {
      writer.flush();
      if (!written.equals(target)) {
        channel.force(true);
        channel.close();
        Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw Failures.of("write", target, e);
    }
  }

  /** Drops the text, unless it was committed. */
  @Override
  public void close() {
    try {
      channel.close();
      if (!written.equals(target)) {
        Files.deleteIfExists(written);
      }
    } catch (IOException e) {
      throw Failures.of("remove", written, e);
    }
  }
}
