package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trifree.testdata.Peers;

/** Runs the sessions that the docs show, and holds their Java against the compiled examples. */
class DocsTest {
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

  @ParameterizedTest
  @MethodSource("pages")
  void showsWhatTheProductDoes(Path page, @TempDir Path folder) throws Exception {
    Path launcher =
        Files.writeString(
            folder.resolve("trifree"),
            "#!/bin/sh\nexec '" + String.join("' '", Run.processCommand()) + "' \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    for (String block : blocks(page, "console")) {
      for (String step : block.substring(2).split("\n\\$ ")) {
        String[] parts = (step + "\n").split("\n", 2);
        if (parts[0].contains("nauty-")) {
          Peers.assume("nauty-geng");
        }
        assertThat(
                withoutTimes(
                    Peers.run("", "sh", "-c", "cd \"$0\" && " + parts[0], folder.toString())))
            .as(parts[0])
            .isEqualTo(withoutTimes(parts[1]));
      }
    }
    String examples =
        Files.readString(Path.of("src/test/java/trifree/cli/internal/launch/ExamplesTest.java"))
            .replaceAll("\\s", "");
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
