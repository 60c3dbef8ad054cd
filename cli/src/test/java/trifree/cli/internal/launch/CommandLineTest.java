package trifree.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.output.Console;
import trifree.core.Graph;
import trifree.testdata.Peers;

class CommandLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count 3^8 3^10|3^8 3^10",
        "count 3 3 2 2 2|3^2,2^3",
        "count 4 3^6|4,3^6",
        "count 3^2, 2^3|3^2,2^3",
        "count [3^2 2^3]|3^2,2^3",
        "count d = (3, 3, 2, 2, 2)|3^2,2^3"
      })
  void joinsWhatTheShellSplit(String line, String sequences) {
    assertThat(Run.of(line, "--json").exits(0).column("sequence"))
        .containsExactly(sequences.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count 3^99999999999|100,000",
        "list 2^1001|limit for listing is 1",
        "list 2^65 --unlabeled|up to isomorphism is 64",
        "count 2^100|64",
        "compare 2^129|128",
        "sample 9^66|--approximate",
        "verify 2^1001|--partial checks a list of any size",
        "verify 2^65 --unlabeled --partial|up to isomorphism is 64",
        "verify 2^5 --samples --partial|--partial does not go with --samples",
        "export 2^129|128",
        "decide 202^100000|10,000,000",
        "census 21|20",
        "probe 0|20",
        "compare --order 14|13",
        "count -1,2|negative",
        "count|missing",
        "count 3^8 --format dot|count does not take --format",
        "frobnicate|no command",
        "list 3^8 --engine counter|does not list",
        "count 3^8 --engine gurobi|no engine",
        "count 3^8 --family bipartite --clique-free 4|--family does not go with --clique-free",
        "list 3^8 --part 3/2|--part",
        "list 3^8 --skip x|--skip",
        "count 3^8 --timeout 5x|--timeout",
        "count 3^8 --threads 0|threads",
        "census 5 --memory 1|--memory",
        "count 3^8 --clique-free 2|at least 3",
        "compare 3^8 --seed 1|--seed needs --random",
        "compare 3^8 --order 4|--order does not go with",
        "compare 3^8 --external true|{}",
        "count 3^8 --unlabeled --engine counter --girth 5|only by listing",
        "list 3^8 --json --format dot|--json does not go with",
        "count --file nowhere|no such file"
      })
  void refusesWithOneLineThatNamesTheCause(String line, String cause) {
    Run run = Run.of(line).exits(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void everyPairOfCommandAndOptionWorksOrIsRefusedByName(@TempDir Path folder) {
    List<String> options =
        List.of(
            "--family bipartite",
            "--clique-free 4",
            "--connected",
            "--unlabeled",
            "--reduced",
            "--engine sat4j",
            "--engines search,choco",
            "--timeout 90s",
            "--threads 2",
            "--memory 1m",
            "--file -",
            "--order 4",
            "--format edges",
            "--limit 1",
            "--skip 1",
            "--part 1/2",
            "--json",
            "--junit @",
            "--html @",
            "--random 2",
            "--seed 1",
            "--proof @",
            "--table @",
            "--checkpoint @",
            "--stats",
            "--count 2",
            "--csv",
            "--ordered",
            "--cross-check");
    for (String command :
        List.of(
            "compare 1^2",
            "decide 1^2",
            "count 1^2",
            "list 1^2",
            "sample 1^2",
            "explain 1^2",
            "census 4",
            "probe 4",
            "verify 1^2",
            "export 1^2",
            "bench 1^2 --warmup 0")) {
      assertThat(Run.of(command.split(" ")[0], "--help").exits(0).out())
          .contains("Example:\n  trifree ");
      for (String option : options) {
        Run run =
            Run.withInput(
                command.startsWith("verify") ? "A_\n" : "1^2\n",
                command,
                (Object[])
                    Stream.of(option.split(" "))
                        .map(
                            word ->
                                word.replace(
                                    "@", folder.resolve(UUID.randomUUID().toString()).toString()))
                        .toArray(String[]::new));
        if (run.exit() != 0) {
          assertThat(run.exits(2).err()).as(command).contains(option.split(" ")[0]).hasLineCount(1);
        }
      }
    }
  }

  @Test
  void aTimeoutIsNeverAnAnswer() {
    Run count = Run.of("count 12^40 --timeout 50ms --json").exits(3);
    assertThat(count.field("status")).isEqualTo("timeout");
    assertThat(count.json().get(0).has("count")).isFalse();
    assertThat(Run.of("decide 5^41 --engine sat4j --timeout 50ms --json").exits(3).field("answer"))
        .isEqualTo("unknown");
    assertThat(Run.of("compare 3^16 --timeout 50ms --json").exits(3).field("status"))
        .isEqualTo("incomplete");
    assertThat(Run.of("list 3^20 --timeout 20ms").exits(3).err()).contains("not complete");
    assertThat(Run.of("census 16 --timeout 200ms").exits(3).out()).isEmpty();
    Run.of("count 12^40 3x --timeout 50ms").exits(2);
  }

  @Test
  void aSequenceThatIsNotGraphicalIsAQuestion() {
    Run run = Run.of("count 3^2,1^2 3^101 --json").exits(0);
    assertThat(run.column("count")).containsExactly("0", "0");
    assertThat(run.column("reason").get(0)).contains("k = 2");
  }

  @Test
  void writesEachFormat() {
    assertThat(Run.of("list 1,2,2,1").lines()).containsExactly("Ch", "CY");
    assertThat(Run.of("list 1,2,2,1 --format edges --skip 1").lines())
        .containsExactly("0-2 1-2 1-3");
    assertThat(Run.of("list 1,0,1 --format dot").out())
        .isEqualTo("graph {\n  0; 1; 2;\n  0 -- 2;\n}\n");
    assertThat(Run.of("list 2^4 --unlabeled --json").lines())
        .containsExactly(
            "{\"order\":4,\"edges\":[[0,1],[0,2],[1,3],[2,3]],\"graph6\":\"Cr\",\"automorphisms\":\"8\"}");
    assertThat(
            Run.of("list 3^8 --format sparse6").lines().stream()
                .map(line -> Graph.parse(line).toGraph6()))
        .containsExactlyElementsOf(Run.of("list 3^8").lines());
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference", "choco", "sat4j"})
  void everyEngineListsTheSameWindow(String engine) {
    String window = "list 2,3,0,1,3,2,3,2^2 --skip 190 --limit 300";
    assertThat(Run.of(window, "--engine", engine).exits(0).lines())
        .hasSize(300)
        .isEqualTo(Run.of(window).lines());
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0", "No space left on device,4"})
  void aClosedPipeIsQuietAndAFullDiskIsNot(String failure, int exit) {
    for (String line :
        List.of("list 3^40", "count 3^8", "export 3^8", "sample 3^8 --count 99999999 --seed 1")) {
      OutputStream failing =
          new OutputStream() {
            @Override
            public void write(int b) throws IOException {
              throw new IOException(failure);
            }
          };
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      assertThat(
              Main.run(
                  new Console(InputStream.nullInputStream(), failing, err),
                  Cluster.NONE,
                  line.split(" ")))
          .isEqualTo(exit);
      assertThat(err.toString(UTF_8))
          .isEqualTo(exit == 0 ? "" : "trifree: cannot write standard output: " + failure + "\n");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3^14",
        "4,2,3^6,0,4,2^2",
        "2^4,3^6 --family bipartite",
        "3^10 --family all --connected"
      })
  void nautyFindsEachClassOnce(String query) throws Exception {
    Peers.assume("nauty-shortg");
    Run classes = Run.of("list " + query, "--unlabeled");
    assertThat(Peers.run(classes.out(), "nauty-shortg", "-q").lines())
        .isNotEmpty()
        .hasSameSizeAs(classes.lines());
    assertThat(Peers.run(Run.of("list " + query, "--reduced").out(), "nauty-shortg", "-q").lines())
        .hasSameSizeAs(classes.lines());
  }
}
