package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.worker.Worker;
import trifree.testdata.Peers;

class LauncherTest {
  /** The launcher waits for the training, so no thread may keep that process alive. */
  @Test
  void theRehearsalOfACallLeavesOnlyDaemons() {
    List<Boolean> daemons = new CopyOnWriteArrayList<>();
    Worker.rehearse(
        (console, arguments) -> {
          daemons.add(Thread.currentThread().isDaemon());
          Main.forWorker().accept(console, arguments);
        });
    assertThat(daemons).containsExactly(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UseSerialGC", "UseParallelGC"})
  void javaStartsWithTheUsersCollectorAndNoDeprecatedFlag(String collector) throws Exception {
    String flags =
        Peers.run(
            "",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:Flags=src/dist/lib/java-defaults",
            "@src/dist/lib/java-options",
            "-XX:+" + collector,
            "-XX:+PrintFlagsFinal",
            "--version");
    assertThat(flags)
        .containsPattern(collector + " += true")
        .containsPattern("MaxRAMPercentage += 80")
        .doesNotContainPattern("AlwaysActAsServerClassMachine += true");
  }
}
