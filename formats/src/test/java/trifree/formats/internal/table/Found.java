package trifree.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.Receiver;

/** All that a file gives. A bad line refuses it. */
final class Found implements Receiver {
  final List<String> sequences = new ArrayList<>();
  final List<String> names = new ArrayList<>();
  final StringBuilder notes = new StringBuilder();

  static Found in(InputStream in, Reading reading) throws IOException {
    Found found = new Found();
    InputFormats.read(in, reading, found);
    return found;
  }

  static Found in(byte[] bytes, Reading reading) throws IOException {
    return in(new ByteArrayInputStream(bytes), reading);
  }

  /** A ~ stands for a line end. */
  static Found in(String text, Reading reading) throws IOException {
    return in(text.replace('~', '\n').getBytes(UTF_8), reading);
  }

  static Found pasted(String text) throws IOException {
    Found found = new Found();
    InputFormats.parse(text, Reading.AUTO, found);
    return found;
  }

  DegreeSequence only() {
    assertThat(sequences).hasSize(1);
    return DegreeSequence.parse(sequences.get(0));
  }

  @Override
  public void sequence(long line, NamedDegrees found) {
    sequences.add(found.degrees().toString());
    names.addAll(found.names());
  }

  @Override
  public void error(long line, String message) {
    throw new BadInputException("line " + line + ": " + message);
  }

  @Override
  public void note(long line, String message) {
    notes.append(line == 0 ? "" : "line " + line + ": ").append(message).append('\n');
  }
}
