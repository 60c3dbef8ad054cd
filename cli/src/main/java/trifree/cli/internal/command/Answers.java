package trifree.cli.internal.command;

import trifree.cli.internal.report.Verdict;
import trifree.compare.decide.Answer;
import trifree.core.Decision;
import trifree.core.Query;
import trifree.core.internal.query.Kind;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** How an answer names its question, in text and in JSON. */
final class Answers {
  private Answers() {}

  /** The fields that an answer starts with. */
  static Json about(Query query) {
    return withPairs(new Json().put("sequence", query.degrees()).put("kind", query.kind()), query);
  }

  /** Adds the fixed and forbidden edges, if there are any. */
  static Json withPairs(Json fields, Query query) {
    return fields
        .putIf("with_edges", Text.pairsIfAny(query.requiredEdges()))
        .putIf("without_edges", Text.pairsIfAny(query.forbiddenEdges()));
  }

  /** The degrees and the fixed pairs, which is what differs between the inputs of one run. */
  static String name(Query query) {
    return Brief.of(query.degrees()) + Text.shorten(Kind.pairOptions(query));
  }

  /** Whether a query asks for the triangle-free graphs and nothing more. */
  static boolean isPlain(Query query) {
    return query.degrees().leftSide() == 0 && query.equals(Query.of(query.degrees()));
  }

  /** The kind with a noun, as in "girth-5 graphs with the edge 0-1". */
  static String kind(Query query, String noun) {
    String with = edges(" with ", query.requiredEdges());
    String without = edges(" without ", query.forbiddenEdges());
    return query.kind()
        + " "
        + noun
        + with
        + (with.isEmpty() || without.isEmpty() ? "" : " and")
        + without;
  }

  private static String edges(String word, int[] ends) {
    return ends.length == 0
        ? ""
        : word
            + (ends.length > 16
                ? "the " + Text.counted(ends.length / 2, "given edge")
                : (ends.length == 2 ? "the edge " : "the edges ") + Text.pairs(ends));
  }

  static String word(Decision decision) {
    return word(Answer.of(decision));
  }

  static String word(Answer answer) {
    return switch (answer) {
      case YES -> "yes";
      case NO -> "no";
      case UNKNOWN -> "unknown";
    };
  }

  /** A no is as good an answer as a yes. */
  static Verdict verdict(Answer answer) {
    return answer == Answer.UNKNOWN ? Verdict.UNFINISHED : Verdict.PASSED;
  }

  /** The start of a line. It is "SEQUENCE: ANSWER" for every kind, which scripts rely on. */
  static String headline(Query query, Decision decision) {
    String kind =
        decision instanceof Decision.Yes
            ? ": a " + kind(query, "graph")
            : decision instanceof Decision.No
                ? ": there is no " + kind(query, "graph")
                : ": for " + kind(query, "graphs");
    return Brief.of(query.degrees()) + ": " + word(decision) + (isPlain(query) ? "" : kind);
  }

  /** The answer with its reason. */
  static String line(Query query, Decision decision) {
    return headline(query, decision)
        + (decision instanceof Decision.Yes && !isPlain(query) ? ", " : ": ")
        + decision.reason();
  }
}
