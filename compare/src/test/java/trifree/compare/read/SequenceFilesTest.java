package trifree.compare.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trifree.core.BadInputException;

/** The public face of the readers. The formats themselves are tested in their own module. */
class SequenceFilesTest {
  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(ReadAs.class)
  void eachReadingHasAFormat(ReadAs reading) {
    assertThatThrownBy(() -> SequenceFiles.read(bytes(""), reading))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aFileGivesItsSequencesAndNotes(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("list"), "Two of them\n3^8\n2^5\n");
    SequenceFiles.Contents contents = SequenceFiles.read(file, ReadAs.AUTO);
    assertThat(contents.sequences()).map(Object::toString).containsExactly("3^8", "2^5");
    assertThat(contents.notes()).containsExactly("line 1: taken as a title, and passed over");
    assertThatThrownBy(contents::only).hasMessageContaining("2 sequences");
  }

  @Test
  void aBadLineRefusesTheWhole() {
    assertThatThrownBy(() -> SequenceFiles.read(bytes("3^8\n3x3\n"), ReadAs.AUTO))
        .hasMessageStartingWith("line 2: ");
  }

  @Test
  void pastedTextAndFixedEdgesAreRead() throws IOException {
    assertThat(SequenceFiles.parse("{2: 5}", ReadAs.HISTOGRAM).only()).hasToString("2^5");
    assertThat(SequenceFiles.readEdges(bytes("0 1\n4 3\n"), note -> {}))
        .containsExactly(0, 1, 4, 3);
  }
}
