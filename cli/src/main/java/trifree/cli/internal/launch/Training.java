package trifree.cli.internal.launch;

import java.util.List;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.output.Console;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class Training {
  private Training() {}

  public static void main(String[] args) {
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
  }
}
