package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.input.AuditOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.compare.audit.AuditResult;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.compare.internal.audit.Auditor;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

@Command(
    name = "audit",
    customSynopsis = "trifree audit [OPTIONS] 'COMMAND {}'",
    description =
        "Look for a fault in another program: on every small input, and then on inputs of many"
            + " sizes and shapes. The first fault is shrunk, and ends the run.",
    footer = {
      "  trifree audit 'python3 mygen.py {}'",
      "  trifree audit --resident --prints answer --family all 'python3 decider.py'",
      "  trifree audit --resident --claims necessary --order 2..12 'python3 rule.py'"
    })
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
    AtomicInteger order = new AtomicInteger();
    plan.progress =
        query -> {
          inputs.lazySet(inputs.get() + 1);
          order.lazySet(query.order());
        };
    AuditResult result =
        Progress.withTicker(
            console,
            "audit",
            () -> "input %s has %d vertices".formatted(Text.grouped(inputs.get()), order.get()),
            () -> options.replay == null ? Auditor.run(plan) : Auditor.replay(plan));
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
    refuse("--replay", "--assumes", "--min-order", "--max-order", "--seed", "--order");
    if (!given("--resident")) {
      refuse("--replay", "--draw");
    }
    refuse("--order", "--min-order", "--max-order");
    refuse("--unlabeled", "--with-edges", "--without-edges");
    refuse("--reduced", "--with-edges", "--without-edges");
    AuditPlan plan = options.plan(commands.get(0), labeling(), console);
    if (plan.prints == Prints.COUNT || plan.prints == Prints.ANSWER) {
      refuseWith("--prints " + Json.name(plan.prints), "--format");
    }
    return plan;
  }
}
