package trifree.formats.internal.networks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.NamedDegrees;
import trifree.formats.internal.rows.Reading;

/** A graph whose file declares each vertex with an id, before or after the edges that name it. */
final class DeclaredGraph {
  /**
   * A vertex as it is declared.
   *
   * @param side the attribute that NetworkX calls bipartite and igraph calls type, or ""
   */
  private record Vertex(int index, String id, String name, String side) {}

  private final DegreeTally tally = new DegreeTally();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Long> undeclared = new LinkedHashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();
  private boolean directed;

  void declare(long line, String id, String name, String side) {
    boolean known = indices.containsKey(id);
    int index = index(line, id);
    if (undeclared.remove(id) == null && known) {
      throw Line.refusal(line, "the node " + Text.quote(id) + " is declared twice");
    }
    vertices.add(new Vertex(index, id, name.isEmpty() ? id : name, side.toLowerCase(Locale.ROOT)));
  }

  void add(long line, String source, String target) {
    if (source.isEmpty() || target.isEmpty()) {
      throw Line.refusal(line, "an edge lacks its source or its target");
    }
    tally.add(index(line, source), index(line, target));
  }

  void setDirected() {
    directed = true;
  }

  private int index(long line, String id) {
    if (id.isEmpty()) {
      throw Line.refusal(line, "a node has no id");
    }
    if (indices.putIfAbsent(id, indices.size()) == null) {
      Input.requireOrder(indices.size());
      undeclared.put(id, line);
    }
    return Objects.requireNonNull(indices.get(id));
  }

  /** Hands over its degrees. Only {@code --read-as two-mode} makes sides of the attribute. */
  void report(String format, long line, Input in) {
    undeclared.forEach(
        (id, at) -> {
          throw Line.refusal(at, "an edge names " + Text.quote(id) + ", which is no node");
        });
    if (vertices.isEmpty()) {
      throw new BadInputException("its graph has no node");
    }
    BitSet right = new BitSet();
    vertices.forEach(vertex -> right.set(vertex.index, vertex.side.matches("1(\\.0)?|true")));
    boolean sided =
        vertices.stream().allMatch(vertex -> vertex.side.matches("[01](\\.0)?|true|false"))
            && !right.isEmpty()
            && right.cardinality() < vertices.size()
            && tally.crosses(right);
    boolean twoMode = in.reading == Reading.TWO_MODE;
    if (twoMode && !sided) {
      throw new BadInputException(
          "for two sides, each node needs the attribute bipartite or type, and each edge must join"
              + " its values 0 and 1");
    }
    if (twoMode) {
      vertices.sort(Comparator.comparing(vertex -> right.get(vertex.index)));
    }
    Consumer<String> notes = in.notes(line);
    DegreeSequence degrees =
        tally.degrees(
            format + (directed ? ", without its directions" : ""),
            vertices.stream().mapToInt(Vertex::index).toArray(),
            twoMode ? vertices.size() - right.cardinality() : 0,
            notes);
    if (sided && !twoMode) {
      notes.accept("its nodes are marked as two sides; to keep those, say --read-as two-mode");
    }
    List<String> names = vertices.stream().map(Vertex::name).toList();
    in.out.sequence(
        line,
        new NamedDegrees(
            degrees, NamedDegrees.apart(names, degrees.leftSide(), v -> vertices.get(v).id)));
  }
}
