package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;

class NarrowingCommandTest {
  @Test
  void aMatrixHasTheLeftSideAsItsRows() {
    assertThat(Run.of("list", "2,1 / 1^3", "--format", "matrix").out())
        .isEqualTo("1 1 0\n0 0 1\n\n1 0 1\n0 1 0\n\n0 1 1\n1 0 0\n\n");
    assertThat(Run.of("list", "1,2,1", "--format", "matrix").out())
        .isEqualTo("0 1 0\n1 0 1\n0 1 0\n\n");
  }

  @Test
  void theOptionsReachTheCounter() {
    assertThat(
            Run.of("count", "2^5", "--with-edges", "0-1", "--without-edges", "1-2", "--json").out())
        .containsPattern("\"count\": ?\"?4\\b");
    assertThat(Run.of("count", "3^10", "--girth", "5", "--json").out()).contains("30240");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list 2^5 --with-edges 1-1", "list 2^5 --with-edges 0-5",
            "list 2^5 --with-edges 0-1 --without-edges 1-0",
        "list 2^5 --with-edges 0-1 --unlabeled", "list 2^5 --girth 2",
            "list 2^5 --girth 5 --engine reference"
      })
  void whatCannotBeMeantIsRefused(String line) {
    Run run = Run.of(line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aSheetSaysOnceWhatEveryVertexShares() {
    assertThat(Run.of("list", "3^8", "--unlabeled", "--format", "svg").out())
        .contains("each has degree 3")
        .doesNotContain("#b23c00");
    assertThat(Run.of("list", "2^2,1^2", "--format", "svg").out()).contains("#b23c00");
  }
}
