package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.listed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.text.Text;
import trifree.decide.internal.refute.Row;

/** The words for the rows that hold for each choice of a few different vertices. */
final class CliqueRows {
  private final EdgeCounts counts;
  private final KnownPairs known;
  private final int[] named;

  /** A row about one vertex from each of some groups, which may repeat. */
  CliqueRows(EdgeCounts counts, int[] named) {
    this.counts = counts;
    this.named = named;
    known = counts.known;
  }

  /** The named vertices are no clique. */
  EdgeInequality noClique() {
    int pairs = named.length * (named.length - 1) / 2;
    return told(
        counts.rows.clique(named),
        2 * Step.PLAIN,
        () -> "At most %s of their %s pairs are edges.".formatted(pairs - 1, pairs));
  }

  /**
   * If the named vertices are a clique, each further neighbour of the last misses one of the rest.
   */
  EdgeInequality furtherNeighbours(String letters) {
    int last = named.length - 1;
    long factor =
        known.group(named[last]).degree()
            - (long) last
            - Arrays.stream(known.where(lettered(letters, 'e')))
                .mapToLong(c -> known.classes.besides(named, c))
                .sum();
    return told(
        counts.rows.paths(named, marked(letters, 'v'), marked(letters, 'u'), factor),
        4 * Step.PLAIN,
        () -> neighbourWords(letters, factor));
  }

  private long marked(String letters, char letter) {
    return Arrays.stream(known.where(c -> letters.charAt(c) == letter)).mapToLong(Bits::bit).sum();
  }

  private String neighbourWords(String letters, long factor) {
    int last = named.length - 1;
    String v = vertex(last);
    String rest = listed(IntStream.range(0, last).mapToObj(this::vertex));
    int further = known.group(named[last]).degree() - last;
    List<String> parts = new ArrayList<>();
    for (char letter : "vu".toCharArray()) {
      String where = known.name(lettered(letters, letter));
      if (!where.isEmpty()) {
        parts.add(
            letter == 'v'
                ? "the number of edges from " + v + " to " + where
                : "the number of non-edges from " + rest + " to " + where);
      }
    }
    return ("Let t be %s. If t = 1, then %s has %s, of which none is joined to %s%s. So"
            + " %s*t is at most %s.")
        .formatted(
            last == 1
                ? "1 if they are joined, and 0 if not"
                : "1 less the number of their pairs that are not joined",
            v,
            Text.counted(further, "further neighbour"),
            (last == 1 ? "" : "all of ") + rest,
            further == factor
                ? ""
                : " and at most %s lie in %s"
                    .formatted(further - factor, known.name(lettered(letters, 'e'))),
            factor,
            parts.isEmpty()
                ? "0"
                : String.join(" plus ", parts) + ", not counting pairs of chosen vertices");
  }

  private IntPredicate lettered(String letters, char letter) {
    return c -> letters.charAt(c) == letter && known.classes.besides(named, c) > 0;
  }

  private String vertex(int i) {
    return "uvwxyz".substring(i, i + 1);
  }

  private EdgeInequality told(Row row, int difficulty, Supplier<String> claim) {
    String chosen =
        listed(
            IntStream.range(0, named.length)
                .mapToObj(i -> vertex(i) + " in " + known.group(named[i]).name()));
    return new EdgeInequality(
        counts,
        row,
        difficulty,
        Set::of,
        () -> "Choose different vertices " + chosen + ". " + claim.get());
  }
}
