package trifree.compare.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import trifree.core.internal.text.Markup;

/** One SVG drawing, which stands alone as a file and fits into a page. */
final class Canvas {
  /** In a column of 85 mm, letters of 12 pixels are then 7 points high. */
  static final double WIDTH = 400;

  static final double LINE = 15;

  private final Markup body = new Markup();
  private final List<String> engines;

  /** A drawing about some of a page's engines. */
  Canvas(List<String> engines) {
    this.engines = engines;
  }

  /** At least the width of a text in DejaVu Sans of 12 pixels, the widest of the usual fonts. */
  static double width(String text) {
    return text.codePoints().mapToDouble(Canvas::width).sum();
  }

  private static double width(int c) {
    if (c > 127 || "mwMW@%".indexOf(c) >= 0) {
      return c > 0x2000 ? 16 : 12.5;
    }
    boolean small = Character.isLowerCase(c) || Character.isDigit(c);
    return " ,.:;'|!()fijlrt-".indexOf(c) >= 0 ? 5 : small ? 7.7 : 10.1;
  }

  /** A text in lines that fit a width, broken after a comma or a space where it can be. */
  static List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (width(line + Character.toString(c)) > room) {
        int cut = Math.max(line.lastIndexOf(","), line.lastIndexOf(" ")) + 1;
        cut = cut > line.length() / 2 ? cut : line.length();
        lines.add(line.substring(0, cut));
        line.delete(0, cut);
      }
      line.appendCodePoint(c);
    }
    lines.add(line.toString());
    return lines;
  }

  /** Draws a legend at the top, each engine's name followed by a text, and returns its bottom. */
  double legend(List<String> shown, String suffix, boolean withLines) {
    double reach = withLines ? 10 : 0;
    double x = 14;
    double y = 18;
    for (String engine : shown) {
      List<String> lines = wrap(engine + suffix, WIDTH - 36 - 2 * reach);
      double needed = lines.size() > 1 ? WIDTH : 22 + 2 * reach + width(lines.get(0));
      if (x > 14 && x + needed > WIDTH) {
        x = 14;
        y += LINE + 3;
      }
      if (withLines) {
        curve(engine, List.of(new double[] {x - 6, y - 4}, new double[] {x + 26, y - 4}));
      }
      mark(engine, true, x + reach, y - 4, engine);
      text(x + 10 + 2 * reach, y, "start", lines);
      x += needed + 6;
      y += LINE * (lines.size() - 1);
    }
    return y + 18;
  }

  void text(double x, double y, String anchor, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      text(x, y + LINE * i, anchor, lines.get(i));
    }
  }

  void text(double x, double y, String anchor, String line) {
    body.line("<text x='{}' y='{}' text-anchor='{}'>{}</text>", x, y, anchor, line);
  }

  /** Writes centred lines in which whatever follows a ^ is raised, as in 3^n. */
  void formula(double x, double y, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String raised =
          Markup.escape(lines.get(i))
              .replaceAll(
                  "\\^(\\w+)([^^]*)",
                  "<tspan dy='-4' font-size='10'>$1</tspan><tspan dy='4'>$2</tspan>");
      body.raw(Markup.fill("<text x='{}' y='{}' text-anchor='middle'>", x, y + LINE * i).strip())
          .raw(raised)
          .raw("</text>\n");
    }
  }

  /** Writes upwards along the left edge, centred on a height. */
  void sideways(double y, List<String> lines) {
    body.raw("<g transform='rotate(-90)'>\n");
    text(-y, LINE + 1, "middle", lines);
    body.raw("</g>\n");
  }

  void grid(double x1, double y1, double x2, double y2) {
    line(x1, y1, x2, y2, "#e2e6ea");
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    body.line("<line x1='{}' y1='{}' x2='{}' y2='{}' stroke='{}'/>", x1, y1, x2, y2, colour);
  }

  /** Joins some places, each an x and a y. */
  void curve(String engine, List<double[]> places) {
    EngineStyle look = EngineStyle.of(engine, engines);
    body.line(
        "<polyline points='{}' fill='none' stroke='{}' stroke-width='1.5'"
            + " stroke-dasharray='{}'/>",
        places.stream()
            .map(at -> Markup.fill("{},{}", at[0], at[1]).strip())
            .collect(Collectors.joining(" ")),
        look.colour(),
        look.dashes());
  }

  /** Draws an interval between two heights. */
  void bar(String engine, double x, double low, double high) {
    stroke(engine, Markup.fill("M{} {}h6m-3 0V{}m-3 0h6", x - 3, low, high));
  }

  /** Draws an arrow up from a mark. */
  void arrow(String engine, double x, double y) {
    stroke(engine, Markup.fill("M{} {}v-13m-3 4l3-4 3 4", x, y));
  }

  private void stroke(String engine, String path) {
    body.line(
        "<path d='{}' fill='none' stroke='{}'/>",
        path.strip(),
        EngineStyle.of(engine, engines).colour());
  }

  /** Draws an engine's mark, with a text to show when it is pointed at. */
  void mark(String engine, boolean filled, double x, double y, String title) {
    EngineStyle look = EngineStyle.of(engine, engines);
    body.line(
        "<path d='M{} {}{}' fill='{}' stroke='{}' stroke-width='1.3'><title>{}</title></path>",
        x,
        y,
        look.shape(),
        filled ? look.colour() : "#fff",
        look.colour(),
        title);
  }

  /** Draws a mark that is no engine's. */
  void cross(double x, double y, String title) {
    body.line(
        "<path d='M{} {}m-4-4l8 8m0-8l-8 8' stroke='#3a4450'><title>{}</title></path>",
        x,
        y,
        title);
  }

  /** The drawing, with some notes under it. */
  String svg(double bottom, String title, List<String> notes) {
    List<String> lines = notes.stream().flatMap(note -> wrap(note, WIDTH - 16).stream()).toList();
    text(8, bottom + 10, "start", lines);
    double height = bottom + LINE * lines.size();
    return Markup.fill(
            "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' viewBox='0 0 {} {}'"
                + " role='img' aria-label='{}' font-family='sans-serif' font-size='12'"
                + " fill='#3a4450'><rect width='100%' height='100%' fill='#fff'/>",
            WIDTH, height, WIDTH, height, title)
        + body
        + "</svg>\n";
  }
}
