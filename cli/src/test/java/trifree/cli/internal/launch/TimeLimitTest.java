package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.GraphFormat;
import trifree.formats.internal.json.Json;

/**
 * Every command, in every format, ends soon after its {@code --timeout} and leaves nothing working.
 */
@Timeout(30)
@Isolated("It looks at all threads and child processes.")
class TimeLimitTest {
  private static final String HARD_TO_COUNT = "9^2,8^4,7^8,6^4,5^6,4^8";
  private static final String HARD_TO_DECIDE =
      "80,79^16,53^8,52^6,51^15,43^3,40^16,36,35^27,34,32,31^33";

  /** Each line is far too much work. */
  static Stream<String> lines() {
    return Stream.concat(
        Stream.of(GraphFormat.values())
            .filter(format -> format != GraphFormat.ALIST)
            .map(format -> " --format " + Json.name(format))
            .flatMap(
                format ->
                    Stream.of(
                        "list "
                            + (format.endsWith("svg") ? HARD_TO_COUNT + " --skip 10^20" : "3^24")
                            + format,
                        "sample " + HARD_TO_COUNT + " --seed 1" + format)),
        Stream.of(
            "list 3^24 --format edges --threads 1",
            "list 3^24/3^24 --format alist",
            "list 4^40 --unlabeled",
            "list 3^1000",
            "list 3^24 --engine reference",
            "list 3^24 --engine choco",
            "list 3^24 --engine sat4j",
            "list " + HARD_TO_COUNT + " --part 2/3",
            "list " + HARD_TO_COUNT + " --skip 10^20",
            "sample 3^8 --seed 1 --count 10^12",
            "count " + HARD_TO_COUNT,
            "count " + HARD_TO_COUNT + " --memory 64k --threads 1",
            "count " + HARD_TO_COUNT + " --unlabeled",
            "count " + HARD_TO_COUNT + " --clique-free 4",
            "count 9^24 --approximate --seed 1 --engine cooling --error 0.01%",
            "count 6^1000 --approximate --seed 1 --engine sequential --error 0.01%",
            "count 7^30 --unlabeled --connected",
            "count 5^30/5^30 --girth 6",
            "count 30^30,20^30,10^30/30^30,20^30,10^30",
            "sample 6^10000 --approximate --seed 1 --count 10^9",
            "sample 3^10000 --seed 1 --count 10^9",
            "list 3^56 --girth 9 --unlabeled",
            "compare --spot 1000 --seed 1 3^64",
            "compare --spot 1000 --seed 1 6^10000",
            "decide 8^70 --girth 5",
            "decide " + HARD_TO_DECIDE,
            "explain " + HARD_TO_DECIDE,
            "audit sleep\t100\t#{}",
            "probe 20",
            "census 20",
            "census 20 --unlabeled --family all --threads 1",
            "verify 3^8",
            "verify 3^8 --samples",
            "verify 3^8 --partial",
            "verify " + HARD_TO_COUNT + " /dev/null",
            "compare 4^24 --engines search",
            "compare 30^64 --engines choco --clique-free 4",
            "compare 30^64 --engines sat4j --clique-free 4",
            "compare 4^24 --engines search,counter --external sleep\t100\t#{}",
            "bench 4^24 --engines search --task enumerate"));
  }

  @Test
  void everyCommandWithATimeoutHasALine() {
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              if (command.getCommandSpec().findOption("--timeout") != null
                  && !name.equals("check-proof")) {
                assertThat(lines()).as(name).anyMatch(line -> line.startsWith(name + " "));
              }
            });
  }

  /** The lists in each format, and the first line of each other command. */
  static Stream<String> someLines() {
    Set<String> commands = new HashSet<>();
    return lines()
        .filter(
            line ->
                commands.add(line.substring(0, line.indexOf(' ')))
                    || line.matches("list .* --format \\w+"));
  }

  @ParameterizedTest
  @MethodSource("someLines")
  void stopsAtTheStart(String line) throws Exception {
    stops(line, 100);
  }

  @ParameterizedTest
  @MethodSource("lines")
  @Tag("slow")
  void stopsAtTheStartAndInTheMiddle(String line) throws Exception {
    stops(line, 100);
    stops(line, 2000);
  }

  @Test
  void checkProofStops(@TempDir Path folder) throws Exception {
    Run.of("decide 4,3^6 --proof", folder).exits(0);
    String clause =
        Files.readAllLines(folder.resolve("4_3x6.cnf")).stream()
            .filter(line -> line.matches("[-\\d ]+"))
            .findFirst()
            .orElseThrow();
    Path proof = folder.resolve("4_3x6.drup");
    Files.writeString(proof, (clause + "\n").repeat(3_000_000) + Files.readString(proof));
    stops("check-proof " + folder, 50);
  }

  private static void stops(String line, long millis) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    long start = System.nanoTime();
    int exit;
    // Standard input is a producer that has stalled.
    try (PipedOutputStream producer = new PipedOutputStream()) {
      exit =
          Main.run(
              new Console(new PipedInputStream(producer), OutputStream.nullOutputStream(), err),
              Cluster.NONE,
              (line + " --timeout " + millis + "ms").split(" "));
    }
    long took = (System.nanoTime() - start) / 1_000_000;
    assertThat(exit).as("%s", err).isEqualTo(line.startsWith("bench") ? 0 : 3);
    assertThat(took).isLessThan((line.contains("sleep") ? 3 : 1) * millis + second());
    long patience = System.nanoTime() + second() * 1_000_000;
    while (!leftOver(before).isEmpty() && System.nanoTime() < patience) {
      Thread.sleep(10);
    }
    assertThat(leftOver(before)).isEmpty();
  }

  /** A second of this machine, which is longer when others are using it. */
  private static long second() {
    OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    return (long)
        (1000 * (1 + Math.max(0, system.getSystemLoadAverage()) / system.getAvailableProcessors()));
  }

  /** The child processes, and the new threads that are ours or are running. */
  private static List<String> leftOver(Set<Thread> before) {
    return Stream.concat(
            ProcessHandle.current()
                .descendants()
                .flatMap(process -> process.info().commandLine().stream()),
            Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .filter(
                    thread ->
                        thread.getName().startsWith("trifree")
                            || thread.getState() == Thread.State.RUNNABLE)
                .map(thread -> thread.getName() + " at " + Arrays.toString(thread.getStackTrace())))
        .toList();
  }
}
