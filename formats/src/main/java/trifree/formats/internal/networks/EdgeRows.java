package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphText;
import trifree.formats.internal.graphs.Lines;
import trifree.formats.internal.rows.Header;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;
import trifree.formats.internal.rows.Totals;

/** Reads the rows of an edge list, and accounts for their cells that are not ends. */
final class EdgeRows {
  static final String FURTHER = "passed over what follows the two ends, here and below";

  private static final Pattern DASHED = Pattern.compile("\\h*\\d+-\\d+([,;\\h].*)?");
  private static final Pattern REMARK = Pattern.compile("(?s)[#%](\\h.*)?|\\{.*");
  private static final Set<String> ARROWS = Set.of("-", "--", "->", "<->", "–");
  private static final Set<String> MISSING = Set.of("", "NaN", "nan", "<NA>", "#N/A");

  private final EdgeColumns columns;
  private final Input in;
  private final NamedGraph graph;
  private final char delimiter;
  private final boolean dashed;

  /** The cells of the first rows. */
  private final List<List<String>> sample;

  /** Whether one column fills its numbers with zeros and the other does not, so that 07 is 7. */
  private final boolean filled;

  /** Whether a note has said that cells with no name follow the ends. */
  private boolean further;

  /** Whether the cells that were last asked for stand elsewhere than the delimiters say. */
  private boolean rearranged;

  private EdgeRows(EdgeColumns columns, Input in, NamedGraph graph) throws IOException {
    this.columns = columns;
    this.in = in;
    this.graph = graph;
    List<Line> rows = in.rowsAhead(0, Input.SAMPLE);
    Header header = columns.header();
    delimiter =
        rows.isEmpty() || header.delimiter() != RowSplitter.BLANKS
            ? header.delimiter()
            : delimiterOf(rows.get(0).text());
    dashed = !rows.isEmpty() && header.names().isEmpty() && isDashed(rows.get(0));
    sample = dashed ? List.of() : judged(rows, List.of());
    filled =
        !graph.twoSided()
            && (isFilled(columns.from(), columns.to()) || isFilled(columns.to(), columns.from()));
    if (filled) {
      in.note("only one column has leading zeros, so they are ignored");
    }
    // R's table() has a row for each pair, and the count 0 where there is no edge.
    int next = Math.max(columns.from(), columns.to()) + 1;
    if (sample.stream()
        .anyMatch(cells -> cells.size() == next + 1 && cells.get(next).matches("0(\\.0)?"))) {
      in.note("each row is read as an edge, even where the column after its ends has 0");
    }
  }

  /** Adds the edges of all the rows that come next to a graph. */
  static void read(EdgeColumns columns, Input in, NamedGraph graph) throws IOException {
    new EdgeRows(columns, in, graph).read();
  }

  /** Whether a row is written as in {@code 0-1,2-5}. */
  static boolean isDashed(Line row) {
    return DASHED.matcher(row.text()).matches();
  }

  /** Between numbers, tabs and spaces are alike. */
  private static char delimiterOf(String row) {
    return row.matches("(?s)\\h*\\d+\\h+\\d+(\\h.*)?")
        ? RowSplitter.BLANKS
        : RowSplitter.delimiterOf(row);
  }

  /** The cells of those of some rows that are edges. It refuses them if more could be vertices. */
  private List<List<String>> judged(List<Line> rows, List<List<String>> earlier) {
    List<List<String>> edges =
        rows.stream()
            .filter(row -> !Totals.isLabelled(row) || !row.equals(rows.get(rows.size() - 1)))
            .map(this::cells)
            .filter(this::hasEnds)
            .toList();
    Optional<String> doubt =
        graph.declaresColumns
            ? Optional.empty()
            : columns.doubt(Stream.concat(earlier.stream(), edges.stream()).toList());
    if (doubt.isPresent()) {
      Line widest = Collections.max(rows, Comparator.comparing(row -> cells(row).size()));
      throw widest.refusal(Text.quote(widest.text()) + " is not one edge: " + doubt.get());
    }
    return edges;
  }

  private boolean isFilled(int column, int other) {
    return sample.stream().map(cells -> cells.get(column).length()).distinct().count() == 1
        && sample.stream().anyMatch(cells -> NamedGraph.isPadded(cells.get(column)))
        && sample.stream().allMatch(cells -> cells.get(other).matches("0|[1-9]\\d*"));
  }

  /** A row's cells, without an arrow between its ends, NetworkX's dict and a comment. */
  private List<String> cells(Line row) {
    List<String> all = row.cells(delimiter);
    List<String> cells =
        new ArrayList<>(columns.header().under(all.size() < 2 ? row.cells() : all));
    boolean arrow = cells.size() > columns.to() + 1 && ARROWS.contains(cells.get(columns.to()));
    rearranged = arrow || all.size() < 2;
    if (arrow) {
      cells.remove(columns.to());
    }
    for (int i = columns.width(); i < cells.size(); i++) {
      if (REMARK.matcher(cells.get(i)).matches()) {
        cells.subList(i, cells.size()).clear();
      }
    }
    return cells;
  }

  private boolean hasEnds(List<String> cells) {
    return cells.size() > Math.max(columns.from(), columns.to())
        && !MISSING.contains(cells.get(columns.from()))
        && !MISSING.contains(cells.get(columns.to()))
        && !(delimiter == RowSplitter.BLANKS && cells.get(columns.to()).equals("#"));
  }

  private void read() throws IOException {
    KnownEnds known = new KnownEnds(delimiter, columns.from(), columns.to(), graph.twoSided());
    boolean quick = !dashed && !columns.header().indexed();
    while (true) {
      Lines lines = in.direct();
      if (lines != null && !lines.advance()) {
        return;
      }
      int width =
          lines == null || !quick
              ? 0
              : known.locate(lines.bytes(), lines.start(), lines.start() + lines.length());
      boolean plain = width > 0 && (further || width <= columns.width());
      if (plain && known.vertex(0) >= 0 && known.vertex(1) >= 0) {
        graph.add(known.vertex(0), known.vertex(1));
        continue;
      }
      Line row = in.asRow(lines != null ? in.current() : Objects.requireNonNull(in.next()));
      if (row != null) {
        List<String> cells = dashed ? List.of() : cells(row);
        boolean learnt = plain && !rearranged;
        if (!isNoEdge(row, cells)) {
          account(row, cells);
          add(row, cells, learnt ? known : null);
        }
      }
    }
  }

  /** Whether a row is the header again, or a total, and has been accounted for as that. */
  private boolean isNoEdge(Line row, List<String> cells) throws IOException {
    String text = row.text();
    int start = text.startsWith("\"") ? 1 : 0;
    String first = columns.header().names().isEmpty() ? "" : columns.header().names().get(0);
    if (text.regionMatches(true, start, "total", 0, 5)) {
      boolean ends = hasEnds(cells);
      return !text.matches("(?is)\"?total.*\\p{L}.*")
          && !(ends && graph.has(cells.get(columns.from())))
          && Totals.endsTheData(
              row, in, !graph.isNumbered(), () -> !ends || Totals.states(row, 1, sums()));
    }
    boolean header =
        !first.isEmpty()
            && text.regionMatches(true, start, first, 0, first.length())
            && columns.header().isRepeatedIn(row)
            && sample.stream()
                .allMatch(other -> other.equals(cells) || Collections.disjoint(other, cells));
    if (header) {
      in.passOver(row, "the header again");
    }
    return header;
  }

  /** What a total may state: the number of rows or of edges, or the sum of a column. */
  private double[] sums() {
    DoubleStream counts =
        DoubleStream.of((double) graph.tally.pairs(), (double) graph.tally.edges());
    return DoubleStream.concat(
            counts,
            IntStream.range(0, sample.stream().mapToInt(List::size).max().orElse(0))
                .mapToDouble(
                    i ->
                        sample.stream()
                            .flatMap(cells -> cells.stream().skip(i).limit(1))
                            .mapToDouble(RowSplitter::real)
                            .sum())
                .filter(any -> sample.size() > 1))
        .toArray();
  }

  /** Says once that rows have more than their ends. Far down a file, those are judged anew. */
  private void account(Line row, List<String> cells) throws IOException {
    if (!further && (cells.size() > columns.width() || row.text().contains("{'"))) {
      further = true;
      List<Line> rows = new ArrayList<>(in.rowsAhead(0, Input.SAMPLE));
      rows.add(0, row);
      if (!sample.contains(cells)) {
        judged(rows, sample);
      }
      in.out.note(row.number(), FURTHER);
    }
  }

  private void add(Line row, List<String> cells, @Nullable KnownEnds known) {
    String text = row.text();
    try {
      if (dashed) {
        int[] ends = GraphText.pairs(Text.withoutComment(text));
        for (int i = 0; i < ends.length; i += 2) {
          graph.add(Integer.toString(ends[i]), Integer.toString(ends[i + 1]));
        }
        return;
      } else if (!hasEnds(cells)) {
        // A broken quote has its own message.
        RowSplitter.of(text, delimiter);
        throw new BadInputException(Text.quote(text) + " does not have the two ends of an edge");
      } else if (cells.size() > 2
          && delimiter == RowSplitter.BLANKS
          && columns.header().names().isEmpty()
          && text.strip().endsWith("}")) {
        throw new BadInputException("a name has a space in it; part the ends with tabs or commas");
      }
      int from = graph.vertex(0, name(cells.get(columns.from())));
      int to = graph.vertex(1, name(cells.get(columns.to())));
      graph.add(from, to);
      if (known != null && text.indexOf('\u00A0') < 0) {
        known.learn(0, from);
        known.learn(1, to);
      }
    } catch (BadInputException e) {
      throw row.refusal(e.getMessage());
    }
  }

  private String name(String cell) {
    return filled ? cell.replaceFirst("^0+(?=\\d+$)", "") : cell;
  }
}
