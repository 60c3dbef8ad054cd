package trifree.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.Reporter;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.check.Comparison;
import trifree.compare.check.SpotCheck;
import trifree.compare.internal.rows.Machine;
import trifree.compare.internal.sweep.CompareJob;
import trifree.compare.internal.sweep.ComparisonJson;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Reports spot checks as they come, and makes the summary and the page of them. */
final class SpotReport {
  private final Reporter reporter;
  private final CompareJob job;
  private final String options;
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Comparison.Problem> problems = new ArrayList<>();

  /** Starts a report. The options are those that repeat the spot checks, each after a space. */
  SpotReport(Reporter reporter, CompareJob job, String options) {
    this.reporter = reporter;
    this.job = job;
    this.options = options;
  }

  void add(SpotCheck spot) {
    List<Result.Case> cases = new ArrayList<>();
    spot.checks().forEach(check -> cases.add(record(spot, check)));
    if (cases.stream().allMatch(test -> test.verdict() == Verdict.SKIPPED)) {
      List<String> why = List.of("no check could run", spot.checks().get(0).detail());
      cases.add(new Result.Case(Brief.of(spot.query()), 0, Verdict.UNFINISHED, why));
    }
    reporter.add(new Result(Verdict.of(spot.status()), text(spot), fields(spot), cases));
  }

  /** Keeps a check for the page, and returns its case. */
  private Result.Case record(SpotCheck spot, SpotCheck.Check check) {
    String sequence = Brief.of(spot.query().degrees());
    Optional<String> replay = replay(spot, check).map(command -> "Replay it with: " + command);
    rows.add(
        List.of(
            Cell.of(sequence),
            Cell.of(check.name()),
            Cell.of(Json.name(check.result())),
            Cell.count(check.runs()),
            check.result() == SpotCheck.Result.SKIPPED
                ? Cell.NONE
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
    return new Result.Case(
        Brief.of(spot.query()) + ": " + check.name(),
        check.seconds(),
        switch (check.result()) {
          case AGREE -> Verdict.PASSED;
          case DISAGREE -> Verdict.FAILED;
          case INCOMPLETE -> Verdict.UNFINISHED;
          case SKIPPED -> Verdict.SKIPPED;
        },
        Stream.concat(Stream.of(check.detail()), replay.stream()).toList());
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
              .putIfAny("sizes", check.sizes())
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
      String shrunk =
          check
              .smallest()
              .map(small -> "Shrunk to " + Text.vertices(small.query().order()) + ". ")
              .orElse("");
      replay(spot, check)
          .ifPresent(command -> text.append("\n    " + shrunk + "Replay it with:\n    " + command));
    }
    return text.toString();
  }

  /** Prints the summary, and writes the page with what could not be checked. */
  void finish(List<String> failures) {
    reporter.text("\n" + headline());
    reporter.page(() -> page(failures));
  }

  private String headline() {
    String all = Text.counted(reporter.total(), "sequence");
    if (reporter.count(Verdict.FAILED) > 0) {
      return "The spot checks DISAGREE on " + reporter.count(Verdict.FAILED) + " of " + all + ".";
    }
    return reporter.count(Verdict.UNFINISHED) > 0
        ? "Incomplete: the spot checks did not run or did not finish on %s of %s; no fault was found so far."
            .formatted(reporter.count(Verdict.UNFINISHED), all)
        : "The spot checks that ran agree on " + all + ".";
  }

  private HtmlPage page(List<String> failures) {
    String title = "trifree compare --spot: " + job.kind().query(0).kind() + " graphs";
    return new HtmlPage(title, reporter.verdict(), headline())
        .note("Options:" + job.options() + options)
        .note(
            "Spot checks look at a sample of cases, and prove nothing about the others. "
                + Machine.describe())
        .list("Not checked", failures)
        .problems("Disagreements", problems)
        .tableWithRemarks(Cell.row("sequence", "check", "verdict", "runs", "time", "detail"), rows);
  }
}
