package trifree.compare.decide;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;

/**
 * What a proof says that it is about: comment lines at the top of its file, and the file's name.
 */
final class ProofHeader {
  private static final String FORMAT = "c trifree proof, format ";
  private static final String MODEL = "c realizations of ";
  private static final int LONGEST_NAME = 120;

  private ProofHeader() {}

  /** Format 2 adds the cases for cliques above 3. A proof states the first format that holds it. */
  static String header(Query query, int format) {
    return FORMAT
        + format
        + "\nc sequence "
        + query.degrees()
        + "\nc family "
        + query.family()
        + "\nc forbidden-clique "
        + query.forbiddenClique()
        + "\nc girth "
        + query.girth()
        + "\nc connected "
        + query.connected()
        + Text.pairsIfAny(query.requiredEdges()).map("\nc with-edges "::concat).orElse("")
        + Text.pairsIfAny(query.forbiddenEdges()).map("\nc without-edges "::concat).orElse("")
        + "\n";
  }

  /** The name of a query's files, without their endings. */
  static String stem(Query query) {
    String name =
        (query.degrees() + Kind.of(query).options() + Kind.pairOptions(query))
            .replace(" / ", "-by-")
            .replace(',', '_')
            .replace('^', 'x')
            .replace(" --", "-")
            .replace(' ', '-');
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, 80)
            + "-"
            + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Whether a file's name spells a query that is not this one. Any other name is the user's own.
   */
  static boolean misnames(String stem, Query query) {
    return stem.matches("\\d[\\dx_]*(-(by|family|clique|girth|connected|with|\\p{XDigit}{8}-).*)?")
        && !stem.equals(stem(query));
  }

  /** Whether a first line is that of a proof, and not of some other file. */
  static boolean starts(String line) {
    return line.startsWith(FORMAT);
  }

  /**
   * Reads the query from the comments at the top of a file. A formula with no format line names it
   * in its first comment.
   *
   * @throws BadInputException if they state none, or two that differ
   */
  static Query read(List<String> comments) {
    Optional<String> model = after(MODEL, comments);
    Query query;
    try {
      query =
          !comments.isEmpty() && starts(comments.get(0))
              ? fromFields(comments)
              : fromWords(
                  model.orElseThrow(
                      () -> new BadInputException("it does not say which sequence it is about")));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          "its statement cannot be read"
              + (e instanceof BadInputException ? ": " + e.getMessage() : ""));
    }
    if (model.isPresent() && !model.get().equals(query.toString())) {
      throw new BadInputException(
          "it says that it is about both " + Brief.of(query) + " and " + Text.shorten(model.get()));
    }
    return query;
  }

  private static Query fromFields(List<String> comments) {
    String format = comments.get(0).substring(FORMAT.length());
    if (!format.equals("1") && !format.equals("2")) {
      throw new BadInputException(
          "it is in format " + Text.quote(format) + ", and this version reads formats 1 and 2");
    }
    Family family =
        Family.valueOf(field(comments, "family").toUpperCase(Locale.ROOT).replace('-', '_'));
    Kind kind =
        new Kind(
            family,
            Integer.parseInt(field(comments, "forbidden-clique")),
            Integer.parseInt(field(comments, "girth")),
            field(comments, "connected").equals("true"),
            Labeling.LABELED);
    Query query =
        kind.query(DegreeSequence.parse(field(comments, "sequence")))
            .withEdges(pairs(field(comments, "with-edges")))
            .withoutEdges(pairs(field(comments, "without-edges")));
    List<String> expected = header(query, Integer.parseInt(format)).lines().toList();
    if (!comments.subList(0, expected.size()).equals(expected)) {
      throw new BadInputException("its lines do not agree");
    }
    return query;
  }

  private static String field(List<String> comments, String name) {
    return after("c " + name + " ", comments).orElse("");
  }

  private static Optional<String> after(String start, List<String> comments) {
    return comments.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .findFirst();
  }

  private static int[] pairs(String text) {
    return text.isEmpty()
        ? new int[0]
        : Arrays.stream(text.split("[-,]")).mapToInt(Integer::parseInt).toArray();
  }

  /**
   * Reads the likes of "4,3^6 (connected triangle-free)". The caller compares the result with the
   * words.
   */
  private static Query fromWords(String words) {
    Query query =
        Query.of(words.substring(0, words.indexOf(" (")))
            .withConnected(words.contains("connected"));
    return words.contains("K")
        ? query.withCliqueFree(
            Integer.parseInt(words.substring(words.indexOf('K') + 1, words.indexOf("-free"))))
        : query.withFamily(
            words.contains("simple")
                ? Family.ALL
                : words.contains("bipartite") ? Family.BIPARTITE : Family.TRIANGLE_FREE);
  }
}
