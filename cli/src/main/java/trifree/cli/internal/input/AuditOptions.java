package trifree.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.output.Console;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.Claim;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.compare.internal.engines.ExternalProgram;
import trifree.core.DegreeSequence;
import trifree.core.GraphEncoding;
import trifree.core.Labeling;
import trifree.formats.internal.json.Json;

/** The options that describe an audited program, and the inputs that it gets. */
public final class AuditOptions {
  @Option(
      names = "--prints",
      paramLabel = "WHAT",
      description =
          "graphs (all of them; the default), count, answer (yes or no), one (any graph, or none)"
              + " or sample (a uniformly random graph, or none).")
  @Nullable String prints;

  @Option(
      names = "--resident",
      description = "The command has no {}. It is started once, and reads one input a line.")
  boolean resident;

  @Option(
      names = "--claims",
      paramLabel = "WHAT",
      description =
          "exact (the default), necessary (only its no is binding) or sufficient (only its yes is)."
              + " The last two imply --prints answer.")
  String claims = "exact";

  @Mixin CommonOptions.Order order = new CommonOptions.Order();

  @Option(
      names = "--min-order",
      paramLabel = "N",
      description = "The fewest vertices that the program takes (default: 1).")
  int minOrder = 1;

  @Option(
      names = "--threads",
      paramLabel = "K",
      description = "How many copies of the program may run at once (default: 1).")
  int threads = 1;

  @Option(
      names = "--assumes",
      paramLabel = "A,B",
      split = ",",
      description =
          "Give the program only such input: sorted (descending), zero-free, graphical, realizable,"
              + " regular.")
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
      description =
          "The time for the whole audit, as in 90s or 5m (default: 60s, and none with --order).")
  @Nullable String timeout;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the inputs (default: 1).")
  long seed = 1;

  /** What the options ask of a command. With {@code --replay}, the plan's kind is the one input. */
  public AuditPlan plan(String command, Labeling asked, Console console) {
    Claim claim = Values.choice("--claims", claims, Claim.values());
    Prints printed =
        prints != null
            ? Values.choice("--prints", prints, Prints.values())
            : claim == Claim.EXACT ? Prints.GRAPHS : Prints.ANSWER;
    GraphEncoding encoding = Values.choice("--format", format, GraphEncoding.values());
    DegreeSequence degrees =
        replay == null
            ? DegreeSequence.of(new int[AuditPlan.MAX_ORDER])
            : DegreeSequence.parse(replay);
    AuditPlan plan =
        new AuditPlan(new ExternalProgram("sh", command, printed, resident).engine(encoding));
    plan.claim = claim;
    plan.kind = pairs.applyTo(kinds.query().withLabeling(asked).withDegrees(degrees), console);
    plan.drawn = Values.choices("--draw", drawn, Narrowing.values());
    plan.assumed = Values.choices("--assumes", assumed, Assumption.values());
    plan.ordered = ordered;
    OrderRange lengths = order.length;
    plan.everySequence = lengths != null;
    plan.minOrder = lengths == null ? minOrder : lengths.checked().shortest();
    plan.maxOrder = lengths == null ? maxOrder : lengths.longest();
    plan.threads = threads;
    plan.timeout = Optional.ofNullable(timeout).map(Values::duration);
    plan.seed = seed;
    return plan;
  }

  /** The options that a replay needs beside those of its query, each after a space. */
  public String forReplay(AuditPlan plan) {
    return (plan.prints == Prints.GRAPHS ? "" : " --prints " + Json.name(plan.prints))
        + (resident ? " --resident" : "")
        + (resident && plan.hasPairs() ? " --draw with-edges,without-edges" : "")
        + (plan.claim == Claim.EXACT ? "" : " --claims " + Json.name(plan.claim))
        + (format.equals("auto") ? "" : " --format " + format)
        + (ordered ? " --ordered" : "")
        + plan.timeout
            .filter(time -> time.toSeconds() > 60)
            .map(time -> " --timeout " + time.toSeconds() + "s")
            .orElse("");
  }
}
