package trifree.compare.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.printout.Transcript;
import trifree.core.internal.text.Text;

/**
 * Chooses a file's reader. It looks ahead only while the lines could be something other than a list
 * of sequences, so a list is answered as it arrives.
 */
final class Detection {
  /** So many rows of one shape settle what a file is. */
  private static final int SAMPLE = 1000;

  private final Source source;
  private final ReadAs reading;
  private final SequenceFiles.Listener listener;
  private final Preamble preamble;

  Detection(Source source, ReadAs reading, SequenceFiles.Listener listener) throws IOException {
    this.source = source;
    this.reading = reading;
    this.listener = listener;
    preamble = Preamble.of(source);
  }

  /** Whether a pasted text starts with a header row, as no single sequence does. */
  static boolean hasHeading(String text) {
    return text.indexOf('\n') > 0
        && Header.of(text.lines().findFirst().orElse("")).filter(Header::isAllKnown).isPresent();
  }

  void read() throws IOException {
    if (reading == ReadAs.GRAPHS
        || (reading == ReadAs.AUTO
            && preamble.header().isEmpty()
            && preamble.first().filter(GraphLines::isGraph).isPresent())) {
      if (preamble.first().filter(GraphLines::isGraph).isPresent()) {
        preamble.skip(source, listener);
      }
      GraphLines.read(source, listener);
    } else if ((reading == ReadAs.AUTO || reading == ReadAs.EDGES)
        && preamble.first().filter(SizedGraphs::isStart).isPresent()) {
      preamble.skip(source, listener);
      SizedGraphs.read(source, listener);
    } else if (reading == ReadAs.SEQUENCES || preamble.showsEdges() || !readWholePrintout()) {
      readRows();
    }
  }

  private void readRows() throws IOException {
    Optional<Histogram> histogram = preamble.columns().flatMap(Histogram::under);
    if (reading == ReadAs.EDGES
        || (reading == ReadAs.AUTO
            && (preamble.showsEdges()
                || (!preamble.mentions("degree")
                    && areCalled("\\bedge ?list|^edges\\b|directed graph"))
                || areNamedEdges()))) {
      readEdges();
    } else if (reading == ReadAs.HISTOGRAM || (reading == ReadAs.AUTO && isHistogram(histogram))) {
      preamble.skip(source, listener);
      histogram.orElse(Histogram.BARE).read(source, listener);
    } else {
      Optional<Layout> layout = preamble.columns().flatMap(Layout::under);
      if (reading == ReadAs.AUTO
          && layout.filter(Layout::namesItsRows).isEmpty()
          && !preamble.mentions("sequence")) {
        questionBareRows();
      }
      SequenceRows.Sink sink =
          reading == ReadAs.DEGREES || reading == ReadAs.COUNTED
              ? new OneSequence(reading == ReadAs.COUNTED, listener)
              : new ListOrColumn(reading == ReadAs.SEQUENCES, listener);
      new SequenceRows(
              source,
              reading,
              preamble.header().isPresent() ? Layout.PLAIN : layout.orElse(Layout.PLAIN),
              sink,
              listener)
          .read();
    }
  }

  private boolean isHistogram(Optional<Histogram> named) throws IOException {
    return named.isPresent() ? named.get().fits(source, preamble.length()) : areCalled("histogram");
  }

  /**
   * Whether a comment has some words, and the rows are the pairs of numbers that those would mean.
   */
  private boolean areCalled(String words) throws IOException {
    return preamble.columns().isEmpty()
        && preamble.mentions(words)
        && !preamble.mentions("sequence")
        && preamble.first().filter(row -> bareWidth(row) == 2).isPresent()
        && source.rowsAhead(preamble.length(), SAMPLE).stream()
            .allMatch(row -> bareWidth(row) == 2 || !Layout.PLAIN.canRead(row));
  }

  private void readEdges() throws IOException {
    preamble.statedOrder().ifPresent(DegreeTally::requireOrder);
    NamedGraph graph = new NamedGraph(preamble.showsTwoSides());
    EdgeRows.after(source, listener).read(source, listener, graph);
    preamble
        .statedOrder()
        .filter(stated -> stated != graph.order())
        .ifPresent(
            stated ->
                listener.note(
                    0,
                    "its comment states "
                        + Text.grouped(stated)
                        + " vertices, but only those that have an edge are read"));
    graph.report("an edge list", listener);
  }

  /** The ends of an edge list, as the numbers that they are. */
  int[] readEnds() throws IOException {
    if (preamble.first().filter(SizedGraphs::isStart).isPresent()) {
      throw new BadInputException(
          "Matrix Market and DIMACS count from 1; give an edge list that counts from 0");
    }
    IntStream.Builder ends = IntStream.builder();
    EdgeRows.after(source, listener)
        .read(
            source,
            listener,
            new EdgeRows.Ends() {
              @Override
              public int vertex(int end, String name) {
                return numberOf(name);
              }

              @Override
              public void add(int from, int to) {
                ends.add(from).add(to);
              }
            });
    return ends.build().toArray();
  }

  private static int numberOf(String name) {
    long number = RowSplitter.integer(name).orElse(-1);
    if (number < 0 || number >= DegreeTally.MAX_ORDER) {
      throw new BadInputException(
          Text.quote(name) + " is not the number of a vertex, counted from 0");
    }
    return (int) number;
  }

  /** Pairs such as 0-1, or rows of two names of which some come again. */
  private boolean areNamedEdges() throws IOException {
    if (preamble
        .first()
        .filter(row -> row.text().matches("\\d+-\\d+(?:[, ]+\\d+-\\d+)*+"))
        .isPresent()) {
      List<Line> rows = source.rowsAhead(preamble.length(), 2);
      if (rows.size() == 2
          && !rows.get(0).text().matches("\\d+-\\d+")
          && EdgeRows.isDashed(rows.get(1))) {
        throw new BadInputException(
            "each row could be a graph, or all of them one; choose with --read-as graphs or"
                + " --read-as edges");
      }
      return rows.stream().allMatch(EdgeRows::isDashed);
    }
    if (!preamble.first().map(Detection::hasTwoNames).orElse(true)) {
      return false;
    }
    List<Line> rows = source.rowsAhead(0, 50);
    List<Line> named = rows.stream().dropWhile(row -> !hasTwoNames(row)).toList();
    return named.size() > 1
        && rows.size() - named.size() <= preamble.titles().size()
        && named.stream().allMatch(Detection::hasTwoNames)
        && named.stream()
                .flatMap(row -> RowSplitter.of(row.text()).stream().limit(2))
                .distinct()
                .count()
            < 2L * named.size();
  }

  private static boolean hasTwoNames(Line row) {
    List<String> cells =
        row.text().length() > 1000 || row.text().matches("(?s).*[\\^=\\[{].*")
            ? List.of()
            : RowSplitter.orNone(row.text());
    return (cells.size() == 2 || (cells.size() == 3 && RowSplitter.isNumber(cells.get(2))))
        && cells.stream()
            .limit(2)
            .allMatch(
                cell ->
                    cell.matches("(?s).*\\p{L}.*")
                        && !RowSplitter.isNumber(cell)
                        && !cell.matches("(?s).*\\d[, ]+\\d.*"));
  }

  /** How many cells a row has, if all are bare numbers and there are few; otherwise 0. */
  private static int bareWidth(Line row) {
    List<String> cells =
        row.text().length() > 200 ? List.of() : RowSplitter.orNone(Text.withoutComment(row.text()));
    return cells.stream().allMatch(RowSplitter::isNumber) ? cells.size() : 0;
  }

  /**
   * Refuses rows of two bare numbers, unless each is graphical or other sequences are among them.
   */
  private void questionBareRows() throws IOException {
    boolean graphical = true;
    int rows = 0;
    for (int at = preamble.length(); rows < SAMPLE; at++) {
      Line row = source.peek(at);
      if (row == null) {
        break;
      }
      if (!row.isFiller() && bareWidth(row) == 2) {
        graphical &=
            Text.withoutComment(row.text())
                .matches("\\D*([01])(\\.0*(e\\+00)?)?[^\\d.]+\\1(\\.0*(e\\+00)?)?\\D*");
        rows++;
      } else if (!row.isFiller() && (rows == 0 || Layout.PLAIN.canRead(row))) {
        return;
      }
    }
    if (!graphical) {
      throw new BadInputException(
          "rows of two numbers could be edges, a histogram or sequences; choose with --read-as"
              + " edges, --read-as histogram or --read-as sequences, or put the header"
              + " vertex,degree above them");
    }
  }

  /**
   * Reads a table(), a Series or knitr's output, none of which shows what it is in its first line.
   */
  private boolean readWholePrintout() throws IOException {
    List<Line> lines = new ArrayList<>();
    int awaited = 0;
    boolean bracketed =
        (reading == ReadAs.HISTOGRAM || reading == ReadAs.EDGES)
            && preamble.first().filter(row -> row.text().matches("\\w*\\(?[\\[{].*")).isPresent();
    for (Line line = source.peek(0); line != null; line = source.peek(lines.size())) {
      lines.add(line);
      if (!line.isFiller() && !bracketed) {
        List<String> words = Transcript.words(line.text());
        boolean bare = line.text().matches("[\\d.\\h]*") && !line.text().contains("..");
        boolean names =
            bare
                ? (words.size() > 1 || line.text().endsWith(" "))
                    && new HashSet<>(words).size() == words.size()
                : !Layout.PLAIN.canRead(line)
                    && !line.text().matches("\\h*[\\d\\[({].*[,;^].*|\\h*\\[.*");
        if (!names
            && !(bare && (words.size() == 2 || words.size() == awaited))
            && !(reading == ReadAs.HISTOGRAM && lines.size() < 3)) {
          return false;
        }
        awaited = names && (!bare || words.size() != awaited) ? words.size() : 0;
      }
      if (lines.size() == (reading == ReadAs.EDGES && !bracketed ? SAMPLE : Source.MAX_AHEAD)) {
        return false;
      }
    }
    // A title is tried last, since the name of R's table looks like one.
    for (int titles = 0; titles <= preamble.titles().size(); titles++) {
      long after = titles == 0 ? 0 : preamble.titles().get(titles - 1).number();
      if (Printouts.read(
          lines.stream()
              .filter(line -> line.number() > after)
              .map(Line::text)
              .collect(Collectors.joining("\n")),
          reading,
          0,
          listener)) {
        preamble.titles().subList(0, titles).forEach(title -> title.noteAsTitle(listener));
        return true;
      }
    }
    Printouts.doubt(lines.stream().filter(line -> !line.isFiller()).map(Line::text).toList())
        .filter(any -> reading == ReadAs.AUTO)
        .ifPresent(note -> listener.note(0, note));
    return false;
  }
}
