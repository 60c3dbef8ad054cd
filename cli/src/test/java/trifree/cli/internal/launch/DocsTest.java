package trifree.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.output.Console;
import trifree.testdata.Peers;

/** Runs the sessions that the docs show, and holds their Java against the compiled examples. */
class DocsTest {
  private static final Pattern PEER = Pattern.compile("nauty-[a-z]+|python3|\\bcadical\\b");
  private static final Pattern EXIT = Pattern.compile("# exit (\\d)$");
  private static final Pattern PLAIN =
      Pattern.compile("\\./trifree ([a-z]+(?: [\\w^,.-]+)+)(?: +# exit \\d)?");
  private static final Set<String> FILE_OPTIONS =
      Main.commandLine().getSubcommands().values().stream()
          .flatMap(command -> command.getCommandSpec().options().stream())
          .filter(option -> option.paramLabel().matches("FILE|DIR|COMMAND"))
          .flatMap(option -> Stream.of(option.names()))
          .collect(Collectors.toSet());

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
          Stream.of(Path.of("../README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Times differ from run to run, and with them the alignment. */
  private static String withoutTimes(String text) {
    return text.replaceAll("[\\d.]+ m?s\\b|\"seconds\":[\\d.]+", "TIME")
        .replaceAll(" +", " ")
        .strip();
  }

  /** A plain command that names no file runs in this process, which saves starting Java. */
  private static Peers.Result run(String command, Path folder) throws Exception {
    Matcher plain = PLAIN.matcher(command);
    String[] words = plain.matches() ? plain.group(1).split(" ") : null;
    if (words == null
        || Stream.of(words)
            .anyMatch(word -> FILE_OPTIONS.contains(word) || Files.exists(folder.resolve(word)))) {
      return Peers.execute(
          "", "bash", "-o", "pipefail", "-c", "cd \"$0\"; " + command, folder.toString());
    }
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    int exit =
        Main.run(new Console(InputStream.nullInputStream(), both, both), Cluster.NONE, words);
    return new Peers.Result(both.toString(UTF_8), exit);
  }

  /** A command must end with the exit code 0, or with the one in its comment "# exit N". */
  @ParameterizedTest
  @MethodSource("pages")
  void showsWhatTheProductDoes(Path page, @TempDir Path folder) throws Exception {
    Run.writeLauncher(folder);
    Path examples = Files.createDirectories(folder.resolve("examples/audit"));
    for (String name : List.of("decider.py", "rule.py")) {
      Files.copy(Path.of("../examples/audit", name), examples.resolve(name));
    }
    for (String block : blocks(page, "console")) {
      for (String step : block.substring(2).split("\n\\$ ")) {
        String[] parts = (step + "\n").split("\n", 2);
        String command = parts[0];
        PEER.matcher(command).results().forEach(peer -> Peers.assume(peer.group()));
        Peers.Result result = run(command, folder);
        assertThat(withoutTimes(result.output())).as(command).isEqualTo(withoutTimes(parts[1]));
        Matcher exit = EXIT.matcher(command);
        assertThat(result.exit())
            .as("the exit code of %s", command)
            .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsJavaIsCompiledAndItsLinksLeadSomewhere(Path page) throws IOException {
    StringBuilder compiled = new StringBuilder();
    try (Stream<Path> files =
        Stream.concat(
            Stream.of(Path.of("src/test/java/trifree/cli/internal/launch/ExamplesTest.java")),
            Files.walk(Path.of("../examples")))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        compiled.append(Files.readString(file));
      }
    }
    String examples = compiled.toString().replaceAll("\\s", "");
    for (String block : blocks(page, "java")) {
      assertThat(examples).contains(block.replaceAll("\\s", ""));
    }
    Pattern.compile("]\\(([^)#:]+)[)#]")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void theCommandsPageNamesEveryOption() throws IOException {
    String page = Files.readString(Path.of("../docs/commands.md"));
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) ->
                command
                    .getCommandSpec()
                    .options()
                    .forEach(
                        option ->
                            assertThat(page).contains("`" + name, "`" + option.longestName())));
  }
}
