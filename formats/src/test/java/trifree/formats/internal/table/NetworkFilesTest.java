package trifree.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Reading;

/** Matrices, two-sided data and the named formats of networks. */
class NetworkFilesTest {
  private static final String SAMPLES = "trifree.formats.internal.table.SampleFiles#";

  private static Found readHoweverSaved(String text, String degrees) throws IOException {
    Found found = Found.in(text, Reading.AUTO);
    assertThat(found.sequences).containsExactly(degrees);
    for (byte[] saved :
        List.of(
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + text.replace('\n', '\r').stripTrailing()).getBytes(UTF_8))) {
      Found again = Found.in(saved, Reading.AUTO);
      assertThat(again.sequences).containsExactly(degrees);
      assertThat(again.names).isEqualTo(found.names);
    }
    assertThat(Found.pasted(text).only()).hasToString(degrees);
    return found;
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "namedTrees")
  void aGraphKeepsItsNames(String text) throws IOException {
    assertThat(readHoweverSaved(text, SampleFiles.TREE).names).isEqualTo(SampleFiles.TREES);
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "otherTrees")
  void aGraphKeepsItsIsolatedVertex(String text) throws IOException {
    readHoweverSaved(text, SampleFiles.TREE);
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "namedSides")
  void twoSidesKeepTheirNames(String text) throws IOException {
    assertThat(readHoweverSaved(text, SampleFiles.TWO_SIDES).names)
        .isEqualTo(SampleFiles.PLANTS_AND_INSECTS);
  }

  @ParameterizedTest
  @MethodSource(SAMPLES + "otherSides")
  void theRowsAreTheLeftSide(String text) throws IOException {
    readHoweverSaved(text, SampleFiles.TWO_SIDES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "BIADJACENCY|0 1 1~0 0 1~0 0 0|2,1,0 / 0,1,2",
        "BIADJACENCY|0 1~1 0|1^2 / 1^2",
        "BIADJACENCY|3 0 2~1 4 4|2,3 / 2,1,2",
        "BIADJACENCY|1 0 1|2 / 1,0,1",
        "BIADJACENCY|%%MatrixMarket matrix coordinate pattern general~2 2 2~1 1~1 2|2,0 / 1^2",
        "BIADJACENCY|%%MatrixMarket matrix coordinate pattern symmetric~2 2 2~1 1~2 1|2,1 / 2,1",
        "EDGES|%%MatrixMarket matrix coordinate pattern general~3 3 2~1 2~3 2|1,2,1",
        "ADJACENCY|0 2.5 0~2.5 0 7~0 7 0|1,2,1",
        "ADJACENCY|1 1 0~1 0 1~0 1 1|1,2,1",
        "ADJACENCY|0 2 0~3 0 7~0 7 0|1,2,1",
        "SEQUENCES|1 1 0~0 1 1|1^2,0;0,1^2",
        "TWO_MODE|userId,itemId~1,1~1,2~2,1|2,1 / 2,1",
        "TWO_MODE|plant,pollinator~aster,bee~aster,fly~iris,bee|2,1 / 2,1",
        "TWO_MODE|who,what,times~ann,x,1~ann,y,2~bo,x,1|2,1 / 2,1",
        "TWO_MODE|a a~a b~b a|2,1 / 2,1",
        "TWO_MODE|graph [ node [ id 0 bipartite 1 ] node [ id 1 bipartite 0 ] node [ id 2 bipartite"
            + " 0 ] edge [ source 0 target 1 ] ]|1,0 / 1",
        "ADJLIST|0 1 2~1 2~3|2^3,0",
        "ADJLIST|ash,New York,elm~elm|2,1^2",
        "ADJLIST|1: 2 3~2: 1|2,1^2",
        "EDGES|4 5~1 2~2 3~3 4~4 1~1 3|3,2,3,2",
        "EDGES|*Vertices 3~*Arcs~1 2|1^2,0",
        "PAJEK|*Vertices 2~0 a~1 b~*Edges~0 1|1^2",
        "GML|graph [ edge [ source 1 target 2 ] node [ id 2 ] node [ id 3 ] node [ id 1 ] ]|1,0,1",
        "GRAPHML|<graphml><graph><node id='a'><graph><node id='b'/></graph></node><node"
            + " id='c'/><edge source='b' target='c'/></graph></graphml>|1,0,1",
        "ALIST|2 1~1 1~1 0~1~1~~1|1 / 1,0",
        "AUTO|0 1 1~1 0 0~1 0 0~~0 1~1 0|2,1^2;1^2",
        "AUTO|0 1 1~1 0 0~1 0 0~~0 1 0~1 0 1~0 1 0~|2,1^2;1,2,1",
        "AUTO|1: 2 3~2: 1~3: 1~~1: 2~2: 1|2,1^2;1^2",
        "AUTO|*Network a~*Vertices 2~*Edges~1 2~*Network b~*Vertices 3~*Edges~1 2|1^2;1^2,0",
        "AUTO|i,j,k,t~0,1,1,0~0,2,1,0~2,3,1,0|2,1,2,1",
        "AUTO|0 1 1;~1 0 0;~1 0 0;|2,1^2",
        "AUTO|{{0, 1, 1},~ {1, 0, 0},~ {1, 0, 0}};|2,1^2",
        "AUTO|1101000~0110100~1000110|3^3 / 2^2,1^2,2,1,0",
        "AUTO|A = [[0, 1, 1],~ [1, 0, 0],~ [1, 0, 0]]|2,1^2",
        "AUTO|site,a1,a2,a3,a4~7,0,3,0,2~9,5,0,0,1|2^2 / 1^2,0,2",
        "AUTO|,101,205,333~7,1,0,2~9,0,3,1|2^2 / 1^2,2",
        "AUTO|5~4~0 1~1 2~2 3~1 3|1,3,2^2,0",
        "EDGES|4~1 2~2 3|1,2,1,0",
        "AUTO|*Vertices 3~*Edges :1 \"a\"~*Edges :2 \"b\"~*Edges~1: 2 3 1~2: 3 1 1|1^2,2",
        "AUTO|user,1,2,5,7~1,0,3,0,1~5,4,0,0,1|2^2 / 1^2,0,2",
        "AUTO|,a,b,#c~a,0,1,1~b,1,0,0~#c,1,0,0|2,1^2",
        "AUTO|bird,2001,2002,2005~owl,0,3,1~jay,4,0,1|2^2 / 1^2,2",
        "AUTO|100~101~110|100,101,110",
        "AUTO|id,d1,d2,d3~1,1,1,0~2,0,1,1|1^2,0;0,1^2",
        "AUTO|3,3,3~3,3,1,1~4,4,1,1,1,1|3^3;3^2,1^2;4^2,1^4",
        "AUTO|1,2,2,1~2,1,1~1,3,1,1|1,2^2,1;2,1^2;1,3,1^2",
        "AUTO|1,1~1,1,1,1~1,1,0|1^2;1^4;1^2,0"
      })
  void readsWhatItIsToldOrShown(Reading reading, String text, String sequences) throws IOException {
    assertThat(Found.in(text, reading).sequences).containsExactly(sequences.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "AUTO|0 1 1~0 0 1~0 0 0|--read-as biadjacency",
        "AUTO|,a,b,c~a,0,1,2~b,1,0,1~c,3,1,0|--read-as adjacency",
        "ADJACENCY|0 1 1~0 0 1~0 0 0|not symmetric",
        "ADJACENCY|0 1 1~1 0 1|2 by 3",
        "AUTO|,x,y,z~a,0,1,1~b,1,0,0~c,1,0,0|different labels",
        "AUTO|,ash,elm,oak~ash,0,1,1~elm,1,0,0|2 by 3",
        "AUTO|%%MatrixMarket matrix coordinate pattern general~3 3 2~1 2~3 2|--read-as biadjacency",
        "AUTO|1 0 1 1~0 1 1 0~1 1 0 0~0 1|line 4: the matrix has 4 columns, but this row has 2",
        "AUTO|1 0 1 1~0 1 1 0~1 x 0 0|line 3: the entry 'x'",
        "AUTO|,a,b,c~x,1,0,1~y,0,NA,1|not a number",
        "AUTO|,a,b,c,d~x,n/a,6,0,7~y,4,0,5,0~z,0,3,8,4|line 2: the entry 'n/a'",
        "AUTO|,1,0,1~1,0,1,0~0,1,1,1|line 1: an entry is empty",
        "AUTO|inf,1,0,1~1,0,1,0~0,1,1,1|line 1: the entry 'inf'",
        "AUTO|4~0 1 1 0~1 0 0 1~1 0 0 1|states the size 4",
        "AUTO|1 0 1~0 1 1~~0 1 1~1 0 1|blocks of 2",
        "AUTO|0 2 0 1~2 0 3 0~0 3 0 1~1 0 1 0|--read-as adjacency",
        "AUTO|0 5 0 1 0 2~2 0 3 0 0 0~0 3 0 1 9 0|--read-as biadjacency",
        "AUTO|1 2 1~1 3 1~2 4 1~3 4 1|--read-as edges",
        "AUTO|0 1 0.5~1 2 1.5|--read-as edges",
        "AUTO|userId,movieId,rating,timestamp~1,31,4,964982703~1,47,5,964981247~2,31,3,964982224|--read-as"
            + " two-mode",
        "AUTO|\"\",\"V1\",\"V2\"~\"1\",1,2~\"2\",2,3~\"3\",3,4|--read-as edges",
        "AUTO|,0,1,2~0,0,1,5~1,0,2,3~2,1,2,4~3,2,3,1|--read-as edges",
        "AUTO|who,what,stars,paid~1,31,4,0~1,47,5,0~2,31,3,1|--read-as two-mode",
        "AUTO|0 1 2 3~1 0 1 2~2 1 0 1~3 2 1 0|--read-as adjacency",
        "AUTO|0 1 2 2 1~1 0 1 2 2~2 1 0 1 2~2 2 1 0 1~1 2 2 1 0|--read-as adjacency",
        "AUTO|0 1 1~0 2 1~1 2 1~2 3 1|--read-as edges",
        "AUTO|12 12 3 1 1 0~4 2 2 1 0 0~3 1 0 0 7 0|--read-as biadjacency",
        "AUTO|0~1 0~1 1 0~0 0 1 0|look like a matrix",
        "AUTO|[[0,1,1],[1,0,0],[1,0,0]]|on one line",
        "AUTO|[0 1 1; 1 0 0; 1 0 0]|on one line",
        "AUTO|userId,itemId~1,1~1,2~2,1|--read-as two-mode",
        "AUTO|0 1 2 3~1 4~2 4 5~3~4~5|--read-as adjlist",
        "AUTO|1 2 3~3 1 1|--read-as histogram",
        "AUTO|Dear all,~here is 1 graph; 2 more follow~it has 3,4,5 as sizes~see 1 2 3~2 1 1 x|no"
            + " format",
        "AUTO|1: 2 3~2: 1 4~3: 1|'4' has no line of its own",
        "AUTO|% sym unweighted~% 3 3 3~1 2~2 3|line 2: it states 3 edges, but 2 follow",
        "AUTO|% sym unweighted~% 2 3 3~1 2~2 7|vertices 1 to 3",
        "AUTO|% bip unweighted~% 2 2 2~1 2~2 3|vertices 1 to 2",
        "AUTO|% sym dynamic~% 3 3 3~1 2 1 1~2 3 1 2|states 3 rows",
        "AUTO|# Nodes: 3 Edges: 3~0 1~1 2|line 1: it states 3 edges, but 2 follow",
        "AUTO|# Nodes: 2 Edges: 2~0 1~1 2|states 2 vertices",
        "EDGES|5 9~1 2~2 3~3 4~4 5|states 9 edges",
        "EDGES|4 3~1 2~2 3~3 4|could be an edge",
        "AUTO|3 2~2 2~2 1 1~2 2~1 2~1 0~2 0~1 2|ends here",
        "AUTO|3 2~2 2~2 1 1~2 2~1 2~1 0~2 0~1 3~1 2|different matrices",
        "AUTO|*Vertices 3~1 a~2 b|cut short",
        "AUTO|*Vertices 3~*Edges~1 4|line 3: '1 4' needs a whole number from 1 to 3",
        "AUTO|*Vertices 3 1~*Edges~2 3|one side",
        "AUTO|*Vertices 2~*Matrix~0 1~1|states 4 entries, but 3 follow",
        "AUTO|*Vertices 200000|limit of 100,000",
        "AUTO|graph [~node [ id 1 ]~node [ id 2 ]~edge [ source 1 target 2 ]|cut short",
        "AUTO|graph [~node [ id 1 ]~edge [ source 1 target 2 ] ]|line 3: an edge names '2'",
        "AUTO|graph [~node [ id 1 ]~node [ id 1 ] ]|declared twice",
        "AUTO|graph [~node [ id 1 ]~edge [ source 1 ] ]|lacks its source or its target",
        "TWO_MODE|graph [ node [ id 1 ] ]|bipartite or type",
        "AUTO|<graphml>~<graph>~<node id='a'/>|not well-formed",
        "AUTO|<graphml><graph><node id='a'/><hyperedge/></graph></graphml>|hyperedge",
        "AUTO|<graphml><graph parse.nodes='2'><node id='a'/></graph></graphml>|states 2 nodes",
        "AUTO|<?xml version='1.0'?>~<!DOCTYPE graphml [~<!ENTITY a 'b'>]><graphml/>|line 2: a"
            + " document type",
        "AUTO|<graphml><graph><node id='&a;'/></graph></graphml>|entity",
        "GML|3,3,2,2,2|where GML has a key",
        "GRAPHML|3,3,2,2,2|not well-formed",
        "PAJEK|3,3,2,2,2|*Vertices",
        "AUTO|% a tree~4 3~2~1 3 4~2~2|METIS",
        "AUTO|4 3 011~5 2 1~5 1 1 3 7 4 2~5 2 7~5 2 2|METIS",
        "EDGES|4 4~2 4~1 3~2 4~1 3|METIS",
        "AUTO|&DI?AO?|digraph6",
        "AUTO|/* a graph */~graph G {~0 -- 1;~}|DOT",
        "AUTO|<?xml version='1.0'?>~<gexf/>|GEXF",
        "AUTO|dl n=2~format=fullmatrix~data:~0 1~1 0|UCINET",
        "AUTO|{~ \"directed\": false,~ \"nodes\": []~}|node-link JSON",
        "AUTO|# 0~1~2~# 1~3~# 2~3|LGL",
        "AUTO|p cnf 2 1~1 -2 0|CNF"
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
        ",a,b,c~x,2,0,1~y,0,3,1|2 are not 1",
        ",a,b,c~x,1,,1~y,0,1,1|1 empty cell",
        "from,to,Freq~a,b,2~a,c,0|has 0",
        "1 1 0~1 0 1~0 1 0|dropped 1 loop",
        "*Vertices 2~*Arcs~1 2|without its directions",
        "graph [ node [ id 0 type 0 ] node [ id 1 type 1 ] ]|--read-as two-mode",
        "3,3,3~5,1,1,1~2,7,1|most are not graphical"
      })
  void aGuessIsNeverSilent(String text, String note) throws IOException {
    assertThat(Found.in(text, Reading.AUTO).notes).contains(note);
  }

  @ParameterizedTest
  @EnumSource(Reading.class)
  void eachReadingHasAFormat(Reading reading) {
    assertThatThrownBy(() -> Found.in("", reading)).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "% sym unweighted~% 2 4 4~1 2~4 3|0-1,3-2",
        "% bip unweighted~% 2 2 3~1 1~2 3|0-2,1-4",
        "% sym dynamic~1 2 1 1~2 3 1 2~1 2 -1 3|1-2"
      })
  void fixedEdgesOfKonectCountFromOne(String text, String pairs) throws IOException {
    InputStream in = new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
    assertThat(Text.pairs(InputFormats.readEnds(in, new Found()))).isEqualTo(pairs);
  }

  /** A stream of a start and then one line without end, which counts what was asked of it. */
  private static final class Endless extends InputStream {
    private final byte[] start;
    private final byte[] line;
    private long given;

    Endless(String start, String line) {
      this.start = start.replace('~', '\n').getBytes(UTF_8);
      this.line = (line + "\n").getBytes(UTF_8);
    }

    @Override
    public int read() {
      long at = given++;
      return at < start.length ? start[(int) at] : line[(int) ((at - start.length) % line.length)];
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graph [~|a [|nested deeper",
        "<graphml>~|<a>|nested deeper",
        "<!DOCTYPE graphml [~|<!ENTITY a '&b;&b;'>|entities",
        "0 0 1~|1 0 1|limit of 100,000"
      })
  void anEndlessFileIsRefusedEarly(String start, String line, String cause) {
    Endless in = new Endless(start, line);
    assertThatThrownBy(() -> Found.in(in, Reading.AUTO)).hasMessageContaining(cause);
    assertThat(in.given).isLessThan(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3^8",
        "3,3,2,2,2",
        "2 2 2",
        "1,2,3,1,1",
        "[3, 3, 2, 2, 2]",
        "(2,2,2,2)",
        "4,1,1,1,1",
        "2,2 / 2,2"
      })
  void aSequenceIsAnsweredBeforeTheNextArrives(String line) {
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("it asked for more");
          }
        };
    Found found = new Found();
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream((line + "\n").getBytes(UTF_8)), waiting);
    assertThatThrownBy(() -> InputFormats.read(in, Reading.AUTO, found))
        .hasMessage("it asked for more");
    assertThat(found.sequences).containsExactly(DegreeSequence.parse(line).toString());
  }

  @Test
  void aMatrixOfThreeThousandRowsIsRead() throws IOException {
    int order = 3000;
    StringBuilder text = new StringBuilder();
    for (int u = 0; u < order; u++) {
      int start = text.length();
      text.append("0 ".repeat(order)).append('\n');
      for (int step : new int[] {1, order / 2, order - 1}) {
        text.setCharAt(start + 2 * ((u + step) % order), '1');
      }
    }
    assertThat(Found.in(text.toString(), Reading.AUTO).sequences).containsExactly("3^3000");
  }

  /** Any other exception than a refusal fails the test. */
  @Test
  void aDamagedFileIsAnsweredOrRefused() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    String junk = "\n\n\"[]<>*%#:;,&-.e019 \t\\{(/^";
    int refused = 0;
    List<String> files = SampleFiles.all().toList();
    int rounds = Integer.getInteger("rounds", 20) * files.size();
    for (int round = 0; round < rounds; round++) {
      StringBuilder text = new StringBuilder(files.get(round % files.size()));
      for (int damage = random.nextInt(1, 4); damage > 0 && !text.isEmpty(); damage--) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + random.nextInt(1, 12));
        switch (random.nextInt(6)) {
          case 0 -> text.setLength(at);
          case 1 -> text.delete(at, end);
          case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
          case 3 -> text.insert(at, "99999999999999999999".substring(random.nextInt(20)));
          default -> text.setCharAt(at, junk.charAt(random.nextInt(junk.length())));
        }
      }
      Reading reading =
          random.nextBoolean()
              ? Reading.AUTO
              : Reading.values()[random.nextInt(Reading.values().length)];
      try {
        Found found = Found.in(text.toString(), reading);
        assertThat(found.sequences).as("%s as %s", text, reading).isNotEmpty();
      } catch (BadInputException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text + "\nas " + reading, e);
      }
    }
    assertThat(refused).isBetween(rounds / 4, rounds * 9 / 10);
  }
}
