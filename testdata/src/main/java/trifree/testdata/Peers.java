package trifree.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Runs other people's programs for the tests that use them as a second opinion. */
public final class Peers {
  private Peers() {}

  /** Ends the test as skipped, unless a program is on the path. */
  public static void assume(String program) {
    assumeTrue(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(requireNonNull(System.getenv("PATH")))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        "it needs " + program + ", which is not installed");
  }

  /** What a program printed, errors included, and its exit code. */
  public record Result(String output, int exit) {}

  /** What a program prints, errors included, for some input. */
  public static String run(String input, String... command)
      throws IOException, InterruptedException {
    return execute(input, command).output();
  }

  /** Runs a program on some input. */
  public static Result execute(String input, String... command)
      throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile("trifree", ".in"), input);
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(file.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Result(output, process.waitFor());
    } finally {
      Files.delete(file);
    }
  }
}
