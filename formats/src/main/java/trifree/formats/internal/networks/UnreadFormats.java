package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trifree.core.BadInputException;
import trifree.core.internal.printout.Transcript;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;
import trifree.formats.internal.rows.RowSplitter;

/** The formats that are known and not read. Each is refused by its name, and never misread. */
public final class UnreadFormats extends Format {
  /** Each format, and a line that it has at its start. */
  private static final String[][] BANNERS = {
    {"digraph6, a directed graph", ">>digraph6<<.*|&[?-~]++"},
    {"one of plantri's binary codes", ">>\\w+_code[ \\w]*<<.*"},
    {"Graphviz's DOT", "(?i)\\h*+(strict\\h++)?(di)?graph\\b[^\\[{]*+\\{(?!\\h*\\d+[,}]).*"},
    {"UCINET's DL", "(?i)\\h*+dl(\\h*+|[\\h,]++n[rcm]?\\b.*)"},
    {"LEDA's format", "LEDA\\.GRAPH.*"},
    {"Tulip's TLP", "\\(tlp .*"},
    {"GUESS's GDF", "nodedef>.*"},
    {"NetDraw's VNA", "(?i)\\*(node|tie) (data|properties).*"},
    {"a formula in DIMACS CNF", "p\\h++w?cnf\\h.*"},
    {"TSPLIB's format", "TYPE ?: ?(HCP|A?TSP).*"},
    {"SteinLib's STP", "33D32945 .*"},
    {"Ligra's format", "(Weighted)?AdjacencyGraph"},
    {"NumPy's binary .npy", "\uFFFDNUMPY.*"},
    {"a MATLAB .mat file", "MATLAB \\d\\.\\d MAT-file.*"},
    {"R's binary data", "RD[XA]\\d"},
    {
      "a matrix on one line",
      "[^\\[]*+\\[(\\h*+\\[([\\d.]++,\\h*+){2}[^\\]]*+],\\h*+\\[|([01] ){2}[01 ]++;).*"
    },
    {"Parquet", "PAR1\\p{Cntrl}.*"}
  };

  private static final String NODE_LINK =
      ".*\"((nodes|links)\"\\h*:\\h*\\[|(directed|multigraph)\"\\h*:).*";

  public UnreadFormats() {
    super(
        "a format that is not read",
        Reading.AUTO,
        Reading.EDGES,
        Reading.TWO_MODE,
        Reading.ADJLIST,
        Reading.GRAPHS);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.BANNER
        ? byBanner(in).isPresent()
        : sign == (in.isAuto() ? Sign.SHAPE : Sign.LAYOUT) && byShape(in).isPresent();
  }

  @Override
  public void read(Input in) throws IOException {
    Optional<String> banner = byBanner(in);
    throw new BadInputException(
        "this is "
            + (banner.isPresent() ? banner : byShape(in)).orElseThrow()
            + ", which is not read; save the graph as an edge list, GraphML or sparse6"
            + (banner.isPresent() ? "" : ", or if it holds degrees, say which way with --read-as"));
  }

  private static Optional<String> byBanner(Input in) throws IOException {
    // No banner starts with a digit but STP's, so a file of plain sequences compiles no pattern.
    if (in.preamble().length() == 0
        && in.preamble()
            .first()
            .filter(
                row ->
                    row.text().matches("[\\d\\h,;^]*")
                        || row.asSequence().filter(two -> two.leftSide() > 0).isPresent())
            .isPresent()) {
      return Optional.empty();
    }
    for (String[] format : BANNERS) {
      if (in.opening(Pattern.compile(format[1], Pattern.DOTALL)).isPresent()) {
        return Optional.of(format[0]);
      }
    }
    List<Line> start = in.rowsAhead(0, 2, row -> row.text().strip().equals("{"));
    boolean json =
        !start.isEmpty()
            && start.get(0).text().startsWith("{")
            && start.stream().anyMatch(row -> row.text().matches(NODE_LINK) && !row.isGraph());
    return json ? Optional.of("node-link JSON") : Optional.empty();
  }

  private static Optional<String> byShape(Input in) throws IOException {
    return Optional.ofNullable(
        isMetis(in)
            ? "METIS's graph format"
            : isLgl(in)
                ? "the LGL format"
                : isTgf(in)
                    ? "the Trivial Graph Format, TGF"
                    : isSif(in) ? "Cytoscape's SIF" : null);
  }

  /**
   * TGF has a line for each vertex, a line with one #, and then the edges between those vertices.
   */
  private static boolean isTgf(Input in) throws IOException {
    Set<String> ids = new HashSet<>();
    Set<String> labels = new HashSet<>();
    int at = 0;
    for (Line line = in.peek(0);
        line != null && !line.text().strip().equals("#");
        line = in.peek(++at)) {
      List<String> words = Transcript.words(line.text());
      if (!words.isEmpty()
          && (!words.get(0).matches("[\\w.-]+")
              || !ids.add(words.get(0))
              || (line.bareWidth() != 1
                  && line.bareWidth() != 2
                  && line.asSequence().isPresent()))) {
        return false;
      }
      words.stream().skip(1).limit(1).forEach(labels::add);
    }
    // In an edge list with such a comment, the second column has vertices too.
    boolean edges = !labels.equals(ids) && !Collections.disjoint(ids, labels);
    List<Line> below = ids.size() < 2 || edges ? List.of() : in.rowsAhead(at + 1, 50);
    return !below.isEmpty()
        && below.stream()
            .map(row -> Transcript.words(row.text()))
            .allMatch(words -> words.size() > 1 && ids.containsAll(words.subList(0, 2)));
  }

  /** SIF has a vertex, one of a few relations and then its targets, or a vertex alone. */
  private static boolean isSif(Input in) throws IOException {
    List<List<String>> rows =
        in
            .rowsAhead(
                0,
                Input.SAMPLE,
                row -> row.text().matches("[^,;\\[({=]+") && row.asSequence().isEmpty())
            .stream()
            .map(Line::cells)
            .filter(cells -> cells.size() > 1)
            .toList();
    if (rows.size() < 2
        || rows.stream().anyMatch(cells -> cells.size() < 3 || !cells.get(1).matches("\\p{L}.*"))) {
      return false;
    }
    Set<String> relations = rows.stream().map(cells -> cells.get(1)).collect(Collectors.toSet());
    Set<String> sources = rows.stream().map(cells -> cells.get(0)).collect(Collectors.toSet());
    Set<String> targets =
        rows.stream().flatMap(cells -> cells.stream().skip(2)).collect(Collectors.toSet());
    boolean words = targets.stream().noneMatch(RowSplitter::isNumber);
    return Collections.disjoint(relations, sources)
        && Collections.disjoint(relations, targets)
        && (sources.stream().anyMatch(targets::contains)
            ? 2 * relations.size() <= rows.size()
                && (words
                    || Set.of("pp", "pd").containsAll(relations)
                    || (relations.size() < 4
                        && 2 * targets.stream().filter(sources::contains).count()
                            > Math.max(2, sources.size() - 1)))
            : words && 3 * relations.size() <= targets.size());
  }

  /**
   * METIS has the numbers of vertices and edges, then a line of neighbours for each vertex from 1.
   * A third number says in its digits whether there are sizes, vertex weights and edge weights.
   */
  private static boolean isMetis(Input in) throws IOException {
    String first = in.preamble().first().map(Line::text).orElse("").strip();
    if (!first.matches("[1-9]\\d{0,8}\\h+[1-9]\\d{0,8}(\\h+[01]{1,3}(\\h+\\d{1,2})?)?")) {
      return false;
    }
    int[] size = new Line(0, first).words().stream().mapToInt(Integer::parseInt).toArray();
    int flags = size.length > 2 ? size[2] : 0;
    int skip = flags / 100 + flags / 10 % 10 * (size.length > 3 ? size[3] : 1);
    long ends = 0;
    long balance = 0;
    int vertex = 0;
    Line line;
    for (int at = in.preamble().length() + 1; size[0] > 2 && (line = in.peek(at)) != null; at++) {
      List<String> words = line.isMarked() ? List.of() : Transcript.words(line.text());
      vertex += line.isMarked() ? 0 : 1;
      for (int i = skip; i < words.size(); i += 1 + flags % 10) {
        long other = RowSplitter.integer(words.get(i)).orElse(0);
        if (other < 1 || other > size[0] || other == vertex || vertex > size[0]) {
          return false;
        }
        ends++;
        balance += other - vertex;
      }
    }
    // Each edge stands in the lines of both its ends.
    return ends == 2L * size[1] && balance == 0;
  }

  /** LGL has each vertex in a comment, and its neighbours on the lines below. */
  private static boolean isLgl(Input in) throws IOException {
    int heads = 0;
    boolean afterHead = false;
    Line line;
    for (int at = 0; at < Input.SAMPLE && (line = in.peek(at)) != null; at++) {
      boolean head = line.text().matches("# \\H++");
      if (head ? afterHead && heads < 2 : at == 0 || !line.text().matches("\\w++( [-\\w.+]++)?")) {
        return false;
      }
      heads += head ? 1 : 0;
      afterHead = head;
    }
    return heads > 2;
  }
}
