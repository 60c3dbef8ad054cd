package trifree.compare.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import trifree.core.internal.text.Figures;

/** A logarithmic scale of seconds, from one power of ten to another. */
record TimeAxis(int low, int high) {
  /** The room for a label beside an axis, or between two under it. */
  static final double LABEL = 64;

  private static final double LEAST = 1e-6;

  /** The shortest scale that holds some times. */
  static TimeAxis over(List<Point> points) {
    return over(points.stream().mapToDouble(Point::seconds).summaryStatistics());
  }

  static TimeAxis over(DoubleSummaryStatistics times) {
    return times.getCount() == 0
        ? new TimeAxis(-3, 0)
        : new TimeAxis(
            (int) Math.floor(power(times.getMin())), (int) Math.floor(power(times.getMax())) + 1);
  }

  private static double power(double seconds) {
    return Math.log10(Math.max(seconds, LEAST));
  }

  /** How far along the scale a time lies, from 0 to 1. */
  double share(double seconds) {
    return (power(seconds) - low) / (high - low);
  }

  /** Draws it from left to right, with its labels under a box. */
  void across(Canvas canvas, double left, double span, double top, double bottom) {
    for (int power = low; power <= high; power++) {
      double x = left + span * (power - low) / (high - low);
      canvas.grid(x, top, x, bottom);
      if ((power - low) % (int) Math.ceil(LABEL * (high - low) / span) == 0) {
        canvas.text(x, bottom + 17, "middle", label(power));
      }
    }
  }

  /** Draws it upwards, with or without labels to the left of a box. */
  void upwards(
      Canvas canvas, double left, double span, double top, double bottom, boolean labeled) {
    for (int power = low; power <= high; power++) {
      double y = bottom - (bottom - top) * (power - low) / (high - low);
      canvas.grid(left, y, left + span, y);
      if (labeled) {
        canvas.text(left - 8, y + 4, "end", label(power));
      }
    }
  }

  private static String label(int power) {
    return power < -3
        ? Math.round(Math.pow(10, power + 6)) + " µs"
        : Figures.time(Math.pow(10, power));
  }
}
