package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;

/**
 * A network of Pajek: {@code *Vertices N}, then sections of edges, arcs, lists or a matrix. With
 * {@code *Vertices N K} it is two-mode, and its first K vertices are the left side. A project file
 * may hold several networks, and partitions and vectors, which are passed over.
 */
public final class Pajek extends Format {
  private static final Pattern START = Pattern.compile("(?i)\\h*\\*(vertices|network)\\b.*");

  private static final Pattern PART =
      Pattern.compile(
          "(?i)\\h*\\*(vertices|network|partition|vector|permutation|cluster|hierarchy)\\b.*");

  public Pajek() {
    super("a Pajek network", Reading.PAJEK, Reading.EDGES, Reading.TWO_MODE);
  }

  @Override
  public boolean shows(Sign sign, Input in) {
    return sign == Sign.BANNER && in.opening(START).isPresent();
  }

  @Override
  public void read(Input in) throws IOException {
    if (in.opening(START).isEmpty()) {
      throw new BadInputException("it does not start with *Vertices, as a Pajek network does");
    }
    PajekNetwork network = null;
    boolean foreign = false;
    long graphs = 0;
    for (Line row = in.takeOpening(PART); row != null; row = in.next()) {
      String text = row.text().strip();
      if (in.isFiller(row) || text.startsWith("/*")) {
        continue;
      }
      String section =
          text.startsWith("*") ? text.split("[\\h:,;]", 2)[0].toLowerCase(Locale.ROOT) : "";
      if (PART.matcher(text).matches() && !section.equals("*vertices")) {
        foreign = !section.equals("*network");
        if (foreign) {
          in.passOver(row, "the start of a section that is no network");
        }
      } else if (!foreign && section.equals("*vertices")) {
        if (network != null) {
          network.report(noun, in);
        }
        network = new PajekNetwork(row, graphs++ == 0);
      } else if (!foreign) {
        if (network == null) {
          throw row.refusal(Text.quote(text) + " comes before *Vertices");
        } else if (section.isEmpty()) {
          network.add(row, in);
        } else {
          network.open(section, row);
        }
      }
    }
    if (network == null) {
      throw new BadInputException("it has no *Vertices, as a Pajek network must");
    }
    network.report(noun, in);
  }
}
