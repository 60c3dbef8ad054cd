package trifree.cli.internal.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.JunitReport;
import trifree.cli.internal.report.Machine;
import trifree.cli.internal.report.TimeCharts;
import trifree.compare.check.Comparison;
import trifree.compare.internal.sweep.CompareJob;
import trifree.compare.internal.sweep.ComparisonJson;
import trifree.core.BadInputException;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.generator.internal.rules.Rules;

/**
 * Prints comparisons as they come, and makes the summary, the JUnit report and the page of them.
 */
final class ComparisonReport {
  private static final String TRY_SPOT =
      "A sequence that is too large to list can be checked with --spot 20.";

  private static final String SINGLE_RUNS =
      "Each time is a single run, with start-up and checking. For fair times, use 'trifree bench'.";

  private final Console console;
  private final CompareJob job;
  private final boolean json;
  private final boolean withTimes;
  private final int width;
  private final boolean keep;
  private final JunitReport junit;
  private final List<Comparison> kept = new ArrayList<>();
  private final Map<Comparison.Status, Long> tally = new EnumMap<>(Comparison.Status.class);
  private final List<String> engines = new ArrayList<>();
  private final IntSummaryStatistics orders = new IntSummaryStatistics();
  private boolean random;
  private boolean compared;
  private String replay = "";

  ComparisonReport(
      Console console,
      CompareJob job,
      boolean json,
      boolean withTimes,
      int width,
      boolean keep,
      JunitReport junit) {
    this.junit = junit;
    this.console = console;
    this.job = job;
    this.json = json;
    this.withTimes = withTimes;
    this.width = width;
    this.keep = keep;
  }

  static Console.Exit exit(Comparison.Status status) {
    return switch (status) {
      case AGREE -> Console.Exit.ANSWERED;
      case DISAGREE -> Console.Exit.CHECK_FAILED;
      case INCOMPLETE -> Console.Exit.UNFINISHED;
    };
  }

  /** Whether something was checked. A run that checked nothing must not end with exit code 0. */
  static boolean requireSome(boolean some, Console console) {
    if (!some && console.exitCode() == 0) {
      throw new BadInputException("there is no sequence to compare, so nothing was checked");
    }
    return some;
  }

  /** Makes the summary say how large the inputs were, since the user did not choose them. */
  void expectRandomInputs() {
    random = true;
  }

  void add(Comparison comparison) {
    add(comparison, ComparisonJson.of(comparison));
  }

  private void add(Comparison comparison, Json fields) {
    console.raise(exit(comparison.status()));
    if (tally.isEmpty()) {
      comparison.runs().stream()
          .map(Comparison.Run::engine)
          .filter(name -> !name.equals("labeled counter"))
          .forEach(engines::add);
      if (!json) {
        console.println(line(header(withTimes)));
      }
    }
    tally.merge(comparison.status(), 1L, Long::sum);
    compared |= comparison.compared();
    orders.accept(comparison.query().order());
    addCase(comparison);
    if (keep) {
      kept.add(comparison);
    }
    console.println(
        json
            ? fields
            : line(row(comparison, withTimes))
                + remarks(comparison).stream()
                    .map(remark -> "\n  " + remark)
                    .collect(Collectors.joining()));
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

  /** The degrees and the fixed pairs, which is what differs between the inputs of one run. */
  private static String name(Query query) {
    return Brief.of(query.degrees()) + Text.shorten(Kind.pairOptions(query));
  }

  private List<String> remarks(Comparison comparison) {
    List<String> remarks = new ArrayList<>(comparison.complaints());
    if (remarks.isEmpty() && job.order() == 0) {
      comparison
          .labeled()
          .ifPresent(
              count ->
                  remarks.add(
                      "these classes hold "
                          + Text.counted(count, "labeled graph")
                          + ", as the counter says"));
      Rules.rejection(comparison.query())
          .filter(no -> no.rule().equals("graphical"))
          .ifPresent(no -> remarks.add(no.reason()));
    }
    if (comparison.query().hasFixedPairs() && comparison.status() != Comparison.Status.AGREE) {
      remarks.add("asked as " + name(comparison.query()));
    }
    return remarks;
  }

  private String line(List<Cell> cells) {
    return Cell.line(cells, width, 10);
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
              .orElse(Cell.of("-")));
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

  /** Prints the summary, and returns whether there is anything to report. */
  boolean finish() {
    Consumer<String> summary = json ? console::note : console::println;
    if (!tally.isEmpty() && !json) {
      boolean timed = withTimes && compared && !tally.containsKey(Comparison.Status.DISAGREE);
      console.println("\n" + verdict() + sizes() + (timed ? "\n" + SINGLE_RUNS : ""));
    } else if (!tally.isEmpty() && !sizes().isEmpty()) {
      summary.accept(sizes().strip());
    }
    if (!replay.isEmpty()) {
      summary.accept(replay);
    }
    if (json && tally.containsKey(Comparison.Status.INCOMPLETE)) {
      console.note(TRY_SPOT);
    }
    return requireSome(!tally.isEmpty(), console);
  }

  private String sizes() {
    return !random || !replay.isEmpty()
        ? ""
        : "\nThe inputs had "
            + (orders.getMin() == orders.getMax() ? "" : orders.getMin() + " to ")
            + orders.getMax()
            + " vertices, so nothing larger was checked. 'trifree audit' tries larger ones.";
  }

  private String verdict() {
    long total = tally.values().stream().mapToLong(Long::longValue).sum();
    String all = Text.counted(total, "sequence");
    long open = tally.getOrDefault(Comparison.Status.INCOMPLETE, 0L);
    if (tally.containsKey(Comparison.Status.DISAGREE)) {
      return "The engines DISAGREE on "
          + tally.get(Comparison.Status.DISAGREE)
          + " of "
          + all
          + ".";
    }
    return open > 0
        ? "Incomplete: an engine did not finish "
            + open
            + " of "
            + all
            + "; no fault was found so far.\n"
            + TRY_SPOT
        : !compared
            ? "One engine alone ran on " + all + ", so there was nothing to compare it with."
            : "The engines agree on " + all + ".";
  }

  private void addCase(Comparison comparison) {
    JunitReport.Result result =
        switch (comparison.status()) {
          case AGREE ->
              comparison.compared() ? JunitReport.Result.PASSED : JunitReport.Result.SKIPPED;
          case DISAGREE -> JunitReport.Result.FAILURE;
          case INCOMPLETE -> JunitReport.Result.ERROR;
        };
    junit.add(
        Brief.of(comparison.query()),
        withTimes ? comparison.runs().stream().mapToDouble(Comparison.Run::seconds).sum() : 0,
        result,
        result == JunitReport.Result.SKIPPED
            ? List.of("one engine alone ran, so there was nothing to compare it with")
            : comparison.complaints());
  }

  HtmlPage page() {
    TimeCharts charts = new TimeCharts();
    List<Comparison.Problem> problems = new ArrayList<>();
    for (Comparison comparison : kept) {
      String input = name(comparison.query());
      comparison
          .runs()
          .forEach(run -> charts.add(input, run.engine(), run.seconds(), finished(run)));
      comparison
          .problems()
          .forEach(
              problem ->
                  problems.add(
                      new Comparison.Problem(input + ": " + problem.message(), problem.graph())));
    }
    HtmlPage.Tone tone =
        tally.containsKey(Comparison.Status.DISAGREE)
            ? HtmlPage.Tone.BAD
            : console.exitCode() != 0 || !compared ? HtmlPage.Tone.OPEN : HtmlPage.Tone.GOOD;
    return new HtmlPage(
            "trifree compare: " + job.kind().query(0).kind() + " graphs", tone, verdict() + sizes())
        .note(replay.isEmpty() ? "Options:" + job.options() : replay)
        .note(SINGLE_RUNS + " " + Machine.describe())
        .failures(console.failures())
        .problems(problems)
        .charts("Enumerating", charts)
        .table(header(true), kept.stream().map(comparison -> row(comparison, true)).toList());
  }
}
