package trifree.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.Inputs;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.decide.Explanation;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.formats.internal.json.Json;

@Command(
    name = "explain",
    description =
        "Show what each rule says, the smallest and largest clique number, and how many"
            + " triangle-free realizations are bipartite.",
    footer = "  trifree explain 4,3^6")
final class ExplainCommand extends Subcommand {
  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = "--girth",
      paramLabel = "G",
      description = "No cycle shorter than G (default: 4).")
  int girth = 4;

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    if (girth < 4) {
      throw new BadInputException("explain takes a --girth of at least 4, not " + girth);
    }
    Query query = Query.of(inputs.single(console)).withGirth(girth);
    Budget budget = limits.start();
    Explanation.WithExamples all =
        Progress.withTicker(console, query, budget, () -> Explanation.withExamples(query, budget));
    Explanation found = all.explanation();
    boolean some = found.bipartite() == Explanation.Bipartite.SOME;
    Optional<Graph> bipartite = all.bipartite().filter(graph -> some);
    Optional<Graph> other = all.notBipartite().filter(graph -> some);
    boolean open =
        found.bipartite() == Explanation.Bipartite.UNKNOWN
            || Stream.of(found.minClique(), found.maxClique())
                .flatMap(Optional::stream)
                .anyMatch(bounds -> bounds.least() < bounds.most());
    reporter()
        .add(
            new Result(
                open ? Verdict.UNFINISHED : Verdict.PASSED,
                text(query, found)
                    + bipartite.map(graph -> "\n    one that is: " + graph).orElse("")
                    + other.map(graph -> "\n    one that is not: " + graph).orElse(""),
                fields(query, found)
                    .putIf("bipartite_example", bipartite)
                    .putIf("not_bipartite_example", other)));
  }

  private static Json fields(Query query, Explanation found) {
    Json fields =
        Answers.about(query)
            .put("answer", Answers.word(found.triangleFree()))
            .put("reason", found.triangleFree().reason());
    putClique(fields, "min_clique", found.minClique());
    putClique(fields, "max_clique", found.maxClique());
    boolean vacuous = found.bipartite() == Explanation.Bipartite.VACUOUS;
    return fields
        .put("bipartite", vacuous ? null : found.bipartite())
        .put("rules", found.rules().stream().map(ExplainCommand::fields).toList());
  }

  private static Json fields(Explanation.Verdict rule) {
    return new Json()
        .put("rule", rule.rule())
        .put("verdict", verdict(rule))
        .put("reason", rule.reason());
  }

  private static void putClique(Json fields, String name, Optional<Explanation.Bounds> size) {
    if (size.isPresent() && size.get().least() < size.get().most()) {
      fields
          .put(name, "unknown")
          .put(name + "_bounds", List.of(size.get().least(), size.get().most()));
    } else {
      fields.put(name, size.map(Explanation.Bounds::least).orElse(null));
    }
  }

  private static String verdict(Explanation.Verdict rule) {
    return !rule.rejects() ? "passes" : rule.general() ? "rejects" : "bipartite only";
  }

  private static String text(Query query, Explanation found) {
    StringBuilder text = new StringBuilder(Answers.line(query, found.triangleFree()) + "\n\n");
    for (Explanation.Verdict rule : found.rules()) {
      text.append(rule.rule() + ": " + verdict(rule) + "\n    " + rule.reason() + "\n");
    }
    String any = query.girth() > 4 ? ", of any girth: " : ": ";
    String realizations = " of the " + query.kind() + " realizations";
    return text
        + ("\nsmallest clique number ω(d)" + any + clique(found.minClique()))
        + ("\nlargest clique number Ω(d)" + any + clique(found.maxClique()))
        + "\nbipartite: "
        + switch (found.bipartite()) {
          case ALL -> "all" + realizations;
          case SOME -> "some" + realizations + ", but not all";
          case NONE -> "none" + realizations;
          case VACUOUS -> "there is no " + query.kind() + " realization";
          case UNKNOWN -> "unknown";
        };
  }

  private static String clique(Optional<Explanation.Bounds> size) {
    return size.map(
            bounds ->
                bounds.least() == bounds.most()
                    ? Integer.toString(bounds.least())
                    : "unknown, from " + bounds.least() + " to " + bounds.most())
        .orElse("there is no realization");
  }
}
