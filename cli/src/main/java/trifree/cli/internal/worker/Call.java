package trifree.cli.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.SvgSheet;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.files.BlockInput;
import trifree.core.internal.threads.Threads;
import trifree.formats.internal.json.Json;

/**
 * One command, on one connection. The request is a line of JSON with the {@code key}, and either
 * the command's {@code arguments} or a graph to {@code draw} with its {@code caption}. Further
 * lines are the command's standard input.
 *
 * <p>The reply is a line feed, which shows that the call was taken; the command's standard output;
 * and a zero byte, followed by a line of JSON with the {@code exit} code, the {@code failures} and
 * all {@code notes} of standard error. If the caller hangs up, the command is stopped.
 */
final class Call {
  private static final byte[] END = {};

  private final SocketChannel connection;
  private final Executor threads;
  private final BiConsumer<Console, String[]> commandLine;

  /** An interrupt closes a channel, so the command's own thread must not write to the socket. */
  private final BlockingQueue<byte[]> output = new ArrayBlockingQueue<>(2);

  private final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream notes = new ByteArrayOutputStream();
  private final Console console = new Console(new Input(), new Output(), notes);
  private volatile boolean stopped;

  Call(SocketChannel connection, Executor threads, BiConsumer<Console, String[]> commandLine) {
    this.connection = connection;
    this.threads = threads;
    this.commandLine = commandLine;
  }

  void serve(String key) {
    try (connection) {
      BufferedReader caller = new BufferedReader(Channels.newReader(connection, UTF_8));
      Map<?, ?> request = Json.read(String.valueOf(caller.readLine()));
      if (MessageDigest.isEqual(
          key.getBytes(UTF_8), String.valueOf(request.get("key")).getBytes(UTF_8))) {
        send(new byte[] {'\n'});
        answer(request, caller);
      }
    } catch (IOException | InterruptedException | BadInputException hungUp) {
      // Nobody is left to tell.
    }
  }

  private void answer(Map<?, ?> request, BufferedReader caller)
      throws IOException, InterruptedException {
    FutureTask<?> command = new FutureTask<>(() -> run(request), null);
    threads.execute(command);
    threads.execute(() -> feedUntilHangUp(caller, command));
    for (byte[] bytes = output.take(); bytes.length > 0; bytes = output.take()) {
      send(bytes);
    }
    Json end =
        new Json()
            .put("exit", console.exitCode())
            .put("failures", console.failures())
            .put("notes", notes.toString(UTF_8).lines().toList());
    send(("\0" + end + "\n").getBytes(UTF_8));
  }

  private void run(Map<?, ?> request) {
    try {
      if (request.get("arguments") instanceof List<?> arguments) {
        commandLine.accept(console, arguments.toArray(new String[0]));
      } else {
        draw(String.valueOf(request.get("draw")), String.valueOf(request.get("caption")));
      }
    } catch (BadInputException e) {
      console.fail(Console.Exit.BAD_INPUT, e.getMessage());
    } catch (RuntimeException | Error e) {
      console.fail(Console.Exit.BROKEN, "internal error: " + e);
    } finally {
      // A timeout may have left an interrupt behind. That of a hang-up comes with the flag.
      Thread.interrupted();
      enqueue(END);
    }
  }

  private void draw(String graph, String caption) {
    SvgSheet sheet = new SvgSheet();
    sheet.add(Query.of(DegreeSequence.of(0)), Graph.parse(graph), graph);
    console.println(sheet.toSvg(caption.lines().toList()));
  }

  private void feedUntilHangUp(BufferedReader caller, FutureTask<?> command) {
    try {
      for (String line = caller.readLine(); line != null; line = caller.readLine()) {
        input.add((line + "\n").getBytes(UTF_8));
      }
    } catch (IOException closed) {
      // It has ended all the same.
    }
    stopped = true;
    console.deadline().cancel();
    command.cancel(true);
    input.add(END);
    while (!output.offer(END)) {
      output.clear();
    }
  }

  /** Returns false if the call was stopped, or the wait for room was interrupted. */
  private boolean enqueue(byte[] bytes) {
    try {
      if (!stopped) {
        output.put(bytes);
      }
      return !stopped;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void send(byte[] bytes) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    while (rest.hasRemaining()) {
      connection.write(rest);
    }
  }

  /** The command's standard input. */
  private final class Input extends BlockInput {
    private InputStream line = InputStream.nullInputStream();

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      try {
        if (line.available() == 0 && !stopped) {
          line = new ByteArrayInputStream(input.take());
        }
        return line.read(into, from, length);
      } catch (InterruptedException e) {
        throw Threads.interrupted();
      }
    }
  }

  /** The command's standard output. */
  private final class Output extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (length > 0 && !enqueue(Arrays.copyOfRange(bytes, from, from + length))) {
        throw new InterruptedIOException("the call was stopped");
      }
    }
  }
}
