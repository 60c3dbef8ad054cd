package trifree.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;

class OrderRangeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "decide",
        "count",
        "compare --engines search,counter",
        "bench --engines search --task decide --repeats 1 --warmup 0"
      })
  void rangeIsItsLengthsOneAfterAnother(String command) {
    List<String> apart =
        Stream.of(2, 3, 4)
            .flatMap(n -> Run.of(command + " --json --order", n).column("sequence").stream())
            .toList();
    assertThat(Run.of(command + " --json --order 1..4").exits(0).column("sequence"))
        .hasSize(1 + 2 + 7)
        .isEqualTo(apart);
  }

  @ParameterizedTest
  @CsvSource({
    "count, 5..3, as in 3..5",
    "count, 3-5, such as 4..8",
    "count, 3.., such as 4..8",
    "decide, 2..21, 'limit of 20, not 21'",
    "decide, 0..4, 'limit of 20, not 0'",
    "compare, 2..14, 'limit of 13, not 14'"
  })
  void badRangeIsRefusedBeforeAnyWork(String command, String range, String cause) {
    Run run = Run.of(command, "--order", range).exits(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  @Test
  void widerRangeGoesOnFromTheCheckpointsOfANarrowerOne(@TempDir Path folder) {
    String compare = "compare --engines search,counter --json --checkpoint";
    Run narrow = Run.of(compare, folder, "--order", "3..4").exits(0);
    Run wide = Run.of(compare, folder, "--order", "3..5").exits(0);
    assertThat(wide.lines()).hasSize(2 + 7 + 20).startsWith(narrow.lines().toArray(String[]::new));
  }
}
