package trifree.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import trifree.cli.internal.command.Cluster;
import trifree.cli.internal.output.Console;

/** One run of the command line, inside the test's process. */
public record Run(int exit, String out, String err) {
  /** Runs the words of a line, and then further arguments as they are. */
  public static Run of(String line, Object... more) {
    return withInput(new byte[0], line, more);
  }

  public static Run withInput(String input, String line, Object... more) {
    return withInput(input.getBytes(UTF_8), line, more);
  }

  public static Run withInput(byte[] input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Stream.concat(Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
            .toArray(String[]::new);
    int exit = Main.run(new Console(new ByteArrayInputStream(input), out, err), Cluster.NONE, args);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command that starts trifree as a process of its own. */
  public static List<String> processCommand() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
  }

  /** Puts a program called trifree into a folder. */
  public static void writeLauncher(Path folder) throws IOException {
    Path launcher =
        Files.writeString(
            folder.resolve("trifree"),
            "#!/bin/sh\nexec '" + String.join("' '", processCommand()) + "' \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  public Run exits(int code) {
    assertThat(exit)
        .as("%s%s", out.substring(0, Math.min(2000, out.length())), err)
        .isEqualTo(code);
    return this;
  }

  public List<String> lines() {
    return out.lines().toList();
  }

  public List<JsonNode> json() {
    try {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One field of each JSON line. */
  public List<String> column(String field) {
    return json().stream().map(line -> line.path(field).asText()).toList();
  }

  public String field(String name) {
    assertThat(json()).hasSize(1);
    return column(name).get(0);
  }
}
