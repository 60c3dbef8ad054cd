package trifree.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import picocli.CommandLine;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.command.SparkCommand;
import trifree.cli.internal.launch.Main;
import trifree.cli.internal.output.Console;
import trifree.core.Deadline;

@Execution(ExecutionMode.SAME_THREAD) // A JVM has one Spark context at a time.
class SparkTest {
  @TempDir Path folder;

  private static String run(boolean onSpark, int exit, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, out);
    String[] args =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    assertThat(onSpark ? SparkMain.run(console, args) : Main.run(console, Cluster.NONE, args))
        .as("%s", out)
        .isEqualTo(exit);
    return out.toString(UTF_8);
  }

  @Test
  void theCensusAndItsTableAreTheCommandLines() {
    assertThat(run(true, 0, "census 13 --json --table", folder.resolve("spark")))
        .isEqualTo(run(false, 0, "census 13 --json --table", folder.resolve("cli")));
    assertThat(folder.resolve("spark")).hasSameBinaryContentAs(folder.resolve("cli"));
  }

  @Test
  void partFilesAreEqualAndJoinInOrder() throws IOException {
    run(true, 0, "list 4^4,3^6 --slices 5 --output", folder);
    StringBuilder joined = new StringBuilder();
    for (int part = 0; part < 5; part++) {
      String text = Files.readString(folder.resolve("part-00000" + part));
      assertThat(text).hasLineCount(203_220 / 5);
      joined.append(text);
    }
    assertThat(joined.toString()).isEqualTo(run(false, 0, "list 4^4,3^6"));
    assertThat(run(true, 2, "list 3^8 --output", folder)).contains("not empty");
    assertThat(run(true, 0, "list 3^14 --unlabeled --format edges"))
        .isEqualTo(run(false, 0, "list 3^14 --unlabeled --format edges"));
  }

  @Test
  void aComparisonIsTheCommandLines() {
    assertThat(run(true, 0, "compare --order 6 --checkpoint", folder.resolve("a")))
        .contains("71 sequences")
        .isEqualTo(run(false, 0, "compare --order 6 --checkpoint", folder.resolve("b")));
  }

  @Test
  void refusesWhatItDoesNotRun() {
    assertThat(run(true, 2, "decide 3^8")).contains("decide");
    assertThat(run(true, 2, "compare 3^8")).contains("--order");
    assertThat(run(true, 2, "census 5 --output x")).contains("--output");
  }

  @Test
  void aRetriedTaskCountsOnce() {
    SparkConf conf =
        new SparkConf()
            .setAppName("test")
            .setMaster("local[2,3]")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1");
    List<Integer> results = new ArrayList<>();
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      OrderedTasks.run(
          spark,
          6,
          (number, deadline) -> number / TaskContext.get().attemptNumber(),
          Deadline.never(),
          results::add);
    }
    assertThat(results).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void aPartCarriesTheSidesAndTheFixedPairs() {
    String line = "list 2^4/2^4 --with-edges 0-4 --without-edges=1-5";
    assertThat(run(true, 0, line + " --slices=3")).hasLineCount(20).isEqualTo(run(false, 0, line));
  }

  @Test
  void aTimeoutLeavesNeitherAttemptsNorSuccess() {
    run(true, 3, "list 30^64 --family all --unlabeled --slices 2 --timeout 6s --output", folder);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPartThatTheDriverDoesNotSeeIsAFailure() throws IOException {
    FileSystem files = FileSystem.getLocal(new Configuration());
    org.apache.hadoop.fs.Path part = new org.apache.hadoop.fs.Path(folder.resolve("part").toUri());
    assertThatThrownBy(() -> PartFiles.requireWhole(files, part, 0))
        .hasMessageContaining("all machines share");
    Files.writeString(folder.resolve("part"), "Ch\n");
    PartFiles.requireWhole(files, part, 3);
    assertThatThrownBy(() -> PartFiles.requireWhole(files, part, 6))
        .hasMessageContaining("all machines share");
  }

  @Test
  void theJarIsShippedToOtherProcessesBesideTheUsers() {
    SparkConf users =
        new SparkConf(false)
            .set("spark.jars", "theirs.jar")
            .set("spark.driver.maxResultSize", "1k");
    SparkConf conf =
        SparkCluster.settings(users, Optional.of("local-cluster[1,1,1024]"), 1, "ours.jar");
    assertThat(conf.get("spark.jars")).isEqualTo("theirs.jar,ours.jar");
    assertThat(conf.get("spark.driver.maxResultSize")).isEqualTo("0");
    assertThat(
            SparkCluster.settings(new SparkConf(false), Optional.empty(), 1, "ours.jar")
                .contains("spark.jars"))
        .isFalse();
  }

  @Test
  void classesAreCountedOnSpark() {
    assertThat(run(true, 0, "count 3^20 --unlabeled --connected")).contains("97546");
    assertThat(run(true, 2, "count 3^8")).contains("--unlabeled");
  }

  @Test
  void theWorkIsCutOnlyAfterTheExecutorsHaveStoppedComing() {
    ExecutorWait wait = new ExecutorWait();
    assertThat(wait.isOver(5_000, 0)).isFalse();
    assertThat(wait.isOver(6_000, 1)).isFalse();
    assertThat(wait.isOver(8_000, 4)).isFalse();
    assertThat(wait.isOver(11_000, 4)).isFalse();
    assertThat(wait.isOver(12_000, 4)).isTrue();
    assertThat(new ExecutorWait().isOver(600_000, 0)).isFalse();
  }

  @Test
  void anExecutorsCacheIsCappedByItsOwnHeapAlone() {
    SparkCommand options = new SparkCommand();
    new CommandLine(options).parseArgs("census", "9", "--json", "--memory", "4t");
    assertThat(options.memory()).isEqualTo(1L << 42);
    long heap = Runtime.getRuntime().maxMemory();
    assertThat(new TaskBudget(options.memory()).until(Deadline.never()).memory())
        .isEqualTo(heap / 4 * 3);
    assertThat(new TaskBudget(null).until(Deadline.never()).memory()).isEqualTo(heap / 2);
    assertThat(new TaskBudget(1L << 20).until(Deadline.never()).memory()).isEqualTo(1 << 20);
  }
}
