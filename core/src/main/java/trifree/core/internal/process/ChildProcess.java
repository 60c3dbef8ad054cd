package trifree.core.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import trifree.core.Deadline;
import trifree.core.internal.threads.OutOfTime;
import trifree.core.internal.threads.Threads;

/**
 * A process that is killed, with everything it started, at its deadline, on close, or when this
 * program ends. Where {@code setsid} exists it gets a process group, which also catches orphans.
 *
 * <p>When this program is interrupted, {@link #close} does not return. The child's death is then no
 * result, and the caller must not get to report it as one.
 */
public final class ChildProcess implements Closeable {
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> Files.isExecutable(Path.of(path)))
          .findFirst();

  /** The exit code of a child that Ctrl-C reached, which it does if it is in our group. */
  private static final int INTERRUPTED = 130;

  private final Process process;
  private final DetachedProcesses detached = new DetachedProcesses();
  private final Thread hook = new Thread(this::kill);
  private final Thread errorReader;
  private volatile String errorTail = "";
  private volatile boolean stopped;
  private boolean needsKill;

  /** Starts a process that has no input. */
  public ChildProcess(List<String> command, Deadline deadline) throws IOException {
    this(command, deadline, false);
  }

  public ChildProcess(List<String> command, Deadline deadline, boolean withInput)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(SETSID.stream(), command.stream()).toList());
    builder.environment().put(detached.mark, "");
    try {
      // The hook waits for this lock, so no child starts that it does not kill.
      synchronized (this) {
        Runtime.getRuntime().addShutdownHook(hook);
        process = builder.start();
        needsKill = true;
      }
    } catch (IOException | IllegalStateException failedOrShuttingDown) {
      removeHook(true);
      throw failedOrShuttingDown;
    }
    if (!withInput) {
      process.getOutputStream().close();
    }
    errorReader = Threads.start("trifree-child-errors", this::readErrors);
    Threads.start(
        "trifree-child-watch",
        () -> {
          stopped = awaitExit(deadline).isEmpty();
          kill();
        });
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public InputStream output() {
    return process.getInputStream();
  }

  /** The exit code, unless the deadline passes first. */
  public OptionalInt awaitExit(Deadline deadline) {
    try {
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        if (deadline.passed()) {
          return OptionalInt.empty();
        }
      }
      return OptionalInt.of(process.exitValue());
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
  }

  /** Whether it was killed for reaching its deadline. */
  public boolean wasStopped() {
    return stopped;
  }

  /** The last line of its standard error after a colon, or nothing. */
  public String lastError() {
    Threads.join(errorReader);
    String tail = errorTail.strip();
    return tail.isEmpty() ? "" : ": " + tail.substring(tail.lastIndexOf('\n') + 1);
  }

  private void readErrors() {
    try (Reader errors = process.errorReader(UTF_8)) {
      char[] buffer = new char[8192];
      for (int read = errors.read(buffer); read >= 0; read = errors.read(buffer)) {
        String text = errorTail + new String(buffer, 0, read);
        errorTail = text.substring(Math.max(0, text.length() - 300));
      }
    } catch (IOException e) {
      errorTail = String.valueOf(e.getMessage());
    }
  }

  private synchronized void kill() {
    if (!needsKill) {
      return;
    }
    needsKill = false;
    List<ProcessHandle> family = process.isAlive() ? process.descendants().toList() : List.of();
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    for (int tries = 0; SETSID.isPresent() && tries < 5 && !killGroup(); tries++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  /** It fails if Ctrl-C reaches the shell that does the killing, which is in our own group. */
  private boolean killGroup() {
    try {
      Process killer =
          new ProcessBuilder("sh", "-c", "kill -KILL -$0 2>/dev/null", "" + process.pid()).start();
      detached.kill(process.pid(), killer.pid());
      return killer.waitFor() != INTERRUPTED;
    } catch (IOException notStarted) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    kill();
    process.getInputStream().close();
    removeHook(!process.isAlive() && process.exitValue() == INTERRUPTED);
  }

  /** If a signal may have come, it first gets the time to reach this program too. */
  private void removeHook(boolean signalled) {
    if (signalled) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
    }
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw awaitHalt();
    }
  }

  /** Waits for the halt that follows the shutdown hooks. It gives up in case it is one of them. */
  private static OutOfTime awaitHalt() {
    try {
      Thread.sleep(30_000);
      return new OutOfTime();
    } catch (InterruptedException e) {
      return Threads.interrupted();
    }
  }
}
