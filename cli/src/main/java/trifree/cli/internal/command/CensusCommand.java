package trifree.cli.internal.command;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.KindOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.census.Census;
import trifree.compare.internal.census.CensusRun;
import trifree.compare.internal.census.Published;
import trifree.core.Budget;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

@Command(
    name = "census",
    description = {
      "Count every zero-free graphical sequence of length N, and check the total against OEIS.",
      "Here --timeout limits the whole run."
    },
    footer = "  trifree census 10")
final class CensusCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "N", description = "The number of vertices, at most 20.")
  int order;

  @Mixin KindOptions kind = new KindOptions();

  @Option(names = "--unlabeled", description = "Count isomorphism classes.")
  boolean unlabeled;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "Write each sequence whose count is not 0, with its count.")
  @Nullable Path table;

  @Mixin CommonOptions.CheckpointFolder checkpoint = new CommonOptions.CheckpointFolder();

  @Option(names = "--part", paramLabel = "I/M", description = "Only slice I of M, for a job array.")
  String partText = "1/1";

  @Option(
      names = "--merge",
      paramLabel = "DIR",
      arity = "1..*",
      description = "Join the finished checkpoints of all parts.")
  List<Path> merged = new ArrayList<>();

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.Stats stats = new CommonOptions.Stats();

  @Mixin CommonOptions.JunitFile junit = new CommonOptions.JunitFile();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    refuse("--merge", "--part", "--checkpoint", "--timeout", "--threads", "--memory", "--stats");
    if (cluster.isPresent()) {
      refuseWith("spark", "--merge", "--stats");
    }
    Query wanted = kind.query().withLabeling(labeling());
    Values.Part part = Values.part(partText);
    Budget budget = limits.start();
    long start = System.nanoTime();
    try (AtomicFile rows = table == null ? null : AtomicFile.create(table)) {
      if (rows != null) {
        rows.write("sequence\tcount\n");
      }
      BiConsumer<String, BigInteger> write =
          rows == null
              ? (sequence, count) -> {}
              : (sequence, count) -> rows.write(sequence + "\t" + count + "\n");
      CensusRun run = new CensusRun(order, wanted, write);
      Function<DoubleConsumer, Census.Totals> count =
          progress ->
              run.count(
                  part.index(), part.count(), checkpoint.path, cluster.backend(), budget, progress);
      Outcome<Census.Totals> outcome =
          Outcome.of(
              () ->
                  merged.isEmpty()
                      ? Progress.withBar(console, "census " + order, count)
                      : run.merge(merged));
      if (outcome instanceof Outcome.Unfinished<Census.Totals> stopped) {
        String hint =
            checkpoint.path == null ? "" : "; the same command goes on from the checkpoint";
        console.fail(
            Console.Exit.UNFINISHED, "census " + order + " ran " + stopped.reason() + hint);
        if (json.wanted) {
          console.println(new Json().put("order", order).put("status", "timeout"));
        }
        return;
      }
      if (rows != null && !outcome.orElseThrow().contradictsPublished()) {
        rows.commit();
      }
      reporter()
          .add(result(wanted, part, outcome.orElseThrow(), (System.nanoTime() - start) / 1e9));
    }
    stats.print(budget, console);
  }

  private Result result(Query wanted, Values.Part part, Census.Totals totals, double seconds) {
    List<String> lines = text(wanted, part, totals);
    String text = String.join("\n", lines);
    Verdict verdict =
        totals.contradictsPublished()
            ? Verdict.FAILED
            : totals.publishedGraphs().isPresent() ? Verdict.PASSED : Verdict.SKIPPED;
    Json fields =
        fields(part, totals)
            .put(
                "matches",
                verdict == Verdict.SKIPPED ? null : (Object) (verdict == Verdict.PASSED));
    return new Result(verdict, text, fields)
        .asCase(lines.get(0), seconds, List.of(lines.get(lines.size() - 1).strip(), text));
  }

  private Json fields(Values.Part part, Census.Totals totals) {
    return new Json()
        .put("order", order)
        .put("status", "finished")
        .putIf("part", Optional.of(partText).filter(text -> part.count() > 1))
        .put("sequences", Long.toString(totals.sequences()))
        .put("realizable", Long.toString(totals.realizable()))
        .put("graphs", totals.graphs())
        .put("published", totals.publishedGraphs());
  }

  private List<String> text(Query wanted, Values.Part part, Census.Totals totals) {
    String published =
        "nothing to compare with" + (part.count() > 1 ? " until the parts are merged" : "");
    if (totals.publishedGraphs().isPresent()) {
      BigInteger total = totals.publishedGraphs().get();
      String verdict = total.equals(totals.graphs()) ? "they match" : "THEY DIFFER";
      published =
          total
              + " (from OEIS "
              + Published.source(Kind.of(wanted)).orElseThrow()
              + "): "
              + verdict;
    }
    Optional<BigInteger> other =
        totals.publishedSequences().filter(known -> known.longValue() != totals.sequences());
    String title = "census of " + wanted.kind() + " graphs on " + Text.vertices(order);
    return List.of(
        title + ", none isolated" + (part.count() > 1 ? ", part " + partText : ""),
        "  sequences   "
            + totals.sequences()
            + other.map(known -> ", BUT OEIS A095268 HAS " + known).orElse(""),
        "  realizable  " + totals.realizable(),
        "  graphs      " + totals.graphs(),
        "  published   " + published);
  }
}
