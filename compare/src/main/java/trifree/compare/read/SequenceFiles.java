package trifree.compare.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.Receiver;
import trifree.formats.internal.table.InputFormats;

/**
 * Reads degree sequences from files. A file may be gzipped, in UTF-8, UTF-16 or UTF-32, with any
 * line end. Whatever is guessed or passed over is said in a note.
 */
public final class SequenceFiles {
  /** Receives what a file holds. Lines count from 1, and 0 stands for the whole file. */
  public interface Listener {
    /** A sequence, and the line on which it starts. */
    void sequence(long line, DegreeSequence degrees);

    /** The file's name for each vertex of the sequence that comes next, if it has names. */
    default void names(List<String> names) {}

    /** A line of a list that could not be read. The others still are. */
    void error(long line, String message);

    /** How something was read, or that it was passed over. */
    void note(long line, String message);
  }

  /** The sequences of a file, at least one, and the notes on how it was read. */
  public record Contents(List<DegreeSequence> sequences, List<String> notes) {
    /** The sequence of a file that must hold only one. */
    public DegreeSequence only() {
      if (sequences.size() != 1) {
        throw new BadInputException(
            "it holds " + Text.counted(sequences.size(), "sequence") + ", not one");
      }
      return sequences.get(0);
    }
  }

  private SequenceFiles() {}

  /**
   * Reads a whole file.
   *
   * @throws BadInputException if any of it cannot be read, or could mean two things
   */
  public static Contents read(Path file, ReadAs reading) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, reading);
    }
  }

  /** Like {@link #read(Path, ReadAs)} for a stream, which is left open. */
  public static Contents read(InputStream in, ReadAs reading) throws IOException {
    Gathering all = new Gathering();
    read(in, reading, all);
    return all.contents();
  }

  /**
   * Reads a stream to its end, and hands over each sequence as soon as it is certain.
   *
   * @throws BadInputException if the file cannot be read as a whole, or could mean two things
   */
  public static void read(InputStream in, ReadAs reading, Listener listener) throws IOException {
    Objects.requireNonNull(reading, "reading");
    Receiver out = new Forwarding(Objects.requireNonNull(listener, "listener"));
    InputFormats.read(Objects.requireNonNull(in, "in"), Reading.valueOf(reading.name()), out);
  }

  /**
   * Reads text that was typed or pasted. Under {@link ReadAs#AUTO} it is one sequence, as for
   * {@link DegreeSequence#parse}, unless it shows that it is a file's content.
   */
  public static Contents parse(String text, ReadAs reading) {
    Gathering all = new Gathering();
    parse(text, reading, all);
    return all.contents();
  }

  /** Like {@link #parse(String, ReadAs)}, but hands over what it finds, names included. */
  public static void parse(String text, ReadAs reading, Listener listener) {
    try {
      InputFormats.parse(text, Reading.valueOf(reading.name()), new Forwarding(listener));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The ends of an edge list whose vertices are numbers, as {@link trifree.core.Query#withEdges}
   * takes them. They are taken as they stand, so they must count from 0. Only a KONECT file counts
   * from 1, and its numbers are lowered.
   */
  public static int[] readEdges(InputStream in, Consumer<String> notes) throws IOException {
    Gathering all = new Gathering();
    int[] ends = InputFormats.readEnds(in, new Forwarding(all));
    all.notes.forEach(notes);
    return ends;
  }

  private record Forwarding(Listener listener) implements Receiver {
    @Override
    public void sequence(long line, NamedDegrees found) {
      if (!found.names().isEmpty()) {
        listener.names(List.copyOf(found.names()));
      }
      listener.sequence(line, found.degrees());
    }

    @Override
    public void error(long line, String message) {
      listener.error(line, message);
    }

    @Override
    public void note(long line, String message) {
      listener.note(line, message);
    }
  }

  private static final class Gathering implements Listener {
    private final List<DegreeSequence> sequences = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @Override
    public void sequence(long line, DegreeSequence degrees) {
      sequences.add(degrees);
    }

    @Override
    public void error(long line, String message) {
      throw new BadInputException(placed(line, message));
    }

    @Override
    public void note(long line, String message) {
      notes.add(placed(line, message));
    }

    private static String placed(long line, String message) {
      return line == 0 ? message : "line " + line + ": " + message;
    }

    Contents contents() {
      return new Contents(List.copyOf(sequences), List.copyOf(notes));
    }
  }
}
