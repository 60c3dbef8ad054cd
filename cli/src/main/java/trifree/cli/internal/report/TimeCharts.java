package trifree.cli.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trifree.core.internal.text.Markup;

/** Charts of engines' times on a logarithmic scale. Each engine has its own colour and shape. */
public final class TimeCharts {
  private static final int TICK_WIDTH = 48;
  private static final int MAX_ROWS = 40;
  private static final double WIDTH = 460;
  private static final double TOP = 46;
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#55606e");
  private static final List<String> SHAPES =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-3.5-3.5h7v7h-7z",
          "m0-5l4.5 8h-9z",
          "m0-5l5 5-5 5-5-5z",
          "m0 5l4.5-8h-9z");

  private record Point(String input, String engine, double seconds, boolean finished) {}

  private final List<Point> points = new ArrayList<>();
  private final List<String> engines = new ArrayList<>();
  private int low = Integer.MAX_VALUE;
  private int high = Integer.MIN_VALUE;

  /** Adds a time, which is a lower bound if the engine did not finish. */
  public void add(String input, String engine, double seconds, boolean finished) {
    double shown = Math.max(seconds, 1e-6);
    points.add(new Point(input, engine, shown, finished));
    if (!engines.contains(engine)) {
      engines.add(engine);
    }
    low = Math.min(low, (int) Math.floor(Math.log10(shown)));
    high = Math.max(high, (int) Math.floor(Math.log10(shown)) + 1);
  }

  /** Both charts, as a piece of a page. */
  String html(String title) {
    return points.isEmpty()
        ? ""
        : "<div class='charts'><section>"
            + Markup.fill("<h2>{}: time for each input</h2>", title)
            + byInput()
            + "</section><section>"
            + Markup.fill("<h2>{}: cactus plot</h2>", title)
            + cactus()
            + "</section></div>\n";
  }

  private double share(double seconds) {
    return (Math.log10(seconds) - low) / (high - low);
  }

  private String byInput() {
    Map<String, Double> slowest = new LinkedHashMap<>();
    points.forEach(point -> slowest.merge(point.input(), point.seconds(), Math::max));
    List<String> rows =
        slowest.size() <= MAX_ROWS
            ? List.copyOf(slowest.keySet())
            : slowest.keySet().stream()
                .sorted(Comparator.comparing(slowest::get).reversed())
                .limit(MAX_ROWS)
                .toList();
    double left = 20 + 6.6 * Math.min(22, rows.stream().mapToInt(String::length).max().orElse(0));
    double span = WIDTH - left - 24;
    double bottom = TOP + 20.0 * rows.size();
    StringBuilder svg =
        open(
            bottom + 24,
            rows.size() < slowest.size()
                ? "The " + MAX_ROWS + " slowest inputs. A hollow mark is a lower bound."
                : "Further left is faster. A hollow mark is a lower bound.");
    for (int power = low; power <= high; power++) {
      double x = left + span * (power - low) / (high - low);
      svg.append(grid(x, TOP, x, bottom));
      if ((power - low) % (int) Math.ceil(TICK_WIDTH * (high - low) / span) == 0) {
        svg.append(label(x, bottom + 16, "middle", tick(power)));
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      String input = rows.get(row);
      double y = TOP + 10 + 20.0 * row;
      svg.append(grid(left, y, left + span, y))
          .append(
              label(
                  left - 10,
                  y + 4,
                  "end",
                  input.length() > 22 ? input.substring(0, 21) + "…" : input));
      points.stream()
          .filter(point -> point.input().equals(input))
          .forEach(
              point ->
                  svg.append(mark(point, left + span * share(point.seconds()), y + nudge(point))));
    }
    return svg.append("</svg>").toString();
  }

  /** Keeps engines with equal times from hiding each other. */
  private double nudge(Point point) {
    return 10.0 * (engines.indexOf(point.engine()) - (engines.size() - 1) / 2.0) / engines.size();
  }

  private String cactus() {
    double left = 56;
    double span = WIDTH - left - 20;
    double rise = 240;
    long inputs = points.stream().filter(point -> point.engine().equals(engines.get(0))).count();
    StringBuilder svg =
        open(TOP + rise + 42, "How many inputs finish within each time. Lower is faster.");
    for (int power = low; power <= high; power++) {
      double y = TOP + rise - rise * (power - low) / (high - low);
      svg.append(grid(left, y, left + span, y)).append(label(left - 6, y + 4, "end", tick(power)));
    }
    for (long count = 0; count <= inputs; count += (inputs + 7) / 8) {
      svg.append(
          label(
              left + span * (double) count / (double) inputs,
              TOP + rise + 17,
              "middle",
              Long.toString(count)));
    }
    svg.append(label(left + span / 2, TOP + rise + 35, "middle", "inputs finished"));
    for (String engine : engines) {
      List<Point> solved =
          points.stream()
              .filter(point -> point.engine().equals(engine) && point.finished())
              .sorted(Comparator.comparingDouble(Point::seconds))
              .toList();
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < solved.size(); i++) {
        double x = left + span * (i + 1) / (double) inputs;
        double y = TOP + rise - rise * share(solved.get(i).seconds());
        line.append(Markup.fill("{},{} ", x, y).stripTrailing()).append(' ');
        svg.append(
            (solved.size() - 1 - i) % (1 + inputs / 30) == 0 ? mark(solved.get(i), x, y) : "");
      }
      svg.append(
          Markup.fill(
              "<polyline points='{}' fill='none' stroke='{}' stroke-width='1.5'/>",
              line,
              colour(engine)));
    }
    return svg.append("</svg>").toString();
  }

  private StringBuilder open(double height, String caption) {
    StringBuilder svg =
        new StringBuilder(
            Markup.fill(
                "<p class='note'>{}</p><svg viewBox='0 0 {} {}' role='img' aria-label='{}'"
                    + " font-size='12' fill='#3a4450'>",
                caption,
                WIDTH,
                height,
                caption));
    for (int i = 0; i < engines.size(); i++) {
      int row = i / 5;
      double x = 10 + 88.0 * (i % 5);
      svg.append(mark(new Point("", engines.get(i), 0, true), x, 14 + 17.0 * row))
          .append(label(x + 10, 18 + 17.0 * row, "start", engines.get(i)));
    }
    return svg;
  }

  private String colour(String engine) {
    return COLOURS.get(engines.indexOf(engine) % COLOURS.size());
  }

  private String mark(Point point, double x, double y) {
    String colour = colour(point.engine());
    return Markup.fill(
        "<path d='M{} {}{}' fill='{}' stroke='{}' stroke-width='1.3'><title>{}</title></path>",
        x,
        y,
        SHAPES.get(engines.indexOf(point.engine()) % SHAPES.size()),
        point.finished() ? colour : "#fff",
        colour,
        point.input().isEmpty()
            ? point.engine()
            : point.engine()
                + " on "
                + point.input()
                + ": "
                + Cell.time(point.seconds(), !point.finished()).text());
  }

  private static String tick(int power) {
    return power < -3
        ? Math.round(Math.pow(10, power + 6)) + " µs"
        : Cell.time(Math.pow(10, power), false).text();
  }

  private static String grid(double x1, double y1, double x2, double y2) {
    return Markup.fill("<line x1='{}' y1='{}' x2='{}' y2='{}' stroke='#e2e6ea'/>", x1, y1, x2, y2);
  }

  private static String label(double x, double y, String anchor, String text) {
    return Markup.fill("<text x='{}' y='{}' text-anchor='{}'>{}</text>", x, y, anchor, text);
  }
}
