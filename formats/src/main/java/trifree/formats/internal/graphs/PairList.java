package trifree.formats.internal.graphs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/**
 * The edges of a graph as Python prints them: {@code [(0, 1), (1, 2)]}. Lists, tuples and sets do
 * alike, as do NumPy's integers, NetworkX's {@code EdgeView} and Sage's empty labels.
 */
final class PairList {
  private static final String VIEW = "EdgeView(";
  private static final String OPENERS = "[({";
  private static final String CLOSERS = "])}";
  private static final String END = "\\s*(?:np\\.u?int\\d+\\((-?\\d+)\\)|(-?\\d+))\\s*";
  private static final Pattern PAIR =
      Pattern.compile(
          "\\s*[\\[({]" + END + "," + END + "(?:,\\s*(?:None|\\{\\})\\s*)?[\\])}]\\s*(?:,\\s*|$)");

  /** Graph6 may start with two brackets, but has no digit, dot or parenthesis. */
  private static final Pattern START =
      Pattern.compile("EdgeView\\(|[\\[({]\\s*[\\[({]\\s*(-?\\d|np\\.)|\\[\\s*\\]$|\\(\\)$");

  private PairList() {}

  /** Whether a stripped line is meant as such a list. */
  static boolean shows(String line) {
    return START.matcher(line).lookingAt();
  }

  /** The ends of the pairs in a line that {@link #shows} a list. */
  static int[] ends(String line) {
    boolean view = line.startsWith(VIEW) && line.endsWith(")");
    String list = view ? line.substring(VIEW.length(), line.length() - 1) : line;
    int last = list.length() - 1;
    int bracket = last > 0 ? OPENERS.indexOf(list.charAt(0)) : -1;
    if (bracket < 0 || list.charAt(last) != CLOSERS.charAt(bracket)) {
      throw new BadInputException("the list of pairs is not closed at the end of the line");
    }
    String pairs = list.substring(1, last).strip();
    Matcher pair = PAIR.matcher(pairs);
    IntStream.Builder ends = IntStream.builder();
    for (int at = 0; at < pairs.length(); at = pair.end()) {
      if (!pair.region(at, pairs.length()).lookingAt()) {
        throw new BadInputException(
            Text.quote(pairs.substring(at)) + " does not start with a pair such as (0, 1)");
      }
      ends.add(GraphText.vertex(pair.group(pair.start(1) < 0 ? 2 : 1)));
      ends.add(GraphText.vertex(pair.group(pair.start(3) < 0 ? 4 : 3)));
    }
    return ends.build().toArray();
  }
}
