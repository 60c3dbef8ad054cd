package trifree.cli.internal.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.Console;
import trifree.compare.audit.Assumption;
import trifree.compare.check.CrossCheck;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.core.DegreeSequence;
import trifree.core.GraphEncoding;
import trifree.core.Query;
import trifree.formats.internal.json.Json;

/** The options that describe an audited program, and the inputs that it gets. */
public final class AuditOptions {
  @Option(
      names = "--prints",
      paramLabel = "WHAT",
      description = "graphs (the default), count (one number) or answer (yes or no).")
  String prints = "graphs";

  @Option(
      names = "--assumes",
      paramLabel = "A,B",
      split = ",",
      description = "Give the program only such input: sorted (descending), zero-free, graphical.")
  List<String> assumed = new ArrayList<>();

  @Option(
      names = "--max-order",
      paramLabel = "N",
      description = "The most vertices that the program takes (default: 128).")
  int maxOrder = 128;

  @Option(names = "--ordered", description = "Demand the paper's lexicographic order.")
  boolean ordered;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "How the graphs are written, if they do not show it. The names are verify's.")
  String format = "auto";

  @Mixin KindOptions kinds = new KindOptions();
  @Mixin LabelingOptions labeling = new LabelingOptions();
  @Mixin PairOptions pairs = new PairOptions();

  @Option(
      names = "--draw",
      paramLabel = "A,B",
      split = ",",
      description = "What each input draws beside the degrees: sides, with-edges, without-edges.")
  List<String> drawn = new ArrayList<>();

  @Option(
      names = "--replay",
      paramLabel = "SEQ",
      description = "Check this one input, as a failed audit suggests.")
  public @Nullable String replay;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "The time for the whole audit, as in 90s or 5m (default: 60s).")
  String timeout = "60s";

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the inputs (default: 1).")
  long seed = 1;

  /** What the options ask of a command. With {@code --replay}, the plan's kind is the one input. */
  public AuditPlan plan(String command, Console console) {
    Prints printed = Values.choice("--prints", prints, Prints.values());
    GraphEncoding encoding = Values.choice("--format", format, GraphEncoding.values());
    DegreeSequence degrees =
        replay == null
            ? DegreeSequence.of(new int[AuditPlan.MAX_ORDER])
            : DegreeSequence.parse(replay);
    Query kind = kinds.query().withLabeling(labeling.get()).withDegrees(degrees);
    return new AuditPlan(
        CrossCheck.external("sh", command, printed, encoding),
        printed,
        pairs.applyTo(kind, console),
        choices("--draw", drawn, Narrowing.values()),
        choices("--assumes", assumed, Assumption.values()),
        ordered,
        maxOrder,
        Values.duration(timeout),
        seed);
  }

  private static <E extends Enum<E>> Set<E> choices(String option, List<String> names, E[] all) {
    return names.stream()
        .map(name -> Values.choice(option, name.strip(), all))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The options that a replay needs beside those of its query, each after a space. */
  public String forReplay(AuditPlan plan) {
    return (plan.prints() == Prints.GRAPHS ? "" : " --prints " + Json.name(plan.prints()))
        + (format.equals("auto") ? "" : " --format " + format)
        + (ordered ? " --ordered" : "")
        + (plan.timeout().compareTo(Duration.ofSeconds(60)) > 0
            ? " --timeout " + plan.timeout().toSeconds() + "s"
            : "");
  }
}
