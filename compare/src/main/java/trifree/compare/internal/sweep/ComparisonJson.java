package trifree.compare.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import trifree.compare.check.Comparison;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.generator.internal.rules.Finding;
import trifree.generator.internal.rules.Rules;

/** A comparison as one line of JSON, which is also how checkpoints and clusters carry it. */
public final class ComparisonJson {
  private static final String NOT_COMPARED = "not-compared";

  private ComparisonJson() {}

  /** The status in a word. One engine alone does not agree. */
  public static String verdict(Comparison comparison) {
    return comparison.status() == Comparison.Status.AGREE && !comparison.compared()
        ? NOT_COMPARED
        : Json.name(comparison.status());
  }

  /** Whether a run ended with a yes and no count. */
  public static boolean saysYes(Comparison.Run run) {
    return run.ending() == Comparison.Ending.FINISHED && run.count().isEmpty();
  }

  /** The fields of a comparison. */
  public static Json of(Comparison comparison) {
    Query query = comparison.query();
    return new Json()
        .put("sequence", query.degrees())
        .putIf("with_edges", Text.pairsIfAny(query.requiredEdges()))
        .putIf("without_edges", Text.pairsIfAny(query.forbiddenEdges()))
        .put("status", verdict(comparison))
        .put("engines", comparison.runs().stream().map(ComparisonJson::of).toList())
        .put("problems", comparison.problems().stream().map(ComparisonJson::of).toList())
        .putIf("labeled", comparison.labeled())
        .putIf(
            "reason",
            Rules.rejection(query)
                .filter(rule -> comparison.status() == Comparison.Status.AGREE)
                .map(Finding::reason));
  }

  private static Json of(Comparison.Run run) {
    return new Json()
        .put("name", run.engine())
        .put("status", run.ending())
        .putIf("count", run.count())
        .putIf("answer", Optional.of("yes").filter(yes -> saysYes(run)))
        .put("seconds", run.seconds());
  }

  private static Json of(Comparison.Problem problem) {
    return new Json().put("message", problem.message()).putIf("graph", problem.graph());
  }

  /** Reads back a comparison of a given kind, with no fixed pairs. */
  public static Comparison read(String line, Kind kind) {
    Map<?, ?> fields = Json.read(line);
    return new Comparison(
        kind.query(DegreeSequence.parse(text(fields, "sequence"))),
        text(fields, "status").equals(NOT_COMPARED)
            ? Comparison.Status.AGREE
            : Comparison.Status.valueOf(constant(fields)),
        objects(fields, "engines")
            .map(
                run ->
                    new Comparison.Run(
                        text(run, "name"),
                        Comparison.Ending.valueOf(constant(run)),
                        optional(run, "count").map(BigInteger::new),
                        Double.parseDouble(text(run, "seconds"))))
            .toList(),
        objects(fields, "problems")
            .map(
                problem ->
                    new Comparison.Problem(
                        text(problem, "message"), optional(problem, "graph").map(Graph::parse)))
            .toList(),
        optional(fields, "labeled").map(BigInteger::new));
  }

  private static Optional<String> optional(Map<?, ?> fields, String name) {
    return Optional.ofNullable(fields.get(name)).map(Object::toString);
  }

  private static String text(Map<?, ?> fields, String name) {
    return optional(fields, name).orElseThrow();
  }

  private static String constant(Map<?, ?> fields) {
    return text(fields, "status").toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static Stream<Map<?, ?>> objects(Map<?, ?> fields, String name) {
    return ((List<?>) requireNonNull(fields.get(name)))
        .stream().map(element -> (Map<?, ?>) element);
  }
}
