package trifree.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.cli.internal.output.GraphFormat;
import trifree.cli.internal.report.Reporter;
import trifree.cli.internal.report.Result;
import trifree.compare.decide.Argument;
import trifree.compare.decide.Evidence;
import trifree.core.BadInputException;
import trifree.core.Decision;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.formats.internal.writers.GraphWriters;

/**
 * What {@code decide} found on one sequence.
 *
 * @param vertices the names for the witness, or none
 * @param argued whether an argument was asked for
 * @param proofFiles what was written, with the proof itself last
 */
record DecisionReport(
    Evidence evidence,
    List<String> vertices,
    boolean argued,
    Optional<Argument> argument,
    List<Path> proofFiles) {
  static final List<String> COLUMNS = List.of("sequence", "order", "answer", "rule", "witness");

  private static final int MAX_GRAPH6_ORDER = 20_000;

  /** A decision with nothing more to it. */
  DecisionReport(Evidence evidence) {
    this(evidence, List.of(), false, Optional.empty(), List.of());
  }

  /** It holds only the form that will be printed, since a table has millions of rows. */
  Result toResult(Reporter reporter, @Nullable GraphFormat format) {
    return new Result(
        Answers.verdict(evidence.answer()),
        reporter.isText() ? text(format) : "",
        reporter.isText() ? new Json() : reporter.isCsv() ? cells() : fields(format));
  }

  private Json cells() {
    return new Json()
        .put("sequence", evidence.query().degrees())
        .put("order", evidence.query().order())
        .put("answer", Answers.word(evidence.answer()))
        .put("rule", evidence.rule())
        .put("witness", evidence.witness());
  }

  private Optional<String> proof() {
    return proofFiles.stream().reduce((first, last) -> last).map(Path::toString);
  }

  private Json fields(@Nullable GraphFormat format) {
    Optional<Graph> shown = evidence.witness().filter(graph -> format != null);
    Json fields =
        Answers.about(evidence.query())
            .put("answer", Answers.word(evidence.answer()))
            .put("reason", evidence.decision().reason())
            .putIf("witness", evidence.witness())
            .putIf("graph", shown.map(graph -> GraphWriters.json(graph, vertices)))
            .putIf("rule", evidence.rule())
            .putIf("certificate", certificate())
            .putIf("cnf", proofFiles.stream().findFirst().filter(cnf -> proofFiles.size() > 1))
            .putIf("proof", proof());
    return argued
        ? fields
            .put("argument", argument.map(Argument::steps))
            .putIf("argument_depths", argument.map(Argument::depths))
            .putIfAny("argument_certificate", argument.map(Argument::certificate).orElse(List.of()))
        : fields;
  }

  /** The multipliers of the plain linear program, or the steps of an argument by cases. */
  private Optional<Object> certificate() {
    return evidence.steps().isEmpty()
        ? Optional.empty()
        : Optional.of(evidence.multipliers().isEmpty() ? evidence.steps() : evidence.multipliers());
  }

  /** The answer with its reason or its argument, and without the witness. */
  String words() {
    Decision decision = evidence.decision();
    String line =
        argument.isPresent()
            ? Answers.headline(evidence.query(), decision)
            : Answers.line(evidence.query(), decision)
                + (argued || evidence.steps().isEmpty() ? "" : " (--argument prints the steps)");
    return line
        + proof().map(name -> " (proof checked: " + Text.oneLine(name) + ")").orElse("")
        + argument.map(steps -> "\n" + steps).orElse("");
  }

  private String text(@Nullable GraphFormat format) {
    if (format == GraphFormat.JSON) {
      return fields(format).toString();
    }
    String words = format == GraphFormat.DOT ? "// " + words().replace("\n", "\n// ") : words();
    return words + evidence.witness().map(graph -> shown(graph, format)).orElse("");
  }

  private String shown(Graph witness, @Nullable GraphFormat format) {
    Query query = evidence.query();
    if (format == null) {
      return ": " + witness;
    }
    if (format == GraphFormat.GRAPH6 && query.order() > MAX_GRAPH6_ORDER) {
      throw new BadInputException(
          "the answer is yes, but --format graph6 takes at most 20,000 vertices; use sparse6");
    }
    boolean block = format == GraphFormat.MATRIX || format == GraphFormat.ALIST;
    if (block) {
      format.requireFit(query);
    }
    return (block ? ":\n" : format == GraphFormat.DOT ? "\n" : ": ")
        + format.text(query, witness, vertices);
  }
}
