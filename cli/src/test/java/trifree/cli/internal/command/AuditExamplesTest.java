package trifree.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.cli.internal.launch.Run;
import trifree.testdata.Peers;

/** Runs what {@code examples/audit} shows. */
class AuditExamplesTest {
  private static final Path EXAMPLES = Path.of("../examples/audit").toAbsolutePath();
  private static final Path WORKFLOW = EXAMPLES.resolve("workflow.yml");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"workflow.yml", "workflow-pytest.yml"})
  void aWorkflowIsValidPinnedAndFitForAFork(String name) throws Exception {
    assertThat(EXAMPLES.resolve(name))
        .content()
        .doesNotContain("vars.", "secrets.")
        .containsPattern("ref: .*env.TRIFREE_COMMIT|@\\$TRIFREE_COMMIT");
    Peers.assume("actionlint");
    assertThat(Peers.run("", "actionlint", EXAMPLES.resolve(name).toString())).isEmpty();
  }

  /** The repository's newest commit has no launcher, so the job works only if it heeds its pin. */
  @Test
  void theGitlabJobAuditsWithThePinnedCommit() throws Exception {
    Peers.assume("python3");
    Peers.assume("git");
    Files.writeString(folder.resolve("mygen.py"), careless());
    Run.writeLauncher(Files.createDirectory(folder.resolve("origin")));
    String job =
        Files.readAllLines(EXAMPLES.resolve("gitlab-ci.yml")).stream()
            .dropWhile(line -> !line.equals("  script:"))
            .skip(1)
            .takeWhile(line -> line.startsWith("    - "))
            .map(line -> line.substring("    - ".length()))
            .collect(Collectors.joining(" && "));
    String setUp =
        """
        cd "$0"/origin && git init -q && git add trifree
        commit() { git -c user.name=test -c user.email= -c commit.gpgsign=false commit -qam "$1"; }
        commit pinned && TRIFREE_COMMIT=$(git rev-parse HEAD) TRIFREE_URL=$PWD AUDIT_TIME=10m
        rm trifree && commit newest && cd ..
        """;
    assertThat(Peers.run("", "sh", "-c", setUp + job + "; echo exit $?", folder.toString()))
        .contains("FAILED on 2^3")
        .endsWith("exit 1\n");
    assertThat(folder.resolve("audit.xml")).content().contains("failures=\"1\"");
  }

  /** Runs the workflow's commands where its checkouts would be, and returns what they print. */
  private String runWorkflow(String generator, String time) throws Exception {
    Peers.assume("python3");
    Files.writeString(folder.resolve("mygen.py"), generator);
    Run.writeLauncher(Files.createDirectory(folder.resolve("trifree")));
    List<String> commands =
        Files.readAllLines(WORKFLOW).stream()
            .map(String::strip)
            .filter(line -> line.startsWith("run: "))
            .map(line -> line.substring("run: ".length()))
            .toList();
    assertThat(commands).hasSize(2);
    String script = "cd \"$0\" && AUDIT_TIME=" + time + " && " + String.join(" && ", commands);
    return Peers.run("", "sh", "-c", script + "; echo exit $?", folder.toString());
  }

  private static String generator() throws Exception {
    return Files.readString(EXAMPLES.resolve("mygen.py"));
  }

  private static String careless() throws Exception {
    return generator().replace("forbidden |= neighbours[v]", "pass");
  }

  @Test
  void theWorkflowFailsOnAGeneratorThatAllowsTriangles() throws Exception {
    assertThat(runWorkflow(careless(), "10m")).contains("FAILED on 2^3").endsWith("exit 1\n");
    assertThat(folder.resolve("audit.xml")).content().contains("failures=\"1\"");
    assertThat(folder.resolve("audit.html")).content().contains("<svg");
  }

  @Test
  void theFaultThatTheDocsShowIsTheExamples() throws Exception {
    Peers.assume("python3");
    String page = Files.readString(Path.of("../docs/ci.md"));
    String sequence =
        page.lines()
            .filter(line -> line.contains("mygen.py {} --bug' --replay "))
            .findFirst()
            .orElseThrow()
            .replaceAll(".* ", "");
    String command = "python3 " + EXAMPLES.resolve("mygen.py") + " {}";
    Run.of("audit --replay " + sequence, command).exits(0);
    List<String> report = Run.of("audit --replay " + sequence, command + " --bug").exits(1).lines();
    assertThat(page).contains(String.join("\n", report.subList(0, 3)));
  }

  @Test
  @Tag("slow")
  void theWorkflowPassesTheGenerator() throws Exception {
    assertThat(runWorkflow(generator(), "30s")).contains("PASSED").endsWith("exit 0\n");
  }

  @Test
  @Tag("slow")
  void theWorkflowFindsTheBug() throws Exception {
    String buggy = generator().replace("\"--bug\" in sys.argv", "True");
    assertThat(runWorkflow(buggy, "60s")).contains("a triangle").endsWith("exit 1\n");
  }

  @Test
  void theJunitTestCompiles() {
    String source = EXAMPLES.resolve("GeneratorTest.java").toString();
    String path = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", path, "-d", folder.toString(), source))
        .isZero();
  }

  @Test
  @Tag("slow")
  void theJunitTestPasses() throws Exception {
    theJunitTestCompiles();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> example = loader.loadClass("GeneratorTest");
      Constructor<?> constructor = example.getDeclaredConstructor();
      Method test = example.getDeclaredMethod("myGeneratorIsRight");
      constructor.setAccessible(true);
      test.setAccessible(true);
      test.invoke(constructor.newInstance());
    }
  }
}
