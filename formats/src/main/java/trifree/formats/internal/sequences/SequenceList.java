package trifree.formats.internal.sequences;

import java.io.IOException;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.formats.internal.networks.EdgeList;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;

/** One sequence a line. Each is handed over as it arrives, and a bad one does not stop the rest. */
public final class SequenceList extends Format {
  public SequenceList() {
    super("one sequence a line", "sequences");
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.FIT
        || (sign == Sign.HEADER
            && SequenceColumns.of(in).namesSequences()
            && !EdgeList.isAnnounced(in)
            && !DegreeList.isColumn(in));
  }

  @Override
  public void read(Input in) throws IOException {
    boolean[] any = {false};
    new SequenceRows(in, false) {
      @Override
      void degrees(Line row, DegreeSequence degrees) {
        any[0] = true;
        in.out.sequence(row.number(), degrees);
      }

      @Override
      void error(Line row, String cause) {
        any[0] = true;
        in.out.error(row.number(), cause);
      }
    }.read();
    if (!any[0]) {
      throw new BadInputException("it holds no sequence");
    }
  }
}
