package trifree.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.core.BadInputException;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Reading;

/** Every cell is used, or is in a comment, or is named in a note, or the file is refused. */
class AccountTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "AUTO|source,target~#a,b~b,c|1,2,1|line 2: read as a row",
        "AUTO|source,target~b,#a~#a,c~%d,c|1,2^2,1|line 4: read as a row",
        "AUTO|source,target~#a,#b~#c,#b|1,2,1|3 vertices",
        "AUTO|source,target~\"#a\",b~b,c|1,2,1|3 vertices",
        "EDGES|#a x~#a b~b c|2,1,2,1|line 1: read as a row",
        "EDGES|#a b~b c~c d|1,2^2,1|line 1: read as a row",
        "AUTO|source,target~a,b~#a,c~b,c|1,2,1|line 3: taken as a comment",
        "AUTO|source,target~0,1~#7,1~1,2|1,2,1|line 3: taken as a comment",
        "AUTO|source,target~a,b~# next, the rest~b,c|1,2,1|line 3: taken as a comment",
        "EDGES|#nodes 2~0 1~1 2|1,2,1|3 vertices",
        "AUTO|name,degree~#a,1~b,2~%c,1|1,2,1|3 degrees",
        "AUTO|a: #b c~#b: a~c: a|2,1^2|3 vertices",
        "AUTO|Source,Target~a,Target~Target,b|1,2,1|taken as the header",
        "AUTO|Source,Target~Source,Target~Target,b|1,2,1|taken as the header",
        "AUTO|u,v~0,1~u,v~1,2|1,2,1|line 3: taken as the header again",
        "AUTO|Start,End,Source,Target~1,9,a,b~1,9,b,c|1,2,1|the columns 'start', 'end'",
        "AUTO|From,To,Node1,Node2~1,9,a,b~1,9,b,c|1,2,1|the columns 'from', 'to'",
        "AUTO|id,degree,club~a,1,x~b,1,y|1^2|the column 'club'",
        "AUTO|degree,count,share~2,3,1.0|2^3|the column 'share'",
        "EDGES|a b friend~b c friend|1,2,1|line 1: passed over what follows",
        "EDGES|,0,1~0,5,6~1,6,7|1,2,1|the column 1",
        "AUTO|source,target~1,01~01,2~2,1|2^3|'1' and '01' are read as two",
        "AUTO|source,target~1,2~2.0,3|1,2,1|'2' and '2.0' are read as one",
        "AUTO|source,target~01,2~02,3~03,1|2^3|leading zeros",
        "AUTO|name,degree~a,1~b,2~Total,1|1,2,1|'Total,1' is not the total",
        "AUTO|name,degree~a,2~b,2~Total,2|2^3|is not the total",
        "AUTO|source,target~a,7~Total,7|1,2,1|is not the total",
        "AUTO|source,target~1,2~2,3~Total,2|1,2,1|taken as a total",
        "AUTO|,x,y,z,w~a,1,0,1,0~b,0,1,0,0~Total,1,1,0,1|2,1,3 / 2^2,1^2|is not the total",
        "AUTO|,x,y,Total~a,1,0,1~b,1,1,0|2^2 / 2,1^2|2 + 3 vertices",
        "AUTO|a,b,c,name~0,1,1,a~1,0,0,b~1,0,0,c|2,1^2|adjacency matrix",
        "AUTO|,a,b,c,club~a,0,1,1,red~b,1,0,0,red~c,1,0,0,blue|2,1^2|the column 5",
        "AUTO|name,club,a,b,c~a,red,0,1,1~b,red,1,0,0~c,blue,1,0,0|2,1^2|the column 2",
        "AUTO|id,a,b,c,name~1,0,1,1,a~2,1,0,0,b~3,1,0,0,c|2,1^2|the column 1",
        "AUTO|0 1 1 a~1 0 0 b~1 0 0 c|2,1^2|adjacency matrix",
        "AUTO|*Partition p~*Vertices 2~1~2~*Network n~*Vertices 3~*Edges~1 2|1^2,0|line 1: taken as"
            + " the start of a section",
        "AUTO|p edge 3 1~d 2 L2~v 0 0~x PARAM 1~n 1 5~e 1 3|1,0,1|start with v",
        "AUTO|Creator \"me\"~comment \"a tree\"~meta [~year 2024~]~graph [~node [ id 1 ] ]|0|GML",
        "AUTO|~Graph 1, order 3.~3 2~0 1  0 2~~Graph 2, order 4.~4 1~1 2|2,1^2;0,1^2,0|showg",
        "EDGES|4 3~1 2  1 3~3 4|2,1,2,1|showg",
        "AUTO|3~  0 : 1~    2;~  1 : 0;~  2 : 0;~2~  0 : ;~  1 : ;|2,1^2;0^2|showg",
        "NEIGHBOURS|1 2~0~0|2,1^2|counted from 0",
        "NEIGHBOURS|A path~2,3~1~1~|2,1^2|counted from 1",
        "NEIGHBOURS|3~2 3~1~1|2,1^2|after their number",
        "NEIGHBOURS|2~~0|1,0,1|3 vertices",
        "NEIGHBOURS|[[1],~ [0],~ []]|1^2,0|3 vertices",
        "GRAPHS|a-b \"c d\"-b|1,2,1|pairs of names"
      })
  void whatIsNotUsedIsNamed(Reading reading, String text, String sequences, String note)
      throws IOException {
    Found found = Found.in(text, reading);
    assertThat(found.sequences).containsExactly(sequences.split(";"));
    assertThat(found.notes).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "AUTO|a pp b c~b pp d~c pp d|SIF",
        "EDGES|a pp b~b pd c~c pp d~d pp a|SIF",
        "EDGES|a binds x~b binds y~c binds z|SIF",
        "AUTO|1 ash~2 elm~3 oak~#~1 2~2 3|TGF",
        "EDGES|1~2~3~#~1 2 label|TGF",
        "EDGES|a;b;c~b;d~c;d|line 1: 'a;b;c' is not one edge",
        "EDGES|a;x;y;z~b;x|more vertices",
        "EDGES|0 1 2 3~1 4~2 4 5|more vertices",
        "EDGES|0 1 2 3~1 0 2 3~2 0 1 3~3 0 1 2|more vertices",
        "EDGES|1 2 3~0 2 3~0 1 3~0 1 2|more vertices",
        "EDGES|0,1;2~1,0;2~2,0;1|list several vertices",
        "EDGES|0 pp 1~1 pd 2~2 pp 3~3 pp 0|SIF",
        "EDGES|0 1 0 2 0 3~1 2 1 3 2 3|more vertices",
        "TWO_MODE|ann,x,y~bo,y|more vertices",
        "AUTO|source,target~a,b,c~b,c|more vertices",
        "AUTO|source,target~a,b;c~b,c;d~c,d~d,a|list several vertices",
        "AUTO|Start,End,Who,Whom~2001,2010,a,b~2002,2011,b,c|could be times",
        "AUTO|Start,End,Target~2001,2010,a~2002,2011,b|could be times",
        "AUTO|source,target~1,2~2,3~Total,9|line 4: 'Total,9' is not the total",
        "AUTO|name,degree~a,1~b,1~Total,9|is not the total",
        "AUTO|degree,count~1,2~2,1~Total,7|is not the total",
        "AUTO|1~1~2~Sum: 5|is not the total",
        "AUTO|Graph 1, order 3.~  0 : 1;~  1 : 0;|cut short",
        "AUTO|Graph 1, order 3.~3 3~0 1  0 2|cut short",
        "NEIGHBOURS|1 2~0~1|line 1: counted from 0, the vertex 0 lists 2, whose row lacks 0",
        "NEIGHBOURS|0 1~1 0|lists itself",
        "NEIGHBOURS|1 1~0 0|1 twice",
        "NEIGHBOURS|1 2~0|2, which has no row"
      })
  void whatCouldBeMoreIsRefused(Reading reading, String text, String cause) {
    assertThatThrownBy(() -> Found.in(text, reading))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3 4~0 5~0 5 6~0 6 7~0 7~1 2 8~2 3 8~3 4 9~5 6 9~7 8|NEIGHBOURS|EDGES",
        "ash;elm;fir~elm;oak~fir;oak;yew|ADJLIST|EDGES",
        "0 1 0.5~1 2 1.5|EDGES|SEQUENCES",
        "0 5 0 1~2 0 3 0~0 3 0 1~7 7 0 0|BIADJACENCY|ADJACENCY"
      })
  void aRefusalRecommendsOnlyWhatReadsTheFile(String text, Reading fitting, Reading other) {
    assertThatThrownBy(() -> Found.in(text, Reading.AUTO))
        .hasMessageContaining(fitting.option())
        .hasMessageNotContaining(other.option());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#3^4,2^3", "#3,3,2,2", "#old, wrong", "%3^10", "# one, two", "\"# one, two\",,"})
  void aCommentAmongSequencesNeedsNoNote(String comment) throws IOException {
    for (String row :
        List.of(
            "3^2,2^3",
            "3,3,2,2,2",
            "3^2,2^3: 1 triangle-free graph",
            "{\"sequence\":\"3^2,2^3\",\"count\":\"1\"}")) {
      Found found = Found.in(String.join("~", comment, row, comment, row), Reading.AUTO);
      assertThat(found.sequences).containsExactly("3^2,2^3", "3^2,2^3");
      assertThat(found.notes).isEmpty();
    }
  }

  /** The rows after the first thousand are read straight from their bytes. */
  @Test
  void theRulesHoldFarDownAFile() throws IOException {
    String start = "source,target~" + "a,b~b,c~".repeat(1500);
    assertThat(Found.in(start + "#d,a", Reading.AUTO).only()).hasToString("2^2,1^2");
    assertThat(Found.in(start + "a,b,0.5", Reading.AUTO).notes).contains("line 3002: passed over");
    assertThatThrownBy(() -> Found.in(start + "a,b,c", Reading.AUTO))
        .hasMessageStartingWith("line 3002: 'a,b,c' is not one edge");
  }

  @Test
  void aRowThatAReaderLeavesRefusesTheFile() throws IOException {
    Input in =
        new Input(
            new ByteArrayInputStream("1 2\n# end\n3 4\n".getBytes(UTF_8)),
            Reading.EDGES,
            new Found());
    in.nextRow();
    assertThatThrownBy(in::requireEnd).hasMessageStartingWith("line 3: ");
  }

  @Test
  void verticesThatShareANameAreToldApart() throws IOException {
    String node = "<node id='n%d'><data key='label'>%s</data></node>";
    String nodes = node.formatted(4, "ash") + node.formatted(5, "elm") + node.formatted(6, "ash");
    assertThat(Found.in("<graphml><graph>" + nodes + "</graph></graphml>", Reading.AUTO).names)
        .containsExactly("ash (n4)", "elm", "ash (n6)");
    assertThat(Found.in("name,degree~a,1~a,1~a (1),0", Reading.AUTO).names)
        .containsExactly("a (1) (1)", "a (2)", "a (1) (3)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "windows-1252", "UTF-8", "UTF-16"})
  void xmlIsReadInTheEncodingThatItDeclares(String encoding) throws IOException {
    String text =
        "<?xml version='1.0' encoding='%s'?>%n<graphml><graph><node id='björk'/><node id='bjørk'/></graph></graphml>"
            .formatted(encoding);
    for (String saved : List.of(encoding, "UTF-8")) {
      assertThat(Found.in(text.getBytes(saved), Reading.AUTO).names)
          .containsExactly("björk", "bjørk");
    }
  }

  /** From Java 24 on, the parser's own limits would refuse this. */
  @Test
  void xmlMayHaveAnyNumberOfEscapes() throws IOException {
    String attributes =
        IntStream.range(0, 300).mapToObj(" a%d=''"::formatted).collect(Collectors.joining());
    String node =
        "<node id='a&amp;b'"
            + attributes
            + "><data key='x'>"
            + "&lt;~".repeat(150_000)
            + "</data></node>";
    assertThat(Found.in("<graphml><graph>" + node + "</graph></graphml>", Reading.AUTO).names)
        .containsExactly("a&b");
  }
}
