package trifree.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.formats.internal.matrices.Alist;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.writers.GraphWriters;

/** Writes random graphs with awkward names in every format, and reads them back. */
class RoundTripTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 60);

  /** Names that could be taken for a comment, a header, a total, a number or a missing value. */
  private static final List<String> WORDS =
      List.of(
          "ash", "elm", "#cedar", "#fir", "%oak", "Source", "Target", "from", "to", "Total", "sum",
          "degree", "count", "name", "1", "01", "001", "2", "0", "10", "1.5", "-3", "NA", "true",
          "Zoë", "木", "a-b", "=1+1", "@me", "a&b", "<b>", "c", "e", "p", "d1", "x/y", "3^8");

  private static final List<String> PHRASES =
      List.of(
          "'=x",
          "New York",
          "Ng, A.",
          "a;b",
          "say \"hi\"",
          "# 1",
          "% cover",
          "#",
          "(1, 2)",
          "{x}",
          "a|b",
          "*Vertices 2",
          "a\\b",
          "C# dev",
          "[1]");

  /** A graph whose edges are shuffled. With two sides, the first end of each is on the left. */
  private record Case(List<String> names, int left, List<int[]> edges) {
    static Case random(SplittableRandom random, Layout layout) {
      List<String> pool = new ArrayList<>(WORDS);
      pool.addAll(layout.phrases ? PHRASES : List.of());
      Collections.shuffle(pool, new Random(random.nextLong()));
      int order = random.nextInt(6, 13);
      int left = layout.sides ? random.nextInt(2, (order + 1) / 2) : 0;
      List<int[]> edges = new ArrayList<>();
      for (int v = Math.max(1, left); v < order; v++) {
        int sure = left > 0 ? v % left : random.nextInt(v);
        for (int u = 0; u < (left > 0 ? left : v); u++) {
          if (u == sure || random.nextInt(3) == 0) {
            edges.add(left > 0 || random.nextBoolean() ? new int[] {u, v} : new int[] {v, u});
          }
        }
      }
      Collections.shuffle(edges, new Random(random.nextLong()));
      return new Case(pool.subList(0, order), left, edges);
    }

    Graph graph() {
      return Graph.ofEdges(names.size(), edges.stream().flatMapToInt(Arrays::stream).toArray());
    }

    String vertices(IntFunction<String> line) {
      return IntStream.range(0, names.size()).mapToObj(line).collect(Collectors.joining());
    }

    String numbered(String line, int base) {
      return edges.stream()
          .map(e -> line.formatted(e[0] + base, e[1] + base))
          .collect(Collectors.joining());
    }

    String named(String line, UnaryOperator<String> spell) {
      return edges.stream()
          .map(e -> line.formatted(spell.apply(names.get(e[0])), spell.apply(names.get(e[1]))))
          .collect(Collectors.joining());
    }

    String neighbours(int v, IntFunction<String> spell, String between) {
      return Arrays.stream(graph().neighbours(v))
          .mapToObj(spell)
          .collect(Collectors.joining(between));
    }

    String entries(int v) {
      return vertices(u -> graph().hasEdge(u, v) ? "1," : "0,");
    }
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Quotes only where CSV needs them. */
  private static String csv(String name) {
    return name.matches(".*[,\"].*") ? quoted(name) : name;
  }

  private static String escaped(String name) {
    return name.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private enum Layout {
    CSV(
        Reading.AUTO,
        false,
        false,
        c -> "Source,Target\n" + c.named("%s,%s\n", RoundTripTest::csv)),
    QUOTED_CSV(
        Reading.AUTO,
        true,
        false,
        c -> "\"from\",\"to\"\n" + c.named("%s,%s\n", RoundTripTest::quoted)),
    DATED_CSV(
        Reading.AUTO,
        true,
        false,
        c -> "Start;End;Source;Target\n" + c.named("2001;2010;%s;%s\n", RoundTripTest::quoted)),
    WEIGHTED_TSV(
        Reading.AUTO,
        false,
        false,
        c -> "source\ttarget\tweight\n" + c.named("%s\t%s\t0.5\n", name -> name)),
    TWO_MODE(
        Reading.TWO_MODE,
        true,
        true,
        c -> "source,target\n" + c.named("%s,%s\n", RoundTripTest::quoted)),
    ADJACENCY_LIST(
        Reading.ADJLIST,
        true,
        false,
        c ->
            c.vertices(
                v ->
                    quoted(c.names.get(v))
                        + ","
                        + c.neighbours(v, u -> quoted(c.names.get(u)), ",")
                        + "\n")),
    DEGREE_TABLE(
        Reading.AUTO,
        true,
        false,
        c ->
            "name,degree\n"
                + c.vertices(v -> quoted(c.names.get(v)) + "," + c.graph().degree(v) + "\n")),
    PLAIN_MATRIX(
        Reading.AUTO,
        false,
        false,
        c ->
            c.vertices(v -> "," + c.names.get(v))
                + "\n"
                + c.vertices(v -> c.names.get(v) + "," + c.entries(v).replaceFirst(",$", "\n"))),
    PAJEK(
        Reading.AUTO,
        true,
        false,
        c ->
            "*Vertices "
                + c.names.size()
                + "\n"
                + c.vertices(v -> (v + 1) + " \"" + escaped(c.names.get(v)) + "\"\n")
                + "*Edges\n"
                + c.numbered("%d %d\n", 1)),
    GML(
        Reading.AUTO,
        true,
        false,
        c ->
            "graph [\n"
                + c.vertices(
                    v -> "node [ id " + v + " label \"" + escaped(c.names.get(v)) + "\" ]\n")
                + c.numbered("edge [ source %d target %d ]\n", 0)
                + "]\n"),
    GRAPHML(
        Reading.AUTO,
        true,
        false,
        c ->
            "<graphml><graph>\n"
                + c.vertices(v -> "<node id=\"" + escaped(c.names.get(v)) + "\"/>\n")
                + c.named("<edge source=\"%s\" target=\"%s\"/>\n", RoundTripTest::escaped)
                + "</graph></graphml>\n"),
    OUR_MATRIX(Reading.AUTO, true, false, c -> GraphWriters.matrix(c.graph(), 0, c.names)),
    OUR_TWO_SIDED_MATRIX(
        Reading.AUTO, true, true, c -> GraphWriters.matrix(c.graph(), c.left, c.names)),
    OUR_EDGES(Reading.AUTO, true, false, c -> GraphWriters.edges(c.graph(), c.names)),
    OUR_JSON(Reading.AUTO, true, false, c -> GraphWriters.json(c.graph(), c.names).toString()),
    // These have no names.
    OUR_ALIST(Reading.AUTO, false, true, c -> Alist.text(c.graph(), c.left)),
    GRAPH6(Reading.AUTO, false, false, c -> c.graph().toGraph6()),
    NEIGHBOURS(
        Reading.NEIGHBOURS,
        false,
        false,
        c -> c.vertices(v -> c.neighbours(v, u -> "" + (u + c.names.size() % 2), " ") + "\n")),
    SHOWG(
        Reading.AUTO,
        false,
        false,
        c ->
            "\nGraph 1, order "
                + c.names.size()
                + ".\n"
                + c.vertices(
                    v ->
                        "  "
                            + v
                            + " : "
                            + c.neighbours(v, Integer::toString, v % 2 == 0 ? " " : "\n    ")
                            + ";\n")),
    SHOWG_EDGES(
        Reading.AUTO,
        false,
        false,
        c -> c.names.size() + " " + c.edges.size() + "\n" + c.numbered("%d %d  ", 0).strip()),
    DIMACS(
        Reading.AUTO,
        false,
        false,
        c -> "p edge " + c.names.size() + " " + c.edges.size() + "\n" + c.numbered("e %d %d\n", 1)),
    KONECT(Reading.AUTO, false, false, c -> "% sym positive\n" + c.numbered("%d %d 1 2\n", 1)),
    MATRIX_MARKET(
        Reading.AUTO,
        false,
        false,
        c ->
            "%%%%MatrixMarket matrix coordinate pattern symmetric\n%1$d %1$d %2$d\n"
                    .formatted(c.names.size(), c.edges.size())
                + c.numbered("%d %d\n", 1));

    final Reading reading;
    final boolean phrases;
    final boolean sides;
    final Function<Case, String> writer;

    Layout(Reading reading, boolean phrases, boolean sides, Function<Case, String> writer) {
      this.reading = reading;
      this.phrases = phrases;
      this.sides = sides;
      this.writer = writer;
    }
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void eachVertexKeepsItsNameAndItsDegree(Layout layout) {
    SplittableRandom random = new SplittableRandom(layout.ordinal());
    for (int round = 0; round < ROUNDS; round++) {
      Case written = Case.random(random, layout);
      String text = layout.writer.apply(written);
      assertThatCode(
              () ->
                  requireSame(
                      written,
                      Found.in(text.getBytes(UTF_8), layout.reading),
                      layout.compareTo(Layout.OUR_ALIST) < 0))
          .as("round %d of %s:%n%s", round, layout, text)
          .doesNotThrowAnyException();
    }
  }

  private static void requireSame(Case written, Found found, boolean named) {
    DegreeSequence read = found.only();
    assertThat(read.order()).isEqualTo(written.names.size());
    assertThat(read.leftSide()).isEqualTo(written.left);
    if (named) {
      assertThat(found.names).containsExactlyInAnyOrderElementsOf(written.names);
    }
    Graph graph = written.graph();
    for (int v = 0; v < graph.order(); v++) {
      assertThat(read.degree(named ? found.names.indexOf(written.names.get(v)) : v))
          .isEqualTo(graph.degree(v));
    }
  }
}
