package trifree.core.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its place, and
 * renamed on {@link #commit}; until then an old file stays as it is.
 */
public final class AtomicFile implements AutoCloseable {
  private static final String SUFFIX = ".partial";
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final Path written;
  private final FileChannel channel;
  private final Closeable handle;
  private final Writer writer;

  private AtomicFile(Path target, Path written, FileChannel channel, Closeable handle) {
    this.target = target;
    this.written = written;
    this.channel = channel;
    this.handle = handle;
    writer =
        new BufferedWriter(
            new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), 1 << 16);
  }

  /** Whether a path is a device or a pipe, which is written to and cannot be replaced. */
  public static boolean isStream(Path path) {
    return Files.exists(path)
        && !Files.isDirectory(path)
        && (!Files.isRegularFile(path)
            || (path.startsWith("/dev") && !path.startsWith("/dev/shm")));
  }

  /** Starts a file. Call it before the work, so that a bad path fails at once. */
  public static AtomicFile create(Path path) {
    try {
      if (isStream(path) || Files.isDirectory(path)) {
        FileChannel channel =
            FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
        return new AtomicFile(path, path, channel, channel);
      }
      Path target = behindLinks(path);
      Path folder = requireNonNull(target.getParent());
      // Locks may hold on one machine only, so each machine clears up after its own runs.
      String prefix =
          "." + Integer.toHexString((machine() + "/" + target.getFileName()).hashCode()) + ".";
      removeAbandoned(folder, prefix);
      while (true) {
        Path written = folder.resolve(prefix + UUID.randomUUID() + SUFFIX);
        Optional<LockedFile> file = claim(written, target);
        if (file.isPresent()) {
          return new AtomicFile(target, written, file.get().channel(), file.get());
        }
      }
    } catch (IOException e) {
      throw Failures.of("write", path, e);
    }
  }

  /** Writes a whole file at once. */
  public static void save(Path path, String text) {
    try (AtomicFile file = create(path)) {
      file.write(text);
      file.commit();
    }
  }

  /** Where a chain of links ends, whether or not a file is there. */
  private static Path behindLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static String machine() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname"));
    } catch (IOException notLinux) {
      return String.valueOf(System.getenv("COMPUTERNAME"));
    }
  }

  /** Creates and locks a hidden file, unless another run takes it for abandoned in between. */
  private static Optional<LockedFile> claim(Path written, Path target) throws IOException {
    Files.createFile(written).toFile().deleteOnExit();
    try {
      // A private file is private from its first byte.
      copyMode(target, written, PosixFilePermissions.fromString("rw-------"));
      Optional<LockedFile> file = LockedFile.open(written, true, LockedFile.Locking.SYSTEM);
      if (file.isPresent() && !Files.exists(written)) {
        file.get().close();
        return Optional.empty();
      }
      return file;
    } catch (NoSuchFileException taken) {
      return Optional.empty();
    }
  }

  /**
   * Gives a file the old one's group and mode. Returns false if there is none, or they cannot be
   * set.
   */
  private static boolean copyMode(Path old, Path file, Set<PosixFilePermission> more) {
    try {
      PosixFileAttributes attributes = Files.readAttributes(old, PosixFileAttributes.class);
      Set<PosixFilePermission> mode = new HashSet<>(attributes.permissions());
      mode.addAll(more);
      Files.setPosixFilePermissions(file, mode);
      Files.setAttribute(file, "posix:group", attributes.group());
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** A killed run leaves its hidden file behind, and no lock on it. */
  private static void removeAbandoned(Path folder, String prefix) throws IOException {
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(folder, prefix + "*" + SUFFIX)) {
      siblings.forEach(AtomicFile::removeIfFree);
    }
  }

  /** Leaves a file that is in use, another user's, or on a file system with no locks. */
  private static boolean removeIfFree(Path hidden) {
    try (LockedFile file = LockedFile.open(hidden, true, LockedFile.Locking.SYSTEM).orElse(null)) {
      return file != null && file.isLocked() && Files.deleteIfExists(hidden);
    } catch (IOException e) {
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

  /** Reads what was written so far, through the one channel, which keeps the lock. */
  public BufferedReader readBack() throws IOException {
    writer.flush();
    InputStream in =
        new BlockInput() {
          private long position;

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = channel.read(ByteBuffer.wrap(bytes, offset, length), position);
            position += Math.max(0, read);
            return read;
          }
        };
    return new BufferedReader(new InputStreamReader(in, UTF_8));
  }

  /** Puts the file in its place, with the mode of the one that it replaces. */
  public void commit() {
    try {
      writer.flush();
      if (!written.equals(target)) {
        copyMode(target, written, Set.of());
        channel.force(true);
        // The lock is held until the hidden name is gone.
        Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
        handle.close();
        syncFolderOf(target);
      }
    } catch (IOException e) {
      throw Failures.of("write", target, e);
    }
  }

  /** Drops the text, unless it was committed. */
  @Override
  public void close() {
    try {
      handle.close();
      if (!written.equals(target)) {
        Files.deleteIfExists(written);
      }
    } catch (IOException e) {
      throw Failures.of("remove", written, e);
    }
  }

  /**
   * Makes a new or renamed file survive a power cut. Returns false where folders cannot be synced,
   * as on Windows.
   */
  public static boolean syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
      folder.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Makes sure of a folder for files that are to come. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Failures.of("create", folder, e);
    }
  }
}
