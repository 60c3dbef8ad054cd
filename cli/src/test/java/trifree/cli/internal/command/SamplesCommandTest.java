package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;

class SamplesCommandTest {
  private static Run judge(String graphs, Object... options) {
    return Run.withInput(graphs, "verify --samples --seed 1", options);
  }

  @Test
  void eachStatusHasItsExitCode() {
    String fair = Run.of("sample 2^6 --count 1000 --seed 1").out();
    String one = fair.lines().findFirst().orElseThrow() + "\n";
    assertThat(judge(fair, "2^6", "--json").exits(0).field("status")).isEqualTo("consistent");
    Run biased = judge(fair + one.repeat(60), "2^6", "--json").exits(1);
    assertThat(List.of(biased.field("status"), biased.field("statistic")))
        .containsExactly("biased", "chi-square");
    assertThat(judge(fair + "E???\n", "2^6").exits(1).out()).contains("invalid", "line 1001");
    assertThat(judge(one, "2^6").exits(3).out()).contains("too-few", "at least 100");
    assertThat(judge(fair, "2^6", "--unlabeled").exits(2).err()).contains("--unlabeled");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3^100", "2^6 / 3^4"})
  void ourOwnSamplesPass(String sequence) {
    assertThat(
            judge(Run.of("sample --count 200 --seed 2", sequence).out(), sequence).exits(0).out())
        .contains("2,000 exact samples");
  }
}
