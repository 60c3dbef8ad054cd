package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trifree.testdata.Peers;

/** Runs the Python of docs/networks.md as one program. */
class NetworksPageTest {
  @Test
  void itsPythonRuns(@TempDir Path folder) throws Exception {
    String python = "";
    for (String candidate : List.of("/usr/bin/python3", "python3")) {
      if (python.isEmpty()
          && Peers.run(
                  "",
                  "sh",
                  "-c",
                  "\"$0\" -c 'import networkx, igraph, numpy' && echo found",
                  candidate)
              .endsWith("found\n")) {
        python = candidate;
      }
    }
    assumeTrue(!python.isEmpty(), "it needs Python with networkx, igraph and numpy");
    Run.writeLauncher(folder);
    List<String> blocks =
        Pattern.compile("(?s)```python\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/networks.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(blocks).hasSizeGreaterThan(2);
    String twoSides = "assert len(trifree('list', [1, 1] + ['/'] + [1, 1])) == 2\n";
    assertThat(
            Peers.run(
                String.join("\n", blocks) + twoSides + "print('ended')",
                "sh",
                "-c",
                "PATH=\"$1:$PATH\" \"$0\" - || echo failed",
                python,
                folder.toString()))
        .endsWith("ended\n");
  }
}
