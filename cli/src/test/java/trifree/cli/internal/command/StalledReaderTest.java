package trifree.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Main;
import trifree.cli.internal.launch.Run;
import trifree.cli.internal.output.Console;

/** A reader that never reads cannot hold a command past its {@code --timeout}. */
@Timeout(120)
class StalledReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "list 3^24",
        "list 3^24 --format edges --threads 1",
        "list 3^24 --engine reference",
        "sample 3^8 --seed 1 --count 10^9",
        "list 3^100",
        "list 2^6 --format svg"
      })
  void theRunEndsAsUnfinished(String line) throws Exception {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (PipedInputStream reader = new PipedInputStream(16)) {
      Console console =
          new Console(InputStream.nullInputStream(), new PipedOutputStream(reader), err);
      assertThat(Main.run(console, Cluster.NONE, (line + " --timeout 300ms").split(" ")))
          .isEqualTo(3);
    }
    assertThat(err.toString(UTF_8)).contains("out of time");
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsLeftWithWholeLinesEvenIfItTakesTheErrorsToo() throws Exception {
    List<String> command = new ArrayList<>(Run.processCommand());
    command.addAll(List.of("list", "3^12", "--timeout", "1s", "--threads", "1"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertThat(process.waitFor(100, TimeUnit.SECONDS)).isTrue();
      assertThat(process.exitValue()).isEqualTo(3);
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
          .isNotEmpty()
          .allMatch(line -> line.matches("K[?-~]{11}|trifree: 3\\^12: out of time, .* complete"));
    } finally {
      process.destroyForcibly();
    }
  }
}
