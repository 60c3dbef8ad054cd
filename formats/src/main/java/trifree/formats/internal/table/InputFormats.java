package trifree.formats.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.formats.internal.matrices.Alist;
import trifree.formats.internal.matrices.Matrix;
import trifree.formats.internal.matrices.MatrixMarket;
import trifree.formats.internal.networks.AdjacencyList;
import trifree.formats.internal.networks.Dimacs;
import trifree.formats.internal.networks.EdgeList;
import trifree.formats.internal.networks.Gml;
import trifree.formats.internal.networks.GraphMl;
import trifree.formats.internal.networks.Konect;
import trifree.formats.internal.networks.NeighbourRows;
import trifree.formats.internal.networks.Pajek;
import trifree.formats.internal.networks.Showg;
import trifree.formats.internal.networks.SizedEdgeList;
import trifree.formats.internal.networks.UnreadFormats;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.Receiver;
import trifree.formats.internal.sequences.DegreeList;
import trifree.formats.internal.sequences.GraphLines;
import trifree.formats.internal.sequences.Histogram;
import trifree.formats.internal.sequences.Printouts;
import trifree.formats.internal.sequences.SequenceDoubt;
import trifree.formats.internal.sequences.SequenceList;

/** The table of the formats that trifree reads. */
public final class InputFormats {
  /** Holds the table, which a file that plainly starts with a sequence never loads. */
  private static final class Table {
    /** Of the formats that serve one value of {@code --read-as}, the last is the plain one. */
    static final List<Format> ROWS =
        List.of(
            new UnreadFormats(),
            new Printouts(),
            new MatrixMarket(),
            new Dimacs(),
            new Pajek(),
            new Gml(),
            new GraphMl(),
            new GraphLines(),
            new Showg(),
            new NeighbourRows(),
            new Konect(),
            new SizedEdgeList(),
            new EdgeList(),
            new AdjacencyList(),
            new Matrix(),
            new Alist(),
            new Histogram(),
            new DegreeList(),
            new SequenceList());
  }

  /** The readings under which a text may be a console's printout. */
  private static final Set<Reading> PRINTED =
      Set.of(Reading.AUTO, Reading.SEQUENCES, Reading.DEGREES, Reading.HISTOGRAM, Reading.EDGES);

  private InputFormats() {}

  /** Reads a stream to its end, as "auto" or as the format of a name. */
  public static void read(InputStream stream, Reading reading, Receiver out) throws IOException {
    Input in = new Input(stream, reading, out);
    if (in.isAuto() && SequenceList.startsPlainly(in)) {
      new SequenceList().read(in);
      return;
    }
    List<Format> asked = asked(in);
    Optional<Format> shown = shown(asked, in);
    Optional<String> doubt =
        shown.isEmpty() && in.isAuto() ? SequenceDoubt.about(in) : Optional.empty();
    if (doubt.isPresent()) {
      throw new BadInputException(doubt.get() + choice(candidates(in), in));
    }
    shown.orElse(asked.get(asked.size() - 1)).read(in);
    in.requireEnd();
  }

  /** Reads text that was typed or pasted. Unasked, it is one sequence unless it shows more. */
  public static void parse(String text, Reading reading, Receiver out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    boolean lines = reading == Reading.AUTO && text.strip().indexOf('\n') > 0;
    Optional<NamedDegrees> found = Optional.empty();
    if (PRINTED.contains(reading) && !(lines && showsGraph(new ByteArrayInputStream(bytes), out))) {
      found = Printouts.parse(text, reading, note -> out.note(0, note));
      // No sequence starts with a header row.
      Optional<Header> header =
          lines ? text.lines().findFirst().flatMap(Header::of) : Optional.empty();
      boolean headed = header.filter(Header::isAllKnown).isPresent();
      if (found.isEmpty()
          && (reading == Reading.SEQUENCES || (reading == Reading.AUTO && !headed))) {
        found = Optional.of(new NamedDegrees(DegreeSequence.parse(text)));
      }
    }
    if (found.isPresent()) {
      out.sequence(0, found.get());
    } else {
      read(new ByteArrayInputStream(bytes), reading, out);
    }
  }

  /** Whether a text of several lines shows a format other than degrees, as a pasted matrix does. */
  private static boolean showsGraph(InputStream stream, Receiver out) throws IOException {
    return shown(Table.ROWS, new Input(stream, Reading.AUTO, out))
        .filter(
            format ->
                Collections.disjoint(format.readings, Set.of(Reading.DEGREES, Reading.SEQUENCES)))
        .isPresent();
  }

  /** The ends of an edge list, as numbers from 0. */
  public static int[] readEnds(InputStream stream, Receiver out) throws IOException {
    Input in = new Input(stream, Reading.EDGES, out);
    List<Format> asked =
        asked(in).stream().filter(format -> !(format instanceof Printouts)).toList();
    return shown(asked, in).orElseGet(EdgeList::new).ends(in);
  }

  private static List<Format> asked(Input in) {
    return Table.ROWS.stream()
        .filter(format -> in.isAuto() || format.readings.contains(in.reading))
        .toList();
  }

  /**
   * The format with the surest sign. If two have it, the file is refused. Among the formats that
   * the user named, no sign below a layout counts.
   */
  private static Optional<Format> shown(List<Format> asked, Input in) throws IOException {
    for (Format.Sign sign : Format.Sign.values()) {
      List<Format> shown = new ArrayList<>();
      for (Format format : asked) {
        if ((in.isAuto() || sign.compareTo(Format.Sign.LAYOUT) <= 0) && format.shows(sign, in)) {
          shown.add(format);
        }
      }
      // A format that is not read has no name to choose.
      if (shown.size() > 1 && !(shown.get(0) instanceof UnreadFormats)) {
        throw new BadInputException(
            "it could be "
                + shown.stream().map(format -> format.noun).collect(Collectors.joining(" or "))
                + choice(shown.stream().map(format -> format.readings.get(0)), in));
      } else if (!shown.isEmpty()) {
        return Optional.of(shown.get(0));
      }
    }
    return Optional.empty();
  }

  /** The readings that are worth a trial on a file that shows no format. */
  private static Stream<Reading> candidates(Input in) throws IOException {
    int start = in.preamble().first().isEmpty() ? 0 : in.preamble().length();
    List<List<String>> rows = in.rowsAhead(start, Input.SAMPLE).stream().map(Line::cells).toList();
    int width = rows.get(rows.size() / 2).size();
    boolean lists =
        rows.stream().allMatch(row -> !row.isEmpty() && Set.copyOf(row).size() == row.size())
            && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size()
            && rows.stream().anyMatch(row -> row.size() != 2);
    return Arrays.stream(Reading.values())
        .filter(
            reading ->
                switch (reading) {
                  case EDGES, TWO_MODE -> width < 6;
                  case ADJACENCY, BIADJACENCY -> width > 2;
                  case ADJLIST -> lists;
                  case NEIGHBOURS, ALIST, HISTOGRAM, SEQUENCES -> true;
                  default -> false;
                });
  }

  /** Recommends those of some readings that do read the file, as far as it can be looked at. */
  private static String choice(Stream<Reading> readings, Input in) throws IOException {
    byte[] file = in.copyAhead();
    List<String> options =
        readings.distinct().filter(reading -> reads(file, reading)).map(Reading::option).toList();
    int last = options.size() - 1;
    return last < 0
        ? ""
        : "; choose with "
            + String.join(", ", options.subList(0, last))
            + (last > 0 ? " or " : "")
            + options.get(last);
  }

  private static boolean reads(byte[] file, Reading reading) {
    try {
      read(new ByteArrayInputStream(file), reading, new Trial());
      return true;
    } catch (BadInputException | IOException e) {
      return false;
    }
  }

  /** Keeps nothing, and fails at the first bad line. */
  private static final class Trial implements Receiver {
    @Override
    public void sequence(long line, NamedDegrees found) {}

    @Override
    public void error(long line, String message) {
      throw new BadInputException(message);
    }

    @Override
    public void note(long line, String message) {}
  }
}
