package trifree.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.Deadline;
import trifree.core.internal.files.Failures;
import trifree.core.internal.files.NamedPipe;
import trifree.core.internal.text.LineWriter;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.OutOfTime;

/** The standard streams of one run, and its exit code so far. */
public final class Console {
  /** The exit codes, each outranking those before it. */
  public enum Exit {
    ANSWERED(0),
    UNFINISHED(3),
    BAD_INPUT(2),
    CHECK_FAILED(1),
    BROKEN(4);

    private final int code;

    Exit(int code) {
      this.code = code;
    }
  }

  /** The reader of standard output has gone and nothing else needs the run, so it ends quietly. */
  public static final class PipeClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int FIFO = 0x1000;
  private static final int SOCKET = 0xC000;

  private final InputStream in;
  private final TimedOutput out;
  private final OutputStream rawErr;
  private final PrintStream err;
  private final boolean real;
  private final LineWriter lines;
  private Exit exit = Exit.ANSWERED;
  private String status = "";
  private final Deadline end = Deadline.never();
  private BooleanSupplier workRemains = () -> false;
  private boolean readerGone;
  private boolean inputTaken;
  private final List<String> failures = new ArrayList<>();

  /** A console on the given streams. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = new TimedOutput(out);
    rawErr = err;
    lines = new LineWriter(this.out);
    this.err = new PrintStream(err, true, UTF_8);
    real = out instanceof FileOutputStream;
  }

  /** The console of this process. */
  public static Console system() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err));
  }

  /** Runs a reader on a file, or on standard input for "-". */
  public <T> T read(String file, Reading<T> reading) {
    try (InputStream stream = open(file)) {
      return reading.from(stream);
    } catch (IOException e) {
      throw Failures.of("read", nameOf(file), e);
    }
  }

  /** The same, with the file's name put before the reader's refusal. */
  public <T> T readNaming(String file, Reading<T> reading) {
    return read(
        file,
        in -> {
          try {
            return reading.from(in);
          } catch (BadInputException e) {
            throw new BadInputException(nameOf(file) + ": " + e.getMessage());
          }
        });
  }

  private InputStream open(String file) throws IOException {
    if (file.equals("-")) {
      if (inputTaken) {
        throw new BadInputException(
            "standard input can be read only once; name a file for one of its uses");
      }
      inputTaken = true;
      return in;
    }
    Path path = Path.of(file);
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new BadInputException(
          "cannot read "
              + Text.oneLine(file)
              + (Files.exists(path) ? ": it is a folder" : ": there is no such file"));
    }
    return Files.isRegularFile(path) ? new FileInputStream(file) : new NamedPipe(path);
  }

  /** Something that reads a stream. */
  public interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  public static String nameOf(String file) {
    return file.equals("-") ? "standard input" : Text.oneLine(file);
  }

  /** Prints a result now. */
  public void println(Object line) {
    printSoon(line);
    flush();
  }

  /** Prints one of many results, in batches unless they come slowly. */
  public void printSoon(Object line) {
    writing(() -> lines.add(line.toString()));
  }

  public void flush() {
    writing(lines::close);
  }

  private synchronized void writing(Runnable write) {
    status("");
    try {
      if (!readerGone) {
        write.run();
      }
    } catch (UncheckedIOException e) {
      RuntimeException failure = failedWrite(requireNonNull(e.getCause()));
      if (!(failure instanceof PipeClosed) || !workRemains.getAsBoolean()) {
        throw failure;
      }
      readerGone = true;
      if (isTerminal()) {
        note("standard output is closed, but the run goes on for its checks and files");
      }
    }
    if (readerGone && !workRemains.getAsBoolean()) {
      throw new PipeClosed();
    }
  }

  /**
   * Keeps the run alive when the reader of standard output has gone, for as long as its exit code
   * or a file may still change. What it prints is then dropped.
   */
  public void outliveReader(boolean checks, boolean writesFiles) {
    workRemains = () -> writesFiles || (checks && exit.compareTo(Exit.CHECK_FAILED) < 0);
  }

  /** Passes if the run is cancelled from outside. */
  public Deadline deadline() {
    return end;
  }

  /**
   * From now on, a reader of standard output that does not keep up cannot hold the run past a
   * deadline. The write that waits for it ends as work that is out of time.
   */
  public void writeUntil(Deadline deadline) {
    out.limit(deadline, isPipe());
  }

  /** Standard output for bulk bytes. Pass its failures to {@link #failedWrite}. */
  public WritableByteChannel channel() {
    return out;
  }

  /** What to throw for a failed write. The message of a broken pipe depends on the language. */
  public RuntimeException failedWrite(IOException cause) {
    return isPipe()
            || String.valueOf(cause.getMessage())
                .matches(".*([Bb]roken pipe|pipe is being closed|pipe has been ended).*")
        ? new PipeClosed()
        : Failures.of("write", "standard output", cause);
  }

  private boolean isPipe() {
    try {
      int type =
          real ? (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & 0xF000 : 0;
      return type == FIFO || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Prints a line on standard error. */
  public synchronized void note(String line) {
    status("");
    if (out.isOpen()) {
      err.println(line);
      return;
    }
    // After 2>&1, the reader that has stalled is this stream's too.
    TimedOutput timed = new TimedOutput(rawErr);
    timed.limit(Deadline.never().within(Duration.ZERO), false);
    try {
      timed.write(UTF_8.encode(line + System.lineSeparator()));
    } catch (IOException | OutOfTime unheard) {
      raise(Exit.UNFINISHED);
    }
  }

  /** Reports what went wrong, and lets the run go on. */
  public synchronized void fail(Exit code, @Nullable String message) {
    String line = Text.oneLine(String.valueOf(message));
    if (failures.size() < 1000) {
      failures.add(line);
    }
    note("trifree: " + line);
    raise(code);
  }

  /** The first messages of {@link #fail}, for reports. */
  public synchronized List<String> failures() {
    return List.copyOf(failures);
  }

  public void raise(Exit code) {
    exit = code.compareTo(exit) > 0 ? code : exit;
  }

  public int exitCode() {
    return exit.code;
  }

  /** Whether a person watches standard error. */
  @SuppressWarnings(
      "SystemConsoleNull") // Only Java 22 to 24 differ, and only where /proc is missing.
  public boolean isTerminal() {
    Path link = Path.of("/proc/self/fd/2");
    try {
      return real
          && (Files.isSymbolicLink(link)
              ? Files.readSymbolicLink(link).toString().matches("/dev/(pts|tty).*")
              : System.console() != null);
    } catch (IOException e) {
      return false;
    }
  }

  /** Shows a line of progress in place of the last one. The empty line erases it. */
  synchronized void status(String line) {
    if (!line.equals(status)) {
      err.print(
          "\r"
              + line
              + " ".repeat(Math.max(0, status.length() - line.length()))
              + (line.isEmpty() ? "\r" : ""));
      err.flush();
      status = line;
    }
  }
}
