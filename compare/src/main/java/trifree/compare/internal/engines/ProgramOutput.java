package trifree.compare.internal.engines;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Reply;
import trifree.core.BadInputException;
import trifree.core.Graph;
import trifree.core.GraphEncoding;
import trifree.core.GraphSink;
import trifree.core.Query;
import trifree.core.internal.process.ProgramFailure;
import trifree.core.internal.text.Text;
import trifree.core.internal.threads.GaveUp;
import trifree.formats.internal.graphs.GraphReader;
import trifree.formats.internal.graphs.Lines;

/** Reads what a program printed for one query. Graphs may be in any format that verify reads. */
record ProgramOutput(Prints prints, GraphEncoding encoding) {
  /**
   * The reply to a task, which may ask for less than the program prints.
   *
   * @throws ProgramFailure if the text is not what the program should print
   */
  Reply read(InputStream in, Query query, Prints task, GraphSink sink) {
    try {
      if (prints == Prints.ONE || prints == Prints.SAMPLE) {
        return draws(in, query, 1).get(0);
      }
      if (prints != Prints.GRAPHS) {
        return line(onlyLine(in), task);
      }
      GraphReader reader = GraphReader.open(in, encoding, query.degrees());
      if (Judge.decides(task)) {
        return Reply.of(next(reader));
      }
      long count = 0;
      for (Optional<Graph> graph = next(reader); graph.isPresent(); ) {
        count++;
        graph = sink.accept(graph.get()) ? next(reader) : Optional.empty();
      }
      return new Reply.Count(BigInteger.valueOf(count));
    } catch (IOException | BadInputException e) {
      throw garbage(String.valueOf(e.getMessage()), "");
    }
  }

  /** So many graphs, or as many noes if the first line is {@code none}. */
  List<Reply> draws(InputStream in, Query query, int wanted) {
    List<Reply> replies = new ArrayList<>();
    try {
      GraphReader reader = GraphReader.open(in, encoding, query.degrees());
      while (reader.next()) {
        if (reader.flaw() != null
            && reader.text().equalsIgnoreCase("none")
            && replies.size() < wanted) {
          in.transferTo(OutputStream.nullOutputStream());
          replies.addAll(Collections.nCopies(wanted - replies.size(), new Reply.No()));
          break;
        }
        replies.add(Reply.of(Optional.of(graph(reader))));
        if (replies.size() > wanted) {
          throw garbage(
              Text.counted(wanted, "graph") + " should have come, but there are more",
              reader.text());
        }
      }
    } catch (IOException | BadInputException e) {
      throw garbage(String.valueOf(e.getMessage()), "");
    }
    if (replies.size() < wanted) {
      throw replies.isEmpty()
          ? unexpected("a graph or none", "")
          : garbage(Text.counted(wanted, "graph") + " should have come, not " + replies.size(), "");
    }
    return replies;
  }

  private static Optional<Graph> next(GraphReader reader) throws IOException {
    return reader.next() ? Optional.of(graph(reader)) : Optional.empty();
  }

  private static Graph graph(GraphReader reader) {
    if (reader.flaw() != null) {
      String line = reader.text();
      throw garbage(
          reader.place(reader.number()) + ", " + Text.quote(line) + ": " + reader.flaw(), line);
    }
    return reader.graph();
  }

  /** The one line that is not blank, or the empty text. */
  private static String onlyLine(InputStream output) throws IOException {
    Lines lines = Lines.open(output);
    String found = "";
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!found.isEmpty() && !line.isBlank()) {
        throw garbage(
            "one line was expected, but " + Text.quote(line) + " follows " + Text.quote(found),
            found);
      }
      found += line.strip();
    }
    return found;
  }

  /** The reply of a program that prints a count or an answer. */
  Reply line(String line, Prints task) {
    if (prints == Prints.COUNT) {
      BigInteger count = number(line);
      return task == Prints.COUNT ? new Reply.Count(count) : Reply.of(count.signum() > 0);
    }
    return switch (line.toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1" -> Reply.of(true);
      case "no", "false", "0" -> Reply.of(false);
      default -> throw unexpected("yes or no", line);
    };
  }

  /** A count that was rounded or has overflowed is still read, so that it shows as wrong. */
  private static BigInteger number(String line) {
    String digits = line.matches("\\d{1,3}(,\\d{3})++") ? line.replace(",", "") : line;
    if (digits.matches("[-+]?\\d+(\\.\\d*)?([eE]\\+?\\d{1,4})?")) {
      BigDecimal value = new BigDecimal(digits);
      if (value.compareTo(new BigDecimal(value.toBigInteger())) == 0) {
        return value.toBigInteger();
      }
    }
    throw unexpected("a whole number", line);
  }

  private static RuntimeException unexpected(String wanted, String line) {
    return garbage(
        wanted + " was expected, not " + (line.isEmpty() ? "an empty output" : Text.quote(line)),
        line);
  }

  /** What to throw for a line that is no reply. With {@code unknown}, any program may give up. */
  static RuntimeException garbage(String message, String line) {
    return line.equalsIgnoreCase("unknown")
        ? new GaveUp("it gave up")
        : new ProgramFailure(ProgramFailure.Cause.GARBAGE, message, line);
  }
}
