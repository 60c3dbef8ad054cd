package trifree.cli.internal.command;

import static trifree.cli.internal.command.Answers.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.cli.internal.output.GraphFormat;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.HtmlPage;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.audit.Assumption;
import trifree.compare.audit.AuditResult;
import trifree.compare.audit.AuditResult.Coverage;
import trifree.compare.audit.AuditResult.Fault;
import trifree.compare.audit.AuditResult.Status;
import trifree.compare.audit.Claim;
import trifree.compare.check.Comparison;
import trifree.compare.check.Narrowing;
import trifree.compare.check.Prints;
import trifree.compare.internal.audit.AuditPlan;
import trifree.compare.internal.audit.CoverageWithFindings;
import trifree.compare.internal.audit.Findings;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.process.ShellCommand;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/**
 * An audit's result in words, fields and cases, and as a page.
 *
 * @param options those that a replay needs, beside the ones for its query
 * @param replayed whether one given input was checked
 */
record AuditReport(
    AuditResult result, AuditPlan plan, String command, String options, boolean replayed) {

  Result toResult() {
    return new Result(
        verdict(), text(), fields(), result.coverage().stream().map(this::asCase).toList());
  }

  private Verdict verdict() {
    return switch (result.status()) {
      case PASSED -> Verdict.PASSED;
      case FAILED -> Verdict.FAILED;
      case INCONCLUSIVE -> Verdict.UNFINISHED;
    };
  }

  private String text() {
    List<String> lines = new ArrayList<>();
    if (!result.orders().isEmpty() && result.status() != Status.FAILED) {
      new LengthTable(result.orders(), plan.claim)
          .all()
          .forEach(cells -> lines.add(Cell.line(cells, 6, 11, 11, 11, 7, 16)));
      lines.add("");
    } else if (result.status() == Status.PASSED && !replayed) {
      Stream.concat(Stream.of(header()), result.coverage().stream().map(this::row))
          .forEach(cells -> lines.add(Cell.line(cells, 15, 9, 11)));
      lines.add("");
    }
    lines.add(headline());
    lines.addAll(details());
    return String.join("\n", lines);
  }

  private String headline() {
    return switch (result.status()) {
      case FAILED -> {
        Fault fault = result.fault().orElseThrow();
        yield "FAILED on " + name(fault.query()) + ": " + Json.name(fault.kind()).replace('-', ' ');
      }
      case PASSED ->
          "PASSED: " + new AuditSummary(result, plan, replayed).proved() + " (" + kind() + ").";
      case INCONCLUSIVE -> "INCONCLUSIVE: no fault was found, but too little was checked.";
    };
  }

  private Findings findings() {
    return CoverageWithFindings.findingsOf(result.coverage());
  }

  private boolean listing() {
    return plan.prints == Prints.GRAPHS;
  }

  private List<String> details() {
    if (result.fault().isPresent()) {
      return explanation(result.fault().get());
    }
    return result.status() == Status.INCONCLUSIVE
        ? result.doubts().stream().map("  "::concat).toList()
        : new AuditSummary(result, plan, replayed).lines();
  }

  private List<String> explanation(Fault fault) {
    List<String> lines = new ArrayList<>(List.of("  " + fault.message()));
    fault.graph().ifPresent(graph -> lines.add("  The graph: " + edges(graph)));
    if (!findings().argument.isEmpty()) {
      lines.add("  The argument:");
      findings().argument.forEach(step -> lines.add("    " + step));
    }
    if (!fault.shrunkFrom().equals(fault.query())) {
      lines.add("  The input was shrunk from " + name(fault.shrunkFrom()) + ".");
    }
    hints(fault).forEach(hint -> lines.add("  " + hint));
    lines.add(
        findings().passesAlone
            ? "Run the same audit again to see it. This runs only the last input:"
            : "Replay it with:");
    lines.add("  " + replay(fault));
    return lines;
  }

  private static String edges(Graph graph) {
    return graph.edges().length == 0 ? "no edges" : Text.pairs(graph.edges()).replace(',', ' ');
  }

  private List<String> hints(Fault fault) {
    List<String> hints = new ArrayList<>(findings().hints);
    if (!fault.unless().isEmpty()) {
      Set<Assumption> all = new TreeSet<>(plan.assumed);
      all.addAll(fault.unless());
      String names = all.stream().map(Json::name).collect(Collectors.joining(","));
      hints.add("If the program need not take such input, add --assumes " + names + ".");
    }
    if (fault.rightUpTo().isPresent()) {
      int order = fault.rightUpTo().getAsInt();
      hints.add(
          "No smaller input showed a fault. If the program need not take %s vertices, add --max-order %s."
              .formatted(order + 1, order));
    }
    return hints;
  }

  private String replay(Fault fault) {
    Query query = fault.query();
    return "trifree audit "
        + ShellCommand.quoted(command)
        + " --replay "
        + Kind.argument(query.degrees())
        + Kind.pairOptions(query)
        + Kind.of(query).options()
        + options;
  }

  private String kind() {
    boolean sided = plan.drawn.contains(Narrowing.SIDES);
    Query kind = plan.kind;
    return (sided ? kind.withDegrees(kind.degrees().withLeftSide(1)) : kind).kind();
  }

  private List<Cell> header() {
    return columns(
        Cell.row("shape", "inputs", "graphs", "in full to", "sampled to", "not covered"));
  }

  private List<Cell> row(Coverage shape) {
    return columns(
        List.of(
            Cell.of(shape.shape()),
            Cell.count(shape.inputs()),
            Cell.count(shape.graphs()),
            orDash(shape.listedTo()),
            orDash(shape.sampledTo()),
            Cell.count(shape.notCovered().size())));
  }

  private List<Cell> columns(List<Cell> all) {
    return listing() ? all : List.of(all.get(0), all.get(1), all.get(3), all.get(5));
  }

  private static Cell orDash(int order) {
    return order == 0 ? Cell.NONE : Cell.count(order);
  }

  private Json fields() {
    Coverage total = result.total();
    return new Json()
        .put("status", result.status())
        .putIf("fault", result.fault().map(this::fields))
        .putIf("replay", result.fault().map(this::replay))
        .put("inputs", total.inputs())
        .put("graphs", Long.toString(total.graphs()))
        .put("listed_to", total.listedTo())
        .put("sampled_to", total.sampledTo())
        .put("not_covered", total.notCovered().stream().map(AuditReport::spelled).toList())
        .put("exhaustive_to", result.exhaustiveTo())
        .put("stalled", result.stalled().stream().map(AuditReport::spelled).toList())
        .put("draws", result.draws())
        .putIf(
            "orders",
            Optional.of(new LengthTable(result.orders(), plan.claim).fields())
                .filter(any -> plan.everySequence))
        .putIf(
            "unsettled",
            Optional.of(result.unsettled().stream().map(AuditReport::spelled).toList())
                .filter(any -> plan.claim != Claim.EXACT))
        .putIfAny("doubts", result.doubts());
  }

  private static String spelled(Query query) {
    return query.degrees() + Kind.pairOptions(query);
  }

  private Json fields(Fault fault) {
    List<String> sentences = hints(fault);
    sentences.add(0, fault.message());
    Json fields = new Json().put("kind", fault.kind()).put("sequence", fault.query().degrees());
    return Answers.withPairs(fields, fault.query())
        .put("message", String.join(" ", sentences))
        .putIf("graph", fault.graph())
        .putIf("edges", fault.graph().map(graph -> Text.pairs(graph.edges())))
        .putIfAny("argument", findings().argument)
        .put("shrunk_from", fault.shrunkFrom().degrees());
  }

  /** An inconclusive audit is an error in the first shape, the small inputs. */
  private Result.Case asCase(Coverage shape) {
    boolean first = shape.equals(result.coverage().get(0));
    if (shape.failed() || (first && result.status() == Status.INCONCLUSIVE)) {
      List<String> all = Stream.concat(Stream.of(headline()), details().stream()).toList();
      return new Result.Case(shape.shape(), shape.seconds(), verdict(), all);
    }
    Verdict verdict = shape.inputs() == 0 ? Verdict.SKIPPED : Verdict.PASSED;
    String whySkipped = "no input of this shape was checked in the time";
    return new Result.Case(shape.shape(), shape.seconds(), verdict, List.of(whySkipped));
  }

  HtmlPage page() {
    HtmlPage page = new HtmlPage("trifree audit: " + Text.oneLine(command), verdict(), headline());
    details().forEach(line -> page.note(line.strip()));
    result
        .fault()
        .filter(
            fault ->
                fault.graph().filter(graph -> graph.order() <= GraphFormat.MAX_DRAWN).isPresent())
        .map(fault -> new Comparison.Problem(fault.message(), fault.graph()))
        .ifPresent(problem -> page.problems("The graph", List.of(problem)));
    if (!result.orders().isEmpty()) {
      return new LengthTable(result.orders(), plan.claim).addTo(page);
    }
    return page.table("Results", header(), result.coverage().stream().map(this::row).toList());
  }
}
