package trifree.core.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * An open file that other runs keep off. POSIX drops all of a process's locks on a file when any of
 * its channels to that file closes, so a file that this process holds is never opened a second
 * time.
 */
public final class LockedFile implements Closeable {
  private static final Set<Object> HELD = new HashSet<>();

  /** How a lock is asked for. */
  public interface Locking {
    /** The system's locks. */
    Locking SYSTEM = (channel, shared) -> channel.tryLock(0, Long.MAX_VALUE, shared) != null;

    /** Whether it was free. Throws where the file system has no locks. */
    boolean tryLock(FileChannel channel, boolean shared) throws IOException;
  }

  private final Object key;
  private final FileChannel channel;
  private boolean locked;
  private boolean closed;

  private LockedFile(Object key, FileChannel channel) {
    this.key = key;
    this.channel = channel;
  }

  /**
   * Opens a file that exists, unless another run holds it. With no locks, it is opened all the
   * same.
   */
  public static Optional<LockedFile> open(Path path, boolean writable, Locking locking)
      throws IOException {
    LockedFile file;
    synchronized (HELD) {
      Object inode = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      Object key = inode != null ? inode : path.toRealPath();
      if (HELD.contains(key)) {
        return Optional.empty();
      }
      file =
          new LockedFile(
              key,
              writable
                  ? FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)
                  : FileChannel.open(path, StandardOpenOption.READ));
      HELD.add(key);
    }
    try {
      file.locked = locking.tryLock(file.channel, !writable);
    } catch (OverlappingFileLockException heldByOtherCode) {
      file.locked = false;
    } catch (IOException noLocks) {
      return Optional.of(file);
    }
    if (!file.locked) {
      file.close();
      return Optional.empty();
    }
    return Optional.of(file);
  }

  /** The open file. */
  public FileChannel channel() {
    return channel;
  }

  /** False where the file system has no locks, so that another process may have it too. */
  public boolean isLocked() {
    return locked;
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      if (!closed) {
        closed = true;
        HELD.remove(key);
        channel.close();
      }
    }
  }
}
