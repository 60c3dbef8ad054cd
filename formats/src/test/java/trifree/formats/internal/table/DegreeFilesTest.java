package trifree.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.formats.internal.rows.Reading;

class DegreeFilesTest {
  /** The degrees of the path 0-1-2 with the leaves 3 and 4 on vertex 2. */
  private static final String TREE = "1,2,3,1^2";

  private static final String SORTED = "3,2,1^3";

  static Stream<String> histograms() {
    return Stream.of(
        "degree,count\n1,3\n2,1\n3,1\n",
        "count,degree\n3,1\n1,2\n1,3\n0,4\n",
        "k frequency\n1 3\n2 1\n3 1\n",
        "deg #nodes\n1 3\n2 1\n3 1\n",
        "#nodes deg\n3 1\n1 2\n1 3\n",
        "# k\tN(k)\n1\t3\n2\t1\n3\t1\n",
        "Degree   Number of vertices\n     1   3\n     2   1\n     3   1\n",
        "My tree\n\nsep=;\n\"Degree\";\"Nodes\";\"Share\"\n1;3;0,6\n2;1;0,2\n3;1;0,2\nTotal;5;1\n",
        "degree,n\n1,3\n2,1\n3,1\n,5\n",
        "\"\",\"Var1\",\"Freq\"\n\"1\",\"1\",3\n\"2\",\"2\",1\n\"3\",\"3\",1\n",
        "   degree  count\n0       1      3\n1       2      1\n2       3      1\n",
        "| degree | count |\n|---|---|\n| 1 | 3 |\n| 2 | 1 |\n| 3 | 1 |\n",
        "degree,\"number of\nvertices\"\n1.0,3.0\n2.0,1.0\n3.0,1.0\n",
        "# degree histogram\n1 3\n2 1\n3 1\n",
        "\n1 2 3 \n3 1 1 \n",
        "deg\n1 2 3\n3 1 1\n",
        "> table(degree(g))\n\n1 2 \n3 1 \n3 \n1 \n",
        "```r\ntable(degree(g))\n```\n\n```\n## \n## 1 2 3 \n## 3 1 1\n```\n",
        "Counter({1: 3, 2: 1, 3: 1})",
        "degree\n1    3\n2    1\n3    1\nName: count, dtype: int64\n");
  }

  static Stream<String> graphs() {
    return Stream.of(
        "# FromNodeId\tToNodeId\n10\t20\n20\t30\n30\t50\n40\t30\n",
        "# Undirected graph: x.txt\n# Nodes: 5 Edges: 4\n2 3\n1 2\n0 1\n1 0\n2 4\n4 4\n",
        "% sym unweighted\n% 4 5 5\n1 2\n2 3 \n3 4\n3 5\n",
        "% asym positive\n1 2 7 1000\n2 3 1 1001\n3 4 1 1002\n3 5 2 1003\n",
        "Id,Source,Target,Type,Weight\n"
            + "7,0,1,Undirected,1.0\n"
            + "8,1,2,Undirected,1\n"
            + "9,2,3,Undirected,1\n"
            + "6,2,4,Undirected,1\n",
        "My graph\nSource;Target\n\"Ng, A.\";b\nb;\"c\nd\"\n\"c\nd\";e\n\"c\nd\";f\n",
        "0 1 {}\n1 2 {'weight': 3, 'a': 'x'}\n2 3 {}\n2 4 {}\n",
        "ash birch {}\nbirch elm {}\nelm fir {}\nelm oak {}\n",
        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n(1, 1) (1, 2) {}\n(1, 1) (2, 1) {}\n",
        "ash birch\nbirch elm\nelm fir\nelm oak\n",
        "a b\nb d\nd n\nd k\n",
        "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 4\n\"4\" 3 5\n",
        "u,v\n0,1.0\n1,2\n2,3\nu,v\n2,4\nTotal,4\n",
        "0-1 1-2 2-3 2-4\n",
        "EdgeView([(0, 1), (1, 2), (2, 3), (2, 4)])",
        "%%MatrixMarket matrix coordinate pattern symmetric\n% a tree\n5 5 4\n2 1\n3 2\n4 3\n5 3\n",
        "%%MatrixMarket matrix coordinate real symmetric\n"
            + "5 5 5\n"
            + "2 1 1.5\n"
            + "3 2 1\n"
            + "4 3 -1\n"
            + "5 3 1\n"
            + "5 1 0\n",
        "%%MatrixMarket matrix array integer symmetric\n"
            + "5 5\n"
            + "0\n"
            + "1\n"
            + "0\n"
            + "0\n"
            + "0\n"
            + "0\n"
            + "1\n"
            + "0\n"
            + "0\n"
            + "0\n"
            + "1\n"
            + "1\n"
            + "0\n"
            + "0\n"
            + "0\n",
        "c a tree\nc\np edge 5 4\ne 1 2\ne 2 3\nc more\ne 3 4\ne 3 5\n",
        "DhG\n",
        "Graphs\n>>sparse6<<" + Graph.parse("DhG").toSparse6(),
        "{\"order\":5,\"edges\":[[0,1],[1,2],[2,3],[2,4]]}");
  }

  static Stream<String> printoutsAndTables() {
    return Stream.of(
        "[1] 1 2 3 1 1",
        "> degree(g)\n [1] 1 2 3\n [4] 1 1\n> ",
        "## [1] 1 2 3\n## [4] 1 1\n",
        "degree(g)\n#> [1] 1 2 3 1 1\n",
        "ash  bo elm fir oak \n  1   2   3   1   1 \n",
        "1 2 3 4 5 \n1 2 3 1 1 \n",
        "[1 2 3\n 1 1]",
        "[1. 2. 3. 1. 1.]",
        "In [3]: d\nOut[3]: \narray([1, 2, 3,\n       1, 1], dtype=int32)\n",
        "array([[1],\n       [2],\n       [3],\n       [1],\n       [1]])",
        "matrix([[1, 2, 3, 1, 1]])",
        "[np.int64(1), np.int64(2), np.int64(3), np.int64(1), np.int64(1)]",
        "[\n1,\n2,\n3,\n1,\n1\n]\n",
        ">>> G.degree\nDegreeView({'a, b': 1, (0, 1): 2, 'c: d': 3, 7: 1, 8: np.int64(1)})",
        "[('a', 1),\n ('b', 2),\n ('c', 3),\n ('d', 1),\n ('e', 1)]",
        "{0: 1, 1: 2, 2: 3, 3: 1, 4: 1}",
        "{\n  \"a\": 1,\n  \"b\": 2,\n  \"c\": 3,\n  \"d\": 1,\n  \"e\": 1\n}",
        "dict_values([1, 2, 3, 1, 1])",
        "0    1\n1    2\n2    3\n3    1\n4    1\ndtype: int64\n",
        "node\nash tree    1\nb    2\nc    3\nd    1\ne    1\nName: degree, dtype: int64\n",
        "   degree\n0       1\n1       2\n2       3\n3       1\n4       1\n",
        ",0\n0,1\n1,2\n2,3\n3,1\n4,1\n",
        "\"\",\"x\"\n\"1\",1\n\"2\",2\n\"3\",3\n\"4\",1\n\"5\",1\n",
        "vertex degree\n0 1\n1 2\n2 3\n3 1\n4 1\n",
        "# node degree\n0 1\n1 2\n2 3\n3 1\n4 1\n",
        "n,degree\n1,1\n2,2\n3,3\n4,1\n5,1\n",
        "vertex,degree\n0,1\n1,2\n2,3\n3,1\n4,1\nTotal,8\nMean,1.6\n",
        "vertex,degree\n0,1\n1,2\n2,3\n3,1\n4,1\n,8\n",
        "name,degree\nTotal,1\n\"two\n3,3\",2\nc,3\nd,1\nsum,1\n",
        "Vertex degrees\n1\n2\n3\n1\n1\nSum: 8\n");
  }

  private static void assertReadHoweverSaved(String text, String degrees) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    }
    for (byte[] saved : List.of(text.getBytes(StandardCharsets.UTF_8), zipped.toByteArray())) {
      assertThat(Found.in(saved, Reading.AUTO).only()).hasToString(degrees);
    }
  }

  @ParameterizedTest
  @MethodSource("histograms")
  void aHistogramIsSortedDescending(String text) throws IOException {
    assertReadHoweverSaved(text, SORTED);
    assertThat(Found.in(text, Reading.AUTO).notes).contains("histogram");
    assertThat(Found.in(text, Reading.HISTOGRAM).only()).hasToString(SORTED);
  }

  @ParameterizedTest
  @MethodSource({"graphs", "printoutsAndTables"})
  void everythingElseKeepsItsVertices(String text) throws IOException {
    assertReadHoweverSaved(text, TREE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1] 1 2 3 [4] 1 1",
        "## [1] 1 2 3\n## [4] 1 1",
        "array([1, 2, 3,\n       1, 1])",
        "[np.int64(1), np.int64(2), np.int64(3), np.int64(1), np.int64(1)]",
        "DegreeView({0: 1, 1: 2, 2: 3, 3: 1, 4: 1})",
        "[(0, 1), (1, 2), (2, 3), (3, 1), (4, 1)]",
        "0    1\n1    2\n2    3\n3    1\n4    1\ndtype: int64"
      })
  void aPrintoutMayBePasted(String text) throws IOException {
    assertThat(DegreeSequence.parse(text)).hasToString(TREE);
    assertThat(Found.pasted(text).only()).hasToString(TREE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "EDGES|0 1~1 2~2 3~2 4|1,2,3,1^2",
        "EDGES|person friend~0,1~1,2,9~2,3~2,4|1,2,3,1^2",
        "EDGES|A small tree of mine~a b~b c~c d~c e|1,2,3,1^2",
        "EDGES|0 -- 1~1 -- 2|1,2,1",
        "EDGES|[(0, 1), (0, 2)]|2,1^2",
        "EDGES|10 9~9 -1|1,2,1",
        "HISTOGRAM|1 3~2 1~3 1|3,2,1^3",
        "HISTOGRAM|1: 3~2: 1~3: 1|3,2,1^3",
        "HISTOGRAM|1 2 3~3 1 1|3,2,1^3",
        "HISTOGRAM|[0, 3, 1, 1]|3,2,1^3",
        "HISTOGRAM|{3: 6, 2: 3, 4: 1}|4,3^6,2^3",
        "HISTOGRAM|degree,count~1,2~3,1~1,1|3,1^3",
        "DEGREES|degree,count~1,2~3,1~1,1|1,3,1",
        "DEGREES|1 2~3,~1^2|1,2,3,1^2",
        "DEGREES|2 2 /~2^2|2^2 / 2^2",
        "COUNTED|5~1 2 3~1 1|1,2,3,1^2",
        "SEQUENCES|2 2~3~3 1|2^2;3;3,1",
        "GRAPHS|0-1 1-2~A_|1,2,1;1^2",
        "AUTO|1 1~0 0|1^2;0^2",
        "AUTO|3 1~3^8|3,1;3^8",
        "AUTO|degree,count~２,５|2^5",
        "AUTO|from,to~Zo\u00EB,a~Zoe\u0308,b|2,1^2",
        "AUTO|# n d~4¹ 3⁶|4,3^6",
        "AUTO|start to end~2,2,2|2^3",
        "AUTO|d1,d2~3,1|3,1",
        "AUTO|degree,count~3^8,3360~2^5,12|3^8;2^5",
        "AUTO|## [1] 4 4~3^8|3^8",
        "AUTO|# edges below~1 1~3,3,2,2,2|1^2;3^2,2^3",
        "AUTO|[1] 1 1~[1] 2 2 2|1^2;2^3",
        "AUTO|array([1, 1])~array([2, 2,~   2])|1^2;2^3",
        "AUTO|\"3,3,~2,2,2\"~3^8|3^2,2^3;3^8",
        "AUTO|3,3,2 / 2^4~\"1,1 / 2\"~1,1,/,2|3^2,2 / 2^4;1^2 / 2;1^2 / 2",
        "AUTO|id,sequence~7,\"1,1 / 2\"|1^2 / 2",
        "AUTO|1^2 / 2: yes: a reason|1^2 / 2",
        "AUTO|1~1~/~2|1^2 / 2",
        "AUTO|% bip unweighted~1 1~2 1~2 2~2 3|1,3 / 2,1^2",
        "AUTO|%%MatrixMarket matrix coordinate pattern general~2 3 2~1 1~2 1|1^2 / 2,0^2",
        "AUTO|[3]*10~[4]+[3]*6~rep(2,100)~c(4, rep(3, 6))~fill(3,10)|3^10;4,3^6;2^100;4,3^6;3^10",
        "AUTO|rep(2, 5)~rep(2, 6)|2^5;2^6",
        "AUTO|[1] * 2~[5]*2|1^2;5^2",
        "AUTO|([2,2,1],[3,2])~([1],[1])|2^2,1 / 3,2;1 / 1",
        "AUTO|[[2,2,1],[3,2]]|2^2,1 / 3,2",
        "AUTO|([2, 2, 1],~ [3, 2])|2^2,1 / 3,2",
        "AUTO|id,sequence~1,\"c(4,rep(3,6))\"~2,[3]*8|4,3^6;3^8",
        "DEGREES|[4]~[3]*6|4,3^6",
        "AUTO|p edge 3 1~e 1 3|1,0,1"
      })
  void readsWhatItIsToldOrShown(Reading reading, String text, String sequences) throws IOException {
    assertThat(Found.in(text, reading).sequences).containsExactly(sequences.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "AUTO|0 1~1 2~2 3|--read-as edges",
        "AUTO|V1,V2~1,2~2,3|--read-as edges",
        "AUTO|2,3~3,6~4,1|--read-as histogram",
        "AUTO|degree,share~2,3~3,6~4,1|--read-as histogram or --read-as degrees",
        "AUTO|degree,count~1,2~3,1~1,1|--read-as histogram or --read-as degrees",
        "AUTO|{3: 6, 2: 3, 4: 1}|--read-as degrees or --read-as histogram",
        "AUTO|[(0, 1), (0, 2)]|--read-as edges",
        "AUTO|0-1 1-2~0-2 1-2|--read-as graphs or --read-as edges",
        "AUTO|array([3, 3, 3, ..., 2, 2, 2], shape=(2000,))|cut short",
        "AUTO|[3 3 3 ... 2 2 2]|cut short",
        "AUTO|0     3~1     3~     ..~99    2~Length: 100, dtype: int64|cut short",
        "AUTO|[1] 3 3~ [ reached getOption(\"max.print\") -- omitted 9 entries ]|max.print",
        "AUTO|[1] 3 3~[5] 2 2|goes on at [5] after 2 values",
        "AUTO|[1] 3 NA 3|place 2",
        "AUTO|9,8,...,1 [70 vertices]: yes: a reason|dots",
        "AUTO|degree,count~2,0.5~3,0.5|line 2: the count '0.5'",
        "AUTO|degree;count~2;1.000|line 2: the count '1.000'",
        "AUTO|degree,count~2,60000~3,60000|line 3: it has more vertices than the limit",
        "AUTO|source,target~a,b~c,|line 3: 'c,' does not have the two ends",
        "AUTO|source,target|no edge",
        "AUTO|degree,count~2,~3,6~4,1|line 2: the count is missing",
        "AUTO|New York Boston {}~Boston Salem {}|space",
        "AUTO|# Nodes: 200000 Edges: 1~0 1|limit of 100,000",
        "AUTO|p edge 200000 1~e 1 2|limit of 100,000",
        "AUTO|p edge 3 3~e 1 2|states 3 entries, but 1 follow",
        "AUTO|p edge 3 1~e 0 2|line 2: 'e 0 2' needs a whole number from 1 to 3",
        "AUTO|%%MatrixMarket matrix coordinate pattern symmetric~3 3 2~2 1|states 2 entries",
        "AUTO|BZh91AY|bzip2",
        "COUNTED|4~1~1|first number is 4, but 2 degrees follow",
        "DEGREES|3 3~x~2|line 2",
        "GRAPHS|3,3,2,2,2|line 1"
      })
  void refusesByName(Reading reading, String text, String cause) {
    assertThatThrownBy(() -> Found.in(text, reading))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4~1~1~1~1|--read-as counted",
        "# from to~0 1~1 0~1 1~0 1|dropped 1 loop and 2 repeated edges",
        "{0: 1, 1: 1}|--read-as histogram",
        "vertex,degree~a,1~b,1~Total,2|line 4: 'Total,2' is taken as a total",
        "2~2~2~6|if it is a total",
        "from,to~ash,elm~Ash,oak|are read as two vertices",
        "from,to~ash,elm~<b>ash</b>,oak|are read as two vertices",
        "from,to~ash,elm~\033[32mash\033[0m,oak|are read as two vertices",
        "person friend~ash elm~elm oak|line 1: 'person friend' is read as an edge"
      })
  void aGuessIsNeverSilent(String text, String note) throws IOException {
    assertThat(Found.in(text, Reading.AUTO).notes).contains(note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from to|%d %d",
        "from to|%d -- %d",
        "from to|  %d\t %d {}",
        "id,to,from|7,%d,%d.0",
        "from;to;note|\"%d\"; %d;\"a\n7;14\"",
        "from,to|%d,%d\n#0,7",
        "from to|%016d %d"
      })
  void anEdgeListGivesTheDegreesOfItsGraph(String layout) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
    StringBuilder text = new StringBuilder(layout.substring(0, layout.indexOf('|')) + "\n");
    for (int i = 0; i < 8000; i++) {
      int u = 7 * random.nextInt(300);
      int v = 7 * random.nextInt(300);
      text.append(layout.substring(layout.indexOf('|') + 1).formatted(u, v)).append('\n');
      neighbours.computeIfAbsent(u, any -> new HashSet<>()).add(v);
      neighbours.computeIfAbsent(v, any -> new HashSet<>()).add(u);
    }
    neighbours.forEach((v, around) -> around.remove(v));
    assertThat(Found.in(text.toString(), Reading.AUTO).only().toArray())
        .containsExactly(neighbours.values().stream().mapToInt(Set::size).toArray());
  }

  @Test
  void anEndlessEdgeListIsRefusedAtTheLimit() {
    InputStream endless =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              private int vertex;

              @Override
              public boolean hasMoreElements() {
                return true;
              }

              @Override
              public InputStream nextElement() {
                return new ByteArrayInputStream(
                    (vertex++ + " " + vertex++ + "\n").getBytes(StandardCharsets.UTF_8));
              }
            });
    assertThatThrownBy(() -> Found.in(endless, Reading.EDGES))
        .hasMessage("line 50001: the graph has more vertices than the limit of 100,000");
  }

  @Test
  void longPrintoutsAreRead() throws IOException {
    int order = 20_000;
    String wanted = "2^" + order;
    for (String item : List.of("(%d, 2), ", "np.int64(2),\n ", "[2],\n ")) {
      assertThat(
              Found.in(
                      "["
                          + IntStream.range(0, order)
                              .mapToObj(item::formatted)
                              .collect(Collectors.joining())
                          + "]",
                      Reading.AUTO)
                  .only())
          .hasToString(wanted);
    }
    assertThat(
            Found.in(
                    IntStream.rangeClosed(1, order)
                        .mapToObj("[%d] 2\n"::formatted)
                        .collect(Collectors.joining()),
                    Reading.AUTO)
                .only())
        .hasToString(wanted);
  }
}
