package trifree.core.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
  @TempDir Path folder;

  private static void write(Path path, String text) {
    try (AtomicFile file = AtomicFile.create(path)) {
      file.write(text);
      file.commit();
    }
  }

  private List<Path> hidden() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".partial")).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxr-x--x", "r--r--r--"})
  void keepsTheOldMode(String mode) throws IOException {
    Path path = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
    write(path, "new");
    assertThat(path).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path))).isEqualTo(mode);
  }

  @Test
  void writesThroughADanglingLinkAndRefusesACircle() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("next"));
    Files.createSymbolicLink(folder.resolve("next"), Path.of("real"));
    write(link, "text");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("text");
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThatThrownBy(() -> write(circle, "")).hasMessageContaining("circle");
  }

  @Test
  void removesADeadRunsFileAndLeavesALiveOnes() throws IOException {
    Path path = folder.resolve("a");
    try (AtomicFile live = AtomicFile.create(path)) {
      live.write("slow");
      Path own = hidden().get(0);
      Files.createFile(Path.of(own.toString().replace(".partial", "dead.partial")));
      assertThat(live.readBack().readLine()).isEqualTo("slow");
      write(path, "quick");
      assertThat(hidden()).containsExactly(own);
      live.commit();
    }
    assertThat(path).hasContent("slow");
    assertThat(hidden()).isEmpty();
  }
}
