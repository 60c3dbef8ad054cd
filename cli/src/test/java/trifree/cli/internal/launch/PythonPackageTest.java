package trifree.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trifree.testdata.Peers;

/** Runs the tests of the Python package, against the classes of this build. */
class PythonPackageTest {
  @TempDir Path folder;

  @Test
  void itsTestsPass() throws Exception {
    pytest("not slow");
  }

  @Test
  @Tag("slow")
  void itsSlowTestsPass() throws Exception {
    pytest("slow");
  }

  private void pytest(String marks) throws Exception {
    Run.writeLauncher(folder);
    Peers.Result result =
        Peers.execute(
            "",
            python(),
            "-B",
            "-c",
            "import os, sys, pytest; os.environ['TRIFREE_LAUNCHER'] = sys.argv.pop(1);"
                + " sys.exit(pytest.main())",
            folder.resolve("trifree").toString(),
            "-q",
            "-rfEs",
            "-pno:cacheprovider",
            "-m",
            marks,
            "../python/tests");
    // The lines after the dots tell what was skipped, and why.
    result.output().lines().filter(line -> !line.endsWith("%]")).forEach(System.out::println);
    assertThat(result.exit()).as(result.output()).isZero();
  }

  private static String python() throws InterruptedException {
    String fit = "import sys, pytest; sys.exit(sys.version_info < (3, 10))";
    for (String candidate : List.of("/usr/bin/python3", "python3")) {
      try {
        if (Peers.execute("", candidate, "-c", fit).exit() == 0) {
          return candidate;
        }
      } catch (IOException notInstalled) {
        // The next may be.
      }
    }
    return abort("it needs Python 3.10 or later with pytest");
  }
}
