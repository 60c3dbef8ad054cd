package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.testdata.Peers;

class LauncherTest {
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
