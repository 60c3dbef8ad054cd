package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.listed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;

/** The numbers behind a rule whose reason only names a test, worked out for a reader to check. */
public final class Workings {
  /** Up to this order every round of Havel–Hakimi is shown, and every degree. */
  private static final int SHOWN_IN_FULL = 64;

  private Workings() {}

  /** The sentences that follow the reason of a rule. For most rules there are none. */
  public static List<String> of(DegreeSequence degrees, String rule) {
    int[] positive = descending(Arrays.stream(degrees.toArray()));
    return switch (rule) {
      case "residue" -> List.of(complement(positive), havelHakimi(complementary(positive)));
      case "murphy" -> List.of(complement(positive), murphy(complementary(positive)));
      case "gale-ryser" -> GaleRyserFailure.given(degrees);
      case "bipartite", "brouwer", "andrasfai-erdos-sos" -> GaleRyserFailure.everySplit(positive);
      default -> List.of();
    };
  }

  /** The positive ones of some degrees, the largest first. */
  static int[] descending(IntStream degrees) {
    return sorted(degrees.filter(d -> d > 0));
  }

  private static int[] sorted(IntStream degrees) {
    return degrees.map(d -> -d).sorted().map(d -> -d).toArray();
  }

  static String spelled(int[] degrees) {
    String text = DegreeSequence.of(degrees).toString();
    return degrees.length <= SHOWN_IN_FULL ? text : Text.shorten(text);
  }

  private static int[] complementary(int[] degrees) {
    return sorted(Arrays.stream(degrees).map(d -> degrees.length - 1 - d));
  }

  private static String complement(int[] degrees) {
    return ("In the complement on the %s vertices of positive degree, a degree d becomes %s - d,"
            + " which gives %s.")
        .formatted(degrees.length, degrees.length - 1, spelled(complementary(degrees)));
  }

  private static String havelHakimi(int[] degrees) {
    int mostRounds = degrees.length <= SHOWN_IN_FULL ? SHOWN_IN_FULL : 3;
    List<String> rounds = new ArrayList<>(List.of(spelled(degrees)));
    int[] rest = degrees;
    while (rest[0] > 0 && rounds.size() <= mostRounds) {
      int[] before = rest;
      rest = sorted(IntStream.range(1, rest.length).map(i -> before[i] - (i <= before[0] ? 1 : 0)));
      rounds.add(spelled(rest));
    }
    return ("Remove the largest degree d, lower the next d by one, and repeat (Havel–Hakimi): %s%s."
            + " The residue is the number of zeros that are left. The complement has an"
            + " independent set of that size (Favaron, Mahéo and Saclé, 1991), which is a clique"
            + " of the graph.")
        .formatted(String.join(" → ", rounds), rest[0] > 0 ? ", and so on" : "");
  }

  private static String murphy(int[] degrees) {
    int n = degrees.length;
    IntStream places = IntStream.iterate(1, at -> at <= n, at -> at + degrees[n - at] + 1);
    List<Integer> first = places.limit(SHOWN_IN_FULL + 1L).boxed().toList();
    return ("Sort those ascending, start at place 1, and from a degree d move on by d + 1 places."
            + " That visits the places %s%s. The complement has an independent set with a vertex"
            + " for each place (Murphy, 1991), which is a clique of the graph.")
        .formatted(listed(first.stream()), first.size() > SHOWN_IN_FULL ? ", and so on" : "");
  }
}
