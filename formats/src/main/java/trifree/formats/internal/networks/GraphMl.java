package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.regex.Pattern;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Reading;

/** GraphML, as NetworkX, igraph, Gephi and yEd write it. Any other XML is refused by its root. */
public final class GraphMl extends Format {
  private static final Pattern TAG =
      Pattern.compile("\\h*<(\\?xml|!DOCTYPE|!--|graphml|gexf|html).*");

  public GraphMl() {
    super("a GraphML file", Reading.GRAPHML, Reading.EDGES, Reading.TWO_MODE);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    return sign == Sign.BANNER
        && in.rowsAhead(0, 1).stream().anyMatch(row -> TAG.matcher(row.text()).lookingAt());
  }

  @Override
  public void read(Input in) throws IOException {
    new GraphMlReader(in, noun).read();
  }
}
