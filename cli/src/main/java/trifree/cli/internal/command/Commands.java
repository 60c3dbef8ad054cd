package trifree.cli.internal.command;

import java.util.List;

/** The commands by name. A new one needs a line in each of the two places here. */
public final class Commands {
  /** The names, in the order of the help. */
  public static final List<String> NAMES =
      List.of(
          "compare",
          "audit",
          "decide",
          "count",
          "list",
          "sample",
          "explain",
          "census",
          "probe",
          "verify",
          "check-proof",
          "export",
          "bench",
          "spark");

  private Commands() {}

  /** A fresh command. A switch loads only the one class that is asked for. */
  public static Subcommand create(String name) {
    return switch (name) {
      case "compare" -> new CompareCommand();
      case "audit" -> new AuditCommand();
      case "decide" -> new DecideCommand();
      case "count" -> new CountCommand();
      case "list" -> new ListCommand();
      case "sample" -> new SampleCommand();
      case "explain" -> new ExplainCommand();
      case "census" -> new CensusCommand();
      case "probe" -> new ProbeCommand();
      case "verify" -> new VerifyCommand();
      case "check-proof" -> new CheckProofCommand();
      case "export" -> new ExportCommand();
      case "bench" -> new BenchCommand();
      default -> new SparkCommand();
    };
  }
}
