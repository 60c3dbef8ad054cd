package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.input.AuditOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.Audit;
import trifree.compare.audit.AuditResult;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

@Command(
    name = "audit",
    customSynopsis = "trifree audit [OPTIONS] 'COMMAND {}'",
    description =
        "Look for a fault in another generator, on inputs of many sizes and shapes. The first fault"
            + " is shrunk, and ends the run.",
    footer = "  trifree audit 'python3 mygen.py {}'")
final class AuditCommand extends Subcommand {
  @Parameters(
      paramLabel = "COMMAND",
      arity = "0..*",
      description = "The program, in quotes. {} stands for the degrees, such as 3,3,2,2,2.")
  List<String> commands = new ArrayList<>();

  @Mixin AuditOptions options = new AuditOptions();
  @Mixin CommonOptions.JunitFile junit = new CommonOptions.JunitFile();
  @Mixin CommonOptions.HtmlFile html = new CommonOptions.HtmlFile();
  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    AuditPlan plan = plan(console);
    AtomicLong inputs = new AtomicLong();
    AtomicReference<String> state = new AtomicReference<>("starting");
    Audit audit =
        Audit.of(plan.engine())
            .withKind(plan.kind(), plan.drawn().toArray(Narrowing[]::new))
            .assuming(plan.assumed().toArray(Assumption[]::new))
            .withOrdered(plan.ordered())
            .withMaxOrder(plan.maxOrder())
            .withTimeout(plan.timeout())
            .withSeed(plan.seed())
            .withProgress(
                query ->
                    state.set(
                        "input %s has %d vertices"
                            .formatted(Text.grouped(inputs.incrementAndGet()), query.order())));
    AuditResult result =
        Progress.withTicker(
            console,
            "audit",
            state::get,
            () -> options.replay == null ? audit.run() : audit.replay(plan.kind()));
    AuditReport report =
        new AuditReport(
            result, plan, commands.get(0), options.forReplay(plan), options.replay != null);
    reporter().page(report::page);
    reporter().add(report.toResult());
  }

  private AuditPlan plan(Console console) {
    if (commands.size() != 1) {
      throw new BadInputException(
          "audit takes one command, in quotes, as in: trifree audit 'python3 mygen.py {}'");
    }
    refuse("--replay", "--assumes", "--max-order", "--draw", "--seed");
    refuse("--unlabeled", "--with-edges", "--without-edges");
    refuse("--reduced", "--with-edges", "--without-edges");
    AuditPlan plan = options.plan(commands.get(0), console);
    if (plan.prints() != Prints.GRAPHS) {
      refuseWith("--prints " + Json.name(plan.prints()), "--format");
    }
    return plan;
  }
}
