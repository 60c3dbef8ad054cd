package trifree.compare.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.model.ModelFormat;

@Command(
    name = "export",
    description = "Write the model for other solvers.",
    footer = "  trifree export 4,3^6 --format minizinc")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "SEQ", description = "A degree sequence of at most 128 vertices.")
  List<String> sequence = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "dimacs (the default), opb or minizinc.")
  String formatName = "dimacs";

  @Mixin KindOptions kind = new KindOptions();

  @Option(
      names = "--reduced",
      description =
          "Break symmetries, and keep at least one graph of each class. Far faster for deciding.")
  boolean reduced;

  @Override
  void run(Console console, Cluster cluster) {
    ModelFormat format = Values.choice("--format", formatName, ModelFormat.values());
    Query query =
        kind.query()
            .withDegrees(Inputs.single(sequence))
            .withLabeling(reduced ? Labeling.REDUCED : Labeling.LABELED);
    try {
      Writer out = new BufferedWriter(Channels.newWriter(console.channel(), UTF_8));
      format.write(query, out);
      out.flush();
    } catch (IOException e) {
      throw console.failedWrite(e);
    }
  }
}
