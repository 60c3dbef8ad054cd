package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.decide.Hunt;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.generator.Generators;

class HuntTest {
  private static Hunt hunt(int clique, long seed, int threads) {
    return Hunt.run(
        12, clique, seed, Duration.ofMillis(400), Budget.standard().withThreads(threads));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aSeedRepeatsOnAnyThreads(int clique) {
    Hunt hunt = hunt(clique, 1, 1);
    assertThat(hunt.complete()).isTrue();
    assertThat(hunt).isEqualTo(hunt(clique, 1, 2)).isNotEqualTo(hunt(clique, 2, 1));
    assertThat(hunt.hardest())
        .hasSize(20)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.comparingLong(Hunt.Find::steps).reversed());
    for (Hunt.Find find : hunt.hardest()) {
      Query query = Query.of(find.degrees()).withCliqueFree(clique);
      assertThat(query.order()).isEqualTo(12);
      assertThat(find.decision())
          .hasSameClassAs(Generators.search().decide(query, Budget.standard()));
    }
  }

  @Test
  void aHuntThatTheClockCutsSaysSo() {
    Budget passed = Budget.standard().withTimeout(Duration.ofMinutes(1));
    passed.deadline().cancel();
    assertThat(Hunt.run(26, 3, 1, Duration.ofMinutes(1), passed))
        .isEqualTo(new Hunt(List.of(), 0, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --json"})
  void itsOutputReadsBack(String json, @TempDir Path folder) throws IOException {
    String found = Run.of("probe 6 --hunt --seed 1 --timeout 5s" + json).exits(0).out();
    Path file = Files.writeString(folder.resolve("hard.txt"), found);
    assertThat(found).contains("sequence", "answer", "steps");
    assertThat(Run.of("decide --json --file", file).exits(0).column("sequence"))
        .hasSize((int) found.lines().count() - (json.isEmpty() ? 1 : 0))
        .allMatch(found::contains);
  }

  @ParameterizedTest
  @CsvSource({
    "probe 7 --seed 1,--seed needs --hunt",
    "probe 7 --clique-free 4,--clique-free needs --hunt",
    "probe 7 --hunt --cross-check,--cross-check does not go with --hunt",
    "probe 129 --hunt --seed 1,128",
    "probe 1 --hunt --seed 1,from 2",
    "probe 9 --hunt --seed 1 --clique-free 2,at least 3"
  })
  void refusesBadUsage(String command, String words) {
    assertThat(Run.of(command).exits(2).err()).contains(words);
  }
}
