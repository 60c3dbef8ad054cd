package trifree.core.internal.printout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.internal.printout.Printout.Meaning;

/** NumPy's arrays, pandas' Series, NetworkX's views, and Python's dicts and lists of pairs. */
final class PythonPrintouts {
  private static final Pattern SCALAR =
      Pattern.compile("\\b(?:np|numpy)\\.(?:u?int|float|str|long)\\w*\\(([^()]*)\\)");
  private static final Pattern CALL =
      Pattern.compile(
          "(?:\\w+ ?="
              + " ?)?(?:\\w+\\.)?(\\w*(?:array|View|Counter|[dD]ict)|tensor|matrix|dict_values|dict_items)\\((?:<class"
              + " '\\w+'>, )?(.*)\\)");
  private static final Pattern FOOTER =
      Pattern.compile("\\h*(?:Name: (.*?), )?(?:Length: \\d+, )?dtype: \\w+\\h*");
  private static final Pattern BARE_POINT = Pattern.compile("(?<=\\d)\\.(?![\\d.])");

  private static final Pattern TWO_IN_A_ROW = Pattern.compile("[\\d.][,\\s]+\\d");

  private PythonPrintouts() {}

  static Optional<Printout> read(Transcript transcript) {
    List<String> lines = transcript.lines();
    Matcher footer = FOOTER.matcher(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
    if (footer.matches()) {
      return Optional.of(
          series(
              lines.subList(0, lines.size() - 1), footer.group(1) + " " + transcript.commands()));
    }
    String typed = transcript.joined();
    String text = SCALAR.matcher(typed).replaceAll("$1");
    Matcher call = CALL.matcher(text);
    String name = call.matches() ? call.group(1) : "";
    String body =
        name.isEmpty()
            ? text.replaceFirst("^\\w+ ?= ?", "")
            : call.group(2).replaceFirst("(?<=]),\\s*(shape|dtype)=.*", "");
    String bare = body.replace(" ", "");
    boolean nested = (bare.startsWith("[(") || bare.startsWith("[[")) && bare.endsWith("]");
    if ((body.startsWith("{") && body.endsWith("}") && body.contains(":"))
        || (nested && !isOneRow(bare))) {
      Optional<Printout> pairs = pairs(name, body);
      if (pairs.isPresent()) {
        return pairs;
      }
    }
    if (!body.startsWith("[") || !body.endsWith("]") || body.matches("(?s).*([\\^/*]|] *\\+).*")) {
      return Optional.empty();
    }
    if (body.contains("...") && (!name.isEmpty() || !body.contains(","))) {
      throw Printout.cutShort("the array", "as print(a.tolist()) does");
    }
    boolean dressed =
        !name.isEmpty()
            || !text.equals(typed)
            || BARE_POINT.matcher(body).find()
            || transcript.marked()
            || (nested && isOneColumn(body));
    return dressed
        ? Optional.of(array(body, nested && (isOneRow(bare) || isOneColumn(body))))
        : Optional.empty();
  }

  private static boolean isOneRow(String bare) {
    return bare.lastIndexOf('[') <= 1 && bare.lastIndexOf('(') <= 1;
  }

  private static boolean isOneColumn(String body) {
    return body.indexOf('(') < 0 && !TWO_IN_A_ROW.matcher(body).find();
  }

  /**
   * One row or one column of a matrix is a list too. An empty item is kept, for the parser to
   * refuse.
   */
  private static Printout array(String body, boolean flatten) {
    String items =
        flatten ? body.replaceAll("[\\[\\]()]", " ") : body.substring(1, body.length() - 1);
    String list = BARE_POINT.matcher(items).replaceAll("").strip().replaceFirst(",$", "");
    return Printout.list("an array", List.of(list.split("\\s*,\\s*|\\s+", -1)));
  }

  private static Printout series(List<String> rows, String name) {
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String row : rows) {
      List<String> words = Transcript.words(row);
      if (words.contains("..") || words.contains("...")) {
        throw Printout.cutShort("the Series", "as print(s.tolist()) does");
      }
      // The first line may be the name of the index.
      if (!words.isEmpty()
          && !(keys.isEmpty() && !words.get(words.size() - 1).matches("[-\\d.]+|NaN|<NA>"))) {
        keys.add(String.join(" ", words.subList(0, words.size() - 1)));
        values.add(words.get(words.size() - 1));
      }
    }
    boolean counts = name.startsWith("count ") || name.contains("value_counts");
    // Only value_counts is likely to give numbers for an index, and not in their order.
    boolean shuffled =
        Printout.numbers(keys)
            .filter(
                index ->
                    IntStream.range(1, index.length).anyMatch(i -> index[i] != index[i - 1] + 1)
                        || (index.length > 0 && index[0] > 1))
            .isPresent();
    Printout series = new Printout("a pandas Series", keys, values, Meaning.DEGREES, false);
    boolean histogram =
        series.couldBeHistogram() && (counts || (shuffled && !series.isGraphical(Meaning.DEGREES)));
    return histogram
        ? new Printout(series.source(), keys, values, Meaning.HISTOGRAM, false)
        : series;
  }

  /** A dict, or a list of pairs. A key may be a tuple or a string, with any character in it. */
  private static Optional<Printout> pairs(String name, String body) {
    boolean dict = body.startsWith("{");
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String item : parts(body.substring(1, body.length() - 1), ",")) {
      if (item.equals("...")) {
        throw Printout.cutShort(dict ? "the dict" : "the list", "with print");
      }
      List<String> halves =
          dict
              ? parts(item, ":")
              : item.matches("[(\\[].*[)\\]]")
                  ? parts(item.substring(1, item.length() - 1), ",")
                  : List.of();
      if (halves.size() != 2) {
        return Optional.empty();
      }
      keys.add(halves.get(0).replaceFirst("^(['\"])(.*)\\1$", "$2"));
      values.add(halves.get(1).replaceFirst("^(['\"])(.*)\\1$", "$2"));
    }
    Meaning meaning =
        name.equals("Counter")
            ? Meaning.HISTOGRAM
            : name.contains("Edge") ? Meaning.EDGES : Meaning.DEGREES;
    boolean view = name.endsWith("View");
    String source =
        view
            ? "NetworkX's " + name
            : name.equals("Counter") ? "a Counter" : dict ? "a dict" : "a list of pairs";
    Printout pairs = new Printout(source, keys, values, meaning, view);
    // A Counter of the ends of edges gives each vertex its degree.
    return Optional.of(
        meaning == Meaning.HISTOGRAM && !pairs.couldBeHistogram()
            ? new Printout(source, keys, values, Meaning.DEGREES, true)
            : pairs);
  }

  /** The parts between separators that stand in no quote and no bracket. */
  private static List<String> parts(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        quote = c == quote && text.charAt(i - 1) != '\\' ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (depth == 0 && separators.indexOf(c) >= 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    if (!text.substring(start).isBlank()) {
      parts.add(text.substring(start).strip());
    }
    return parts;
  }
}
