package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.check.Comparison;
import trifree.compare.check.CrossCheck;
import trifree.compare.check.Narrowing;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.generator.Generators;

class NarrowedCompareTest {
  static List<String> kinds() {
    return List.of(
        "--girth 5",
        "--girth 6 --connected",
        "--girth 5 --unlabeled",
        "--girth 6 --family bipartite",
        "--draw sides",
        "--draw sides --unlabeled",
        "--draw sides --reduced --connected",
        "--draw with-edges,without-edges",
        "--draw with-edges --family all --connected",
        "--draw without-edges --clique-free 4",
        "--draw with-edges,without-edges --family bipartite",
        "--draw sides,with-edges,without-edges --girth 6",
        "--with-edges 0-1 --without-edges 1-3");
  }

  private static void agree(String kind, int inputs) {
    List<JsonNode> lines =
        Run.of("compare --json --seed 1 --random " + inputs + " " + kind).exits(0).json();
    assertThat(lines).hasSize(inputs).allMatch(line -> line.get("status").asText().equals("agree"));
    assertThat(lines.stream().filter(line -> line.at("/engines/0/count").asLong() > 0))
        .hasSizeGreaterThan(inputs / 10);
    assertThat(lines.stream().allMatch(line -> line.get("sequence").asText().contains("/")))
        .isEqualTo(kind.contains("sides"));
    assertThat(lines.stream().anyMatch(line -> line.has("with_edges")))
        .isEqualTo(kind.contains("with-edges"));
    assertThat(lines.stream().anyMatch(line -> line.has("without_edges")))
        .isEqualTo(kind.contains("without-edges"));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void allEnginesAgreeOnRandomInputs(String kind) {
    agree(kind, 12);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  @Tag("slow")
  void allEnginesAgreeOn2000RandomInputs(String kind) {
    agree(kind, 2000);
  }

  @Test
  void aDisagreementIsShrunkWithItsSidesAndPairs() {
    Engine forgetful =
        Engine.of(
            "forgetful",
            (query, out) ->
                Generators.search()
                    .list(
                        query.withEdges(),
                        Budget.standard(),
                        graph -> {
                          out.accept(graph);
                          return true;
                        }));
    CrossCheck check = CrossCheck.against(forgetful);
    Comparison found =
        CrossCheck.randomQueries(
                Query.of("0"), Set.of(Narrowing.SIDES, Narrowing.WITH_EDGES), 100, 1)
            .map(check::compare)
            .filter(each -> each.status() == Comparison.Status.DISAGREE && each.query().order() > 6)
            .findFirst()
            .orElseThrow();
    Query smallest = check.shrink(found).query();
    assertThat(smallest.order()).isLessThanOrEqualTo(4);
    assertThat(smallest.degrees().leftSide()).isPositive();
    assertThat(smallest.requiredEdges()).hasSize(2);
  }

  @Test
  void theReplayCarriesTheNarrowing() {
    Run run =
        Run.of(
                "compare --random 50 --seed 3 --draw sides,with-edges --girth 6 --engines search"
                    + " --json --external",
                "echo wrong {} {with}")
            .exits(1);
    assertThat(run.json().get(run.json().size() - 1).get("replay").asText())
        .matches("trifree compare '0 / 0' --girth 6 --engines search .*");
  }

  @Test
  void whatCannotBeDrawnIsRefusedByName() {
    assertThat(Run.of("compare --order 4 --with-edges 0-1").exits(2).err())
        .contains("--with-edges");
    assertThat(Run.of("compare --random 5 --draw with-edges --unlabeled").exits(2).err())
        .contains("unlabeled");
    assertThat(Run.of("compare --random 5 --with-edges 0-12").exits(2).err()).contains("12");
    assertThat(Run.of("compare 2^4 --draw sides").exits(2).err()).contains("--random");
  }
}
