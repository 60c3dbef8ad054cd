package trifree.compare.internal.plot;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import trifree.core.internal.text.Text;

/** Time against the number of vertices, in panels that share one logarithmic scale. */
public record GrowthPlot(List<String> engines, List<Panel> panels, List<String> notes) {
  private static final double RISE = 190;
  private static final double GAP = 14;
  private static final double INSET = 12;
  private static final int LONGEST_TITLE = 40;

  /** A time at a size, with the ends of its interval. */
  public record Mark(int order, Point point, double low, double high) {
    boolean isBoundAt(Mark other) {
      return !point.solved()
          && !other.point.solved()
          && point.seconds() <= 1.1 * other.point.seconds();
    }
  }

  /** The marks of one family from left to right, and whether lines join an engine's. */
  public record Panel(String title, boolean joined, List<Mark> marks) {}

  public String svg() {
    Canvas canvas = new Canvas(engines);
    List<Mark> all = panels.stream().flatMap(panel -> panel.marks.stream()).toList();
    TimeAxis axis =
        TimeAxis.over(all.stream().flatMapToDouble(GrowthPlot::extent).summaryStatistics());
    int columns = Math.min(2, panels.size());
    double left = 10 + TimeAxis.LABEL;
    double span = (Canvas.WIDTH - 8 - left - GAP * (columns - 1)) / columns;
    double y = canvas.legend(engines, "", true) - 6;
    for (int first = 0; first < panels.size(); first += columns) {
      List<Panel> row = panels.subList(first, Math.min(first + columns, panels.size()));
      double top =
          y
              + 4
              + Canvas.LINE
                  * row.stream().mapToInt(panel -> title(panel, span).size()).max().orElse(1);
      for (int i = 0; i < row.size(); i++) {
        Frame frame = new Frame(left + i * (span + GAP), span, top, axis);
        axis.upwards(canvas, frame.left, span, top, top + RISE, i == 0);
        canvas.formula(frame.left + span / 2, y + 10, title(row.get(i), span));
        draw(canvas, row.get(i), frame);
      }
      canvas.sideways(top + RISE / 2, List.of("time"));
      y = top + RISE + 46;
    }
    List<String> lines = new ArrayList<>(notes);
    if (all.stream().anyMatch(mark -> !mark.point.solved())) {
      lines.add(0, "A hollow mark with an arrow is a lower bound.");
    }
    if (all.stream().anyMatch(mark -> mark.low < mark.high)) {
      lines.add(0, "A bar is a 95% interval.");
    }
    return canvas.svg(y - 2, "Time against the number of vertices", lines);
  }

  /**
   * The times that must be in the frame, with room for an arrow. An interval of two runs can span
   * many powers of ten, so a very wide one is cut off.
   */
  private static DoubleStream extent(Mark mark) {
    double seconds = mark.point.seconds();
    return DoubleStream.of(
        Math.max(mark.low, seconds / 2),
        mark.point.solved() ? Math.min(mark.high, 2 * seconds) : 2 * seconds);
  }

  private static List<String> title(Panel panel, double span) {
    String title = panel.title.length() > LONGEST_TITLE ? Text.shorten(panel.title) : panel.title;
    return Canvas.wrap(title, span + GAP);
  }

  /** Where a panel lies. */
  private record Frame(double left, double span, double top, TimeAxis axis) {
    double y(double seconds) {
      return top + RISE * (1 - Math.max(0, Math.min(1, axis.share(seconds))));
    }

    double x(int order, IntSummaryStatistics orders) {
      int range = orders.getMax() - orders.getMin();
      double share = range == 0 ? 0.5 : (order - orders.getMin()) / (double) range;
      return left + INSET + (span - 2 * INSET) * share;
    }
  }

  private void draw(Canvas canvas, Panel panel, Frame frame) {
    IntSummaryStatistics orders = panel.marks.stream().mapToInt(Mark::order).summaryStatistics();
    double bottom = frame.top + RISE;
    double free = Double.NEGATIVE_INFINITY;
    for (int order : panel.marks.stream().map(Mark::order).distinct().toList()) {
      double x = frame.x(order, orders);
      double half = Canvas.width(Text.grouped(order)) / 2 + 2;
      canvas.grid(x, frame.top, x, bottom);
      if (x - half >= free) {
        canvas.text(x, bottom + 16, "middle", Text.grouped(order));
        free = x + half;
      }
    }
    canvas.text(frame.left + frame.span / 2, bottom + 32, "middle", "vertices");
    for (String engine : panel.joined ? engines : List.<String>of()) {
      List<Mark> own =
          panel.marks.stream().filter(mark -> mark.point.engine().equals(engine)).toList();
      // A line from one bound to the next would look like a time that has stopped growing.
      int end = own.size();
      while (end > 1 && own.get(end - 1).isBoundAt(own.get(end - 2))) {
        end--;
      }
      canvas.curve(
          engine, own.stream().limit(end).map(mark -> place(mark, frame, orders)).toList());
    }
    for (Mark mark : panel.marks) {
      double[] at = place(mark, frame, orders);
      String engine = mark.point.engine();
      if (!mark.point.solved()) {
        canvas.arrow(engine, at[0], at[1]);
      } else if (mark.low < mark.high) {
        canvas.bar(engine, at[0], frame.y(mark.low), frame.y(mark.high));
      }
      canvas.mark(engine, mark.point.solved(), at[0], at[1], mark.point.toString());
    }
  }

  /** A nudge keeps engines that were stopped at one limit from hiding each other. */
  private double[] place(Mark mark, Frame frame, IntSummaryStatistics orders) {
    double nudge = 20 * ((engines.indexOf(mark.point.engine()) + 0.5) / engines.size() - 0.5);
    double x = frame.x(mark.order, orders) + (mark.point.solved() ? 0 : nudge);
    return new double[] {x, frame.y(mark.point.seconds())};
  }
}
