package trifree.compare.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.core.BadInputException;

/** Describes the command of the optional Spark module, which the launcher starts in its place. */
@Command(
    name = "spark",
    description = "Run census, list or compare --order on Apache Spark, with the same results.",
    footer = "  trifree spark census 13")
final class SparkCommand extends Subcommand {
  @Parameters(paramLabel = "COMMAND", description = "census, list or compare, with its arguments.")
  List<String> command = new ArrayList<>();

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master (default: local[*]).")
  @Nullable String master;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "For list: a new folder for the part files, which join in order.")
  @Nullable String output;

  @Option(
      names = "--slices",
      paramLabel = "M",
      description = "For list: the number of part files (default: four for each core).")
  @Nullable Integer slices;

  @CommandLine.Unmatched List<String> others = new ArrayList<>();

  @Override
  void run(Console console, Cluster cluster) {
    throw new BadInputException(
        "this build has no Spark; run './trifree spark' in a source checkout, or use spark-submit");
  }
}
