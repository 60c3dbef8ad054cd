package trifree.compare.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trifree.core.internal.text.Text;

/** The three plots of some engines' times. A hollow mark is a lower bound. */
public record Plots(List<String> engines, List<Point> points, List<String> notes) {
  private static final int MAX_ROWS = 40;
  private static final int MAX_LABEL = 200;
  private static final double LABEL_WIDTH = 150;
  private static final double RIGHT = Canvas.WIDTH - 30;
  private static final double RISE = 220;

  private List<Point> of(String engine) {
    return points.stream().filter(point -> point.engine().equals(engine)).toList();
  }

  /** One row for each input, or for the slowest if there are many. */
  public String byInput() {
    Map<String, Double> slowest = new LinkedHashMap<>();
    points.forEach(point -> slowest.merge(point.input(), point.seconds(), Math::max));
    List<String> inputs =
        slowest.keySet().stream()
            .sorted(
                Comparator.comparing(
                    each -> slowest.size() > MAX_ROWS ? -slowest.getOrDefault(each, 0.0) : 0))
            .limit(MAX_ROWS)
            .toList();
    List<List<String>> labels =
        inputs.stream()
            .map(
                input ->
                    Canvas.wrap(
                        input.length() > MAX_LABEL ? Text.shorten(input) : input, LABEL_WIDTH))
            .toList();
    Canvas canvas = new Canvas(engines);
    TimeAxis axis = TimeAxis.over(points);
    double left =
        20
            + Math.max(
                16,
                labels.stream().flatMap(List::stream).mapToDouble(Canvas::width).max().orElse(0));
    double top = canvas.legend(engines, "", false);
    double bottom = top + labels.stream().mapToDouble(Plots::rowHeight).sum();
    axis.across(canvas, left, RIGHT - left, top, bottom);
    for (int row = 0; row < inputs.size(); row++) {
      List<String> label = labels.get(row);
      double y = top + rowHeight(label) / 2;
      top += rowHeight(label);
      canvas.grid(left, y, RIGHT, y);
      canvas.text(left - 12, y + 4 - Canvas.LINE * (label.size() - 1) / 2, "end", label);
      for (Point point : points) {
        if (point.input().equals(inputs.get(row))) {
          // The nudge keeps engines with equal times from hiding each other.
          double nudge = (engines.indexOf(point.engine()) + 0.5) / engines.size() - 0.5;
          double x = left + (RIGHT - left) * axis.share(point.seconds());
          canvas.mark(point.engine(), point.solved(), x, y + 12 * nudge, point.toString());
        }
      }
    }
    String title =
        slowest.size() > MAX_ROWS ? "time on the " + MAX_ROWS + " slowest inputs" : "time";
    canvas.text((left + RIGHT) / 2, bottom + 36, "middle", title);
    return canvas.svg(bottom + 46, "The time of each engine on each input", notes);
  }

  private static double rowHeight(List<String> label) {
    return 8 + Canvas.LINE * label.size();
  }

  /** For each engine, the times of the inputs that it solved, in rising order. */
  public String cactus() {
    Canvas canvas = new Canvas(engines);
    TimeAxis axis = TimeAxis.over(points.stream().filter(Point::solved).toList());
    double left = 22 + TimeAxis.LABEL;
    double top = canvas.legend(engines, "", true);
    double bottom = top + RISE;
    int inputs = Math.max(1, engines.stream().mapToInt(each -> of(each).size()).max().orElse(0));
    axis.upwards(canvas, left, RIGHT - left, top, bottom, true);
    for (int count = 0; count <= inputs; count += roundStep(inputs)) {
      double x = left + (RIGHT - left) * count / inputs;
      canvas.grid(x, top, x, bottom);
      canvas.text(x, bottom + 17, "middle", Text.grouped(count));
    }
    canvas.text(
        (left + RIGHT) / 2, bottom + 36, "middle", "inputs solved, of " + Text.grouped(inputs));
    canvas.sideways(top + RISE / 2, List.of("time for each input"));
    for (String engine : engines) {
      List<Point> solved =
          of(engine).stream()
              .filter(Point::solved)
              .sorted(Comparator.comparingDouble(Point::seconds))
              .toList();
      List<double[]> curve = new ArrayList<>();
      for (int i = 0; i < solved.size(); i++) {
        double x = left + (RIGHT - left) * (i + 1) / inputs;
        double y = bottom - RISE * axis.share(solved.get(i).seconds());
        curve.add(new double[] {x, y});
        if ((solved.size() - 1 - i) % (1 + inputs / 30) == 0) {
          canvas.mark(engine, true, x, y, solved.get(i).toString());
        }
      }
      canvas.curve(engine, curve);
    }
    return canvas.svg(bottom + 46, "How many inputs each engine solves within each time", notes);
  }

  /** The least of 1, 2, 5, 10, 20 and so on that cuts a number into at most six steps. */
  private static int roundStep(int number) {
    int step = 1;
    for (int i = 0; number > 6L * step; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : 2 * step;
    }
    return step;
  }

  /** One mark for each input, at the two engines' times and in the look of the faster. */
  public String scatter(String across, String upwards) {
    Canvas canvas = new Canvas(engines);
    List<String> both = List.of(across, upwards);
    TimeAxis axis =
        TimeAxis.over(points.stream().filter(point -> both.contains(point.engine())).toList());
    List<String> side = Canvas.wrap("time of " + upwards, RISE);
    double left = 7 + Canvas.LINE * side.size() + TimeAxis.LABEL;
    double span = RIGHT - left;
    double top = canvas.legend(both, " is faster", false);
    double bottom = top + span;
    axis.across(canvas, left, span, top, bottom);
    axis.upwards(canvas, left, span, top, bottom, true);
    canvas.line(left, bottom, RIGHT, top, "#8a94a0");
    List<String> under = Canvas.wrap("time of " + across, span);
    canvas.text(left + span / 2, bottom + 36, "middle", under);
    canvas.sideways(top + span / 2, side);
    Map<String, Point> others = new HashMap<>();
    of(upwards).forEach(point -> others.put(point.input(), point));
    Set<List<Object>> drawn = new HashSet<>();
    for (Point one : of(across)) {
      Point other = others.get(one.input());
      if (other != null) {
        double x = left + span * axis.share(one.seconds());
        double y = bottom - span * axis.share(other.seconds());
        boolean solved = one.solved() && other.solved();
        boolean firstWins =
            one.solved() == other.solved() ? one.seconds() <= other.seconds() : one.solved();
        String title = one + "; " + upwards + ": " + other.time();
        // Of the marks that would hide each other, one is enough.
        if (!drawn.add(List.of(Math.round(x / 3), Math.round(y / 3), solved, firstWins))) {
          continue;
        }
        if (one.solved() || other.solved()) {
          canvas.mark(firstWins ? across : upwards, solved, x, y, title);
        } else {
          canvas.cross(x, y, title);
        }
      }
    }
    return canvas.svg(
        bottom + 31 + Canvas.LINE * under.size(), across + " against " + upwards, notes);
  }
}
