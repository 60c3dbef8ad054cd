package trifree.compare.read;

import java.util.List;
import java.util.Optional;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.printout.Printout;

/** Turns what a console printed into a sequence, under the reading that the user chose. */
final class Printouts {
  private Printouts() {}

  /** Reads a text if it is a printout, and returns whether it was. */
  static boolean read(String text, ReadAs reading, long line, SequenceFiles.Listener listener) {
    Printout printout;
    Printout.Meaning meaning;
    DegreeSequence degrees;
    try {
      printout =
          reading == ReadAs.GRAPHS || reading == ReadAs.COUNTED
              ? null
              : Printout.of(text).or(() -> forced(text, reading)).orElse(null);
      if (printout == null) {
        return false;
      }
      meaning =
          switch (reading) {
            case DEGREES -> Printout.Meaning.DEGREES;
            case HISTOGRAM -> Printout.Meaning.HISTOGRAM;
            case EDGES -> Printout.Meaning.EDGES;
            default -> printout.guess();
          };
      degrees =
          meaning == Printout.Meaning.EDGES ? null : DegreeSequence.parse(printout.terms(meaning));
    } catch (BadInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
    if (degrees == null) {
      edges(printout, listener);
      return true;
    }
    boolean histogram = meaning == Printout.Meaning.HISTOGRAM;
    boolean guessed =
        !printout.sure()
            && printout.couldBeHistogram()
            && (reading == ReadAs.AUTO || reading == ReadAs.SEQUENCES);
    listener.note(
        line,
        "read as "
            + printout.source()
            + (histogram
                ? " of degrees and their counts (--read-as histogram)"
                : printout.keys().isEmpty()
                    ? " of degrees"
                    : " of vertices and their degrees (--read-as degrees)")
            + (!guessed
                ? ""
                : histogram
                    ? "; for vertices and their degrees, say --read-as degrees"
                    : "; for degrees and their counts, say --read-as histogram"));
    listener.sequence(line, degrees);
    return true;
  }

  /**
   * What is a histogram only because the user says so: a list of counts, or a table with no marks.
   */
  private static Optional<Printout> forced(String text, ReadAs reading) {
    if (reading != ReadAs.HISTOGRAM) {
      return Optional.empty();
    }
    List<String> lines = text.strip().lines().toList();
    if (text.strip().matches("(?s)\\[[^\\[]*]")) {
      return Printout.of("array(" + text.strip() + ")");
    }
    return doubt(lines)
        .map(
            any ->
                new Printout(
                    "two rows",
                    RowSplitter.of(lines.get(0)),
                    RowSplitter.of(lines.get(1)),
                    Printout.Meaning.HISTOGRAM,
                    true));
  }

  /** What to say of two rows that are read as degrees, if they could be R's table. */
  static Optional<String> doubt(List<String> lines) {
    if (lines.size() != 2) {
      return Optional.empty();
    }
    return isAscending(lines.get(0))
            && RowSplitter.orNone(lines.get(0)).size() > 2
            && RowSplitter.orNone(lines.get(0)).size() == RowSplitter.orNone(lines.get(1)).size()
        ? Optional.of(
            "both rows are read as degrees; if the second counts the first, say --read-as"
                + " histogram")
        : Optional.empty();
  }

  /** Whether a row has only whole numbers, two or more, and each is greater than the one before. */
  static boolean isAscending(String row) {
    if (row.indexOf('^') >= 0) {
      return false;
    }
    long last = -1;
    List<String> cells = RowSplitter.orNone(row);
    for (String cell : cells) {
      long number = RowSplitter.integer(cell).orElse(-1);
      if (number <= last) {
        return false;
      }
      last = number;
    }
    return cells.size() > 1;
  }

  private static void edges(Printout printout, SequenceFiles.Listener listener) {
    if (printout.keys().isEmpty()) {
      throw new BadInputException(printout.source() + " of single numbers is no list of edges");
    }
    NamedGraph graph = new NamedGraph(false);
    for (int i = 0; i < printout.keys().size(); i++) {
      graph.add(graph.vertex(0, printout.keys().get(i)), graph.vertex(1, printout.values().get(i)));
    }
    graph.report(printout.source() + " of edges", listener);
  }
}
