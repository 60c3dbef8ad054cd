package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trifree.core.BadInputException;
import trifree.formats.internal.rows.Format;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.Reading;

/**
 * The Graph Modelling Language: keys, each with a number, a string or a list in brackets. The
 * importer of JGraphT 1.5.2 is not used, since it refuses what NetworkX, igraph and Gephi write,
 * such as the weight 1e+20 or an id in quotes, and drops an edge that lacks an end.
 */
public final class Gml extends Format {
  private static final Pattern START =
      Pattern.compile(
          "(?s)\\h*(Creator|Version|graph|\\[)(\\W.*)?|\\h*([A-Za-z_]\\w*\\h+([\"\\[].*|[-+.\\d]+)|])\\h*");
  private static final Pattern GRAPH = Pattern.compile("(^|\\s)graph\\s*+\\[\\s*+([A-Za-z\\]#]|$)");
  private static final Set<String> KEPT =
      Set.of("id", "label", "name", "bipartite", "type", "source", "target");

  public Gml() {
    super("a GML file", Reading.GML, Reading.EDGES, Reading.TWO_MODE);
  }

  @Override
  public boolean shows(Sign sign, Input in) throws IOException {
    if (sign != Sign.BANNER) {
      return false;
    }
    List<Line> rows = in.rowsAhead(0, 50, row -> START.matcher(row.text()).matches());
    return !rows.isEmpty()
        && START.matcher(rows.get(0).text()).matches()
        && GRAPH.matcher(rows.stream().map(Line::text).collect(Collectors.joining("\n"))).find();
  }

  @Override
  public void read(Input in) throws IOException {
    GmlTokens tokens = new GmlTokens(in);
    int graphs = 0;
    for (String key = tokens.key(0); !key.isEmpty(); key = tokens.key(0)) {
      long line = tokens.line();
      if (tokens.value(key).isPresent()) {
        continue;
      }
      if (key.equals("graph")) {
        graph(tokens).report(noun, graphs++ == 0 ? 0 : line, in);
      } else {
        list(tokens, 1);
      }
    }
    if (graphs == 0) {
      throw new BadInputException("it has no list called graph, as a GML file must");
    }
  }

  private static DeclaredGraph graph(GmlTokens tokens) throws IOException {
    DeclaredGraph graph = new DeclaredGraph();
    for (String key = tokens.key(1); !key.isEmpty(); key = tokens.key(1)) {
      long line = tokens.line();
      Optional<String> value = tokens.value(key);
      Map<String, String> list = value.isPresent() ? Map.of() : list(tokens, 2);
      if (key.equals("node")) {
        graph.declare(
            line,
            list.getOrDefault("id", ""),
            list.getOrDefault("label", list.getOrDefault("name", "")),
            list.getOrDefault("bipartite", list.getOrDefault("type", "")));
      } else if (key.equals("edge")) {
        graph.add(line, list.getOrDefault("source", ""), list.getOrDefault("target", ""));
      } else if (key.equals("directed") && value.equals(Optional.of("1"))) {
        graph.setDirected();
      }
    }
    return graph;
  }

  /** The values that matter in a list that has been opened, without those of the lists in it. */
  private static Map<String, String> list(GmlTokens tokens, int depth) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (String key = tokens.key(depth); !key.isEmpty(); key = tokens.key(depth)) {
      Optional<String> value = tokens.value(key);
      if (value.isPresent()) {
        if (KEPT.contains(key)) {
          values.putIfAbsent(key, value.get());
        }
      } else if (depth == 2 && (key.equals("node") || key.equals("edge"))) {
        throw tokens.refusal("a " + key + " starts inside another list; a ] is missing");
      } else {
        list(tokens, depth + 1);
      }
    }
    return values;
  }
}
