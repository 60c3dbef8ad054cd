package trifree.cli.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import trifree.cli.internal.output.Console;
import trifree.core.internal.threads.Threads;
import trifree.formats.internal.json.Json;

/**
 * The process behind the Python package. It takes one connection for each {@link Call}, so calls
 * run side by side, and a list that nobody reads holds up only itself.
 *
 * <p>The first line of standard input is a JSON object. Its {@code key} must come with every call.
 * Its {@code socket} is the path to listen on, alone in a folder that the worker removes at its
 * end. With no path it listens on the loopback interface, since Python has no Unix sockets on
 * Windows. The worker prints {@code ready} and any port, and lives until its standard input ends.
 * That happens however Python ends.
 */
public final class Worker {
  /** The one argument that starts a worker in place of a command. */
  public static final String ARGUMENT = "--python-worker";

  private static final int BACKLOG = 1024;

  private Worker() {}

  /** Serves calls, each by giving a console and the arguments to the command line. */
  public static void serve(BiConsumer<Console, String[]> commandLine) throws IOException {
    BufferedReader parent = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    String first = parent.readLine();
    if (first == null) {
      return;
    }
    Map<?, ?> setup = Json.read(first);
    String key = String.valueOf(setup.get("key"));
    try (ServerSocketChannel listener =
        setup.get("socket") instanceof String path ? listenAt(Path.of(path)) : listenOnLoopback()) {
      startAccepting(listener, key, commandLine);
      System.out.println(
          listener.getLocalAddress() instanceof InetSocketAddress address
              ? "ready " + address.getPort()
              : "ready");
      parent.transferTo(Writer.nullWriter());
    }
  }

  /** Serves one call of its own, so that the launcher can archive the classes that a call loads. */
  public static void rehearse(BiConsumer<Console, String[]> commandLine) {
    Json request =
        new Json()
            .put("key", "")
            .put("arguments", List.of("decide", "--json", "--read-as=sequences", "--file=-"));
    try (ServerSocketChannel listener =
            listenAt(Files.createTempDirectory("trifree").resolve("worker"));
        SocketChannel caller = SocketChannel.open(listener.getLocalAddress())) {
      startAccepting(listener, "", commandLine);
      caller.write(UTF_8.encode(request + "\n4, 3^6\n3^8\n"));
      new BufferedReader(Channels.newReader(caller, UTF_8)).lines().limit(3).forEach(line -> {});
    } catch (IOException noTemporaryFolder) {
      // A worker will then start a little more slowly.
    }
  }

  private static ServerSocketChannel listenAt(Path socket) throws IOException {
    // Files are deleted in the reverse of this order.
    socket.toFile().getParentFile().deleteOnExit();
    socket.toFile().deleteOnExit();
    return ServerSocketChannel.open(StandardProtocolFamily.UNIX)
        .bind(UnixDomainSocketAddress.of(socket), BACKLOG);
  }

  private static ServerSocketChannel listenOnLoopback() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    return ServerSocketChannel.open(StandardProtocolFamily.INET)
        .bind(new InetSocketAddress(loopback, 0), BACKLOG);
  }

  private static void startAccepting(
      ServerSocketChannel listener, String key, BiConsumer<Console, String[]> commandLine) {
    Threads.start("trifree-listener", () -> accept(listener, key, commandLine));
  }

  private static void accept(
      ServerSocketChannel listener, String key, BiConsumer<Console, String[]> commandLine) {
    Executor threads =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "trifree-call");
              thread.setDaemon(true);
              return thread;
            });
    try {
      while (true) {
        SocketChannel connection = listener.accept();
        threads.execute(() -> new Call(connection, threads, commandLine).serve(key));
      }
    } catch (ClosedChannelException ended) {
      // The worker is on its way out.
    } catch (IOException | OutOfMemoryError e) {
      // A worker that takes no call must not stay: Python starts another only for one that is gone.
      System.err.println("trifree: " + e);
      System.exit(4);
    }
  }
}
