package trifree.cli.internal.launch;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.worker.Worker;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class Training {
  private Training() {}

  public static void main(String[] args) {
    QuickStart.begin();
    for (String command :
        List.of(
            "decide 4,3^6 3^8 2^5",
            "decide 3^8 --json",
            "count 3^8",
            "count 3^12 --unlabeled",
            "list 3^10 --limit 9",
            "sample 3^8",
            "census 5")) {
      Main.run(Console.system(), Cluster.NONE, command.split(" "));
    }
    // A file that shows no format is asked by every format.
    InputStream file =
        new ByteArrayInputStream("1,2,2,1\n2,1,1\n".getBytes(StandardCharsets.UTF_8));
    OutputStream unused = OutputStream.nullOutputStream();
    Main.run(new Console(file, unused, unused), Cluster.NONE, "decide", "--file", "-");
    Worker.rehearse(Main.forWorker());
  }
}
