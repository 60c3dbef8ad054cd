package trifree.formats.internal.sequences;

import java.io.IOException;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** One sequence a line. Each is handed over as it arrives, and a bad one does not stop the rest. */
public final class SequenceList extends Format {
  public SequenceList() {
    super("one sequence a line", Reading.SEQUENCES);
  }

  /** Whether the first line has an exponent, or is sorted degrees as no other format starts. */
  public static boolean startsPlainly(Input in) {
    Line first = in.preamble().first().orElse(null);
    if (first == null || in.preamble().length() > 0 || !first.text().matches("[\\d,^ /]++")) {
      return false;
    }
    DegreeSequence degrees = first.asSequence().orElse(null);
    return degrees != null
        && (first.text().contains("^")
            || (degrees.order() > 4 && SequenceDoubt.isPlain(degrees.toArray())));
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.ROWS && SequenceColumns.of(in).namesSequences();
  }

  @Override
  public void read(Input in) throws IOException {
    Rows rows = new Rows(in);
    rows.read();
    if (rows.all == 0) {
      throw new BadInputException("it holds no sequence");
    }
    if (rows.doubtful > 1 && 2 * rows.doubtful > rows.all) {
      in.note(
          "each row was read as a sequence, but most are not graphical; if they are something else,"
              + " say what with --read-as");
    }
  }

  private static final class Rows extends SequenceRows {
    long all;

    /** How many rows were bare numbers that no graph has as its degrees. */
    long doubtful;

    Rows(Input in) {
      super(in, false);
    }

    @Override
    void degrees(Line row, NamedDegrees found) {
      all++;
      boolean bare =
          in.isAuto()
              && !isNamedSequence()
              && found.degrees().leftSide() == 0
              && !row.hasExponent();
      doubtful += bare && !SequenceDoubt.isGraphical(found.degrees()) ? 1 : 0;
      in.out.sequence(row.number(), found);
    }

    @Override
    void error(Line row, String cause) {
      all++;
      in.out.error(row.number(), cause);
    }
  }
}
