package trifree.formats.internal.networks;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.rows.Input;
import trifree.formats.internal.rows.Line;
import trifree.formats.internal.rows.RowSplitter;

/**
 * Reads GraphML with the JDK's streaming parser, which is loaded only here. The importers of
 * JGraphT 1.5.2 are not used: one refuses yEd's groups, and the other loses yEd's labels and drops
 * hyperedges without a word.
 */
final class GraphMlReader {
  private static final Pattern MADE_UP_ID = Pattern.compile("n?\\d++(::n\\d++)*+");

  private final Input in;
  private final String noun;
  private final XmlText text;

  /** The attribute's name for the id of each key. */
  private final Map<String, String> keys = new HashMap<>();

  private int depth;
  private boolean nested;

  GraphMlReader(Input in, String noun) {
    this.in = in;
    this.noun = noun;
    text = new XmlText(in);
  }

  void read() throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // From Java 24 on, these count even escapes such as &amp;. No entity can be declared here, and
    // the depth has a limit of its own.
    for (String limit :
        List.of(
            "totalEntitySizeLimit",
            "maxGeneralEntitySizeLimit",
            "entityExpansionLimit",
            "entityReplacementLimit",
            "maxElementDepth")) {
      factory.setProperty("jdk.xml." + limit, 0);
    }
    factory.setProperty("jdk.xml.elementAttributeLimit", 10_000);
    try {
      document(factory.createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      long line = text.line(e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
      String start = Text.oneLine(cause.substring(0, Math.min(200, cause.length())));
      throw Line.refusal(line, "it is not well-formed XML: " + start);
    }
  }

  private void document(XMLStreamReader xml) throws XMLStreamException {
    String root = nextChild(xml, null) ? name(xml) : "";
    if (!root.equals("graphml")) {
      String what = root.equals("gexf") ? "GEXF" : "XML with the root " + Text.quote(root);
      throw new BadInputException(
          "this is " + what + ", which is not read; save the graph as GraphML");
    }
    // A graph is answered only once the file is known to be whole.
    Map<DeclaredGraph, Long> graphs = new LinkedHashMap<>();
    while (nextChild(xml, null)) {
      if (name(xml).equals("graph")) {
        DeclaredGraph graph = new DeclaredGraph();
        graphs.put(graph, graphs.isEmpty() ? 0 : line(xml));
        graph(xml, graph);
      } else {
        if (name(xml).equals("key")) {
          String name = attribute(xml, "attr.name");
          keys.put(attribute(xml, "id"), name.isEmpty() ? attribute(xml, "id") : name);
        }
        skip(xml);
      }
    }
    while (xml.hasNext()) {
      xml.next();
    }
    if (graphs.isEmpty()) {
      throw new BadInputException("it holds no graph");
    }
    if (nested) {
      in.note("a node that holds a graph is read as one more vertex of the whole");
    }
    graphs.forEach((graph, line) -> graph.report(noun, line, in));
  }

  private void graph(XMLStreamReader xml, DeclaredGraph graph) throws XMLStreamException {
    if (attribute(xml, "edgedefault").equals("directed")) {
      graph.setDirected();
    }
    Line start = new Line(line(xml), "");
    Map<String, String> stated =
        Map.of("node", attribute(xml, "parse.nodes"), "edge", attribute(xml, "parse.edges"));
    Map<String, Long> found = new HashMap<>();
    while (nextChild(xml, null)) {
      found.merge(name(xml), 1L, Long::sum);
      switch (name(xml)) {
        case "node" -> node(xml, graph);
        case "edge" -> {
          graph.add(line(xml), attribute(xml, "source"), attribute(xml, "target"));
          skip(xml);
        }
        case "hyperedge", "locator" ->
            throw Line.refusal(line(xml), "a " + name(xml) + " is not read");
        default -> skip(xml);
      }
    }
    for (String element : List.of("node", "edge")) {
      long count = found.getOrDefault(element, 0L);
      long wanted = RowSplitter.integer(stated.getOrDefault(element, "")).orElse(count);
      if (wanted != count && !nested) {
        throw start.miscount(wanted, count, element + "s");
      }
    }
  }

  private void node(XMLStreamReader xml, DeclaredGraph graph) throws XMLStreamException {
    long line = line(xml);
    String id = attribute(xml, "id");
    Map<String, String> data = new HashMap<>();
    while (nextChild(xml, null)) {
      if (name(xml).equals("graph")) {
        nested = true;
        graph(xml, graph);
        continue;
      }
      String key = attribute(xml, "key");
      String value = content(xml, data);
      if (!value.isEmpty()) {
        data.putIfAbsent(keys.getOrDefault(key, key).toLowerCase(Locale.ROOT), value);
      }
    }
    // NetworkX puts the name in the id. Other programs number their ids, and keep the name as data.
    String name = data.getOrDefault("name", data.getOrDefault("label", ""));
    graph.declare(
        line,
        id,
        MADE_UP_ID.matcher(id).matches() ? name : id,
        data.getOrDefault("bipartite", data.getOrDefault("type", "")));
  }

  /** Passes to the end of the element that is open. */
  private void skip(XMLStreamReader xml) throws XMLStreamException {
    while (nextChild(xml, null)) {
      skip(xml);
    }
  }

  /** The text of the element that is open. A label of yEd's inside it goes into the data. */
  private String content(XMLStreamReader xml, Map<String, String> data) throws XMLStreamException {
    StringBuilder own = new StringBuilder();
    while (nextChild(xml, own)) {
      boolean label = name(xml).equals("NodeLabel") || name(xml).equals("Label.Text");
      String inner = content(xml, data);
      if (label && !inner.isEmpty()) {
        data.putIfAbsent("label", inner);
      }
    }
    return own.toString().strip();
  }

  /** Opens the next element inside the one that is open, or closes that and returns false. */
  private boolean nextChild(XMLStreamReader xml, @Nullable StringBuilder own)
      throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > GmlTokens.MAX_DEPTH) {
          throw Line.refusal(
              line(xml), "its elements are nested deeper than the limit of " + GmlTokens.MAX_DEPTH);
        }
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        return false;
      } else if (own != null
          && own.length() < 100_000
          && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        own.append(xml.getText());
      }
    }
    return false;
  }

  private long line(XMLStreamReader xml) {
    return text.line(xml.getLocation().getLineNumber());
  }

  private static String name(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
