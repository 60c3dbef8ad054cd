package trifree.formats.internal.sequences;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.printout.Printout;
import trifree.core.internal.printout.Printout.Meaning;
import trifree.core.internal.printout.Transcript;
import trifree.formats.internal.networks.NamedGraph;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** A file that is all one printout, such as a table() or a Series, whose first line says little. */
public final class Printouts extends Format {
  /** A console wraps its tables well before this. */
  private static final int MAX_WIDTH = 2000;

  public Printouts() {
    super("a console's printout", Reading.AUTO, Reading.DEGREES, Reading.HISTOGRAM, Reading.EDGES);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.LAYOUT && titlesBefore(lines(in), in) >= 0;
  }

  @Override
  public void read(Input in) throws IOException {
    List<Line> lines = lines(in);
    int titles = titlesBefore(lines, in);
    in.preamble().titles().subList(0, titles).forEach(title -> in.passOver(title, "a title"));
    in.out.sequence(0, parse(after(titles, lines, in), in.reading, in::note).orElseThrow());
    for (int i = 0; i < lines.size(); i++) {
      in.next();
    }
  }

  /** All the lines, or none as soon as one could be in no printout. */
  private static List<Line> lines(Input in) throws IOException {
    List<Line> lines = new ArrayList<>();
    int awaited = 0;
    boolean histogram = in.reading == Reading.HISTOGRAM;
    boolean edges = in.reading == Reading.EDGES;
    boolean bracketed =
        (histogram || edges)
            && in.preamble()
                .first()
                .filter(row -> row.text().matches("\\w*\\(?[\\[{].*"))
                .isPresent();
    for (Line line = in.peek(0); line != null; line = in.peek(lines.size())) {
      lines.add(line);
      if (!in.isFiller(line) && !bracketed) {
        if (line.text().length() > MAX_WIDTH && lines.size() > 1 && !line.text().contains("(")) {
          return List.of();
        }
        List<String> words = Transcript.words(line.text());
        boolean bare = line.text().matches("[\\d.\\h]*") && !line.text().contains("..");
        boolean names =
            bare
                ? (words.size() > 1 || line.text().endsWith(" "))
                    && new HashSet<>(words).size() == words.size()
                : SequenceColumns.PLAIN.order(line) == 0
                    && !line.text().matches("\\h*[\\d\\[({].*[,;^].*|\\h*\\[.*");
        if (!names
            && !(bare && (words.size() == 2 || words.size() == awaited))
            && !(histogram && lines.size() < 3)) {
          return List.of();
        }
        awaited = names && (!bare || words.size() != awaited) ? words.size() : 0;
      }
      if (lines.size() == (edges && !bracketed ? Input.SAMPLE : Input.MAX_AHEAD)) {
        return List.of();
      }
    }
    return lines;
  }

  /**
   * How many titles come first, or -1. None is tried first: the name of R's table looks like one.
   */
  private static int titlesBefore(List<Line> lines, Input in) {
    return IntStream.rangeClosed(0, in.preamble().titles().size())
        .filter(titles -> parse(after(titles, lines, in), in.reading, note -> {}).isPresent())
        .findFirst()
        .orElse(-1);
  }

  private static String after(int titles, List<Line> lines, Input in) {
    int skipped = titles == 0 ? 0 : (int) in.preamble().titles().get(titles - 1).number();
    return lines.stream().skip(skipped).map(Line::text).collect(Collectors.joining("\n"));
  }

  /** The sequence of a text if it is a printout, under a value of {@code --read-as}. */
  public static Optional<NamedDegrees> parse(String text, Reading reading, Consumer<String> notes) {
    try {
      return Printout.of(text)
          .or(() -> reading == Reading.HISTOGRAM ? unmarked(text.strip()) : Optional.empty())
          .map(printout -> degrees(printout, reading, notes));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  /** What is a histogram only because the user says so: a list of counts, or a bare table. */
  private static Optional<Printout> unmarked(String text) {
    if (text.matches("(\\d+ +){2}[\\d ]+\n[\\d ]+")) {
      List<List<String>> rows = text.lines().map(Transcript::words).toList();
      return Optional.of(
              new Printout("two rows", rows.get(0), rows.get(1), Meaning.HISTOGRAM, true))
          .filter(table -> table.keys().size() == table.values().size());
    }
    return text.matches("\\[[^\\[]*]") ? Printout.of("array(" + text + ")") : Optional.empty();
  }

  private static NamedDegrees degrees(Printout printout, Reading reading, Consumer<String> notes) {
    Meaning meaning =
        switch (reading) {
          case DEGREES -> Meaning.DEGREES;
          case HISTOGRAM -> Meaning.HISTOGRAM;
          case EDGES -> Meaning.EDGES;
          default -> printout.guess();
        };
    List<String> keys = printout.keys();
    if (meaning == Meaning.EDGES) {
      if (keys.isEmpty()) {
        throw new BadInputException(printout.source() + " of single numbers is no list of edges");
      }
      NamedGraph graph = new NamedGraph(false);
      for (int i = 0; i < keys.size(); i++) {
        graph.add(keys.get(i), printout.values().get(i));
      }
      return graph.degrees(printout.source() + " of edges", notes);
    }
    DegreeSequence degrees = DegreeSequence.parse(printout.terms(meaning));
    String counts = "degrees and their counts";
    String vertices = "vertices and their degrees";
    boolean histogram = meaning == Meaning.HISTOGRAM;
    String read =
        histogram
            ? counts + " (--read-as histogram)"
            : keys.isEmpty() ? "degrees" : vertices + " (--read-as degrees)";
    String other =
        histogram ? vertices + ", say --read-as degrees" : counts + ", say --read-as histogram";
    boolean guessed =
        !printout.sure()
            && printout.couldBeHistogram()
            && (reading == Reading.AUTO || reading == Reading.SEQUENCES);
    notes.accept(
        "read as " + printout.source() + " of " + read + (guessed ? "; for " + other : ""));
    return new NamedDegrees(
        degrees, !histogram && keys.size() == degrees.order() ? keys : List.of());
  }
}
