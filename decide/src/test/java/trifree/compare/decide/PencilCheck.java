package trifree.compare.decide;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Redoes the arithmetic of an argument from its words alone: each sum of numbers, each sum of
 * steps, and each closing bound. The certificate's checker sees none of these words.
 */
final class PencilCheck {
  private static final String UNKNOWN = "e\\([^)]*\\)";
  private static final String LINEAR =
      "-?(?:\\d+ )?" + UNKNOWN + "(?: [+-] (?:\\d+ )?" + UNKNOWN + ")*|0";
  private static final Pattern ROW =
      Pattern.compile("(?:,|so|gives) (" + LINEAR + ") ([=≤]) (-?\\d+)(?: \\(by|\\.)");
  private static final Pattern NUMBERS =
      Pattern.compile("(?<= )(-?\\d+(?:\\*\\d+)?(?: [+-] \\d+(?:\\*\\d+)?)*) = (-?\\d+)");
  private static final Pattern ADDED = Pattern.compile("(-?) ?(?:(\\d+) times )?step (\\d+)");
  private static final Pattern CLOSING =
      Pattern.compile("But the left side is at (most|least) (?:[^,.=]* = )?(-?\\d+)(.*)");
  private static final String RIGHT = "right";

  private PencilCheck() {}

  private static List<MatchResult> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().toList();
  }

  static void check(List<String> steps) {
    Map<Integer, Map<String, BigInteger>> rows = new HashMap<>();
    for (int number = 1; number <= steps.size(); number++) {
      String step = steps.get(number - 1);
      for (MatchResult sum : all(NUMBERS, step)) {
        assertThat(value(sum.group(1))).as(step).isEqualTo(sum.group(2));
      }
      for (MatchResult cited : all(Pattern.compile("\\(by steps? ([^)]*)"), step)) {
        for (String earlier : cited.group(1).split(", | and ", -1)) {
          assertThat(Integer.parseInt(earlier)).as(step).isBetween(1, number - 1);
        }
      }
      List<MatchResult> stated = all(ROW, step.replaceFirst("But the left.*", ""));
      if (!stated.isEmpty()) {
        rows.put(number, linear(stated.get(stated.size() - 1)));
      }
      if (step.startsWith("Together, ")) {
        assertThat(added(step.substring(0, step.indexOf(" gives")), rows))
            .as(step)
            .isEqualTo(rows.get(number));
      }
      for (MatchResult closing : all(CLOSING, step)) {
        checkClosing(closing, rows.getOrDefault(number, rows.getOrDefault(number - 1, Map.of())));
      }
    }
    assertThat(steps.size() == 1 || steps.get(steps.size() - 1).endsWith("there is no such graph."))
        .isTrue();
  }

  private static BigInteger value(String sum) {
    BigInteger total = ZERO;
    for (MatchResult term : all(Pattern.compile("(-?) ?(\\d+)(?:\\*(\\d+))?"), sum)) {
      total =
          total.add(
              factor(term).multiply(term.group(3) == null ? ONE : new BigInteger(term.group(3))));
    }
    return total;
  }

  /** The sign and the number that a term starts with. */
  private static BigInteger factor(MatchResult term) {
    return new BigInteger(term.group(1) + (term.group(2) == null ? "1" : term.group(2)));
  }

  private static Map<String, BigInteger> linear(MatchResult row) {
    Map<String, BigInteger> terms = new HashMap<>(Map.of(RIGHT, new BigInteger(row.group(3))));
    all(Pattern.compile("(-?) ?(?:(\\d+) )?(" + UNKNOWN + ")"), row.group(1))
        .forEach(term -> terms.put(term.group(3), factor(term)));
    terms.values().removeIf(ZERO::equals);
    return terms;
  }

  private static Map<String, BigInteger> added(
      String text, Map<Integer, Map<String, BigInteger>> rows) {
    Map<String, BigInteger> sum = new HashMap<>();
    for (MatchResult part : all(ADDED, text)) {
      assertThat(rows).as(text).containsKey(Integer.valueOf(part.group(3)));
      rows.getOrDefault(Integer.valueOf(part.group(3)), Map.of())
          .forEach((name, value) -> sum.merge(name, value.multiply(factor(part)), BigInteger::add));
    }
    sum.values().removeIf(ZERO::equals);
    return sum;
  }

  /** The stated extreme follows from the stated bounds, and contradicts the row. */
  private static void checkClosing(MatchResult closing, Map<String, BigInteger> row) {
    int toward = closing.group(1).equals("most") ? 1 : -1;
    Map<String, BigInteger> rest = new HashMap<>(row);
    rest.remove(RIGHT);
    BigInteger extreme = ZERO;
    for (MatchResult bound :
        all(Pattern.compile("(" + UNKNOWN + ") ([=≤]) (\\d+)"), closing.group(3))) {
      BigInteger factor = rest.getOrDefault(bound.group(1), ZERO);
      rest.remove(bound.group(1));
      assertThat(factor.signum())
          .as(closing.group())
          .isEqualTo(bound.group(2).equals("≤") ? toward : -toward);
      extreme = extreme.add(factor.multiply(new BigInteger(bound.group(3))));
    }
    assertThat(rest.values()).as(closing.group()).allMatch(factor -> factor.signum() == -toward);
    assertThat(extreme).as(closing.group()).isEqualTo(closing.group(2));
    assertThat(row.getOrDefault(RIGHT, ZERO).compareTo(extreme))
        .as(closing.group())
        .isEqualTo(toward);
  }
}
