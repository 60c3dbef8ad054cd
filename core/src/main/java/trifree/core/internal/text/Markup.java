package trifree.core.internal.text;

/** Builds XML, HTML and SVG, in which text stays text. */
public final class Markup {
  private final StringBuilder written = new StringBuilder();

  /** Adds a line, as {@link #fill} makes it. */
  public Markup line(String template, Object... values) {
    return raw(fill(template, values));
  }

  /** Adds what is markup already. */
  public Markup raw(String markup) {
    written.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return written.toString();
  }

  /**
   * The text, safe between tags and inside quotes. What XML cannot hold becomes a question mark.
   */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"'\n\r\t".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else {
        boolean illegal = c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
        safe.appendCodePoint(illegal ? '?' : c);
      }
    }
    return safe.toString();
  }

  /** Fills each {@code {}} of a template with the next value, escaped. */
  public static String fill(String template, Object... values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("{}", from);
      text.append(template, from, at)
          .append(
              value instanceof Double number
                  ? Double.toString(Math.round(number * 10) / 10.0)
                  : escape(value.toString()));
      from = at + 2;
    }
    return text.append(template, from, template.length()).append('\n').toString();
  }
}
