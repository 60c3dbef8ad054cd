package trifree.compare.internal.plot;

import trifree.core.internal.text.Figures;
import trifree.core.internal.text.Text;

/** One engine's time on one input, which is a lower bound unless it solved the input. */
public record Point(String input, String engine, double seconds, boolean solved) {
  String time() {
    return (solved ? "" : "> ") + Figures.time(seconds);
  }

  @Override
  public String toString() {
    return engine + " on " + Text.shorten(input) + ": " + time();
  }
}
