package trifree.formats.internal.networks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** One network of a Pajek file, section by section. */
final class PajekNetwork {
  private enum Section {
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX
  }

  /** A label runs to the quote that a blank follows, since NetworkX escapes none inside it. */
  private static final Pattern VERTEX =
      Pattern.compile("\\h*+\\d++[\\h,;]++(?:\"(.*?)(?<!\\\\)\"(?![^\\h,;])|(\\H+))");

  private final DegreeTally tally = new DegreeTally();
  private final long line;
  private final int order;
  private final int left;
  private final String[] names;
  private Section section = Section.VERTICES;
  private Line heading;
  private long stated = -1;
  private long found;
  private int base = 1;
  private boolean directed;

  /** Starts at its line {@code *Vertices}. */
  PajekNetwork(Line size, boolean first) {
    List<String> words = words(size);
    long vertices = size.number(words, 1, 1, Long.MAX_VALUE);
    Input.requireOrder(vertices);
    order = (int) vertices;
    left = words.size() > 2 ? (int) size.number(words, 2, 0, order) % order : 0;
    names = NamedDegrees.fromOne(order).toArray(String[]::new);
    heading = size;
    line = first ? 0 : size.number();
  }

  private static List<String> words(Line row) {
    int comment = row.text().indexOf('%');
    return (comment < 0 ? row : new Line(row.number(), row.text().substring(0, comment))).words();
  }

  /** Starts the section of a keyword, such as {@code *arcs}. */
  void open(String keyword, Line row) {
    close();
    section =
        switch (keyword) {
          case "*edges", "*arcs", "*links" -> Section.PAIRS;
          case "*edgeslist", "*arcslist" -> Section.LISTS;
          case "*matrix" -> Section.MATRIX;
          default -> throw row.refusal("the section " + Text.quote(keyword) + " is not read");
        };
    heading = row;
    found = 0;
    List<String> words = words(row);
    if (section == Section.MATRIX) {
      tally.expectMirrors();
      stated = (long) (left > 0 ? left : order) * (order - left);
    } else {
      boolean counted =
          section == Section.PAIRS && words.size() == 2 && words.get(1).matches("\\d+");
      stated = counted ? row.number(words, 1, 0, Long.MAX_VALUE) : -1;
    }
  }

  private void close() {
    if (stated >= 0 && found != stated) {
      throw heading.miscount(stated, found, section == Section.MATRIX ? "entries" : "edges");
    }
  }

  /** Takes a row of the section that is open. */
  void add(Line row, Input in) {
    List<String> words = words(row);
    directed |= heading.text().regionMatches(true, 0, "*arcs", 0, 5);
    switch (section) {
      case VERTICES -> {
        // Some programs count from 0.
        base = found++ == 0 && !words.isEmpty() && words.get(0).equals("0") ? 0 : base;
        Matcher label = VERTEX.matcher(row.text());
        names[vertex(row, words, 0)] =
            !label.lookingAt()
                ? words.get(0)
                : label.group(1) == null
                    ? label.group(2)
                    : GmlTokens.decoded(label.group(1).replace("\\\"", "\""));
      }
      case PAIRS -> {
        found++;
        // In a network of several relations, a line may start with its relation, as in "2:".
        int at = !words.isEmpty() && words.get(0).endsWith(":") ? 1 : 0;
        add(row, vertex(row, words, at), vertex(row, words, at + 1));
        if (words.size() > at + 2) {
          in.noteOnce(row, EdgeRows.FURTHER);
        }
      }
      case LISTS -> {
        // A minus sign marks a line in a list of arcs as an edge.
        List<String> ends = words.stream().map(word -> word.replace("-", "")).toList();
        int from = vertex(row, ends, 0);
        IntStream.range(1, ends.size()).forEach(i -> add(row, from, vertex(row, ends, i)));
      }
      case MATRIX -> {
        for (String word : words) {
          if (found == stated) {
            throw row.refusal("the matrix has more than its " + Text.grouped(stated) + " entries");
          }
          if (row.entry(word) != 0) {
            tally.add((int) (found / (order - left)), left + (int) (found % (order - left)));
          }
          found++;
        }
      }
    }
  }

  private int vertex(Line row, List<String> words, int at) {
    return (int) row.number(words, at, base, order - 1L + base) - base;
  }

  private void add(Line row, int u, int v) {
    if (left > 0 && (u < left) == (v < left)) {
      throw row.refusal(Text.quote(row.text()) + " joins two vertices of one side");
    }
    tally.add(u, v);
  }

  void report(String format, Input in) {
    if (section == Section.VERTICES) {
      throw heading.refusal("no *Edges, *Arcs or *Matrix follows, so the network is cut short");
    }
    if (left == 0 && in.reading == Reading.TWO_MODE) {
      throw new BadInputException("this Pajek network is not two-mode: *Vertices has one number");
    }
    close();
    tally.report(
        format + (directed ? ", without its directions" : ""), List.of(names), left, line, in);
  }
}
