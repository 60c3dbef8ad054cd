package trifree.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;

class SequenceFileTest {
  private static Run read(String text) {
    return Run.withInput(text, "count --file - --json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3,3,2,2,2\n3^8",
        "```\n3E+00,3.000e+00,2,2,2\n\"\"\n3^8\n```\n",
        "\uFEFF3,3,2,2,2\r\n3^8\r\n",
        "3,3,2,2,2\r3^8\r",
        "3;3;2;2;2\n3^8;;;;\n;;;;\n",
        "3\t3\t2\t2\t2\t\n3^8\t\t\n",
        "\"3\",\"3\",\"2\",\"2\",\"2\"\n\"3^8\",,,\n",
        "\"3,3,2,2,2\"\n\n# cubic\n3^8 # here\n",
        "Sequences of May 2024\n\n3,3,2,2,2\n3^8\n",
        "sep=;\nd1;d2;d3;d4;d5\n3;3;2;2;2\n3^8\n",
        "sequence\tcount\n3^2,2^3\t1\nsequence\tcount\n3^8\t3360\n",
        "id,Degree sequence,count\n1,\"3,3,2,2,2\",1\n2,3^8,3360\n",
        "id,d1,d2,d3,d4,d5\n7,3,3,2,2,2\n8,3^8\n",
        "d = (3, 3, 2, 2, 2)\nc(3^8)\n"
      })
  void readsFilesAsPeopleSaveThem(String text) {
    assertThat(read(text).exits(0).column("sequence")).containsExactly("3^2,2^3", "3^8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32LE", "X-UTF-32BE-BOM"})
  void readsEveryUnicodeEncoding(String charset) {
    assertThat(
            Run.withInput(
                    "3² 2³\r\n3^8".getBytes(Charset.forName(charset)), "count --file - --json")
                .exits(0)
                .column("count"))
        .containsExactly("1", "3360");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3\n3\n2\n2\n2\n",
        "degree\n3\n3\n\n2\n2\n2",
        "vertex,degree\n0,3\n1,3\n2,2\n3,2\n4,2\n",
        "My graph\n\"3\",\n3;\n2.0\n2\n2\n"
      })
  void aColumnIsOneSequence(String text) {
    assertThat(read(text).exits(0).column("sequence")).containsExactly("3^2,2^3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[4] + [3]*6", "[4]+ [3] *6", "[4] +[3]* 6"})
  void codeThatTheShellSplitIsOneSequence(String typed) {
    assertThat(Run.of("count --json " + typed).exits(0).field("sequence")).isEqualTo("4,3^6");
  }

  @Test
  void aBadLineIsNamedAndTheOthersAreAnswered() {
    Run run = read("3^8\n3x10\n2^70\nnonsense\n0\n2^5\n").exits(2);
    assertThat(run.column("count")).containsExactly("3360", "", "", "", "1", "12");
    assertThat(run.column("line")).containsExactly("", "2", "3", "4", "", "");
    assertThat(run.err()).contains("line 2:", "line 3:", "line 4:").hasLineCount(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3^8\t3360\n",
        "\"3,3,2,2,2\",1\n",
        "3,3,2,2,2;1\n",
        "name,count\n3^8,3360\n",
        "sequence,count\n4,3^6,0\n",
        "3\n3\nx\n2\n",
        "degree\nabout 3\n3\n2\n",
        "NaN\n3\n2\n",
        "degree\n\"\"\n3\n2\n",
        "3\n#DIV/0!\n2\n",
        "3,3,#N/A,2\n",
        "",
        "hello\n",
        "3,0;3,0\n",
        "PK\3\4"
      })
  void whatCouldBeMisreadIsRefused(String text) {
    assertThat(read(text).exits(2).json()).allMatch(row -> row.has("error"));
  }

  @Test
  void aLegacyCodePageIsNamed() {
    assertThat(
            Run.withInput("3² 2³\n".getBytes(StandardCharsets.ISO_8859_1), "count --file -")
                .exits(2)
                .err())
        .contains("line 1", "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count",
        "count --json",
        "decide",
        "compare",
        "bench --task decide --warmup 0 --engines search",
        "bench --task decide --warmup 0 --engines search --csv"
      })
  void ourOwnOutputReadsBack(String command) {
    assertThat(read(Run.of(command, "4,3^6", "2^5", "3^3").out()).exits(0).column("sequence"))
        .containsExactly("4,3^6", "2^5", "3^3");
  }

  @Test
  void theProbesTableReadsBack() {
    assertThat(read(Run.of("probe 7").out()).exits(0).column("count"))
        .containsExactly("0", "0", "0", "0");
  }
}
