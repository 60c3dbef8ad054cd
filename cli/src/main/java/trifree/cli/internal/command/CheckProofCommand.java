package trifree.cli.internal.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.decide.Proofs;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

@Command(
    name = "check-proof",
    description =
        "Check the proofs that decide --proof wrote, and that each is about the sequence that it"
            + " states.",
    footer = "  trifree decide 4,3^6 --proof proofs && trifree check-proof proofs")
final class CheckProofCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of proofs.")
  Path folder = Path.of("");

  @Mixin BudgetOptions limits = new BudgetOptions();
  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    refuseWith("check-proof", "--threads", "--memory");
    if (Proofs.check(folder, limits.start(), checked -> reporter().add(result(checked)))
        instanceof Outcome.Unfinished<Long> stopped) {
      console.fail(Console.Exit.UNFINISHED, "not every proof was checked: " + stopped.reason());
    }
  }

  private static Result result(Proofs.Checked checked) {
    boolean valid = checked.fault().isEmpty();
    String verdict =
        valid
            ? "valid: " + Brief.of(checked.query().orElseThrow()) + " has no realization"
            : "invalid: " + checked.fault().get();
    return new Result(
        valid ? Verdict.PASSED : Verdict.FAILED,
        Text.oneLine(checked.file() + ": " + verdict),
        new Json()
            .put("proof", checked.file())
            .putIf("sequence", checked.query().map(Query::degrees))
            .putIf("kind", checked.query().map(Query::kind))
            .put("status", valid ? "valid" : "invalid")
            .putIf("reason", checked.fault()));
  }
}
