package trifree.formats.internal.rows;

import java.io.IOException;
import java.util.List;
import trifree.core.BadInputException;

/** A kind of file: its name, a test that a file shows itself as one, and its reader. */
public abstract class Format {
  /**
   * How a file shows its format, from the surest way down. This order alone ranks the formats, so
   * none asks whether a file shows another.
   */
  public enum Sign {
    /** A line that only this format has. */
    BANNER,
    /** A way of writing that only this format has. */
    SYNTAX,
    /** A header or a comment that names the two ends of edges. */
    ENDS,
    /** A layout of the whole file, such as that of a console's table. */
    LAYOUT,
    /** A header of degrees and their counts, over rows that can be nothing else. */
    COUNTS,
    /** Any other header or comment that speaks of the columns. */
    HEADER,
    /** A header that calls each row a sequence. */
    ROWS,
    /** What the rows hold. */
    SHAPE
  }

  /** What a file of this format is, such as "an edge list". */
  public final String noun;

  /** The values of {@code --read-as} that it serves. The first is its own. */
  public final List<Reading> readings;

  protected Format(String noun, Reading... readings) {
    this.noun = noun;
    this.readings = List.of(readings);
  }

  /**
   * Whether a file has a sign of this format. It takes no line, and looks no further than needed.
   */
  public boolean shows(Sign sign, Input in) throws IOException {
    return false;
  }

  /** Reads the file from its first line. */
  public abstract void read(Input in) throws IOException;

  /** Reads the ends of its edges as numbers from 0, if it fixes such numbers. */
  public int[] ends(Input in) throws IOException {
    throw new BadInputException(
        "it is "
            + noun
            + ", whose vertices may have names or count from 1; give an edge list that counts from"
            + " 0");
  }
}
