package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;

/** The keys and values of a GML file. */
final class GmlTokens {
  static final int MAX_DEPTH = 100;

  private static final int MAX_STRING = 4_000_000;
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][^\"]*");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(amp|quot|apos|lt|gt));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

  private final Input in;
  private Line line = new Line(1, "");
  private int at;

  GmlTokens(Input in) {
    this.in = in;
  }

  long line() {
    return line.number();
  }

  BadInputException refusal(String cause) {
    return line.refusal(cause);
  }

  /** The next key inside so many lists, or "" at the end of the innermost, or of the file. */
  String key(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw refusal("its lists are nested deeper than the limit of " + MAX_DEPTH);
    }
    String token = next();
    if (token.equals(depth == 0 ? "" : "]")) {
      return "";
    }
    if (!KEY.matcher(token).matches()) {
      throw refusal(
          token.isEmpty()
              ? "the file ends inside a list, so it is cut short"
              : Text.quote(token) + " stands where GML has a key");
    }
    return token;
  }

  /** The value of the key just read, or none if it is a list, which is then open. */
  Optional<String> value(String key) throws IOException {
    String token = next();
    if (token.isEmpty() || token.equals("]")) {
      throw refusal("the key " + Text.quote(key) + " has no value");
    }
    return token.equals("[")
        ? Optional.empty()
        : Optional.of(token.startsWith("\"") ? decoded(token.substring(1)) : token);
  }

  /** A text without the character entities of HTML that the writers of graphs use. */
  static String decoded(String text) {
    return ENTITY.matcher(text).replaceAll(found -> Matcher.quoteReplacement(character(found)));
  }

  private static String character(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED.getOrDefault(entity.group(3), "");
    }
    boolean decimal = entity.group(1) != null;
    return Character.toString(Integer.parseInt(entity.group(decimal ? 1 : 2), decimal ? 10 : 16));
  }

  /** A bracket, a word, a string with its opening quote alone, or "" after the last. */
  private String next() throws IOException {
    while (at == line.text().length() || RowSplitter.isBlank(peek()) || peek() == '#') {
      if (at < line.text().length() && peek() != '#') {
        at++;
      } else if (!advance()) {
        return "";
      }
    }
    int start = at++;
    char first = line.text().charAt(start);
    if (first == '"') {
      return string();
    }
    while (first != '['
        && first != ']'
        && at < line.text().length()
        && !RowSplitter.isBlank(peek())
        && "[]\"".indexOf(peek()) < 0) {
      at++;
    }
    return line.text().substring(start, at);
  }

  private String string() throws IOException {
    Line opening = line;
    StringBuilder text = new StringBuilder("\"");
    while (true) {
      int close = line.text().indexOf('"', at);
      text.append(line.text(), at, close < 0 ? line.text().length() : close);
      if (close >= 0) {
        at = close + 1;
        // GML has no escapes, but some programs write \" all the same.
        if (text.charAt(text.length() - 1) != '\\' || line.text().indexOf('"', at) < 0) {
          return text.toString();
        }
        text.setCharAt(text.length() - 1, '"');
      } else if (text.append('\n').length() > MAX_STRING || !advance()) {
        throw opening.refusal("a quote is not closed");
      }
    }
  }

  private boolean advance() throws IOException {
    Line next = in.next();
    line = next == null ? new Line(line.number(), "") : next;
    at = 0;
    return next != null;
  }

  private char peek() {
    return line.text().charAt(at);
  }
}
