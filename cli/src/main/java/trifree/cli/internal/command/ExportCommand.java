package trifree.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.core.Query;
import trifree.model.ModelFormat;

@Command(
    name = "export",
    description = "Write the model for other solvers.",
    footer = "  trifree export 4,3^6 --format minizinc")
final class ExportCommand extends QueryCommand {

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "dimacs (the default), opb, opb24 (with the longer header) or minizinc.")
  String formatName = "dimacs";

  @Option(
      names = "--reduced",
      description =
          "Break symmetries, and keep at least one graph of each class. Far faster for deciding.")
  boolean reduced;

  @Override
  void run(Console console, Cluster cluster) {
    ModelFormat format = Values.choice("--format", formatName, ModelFormat.values());
    Query query = onlyQuery(console);
    try {
      Writer out = new BufferedWriter(Channels.newWriter(console.channel(), UTF_8));
      format.write(query, out);
      out.flush();
    } catch (IOException e) {
      throw console.failedWrite(e);
    }
  }
}
