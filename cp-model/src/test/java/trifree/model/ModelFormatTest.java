package trifree.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.testdata.Peers;

class ModelFormatTest {
  private static String text(ModelFormat format, Query query) throws IOException {
    StringWriter out = new StringWriter();
    format.write(query, out);
    return out.toString();
  }

  static Stream<Arguments> cases() {
    return Stream.of(
        Arguments.of(Query.of("4,3^6"), 0),
        Arguments.of(Query.of("2^5"), 12),
        Arguments.of(Query.of("5,1"), 0),
        Arguments.of(Query.of("2^4,1^2").withGirth(5), 24),
        Arguments.of(Query.of("2^5").withGirth(6), 0),
        Arguments.of(Query.of("2^5").withEdges(0, 1).withoutEdges(1, 2), 4),
        Arguments.of(Query.of("2^3 / 2^3"), 6),
        Arguments.of(Query.of("2^3 / 2^3").withLabeling(Labeling.REDUCED), 1),
        Arguments.of(Query.of("2^5").withFamily(Family.BIPARTITE), 0),
        Arguments.of(Query.of("2^2,1^4").withFamily(Family.BIPARTITE), 18),
        Arguments.of(Query.of("2^6").withFamily(Family.ALL), 70),
        Arguments.of(Query.of("2^6").withFamily(Family.ALL).withConnected(true), 60),
        Arguments.of(Query.of("1^4").withConnected(true), 0),
        Arguments.of(Query.of("3^4").withCliqueFree(4), 0),
        Arguments.of(Query.of("3^4,0").withCliqueFree(5), 1),
        Arguments.of(Query.of("2^5").withLabeling(Labeling.REDUCED), 1));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void cadicalDecidesTheDimacs(Query query, int graphs) throws Exception {
    Peers.assume("cadical");
    assertThat(Peers.run(text(ModelFormat.DIMACS, query), "cadical", "-q", "--strict"))
        .startsWith(graphs > 0 ? "s SATISFIABLE" : "s UNSATISFIABLE");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void claspDecidesTheOpb(Query query, int graphs) throws Exception {
    Peers.assume("clasp");
    assertThat(Peers.run(text(ModelFormat.OPB, query), "clasp").lines())
        .contains(graphs > 0 ? "s SATISFIABLE" : "s UNSATISFIABLE");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void minizincEnumeratesTheModel(Query query, int graphs) throws Exception {
    Peers.assume("minizinc");
    String output =
        Peers.run(
            text(ModelFormat.MINIZINC, query),
            "minizinc",
            "--solver",
            "gecode",
            "-a",
            "--input-from-stdin");
    assertThat(output).contains(graphs > 0 ? "==========" : "UNSATISFIABLE");
    assertThat(output.lines().filter("----------"::equals)).hasSize(graphs);
  }

  @Test
  void theOpbHasOneSolutionForEachGraph() throws IOException {
    String opb = text(ModelFormat.OPB, Query.of("3^2,2^2,1^2"));
    assertThat(opb).startsWith("* #variable= 15 #constraint= 26\n");
    assertThat(text(ModelFormat.OPB24, Query.of("3^2,2^2,1^2")))
        .isEqualTo(opb.replaceFirst("\n", " #equal= 6 intsize= 4\n"));
    List<String[]> constraints =
        opb.lines().filter(line -> !line.startsWith("*")).map(line -> line.split(" ")).toList();
    assertThat(
            IntStream.range(0, 1 << 15)
                .filter(values -> constraints.stream().allMatch(words -> holds(words, values))))
        .hasSize(6);
  }

  private static boolean holds(String[] words, int values) {
    int sum = -Integer.parseInt(words[words.length - 2]);
    for (int i = 0; i < words.length - 3; i += 2) {
      sum +=
          Integer.parseInt(words[i])
              * ((values >> (Integer.parseInt(words[i + 1].substring(1)) - 1)) & 1);
    }
    return words[words.length - 3].equals("=") ? sum == 0 : sum >= 0;
  }
}
