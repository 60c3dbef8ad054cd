package trifree.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.core.DegreeSequence;
import trifree.core.Query;
import trifree.core.internal.text.Brief;

/** What {@code --file}, {@code --read-as} and {@code @FILE} do on each command. */
class FileOptionsTest {
  private static final String PATH = "source,target\na,b\nb,c\nc,d\n";

  @ParameterizedTest
  @ValueSource(strings = {"list", "sample --seed 1", "explain", "export", "count", "decide"})
  void aFileIsAsGoodAsAnArgument(String command) {
    Run run = Run.withInput(PATH, command, "--file", "-").exits(0);
    assertThat(run.out()).isNotEmpty().isEqualTo(Run.of(command, "1,2,2,1").out());
    assertThat(run.err()).contains("read as an edge list");
  }

  @Test
  void verifyTakesItsGraphsFromTheOtherPlace(@TempDir Path folder) throws IOException {
    Path edges = Files.writeString(folder.resolve("edges"), PATH);
    Path graphs = Files.writeString(folder.resolve("graphs"), "Ch\nCY\n");
    Run.withInput("Ch\nCY\n", "verify --file", edges).exits(0);
    Run.withInput(PATH, "verify --file -", graphs).exits(0);
    assertThat(Run.withInput(PATH, "verify --file -").exits(2).err()).contains("both");
  }

  @Test
  void aCommandOfOneSequenceRefusesASecond() {
    Run run = Run.withInput("2^4\n2^5\n", "list --file -").exits(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("line 2", "one sequence");
    assertThat(Run.withInput("2^4\n", "list 2^5 --file -").exits(2).err()).contains("not both");
    assertThat(Run.withInput("2^4\n3x3\n", "list --file -").exits(2).out()).isEmpty();
  }

  @Test
  void readAsChoosesForAFileAndForAPaste() {
    assertThat(Run.withInput("2 5\n", "count --file -").exits(2).err()).contains("--read-as");
    assertThat(
            Run.withInput("2 5\n", "count --file - --read-as histogram --json")
                .exits(0)
                .field("count"))
        .isEqualTo("12");
    assertThat(Run.of("count --read-as histogram --json", "{2: 5}").exits(0).field("count"))
        .isEqualTo("12");
    assertThat(Run.of("count --json [1] 2 2 2 [4] 2 2").exits(0).field("count")).isEqualTo("12");
    assertThat(Run.of("count --json", "degree,count\n2,5").exits(0).field("count")).isEqualTo("12");
    assertThat(Run.of("count 2^5 --read-as table").exits(2).err()).contains("histogram");
    assertThat(Run.of("count --order 4 --read-as edges").exits(2).err()).contains("--read-as");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0 1\n4 3\n", "source,target\n0,1\n3,4\n", "0-1,3-4", "# known\n0 1 {}\n3 4 {}\n"})
  void fixedPairsKeepTheirNumbers(String edges) {
    for (String option : List.of("--with-edges", "--without-edges")) {
      assertThat(Run.withInput(edges, "list 2^5", option, "@-").exits(0).out())
          .isEqualTo(Run.of("list 2^5", option, "0-1,3-4").out());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ash elm,is not the number",
    "1 1,loop",
    "0 9,the vertex 9",
    "p edge 2 1,count from 1"
  })
  void badFixedPairsAreRefused(String edges, String cause) {
    assertThat(Run.withInput(edges, "count 2^5 --with-edges @-").exits(2).err()).contains(cause);
  }

  @Test
  void aLongSequenceIsShortInTextAndWholeInJson() {
    String degrees = "1,2,".repeat(499) + "1,2";
    assertThat(Brief.of(Query.of(degrees)))
        .hasSizeLessThan(100)
        .startsWith("1,2,1")
        .contains(",...,")
        .endsWith("1,2 [1,000 vertices] (triangle-free)");
    assertThat(Brief.of(DegreeSequence.parse(degrees + " / 3^500")))
        .endsWith(" / 3^500 [1,000 + 500 vertices]");
    assertThat(Run.of("decide", degrees).exits(0).out().indexOf(": yes")).isBetween(1, 100);
    assertThat(Run.of("decide --json", degrees).field("sequence")).isEqualTo(degrees);
  }
}
