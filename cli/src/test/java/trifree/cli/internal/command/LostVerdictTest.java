package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Main;
import trifree.cli.internal.launch.Run;
import trifree.cli.internal.output.Console;

/** Neither a closed pipe nor a bad line makes a caller miss a verdict, a file or its place. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class LostVerdictTest {
  private static final String BENCH = "bench --engines search --repeats 1 --warmup 0";

  @TempDir Path folder;

  /** The exit code of a run whose reader has gone before the first line. */
  private static int unheard(String line, Object... more) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    return Main.run(
        new Console(InputStream.nullInputStream(), closed, OutputStream.nullOutputStream()),
        Cluster.NONE,
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new));
  }

  /** The program is right on 2^5, and wrong on 2^6. */
  @ParameterizedTest
  @ValueSource(strings = {BENCH, BENCH + " --csv", "compare --engines search --json"})
  void laterFaultStillFailsTheRun(String command) {
    String program = "echo 12 # {}";
    assertThat(unheard(command + " 2^5 --prints count --external", program)).isZero();
    assertThat(unheard(command + " 2^5 2^6 --prints count --external", program)).isEqualTo(1);
  }

  @Test
  void endlessCheckStopsOnceItHasFailed() {
    String command = "compare --order 2..13 --engines search --prints count --external";
    assertThat(unheard(command, "echo 12 # {}")).isEqualTo(1);
  }

  @Test
  void everyFileIsWritten() throws IOException {
    Path page = folder.resolve("page.html");
    Path junit = folder.resolve("junit.xml");
    assertThat(unheard(BENCH + " 2^5 2^6 --html", page, "--svg", folder)).isZero();
    assertThat(page).content().contains("2^6");
    assertThat(folder.resolve("enumerate-cactus.svg")).isNotEmptyFile();
    assertThat(unheard("compare 2^5 2^7 --engines search,counter --html", page, "--junit", junit))
        .isZero();
    assertThat(page).content().contains("2^7");
    assertThat(junit).content().contains("tests=\"2\" failures=\"0\" errors=\"0\"");

    Path proofs = folder.resolve("proofs");
    assertThat(unheard("decide 2^3 3^4 --proof", proofs)).isZero();
    assertThat(Run.of("check-proof", proofs).exits(0).lines()).hasSize(2);
    try (Stream<Path> files = Files.list(proofs)) {
      Files.writeString(files.max(Path::compareTo).orElseThrow(), "damaged\n");
    }
    assertThat(unheard("check-proof", proofs)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "decide --json",
        "decide --format json",
        "count --json",
        "compare --engines search,counter --json",
        "compare --engines search,counter --spot 1 --seed 1 --json",
        BENCH + " --task decide --json"
      })
  void badLineGetsARowInItsPlace(String command) {
    Run run = Run.withInput("2,2,2,2\n2,x,2\n3,3,3,3,3,3\n", command + " --file -").exits(2);
    assertThat(run.column("sequence")).containsExactly("2^4", "", "3^6");
    assertThat(run.json().get(1).get("line").intValue()).isEqualTo(2);
    assertThat(run.err()).contains("line 2: " + run.column("error").get(1));
  }

  @Test
  void soDoesALineThatIsReadAndThenRefused() {
    Run run = Run.withInput("2^4\n3^200\n2^5\n", "count --json --file -").exits(2);
    assertThat(run.column("line")).containsExactly("", "2", "");
  }
}
