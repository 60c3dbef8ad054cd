package trifree.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.Inputs;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.compare.decide.Explanation;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.formats.internal.json.Json;

@Command(
    name = "explain",
    description =
        "Show what each rule says, the smallest and largest clique number, and how many"
            + " triangle-free realizations are bipartite.",
    footer = "  trifree explain 4,3^6")
final class ExplainCommand extends Subcommand {
  @Mixin Inputs inputs = new Inputs();

  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    DegreeSequence degrees = inputs.single(console);
    Budget budget = limits.start();
    Explanation found =
        Progress.withTicker(
            console, Query.of(degrees), budget, () -> Explanation.of(degrees, budget));
    if (found.bipartite() == Explanation.Bipartite.UNKNOWN
        || Stream.of(found.minClique(), found.maxClique())
            .flatMap(Optional::stream)
            .anyMatch(bounds -> bounds.least() < bounds.most())) {
      console.raise(Console.Exit.UNFINISHED);
    }
    console.println(json.wanted ? fields(degrees, found) : text(degrees, found));
  }

  private static Json fields(DegreeSequence degrees, Explanation found) {
    Json fields =
        new Json()
            .put("sequence", degrees)
            .put("answer", DecideCommand.answer(found.triangleFree()))
            .put("reason", found.triangleFree().reason());
    putClique(fields, "min_clique", found.minClique());
    putClique(fields, "max_clique", found.maxClique());
    return fields
        .put(
            "bipartite",
            found.bipartite() == Explanation.Bipartite.VACUOUS ? null : found.bipartite())
        .put(
            "rules",
            found.rules().stream()
                .map(
                    rule ->
                        new Json()
                            .put("rule", rule.rule())
                            .put("verdict", verdict(rule))
                            .put("reason", rule.reason()))
                .toList());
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

  private static String text(DegreeSequence degrees, Explanation found) {
    StringBuilder text =
        new StringBuilder(
            Brief.of(degrees)
                + ": "
                + DecideCommand.answer(found.triangleFree())
                + ": "
                + found.triangleFree().reason()
                + "\n\n");
    found
        .rules()
        .forEach(
            rule ->
                text.append(rule.rule())
                    .append(": ")
                    .append(verdict(rule))
                    .append("\n    ")
                    .append(rule.reason())
                    .append('\n'));
    text.append("\nsmallest clique number ω(d): ")
        .append(clique(found.minClique()))
        .append("\nlargest clique number Ω(d): ")
        .append(clique(found.maxClique()));
    return text
        + "\nbipartite: "
        + switch (found.bipartite()) {
          case ALL -> "all of the triangle-free realizations";
          case SOME -> "some of the triangle-free realizations, but not all";
          case NONE -> "none of the triangle-free realizations";
          case VACUOUS -> "there is no triangle-free realization";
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
