package trifree.cli.internal.output;

import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** How large a graph may be in a picture. */
public final class DrawingLimit {
  public static final int MAX_ORDER = 200;

  private DrawingLimit() {}

  /** Refuses graphs that are too large to draw. */
  public static void require(int order) {
    if (order > MAX_ORDER) {
      throw new BadInputException(
          "--format svg draws at most " + MAX_ORDER + " vertices, not " + Text.grouped(order));
    }
  }
}
