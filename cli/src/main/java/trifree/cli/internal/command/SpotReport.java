package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.JunitReport;
import trifree.cli.internal.report.Machine;
import trifree.compare.check.Comparison;
import trifree.compare.check.SpotCheck;
import trifree.compare.internal.sweep.CompareJob;
import trifree.compare.internal.sweep.ComparisonJson;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Prints spot checks as they come, and makes the summary, the JUnit cases and the page of them. */
final class SpotReport {
  private final Console console;
  private final CompareJob job;
  private final String options;
  private final boolean json;
  private final JunitReport junit;
  private final Map<Comparison.Status, Long> tally = new EnumMap<>(Comparison.Status.class);
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Comparison.Problem> problems = new ArrayList<>();

  /** Starts a report. The options are those that repeat the spot checks, each after a space. */
  SpotReport(Console console, CompareJob job, String options, boolean json, JunitReport junit) {
    this.console = console;
    this.job = job;
    this.options = options;
    this.json = json;
    this.junit = junit;
  }

  void add(SpotCheck spot) {
    console.raise(ComparisonReport.exit(spot.status()));
    tally.merge(spot.status(), 1L, Long::sum);
    spot.checks().forEach(check -> record(spot, check));
    if (spot.checks().stream().allMatch(check -> check.result() == SpotCheck.Result.SKIPPED)) {
      junit.add(
          Brief.of(spot.query()),
          0,
          JunitReport.Result.ERROR,
          List.of("no check could run", spot.checks().get(0).detail()));
    }
    console.println(json ? fields(spot) : text(spot));
  }

  private void record(SpotCheck spot, SpotCheck.Check check) {
    String sequence = Brief.of(spot.query().degrees());
    Optional<String> replay = replay(spot, check).map(command -> "Replay it with: " + command);
    junit.add(
        Brief.of(spot.query()) + ": " + check.name(),
        check.seconds(),
        switch (check.result()) {
          case AGREE -> JunitReport.Result.PASSED;
          case DISAGREE -> JunitReport.Result.FAILURE;
          case INCOMPLETE -> JunitReport.Result.ERROR;
          case SKIPPED -> JunitReport.Result.SKIPPED;
        },
        Stream.concat(Stream.of(check.detail()), replay.stream()).toList());
    rows.add(
        List.of(
            Cell.of(sequence),
            Cell.of(check.name()),
            Cell.of(Json.name(check.result())),
            Cell.count(check.runs()),
            check.result() == SpotCheck.Result.SKIPPED
                ? Cell.of("-")
                : Cell.time(check.seconds(), false),
            Cell.of(check.detail())));
    replay.ifPresent(
        command ->
            problems.add(
                new Comparison.Problem(
                    sequence + ": " + check.detail() + ". " + command,
                    check.smallest().stream()
                        .flatMap(small -> small.problems().stream())
                        .flatMap(problem -> problem.graph().stream())
                        .findFirst())));
  }

  private Optional<String> replay(SpotCheck spot, SpotCheck.Check check) {
    return check.result() != SpotCheck.Result.DISAGREE
        ? Optional.empty()
        : Optional.of(
            check
                .smallest()
                .filter(small -> small.status() == Comparison.Status.DISAGREE)
                .map(small -> job.command(small.query()))
                .orElseGet(() -> job.command(spot.query()) + options));
  }

  private Json fields(SpotCheck spot) {
    List<Json> checks = new ArrayList<>();
    for (SpotCheck.Check check : spot.checks()) {
      checks.add(
          new Json()
              .put("name", check.name())
              .put("status", check.result())
              .put(check.result() == SpotCheck.Result.AGREE ? "detail" : "reason", check.detail())
              .put("runs", check.runs())
              .putIf("sizes", Optional.of(check.sizes()).filter(sizes -> !sizes.isEmpty()))
              .put("seconds", check.seconds())
              .putIf("shrunk", check.smallest().map(ComparisonJson::of))
              .putIf("replay", replay(spot, check)));
    }
    return new Json()
        .put("sequence", spot.query().degrees())
        .put("status", spot.status())
        .put("checks", checks)
        .putIf(
            "replay",
            spot.checks().stream().flatMap(check -> replay(spot, check).stream()).findFirst());
  }

  private String text(SpotCheck spot) {
    StringBuilder text =
        new StringBuilder(Brief.of(spot.query()) + ": " + Json.name(spot.status()));
    String last = "";
    for (SpotCheck.Check check : spot.checks()) {
      text.append(
              String.format(Locale.ROOT, "\n  %-13s%-12s", check.name(), Json.name(check.result())))
          .append(
              check.result() == SpotCheck.Result.AGREE
                  ? Text.counted(check.runs(), "run") + ": "
                  : "")
          .append(check.detail().equals(last) ? "for the same reason" : check.detail());
      last = check.detail();
      replay(spot, check)
          .ifPresent(
              command ->
                  text.append(
                          check
                              .smallest()
                              .map(
                                  small ->
                                      "\n    Shrunk to "
                                          + Text.grouped(small.query().order())
                                          + (small.query().order() == 1
                                              ? " vertex. "
                                              : " vertices. "))
                              .orElse("\n    "))
                      .append("Replay it with:\n    ")
                      .append(command));
    }
    return text.toString();
  }

  /** Prints the summary, and returns whether there is anything to report. */
  boolean finish() {
    if (!tally.isEmpty() && !json) {
      console.println("\n" + verdict());
    }
    return ComparisonReport.requireSome(!tally.isEmpty(), console);
  }

  private String verdict() {
    String all = Text.counted(tally.values().stream().mapToLong(Long::longValue).sum(), "sequence");
    if (tally.containsKey(Comparison.Status.DISAGREE)) {
      return "The spot checks DISAGREE on "
          + tally.get(Comparison.Status.DISAGREE)
          + " of "
          + all
          + ".";
    }
    return tally.containsKey(Comparison.Status.INCOMPLETE)
        ? "Incomplete: the spot checks did not run or did not finish on "
            + tally.get(Comparison.Status.INCOMPLETE)
            + " of "
            + all
            + "; no fault was found so far."
        : "The spot checks that ran agree on " + all + ".";
  }

  HtmlPage page() {
    HtmlPage.Tone tone =
        tally.containsKey(Comparison.Status.DISAGREE)
            ? HtmlPage.Tone.BAD
            : console.exitCode() != 0 ? HtmlPage.Tone.OPEN : HtmlPage.Tone.GOOD;
    return new HtmlPage(
            "trifree compare --spot: " + job.kind().query(0).kind() + " graphs", tone, verdict())
        .note("Options:" + job.options() + options)
        .note(
            "Spot checks look at a sample of cases, and prove nothing about the others. "
                + Machine.describe())
        .failures(console.failures())
        .problems(problems)
        .tableWithRemarks(
            Stream.of("sequence", "check", "verdict", "runs", "time", "detail")
                .map(Cell::of)
                .toList(),
            rows);
  }
}
