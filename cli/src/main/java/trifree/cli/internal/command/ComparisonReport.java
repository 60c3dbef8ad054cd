package trifree.cli.internal.command;

import static trifree.cli.internal.command.Answers.name;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.Reporter;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.TimeCharts;
import trifree.cli.internal.report.Verdict;
import trifree.compare.bench.Scoreboard;
import trifree.compare.check.Comparison;
import trifree.compare.internal.rows.Machine;
import trifree.compare.internal.sweep.CompareJob;
import trifree.compare.internal.sweep.ComparisonJson;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.generator.internal.rules.Rules;

/** Reports comparisons as they come, and makes the summary and the page of them. */
final class ComparisonReport {
  private static final String TRY_SPOT =
      "A sequence that is too large to list can be checked with --spot 20.";

  private static final String SINGLE_RUNS =
      "Each time is a single run, with start-up and checking. For fair times, use 'trifree bench'.";

  private final Reporter reporter;
  private final CompareJob job;
  private final boolean withTimes;
  private final int width;
  private final List<Comparison> kept = new ArrayList<>();
  private final List<String> engines = new ArrayList<>();
  private final IntSummaryStatistics orders = new IntSummaryStatistics();
  private boolean compared;
  private String replay = "";

  ComparisonReport(Reporter reporter, CompareJob job, boolean withTimes, int width) {
    this.reporter = reporter;
    this.job = job;
    this.withTimes = withTimes;
    this.width = width;
  }

  void add(Comparison comparison) {
    add(comparison, ComparisonJson.of(comparison));
  }

  private void add(Comparison comparison, Json fields) {
    if (reporter.total() == 0) {
      comparison.runs().stream()
          .map(Comparison.Run::engine)
          .filter(name -> !name.equals("labeled counter"))
          .forEach(engines::add);
      reporter.text(Cell.line(header(withTimes), width, 10));
    }
    compared |= comparison.compared();
    orders.accept(comparison.query().order());
    if (reporter.wantsPage()) {
      kept.add(comparison);
    }
    boolean alone = comparison.status() == Comparison.Status.AGREE && !comparison.compared();
    StringBuilder text = new StringBuilder(Cell.line(row(comparison, withTimes), width, 10));
    remarks(comparison).forEach(remark -> text.append("\n  ").append(remark));
    Verdict verdict = alone ? Verdict.SKIPPED : Verdict.of(comparison.status());
    double seconds = comparison.runs().stream().mapToDouble(Comparison.Run::seconds).sum();
    List<String> messages =
        alone
            ? List.of("one engine alone ran, so there was nothing to compare it with")
            : comparison.complaints();
    Result result = new Result(verdict, text.toString(), fields);
    reporter.add(result.asCase(Brief.of(comparison.query()), withTimes ? seconds : 0, messages));
  }

  /** Adds a disagreement and the smaller one that it was shrunk to. */
  void addShrunk(Comparison found, Comparison smallest) {
    String command = job.command(smallest.query());
    if (!smallest.query().equals(found.query())) {
      add(found);
    }
    add(
        smallest,
        ComparisonJson.of(smallest)
            .put("shrunk_from", found.query().degrees())
            .put("replay", command));
    replay = "Shrunk to " + name(smallest.query()) + ". Replay it with:\n  " + command;
  }

  private List<String> remarks(Comparison comparison) {
    List<String> remarks = new ArrayList<>(comparison.complaints());
    if (remarks.isEmpty() && job.order() == 0) {
      comparison
          .labeled()
          .map(count -> Text.counted(count, "labeled graph"))
          .ifPresent(
              graphs -> remarks.add("these classes hold " + graphs + ", as the counter says"));
      Rules.rejection(comparison.query())
          .filter(no -> no.rule().equals("graphical"))
          .ifPresent(no -> remarks.add(no.reason()));
    }
    if (comparison.query().hasFixedPairs() && comparison.status() != Comparison.Status.AGREE) {
      remarks.add("asked as " + name(comparison.query()));
    }
    return remarks;
  }

  private List<Cell> header(boolean timed) {
    return Stream.of(
            List.of("sequence", "graphs"), timed ? engines : List.<String>of(), List.of("verdict"))
        .flatMap(List::stream)
        .map(Cell::of)
        .toList();
  }

  private List<Cell> row(Comparison comparison, boolean timed) {
    List<Comparison.Run> runs = comparison.runs();
    List<Cell> row =
        new ArrayList<>(List.of(Cell.of(Brief.of(comparison.query().degrees())), graphs(runs)));
    for (String engine : timed ? engines : List.<String>of()) {
      row.add(
          runs.stream()
              .filter(run -> run.engine().equals(engine))
              .findFirst()
              .map(ComparisonReport::time)
              .orElse(Cell.NONE));
    }
    row.add(Cell.of(ComparisonJson.verdict(comparison)));
    return row;
  }

  private static boolean finished(Comparison.Run run) {
    return run.ending() == Comparison.Ending.FINISHED;
  }

  /** The different counts of the engines. A bare yes is shown unless a count bears it out. */
  private static Cell graphs(List<Comparison.Run> runs) {
    List<BigInteger> counts =
        runs.stream().flatMap(run -> run.count().stream()).distinct().toList();
    List<String> words = new ArrayList<>(counts.stream().map(Text::grouped).toList());
    if (runs.stream().anyMatch(ComparisonJson::saysYes)
        && counts.stream().allMatch(count -> count.signum() <= 0)) {
      words.add("some");
    } else if (counts.size() == 1) {
      return Cell.count(counts.get(0));
    }
    return Cell.of(words.isEmpty() ? "?" : String.join(" / ", words));
  }

  private static Cell time(Comparison.Run run) {
    return finished(run) || run.ending() == Comparison.Ending.TIMEOUT
        ? Cell.time(run.seconds(), !finished(run))
        : Cell.of(Json.name(run.ending()));
  }

  /** Prints the summary, which gives the sizes of inputs that were drawn, and writes the page. */
  void finish(boolean drawn, Console console) {
    String sizes = drawn && replay.isEmpty() ? sizes() : "";
    boolean timed = withTimes && compared && reporter.count(Verdict.FAILED) == 0;
    reporter.text("\n" + headline());
    if (!(sizes + replay).isEmpty()) {
      reporter.remark(sizes.strip() + replay);
    }
    if (timed) {
      reporter.text(SINGLE_RUNS);
    }
    if (!reporter.isText() && reporter.count(Verdict.UNFINISHED) > 0) {
      console.note(TRY_SPOT);
    }
    reporter.page(() -> page(headline() + sizes, console.failures()));
  }

  private String sizes() {
    return "\nThe inputs had "
        + (orders.getMin() == orders.getMax() ? "" : orders.getMin() + " to ")
        + orders.getMax()
        + " vertices, so nothing larger was checked. 'trifree audit' tries larger ones.";
  }

  private String headline() {
    String all = Text.counted(reporter.total(), "sequence");
    long open = reporter.count(Verdict.UNFINISHED);
    if (reporter.count(Verdict.FAILED) > 0) {
      return "The engines DISAGREE on " + reporter.count(Verdict.FAILED) + " of " + all + ".";
    } else if (open > 0) {
      return "Incomplete: an engine did not finish %s of %s; no fault was found so far.\n%s"
          .formatted(open, all, TRY_SPOT);
    }
    return compared
        ? "The engines agree on " + all + "."
        : "One engine alone ran on " + all + ", so there was nothing to compare it with.";
  }

  private HtmlPage page(String headline, List<String> failures) {
    Scoreboard board = new Scoreboard();
    List<Comparison.Problem> problems = new ArrayList<>();
    for (Comparison comparison : kept) {
      String input = name(comparison.query());
      for (Comparison.Run run : comparison.runs()) {
        board.add(input, run.engine(), run.seconds(), finished(run));
      }
      for (Comparison.Problem problem : comparison.problems()) {
        problems.add(new Comparison.Problem(input + ": " + problem.message(), problem.graph()));
      }
    }
    String title = "trifree compare: " + job.kind().query(0).kind() + " graphs";
    return new HtmlPage(title, reporter.verdict(), headline)
        .note(replay.isEmpty() ? "Options:" + job.options() : replay)
        .note(SINGLE_RUNS + " " + Machine.describe())
        .list("Not checked", failures)
        .problems("Disagreements", problems)
        .charts("Enumerating", new TimeCharts(board, Optional.empty()))
        .table(
            "Results",
            header(true),
            kept.stream().map(comparison -> row(comparison, true)).toList());
  }
}
