package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import trifree.core.internal.printout.Transcript;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** A graph of the DIMACS challenges: a line {@code p edge N M}, then edges counted from 1. */
public final class Dimacs extends Format {
  private static final Pattern PROBLEM =
      Pattern.compile("p\\h+(?!cnf|wcnf)[a-z]+\\h+\\d+\\h+\\d+\\h*");

  public Dimacs() {
    super("a DIMACS graph", Reading.EDGES);
  }

  @Override
  public boolean shows(Sign sign, Input in) {
    return sign == Sign.BANNER && in.opening(PROBLEM).isPresent();
  }

  @Override
  public void read(Input in) throws IOException {
    Line problem = in.opening(PROBLEM).orElseThrow();
    for (Line row = in.next(); row != null && !row.equals(problem); row = in.next()) {
      if (!row.text().startsWith("c") && !in.isFiller(row)) {
        in.passOver(row, "a title");
      }
    }
    List<String> size = Transcript.words(problem.text());
    long order = problem.number(size, 2, 1, Long.MAX_VALUE);
    Input.requireOrder(order);
    long stated = problem.number(size, 3, 0, Long.MAX_VALUE);
    DegreeTally tally = new DegreeTally();
    long found = 0;
    for (Line row = in.nextRow(); row != null; row = in.nextRow()) {
      char kind = row.text().strip().charAt(0);
      if ("ndvx".indexOf(kind) >= 0) {
        in.noteOnce(row, "passed over the lines that start with " + kind + ", which are no edges");
      } else if (kind != 'c') {
        List<String> words = Transcript.words(row.text());
        int at = kind == 'e' || kind == 'a' ? 1 : 0;
        tally.add(
            (int) row.number(words, at, 1, order) - 1,
            (int) row.number(words, at + 1, 1, order) - 1);
        found++;
        if (words.size() > at + 2) {
          in.noteOnce(row, EdgeRows.FURTHER);
        }
      }
    }
    // Published files count an edge once or twice, and list it once or twice.
    if (found != stated && found != 2 * stated && 2 * found != stated) {
      throw problem.miscount(stated, found, "entries");
    }
    if (found < stated) {
      in.out.note(
          problem.number(),
          "it states twice as many edges as follow; if the file is cut short, so is the graph");
    }
    tally.expectMirrors();
    tally.report(noun, NamedDegrees.fromOne((int) order), 0, 0, in);
  }
}
