package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.compare.census.Census;
import trifree.testdata.Tables;

class CensusCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "labeled,--family triangle-free,12",
    "labeled_bipartite,--family bipartite,12",
    "labeled_connected,--connected,12",
    "unlabeled,--unlabeled,12",
    "unlabeled_bipartite,--unlabeled --family bipartite,11"
  })
  void equalsThePublishedTotals(String column, String options, int upTo) {
    for (Map<String, String> row : Tables.rows("totals").subList(0, upTo - 1)) {
      Run run = Run.of("census " + row.get("n") + " --json " + options).exits(0);
      assertThat(run.field("graphs")).isEqualTo(row.get(column)).isEqualTo(run.field("published"));
      assertThat(run.field("sequences")).isEqualTo(row.get("graphical_sequences"));
    }
  }

  @Test
  @Tag("slow")
  void equalsThePublishedTotalsFurther() {
    equalsThePublishedTotals("labeled", "--family triangle-free", 15);
    equalsThePublishedTotals("labeled_bipartite", "--family bipartite", 15);
    equalsThePublishedTotals("labeled_connected", "--connected", 15);
    equalsThePublishedTotals("unlabeled", "--unlabeled", 13);
    equalsThePublishedTotals("unlabeled_bipartite", "--unlabeled --family bipartite", 13);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "9 --family all",
        "9 --family all --connected",
        "8 --family all --unlabeled",
        "10 --family bipartite --connected",
        "9 --unlabeled --connected"
      })
  void otherKindsMatchToo(String options) {
    assertThat(Run.of("census --json " + options).exits(0).field("matches")).isEqualTo("true");
  }

  @Test
  void saysWhenThereIsNothingToCompareWith() {
    assertThat(Run.of("census 6 --clique-free 4").exits(0).out())
        .contains("nothing to compare with");
    assertThat(
            new Census.Totals(1, 1, BigInteger.ONE, Optional.empty(), Optional.of(BigInteger.TWO))
                .contradictsPublished())
        .isTrue();
  }

  private String table(String line, Object... more) throws IOException {
    Path file = folder.resolve("table.tsv");
    Run run =
        Run.of(line, Stream.concat(Stream.of("--table", file), Stream.of(more)).toArray()).exits(0);
    return run.out() + Files.readString(file);
  }

  @Test
  void theTableIsNautysWhateverTheCacheAndThreads() throws IOException {
    String expected =
        Tables.rows("triangle-free").stream()
            .filter(row -> row.get("n").equals("11"))
            .map(row -> row.get("sequence") + "\t" + row.get("labeled") + "\n")
            .collect(Collectors.joining("", "sequence\tcount\n", ""));
    assertThat(table("census 11 --threads 1"))
        .endsWith(expected)
        .isEqualTo(table("census 11 --threads 4 --memory 64k"));
  }

  @Test
  void resumesAfterBeingKilledAtSeededPoints() throws Exception {
    String unbroken = table("census 13", "--checkpoint", folder.resolve("whole"));
    long size = Files.size(folder.resolve("whole/checkpoint.log"));
    File log = folder.resolve("killed/checkpoint.log").toFile();
    List<String> command =
        Stream.concat(
                Run.processCommand().stream(),
                Stream.of(
                    "census",
                    "13",
                    "--threads",
                    "1",
                    "--checkpoint",
                    log.getParent(),
                    "--table",
                    folder.resolve("table.tsv").toString()))
            .toList();
    for (long point : new Random(1).longs(3, 1, size / 2).sorted().toArray()) {
      Process process = new ProcessBuilder(command).start();
      long before = log.length();
      while (process.isAlive() && log.length() <= Math.max(point, before)) {
        Thread.sleep(2);
      }
      assertThat(Run.of("census 13 --checkpoint", log.getParent()).exits(2).err())
          .contains("in use");
      process.destroyForcibly().waitFor();
      assertThat(log.length()).isLessThan(size);
      assertThat(unbroken).endsWith(Files.readString(folder.resolve("table.tsv")));
    }
    assertThat(table("census 13", "--checkpoint", log.getParent())).isEqualTo(unbroken);
    assertThat(folder).isDirectoryNotContaining("glob:**.partial");
  }

  private Path checkpoint(String text) throws IOException {
    Path directory = Files.createTempDirectory(folder, "checkpoint");
    Files.writeString(directory.resolve("checkpoint.log"), text);
    return directory;
  }

  @Test
  void opensVersion1CutAtAnyPoint() throws IOException {
    String stored = Tables.text("checkpoint-1-census.log");
    String unbroken = table("census 7");
    for (int length :
        IntStream.concat(
                IntStream.of(0, 20, stored.length()), new Random(2).ints(40, 0, stored.length()))
            .toArray()) {
      assertThat(table("census 7", "--checkpoint", checkpoint(stored.substring(0, length))))
          .isEqualTo(unbroken);
    }
    String compared = Tables.text("checkpoint-1-compare.log");
    assertThat(
            Run.of(
                    "compare --order 5 --checkpoint",
                    checkpoint(compared.substring(0, compared.length() / 2)))
                .exits(0)
                .out())
        .isEqualTo(Run.of("compare --order 5 --checkpoint", checkpoint("")).out());
  }

  @Test
  void refusesDamageAndOtherQueriesAndChangesNothing() throws IOException {
    String stored = Tables.text("checkpoint-1-census.log");
    Map<String, String> cases =
        Map.of(
            stored.replace("2^7=360", "2^7=361"),
            "checksum",
            stored.replaceFirst("(?m)^\\w+ 5 .*\n", ""),
            "missing",
            "my notes",
            "damaged",
            Tables.text("checkpoint-1-compare.log"),
            "not of 'census 7'");
    for (Map.Entry<String, String> damaged : cases.entrySet()) {
      Path directory = checkpoint(damaged.getKey());
      assertThat(Run.of("census 7 --checkpoint", directory).exits(2).err())
          .contains(damaged.getValue());
      assertThat(directory.resolve("checkpoint.log")).hasContent(damaged.getKey());
    }
    assertThat(Run.of("census 7 --connected --checkpoint", checkpoint(stored)).exits(2).err())
        .contains("--connected");
  }

  @Test
  void mergesPartsAndNoticesAMissingOrRepeatedOne() throws IOException {
    Path[] parts = {folder.resolve("a"), folder.resolve("b"), folder.resolve("c")};
    for (int i = 0; i < 3; i++) {
      assertThat(
              Run.of("census 10 --json --part " + (i + 1) + "/3 --checkpoint", parts[i])
                  .exits(0)
                  .field("realizable"))
          .isNotEqualTo("0");
    }
    assertThat(table("census 10", "--merge", parts[2], parts[0], parts[1]))
        .isEqualTo(table("census 10"));
    assertThat(Run.of("census 10 --merge", parts[0], parts[2]).exits(2).err())
        .contains("part 2/3 is missing");
    assertThat(Run.of("census 10 --merge", parts[0], parts[1], parts[1], parts[2]).exits(2).err())
        .contains("part 2/3 is repeated");
    assertThat(Run.of("census 9 --merge", (Object[]) parts).exits(2).err()).contains("no part of");
  }

  @Test
  void aFailedRunKeepsTheOldTable() throws IOException {
    Path file = Files.writeString(folder.resolve("old.tsv"), "old");
    Run.of("census 16 --timeout 100ms --table", file).exits(3);
    assertThat(file).hasContent("old");
    assertThat(folder).isDirectoryNotContaining("glob:**.partial");
    assertThat(Run.of("census 16 --table", folder.resolve("no/such.tsv")).exits(4).err())
        .contains("cannot write");
  }
}
