package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.census.ClassCount;
import trifree.core.Budget;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.testdata.Tables;

class ClassCountCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", " --engine counter", " --engine search"})
  void everyEngineGivesTheSameClasses(String engine) {
    assertThat(
            Run.of("count 3^16 3^5/3^5 4^7 --unlabeled --connected --json" + engine)
                .exits(0)
                .column("count"))
        .containsExactly("792", "2", "0");
  }

  @Test
  void aCheckpointCutAnywhereGivesTheSameCount() throws IOException {
    String line = "count 3^16 --unlabeled --connected --json --stats --checkpoint";
    assertThat(Run.of(line, folder).exits(0).field("count")).isEqualTo("792");
    Path log = folder.resolve("checkpoint.log");
    List<String> records = Files.readAllLines(log);
    assertThat(records).hasSize(1 + 231 + 1);
    for (int blocks : new int[] {100, 231, 232}) {
      Files.write(log, records.subList(0, 1 + blocks));
      Run resumed = Run.of(line, folder).exits(0);
      assertThat(resumed.field("count")).isEqualTo("792");
      assertThat(resumed.err()).contains("blocks resumed: " + blocks);
      assertThat(Files.readAllLines(log)).isEqualTo(records);
    }
    assertThat(Run.of("count 3^16 --unlabeled --checkpoint", folder).exits(2).err())
        .contains("--connected", "nothing was changed");
  }

  /** 2^27 has 3,010 cycle types, so some blocks hold several. */
  @Test
  void aJavaCallerHasCheckpointsToo() {
    Query query = Query.of("2^27").withLabeling(Labeling.UNLABELED);
    assertThat(ClassCount.run(query, folder, Budget.standard()))
        .isEqualTo(Generators.search().count(query, Budget.standard()));
  }

  @Test
  void aStoredCheckpointStillOpens() throws IOException {
    List<String> stored = Tables.text("checkpoint-1-count.log").lines().toList();
    Files.write(folder.resolve("checkpoint.log"), stored);
    assertThat(Run.of("count 3^10 --unlabeled --json --checkpoint", folder).exits(0).field("count"))
        .isEqualTo("6");
  }

  @ParameterizedTest
  @CsvSource({
    "3^8, needs --unlabeled",
    "3^8 --reduced, needs --unlabeled",
    "3^8 --unlabeled --engine search, --engine search",
    "3^10 --unlabeled --girth 5, --girth 5",
    "3^8 --unlabeled --clique-free 4, --clique-free 4",
    "3^8 --unlabeled --family bipartite, --family bipartite"
  })
  void aCheckpointIsRefusedWhereThereAreNoCycleTypes(String arguments, String cause) {
    assertThat(Run.of("count " + arguments + " --checkpoint", folder).exits(2).err())
        .contains("--checkpoint", cause);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " --connected", " --girth 5", " --girth 5 --connected", " --family bipartite"})
  void aCensusOfClassesMatchesThePublishedOne(String kind) {
    assertThat(Run.of("census 9 --unlabeled --json" + kind).exits(0).field("matches"))
        .isEqualTo("true");
  }

  @Test
  void aCensusWithAGirthHasTheCountsOfNauty() throws IOException {
    Path table = folder.resolve("table");
    assertThat(
            Run.of("census 10 --girth 5 --memory 64k --json --table", table)
                .exits(0)
                .field("matches"))
        .isEqualTo("null");
    assertThat(Files.readAllLines(table).stream().skip(1))
        .containsExactlyInAnyOrderElementsOf(
            Tables.rows("girth").stream()
                .filter(row -> row.get("n").equals("10") && row.get("girth").equals("5"))
                .map(row -> row.get("sequence") + "\t" + row.get("labeled"))
                .toList());
  }

  @Test
  @Tag("slow")
  void theCensusOfFourteenIsA372169() {
    assertThat(Run.of("census 14 --unlabeled --json").exits(0).field("graphs"))
        .isEqualTo("447074367");
  }
}
