package trifree.formats.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two small graphs, each written as many programs write them. A ~ stands for a line end. */
final class SampleFiles {
  /** The path ash, birch, elm, with the leaves fir and oak on elm, and the isolated vertex yew. */
  static final String TREE = "1,2,3,1^2,0";

  /** The matrix 1101, 1010, 0100. */
  static final String TWO_SIDES = "3,2,1 / 2^2,1^2";

  static final List<String> TREES = List.of("ash", "birch", "elm", "fir", "oak", "yew");
  static final List<String> PLANTS_AND_INSECTS =
      List.of("aster", "clover", "iris", "bee", "fly", "moth", "wasp");

  private static final List<String> ADJACENCY =
      List.of("010000", "101000", "010110", "001000", "001000", "000000");
  private static final List<String> INCIDENCE = List.of("1101", "1010", "0100");
  private static final List<String> VISITS = List.of("4102", "7030", "0500");

  private SampleFiles() {}

  /** Rows under a head. The start of a row is a format for its name and its number from 1 and 0. */
  private static String matrix(
      List<String> rows, String head, String start, String entry, String between, String end) {
    List<String> names = rows.size() == TREES.size() ? TREES : PLANTS_AND_INSECTS;
    return head
        + IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    Stream.of(rows.get(i).split(""))
                        .map(entry::formatted)
                        .collect(
                            Collectors.joining(
                                between, start.formatted(names.get(i), i + 1, i), end)))
            .collect(Collectors.joining("~", "", "~"));
  }

  private static Stream<String> files(String... texts) {
    return Stream.of(texts).map(text -> text.replace('~', '\n'));
  }

  static Stream<String> namedTrees() {
    String quoted = "\"ash\",\"birch\",\"elm\",\"fir\",\"oak\",\"yew\"~";
    String bare = quoted.replace("\"", "");
    String vertices =
        "*Vertices 6~1 \"ash\" 0.1 0.2 0.5~2 \"birch\"~3 elm ic Red~4 \"fir\"~5 \"oak\"~6 \"yew\"~";
    return files(
        matrix(ADJACENCY, "\"\"," + quoted, "\"%s\",", "%s", ",", ""),
        matrix(ADJACENCY, "\"\"," + quoted, "\"%2$s\",", "%s", ",", ""),
        matrix(ADJACENCY, quoted.replace(',', ' '), "\"%s\" ", "%s", " ", ""),
        matrix(ADJACENCY, bare.replace(',', '\t'), "%s\t", "%s", "\t", ""),
        matrix(ADJACENCY, bare, "", "%s", ",", ""),
        matrix(ADJACENCY, "Trees of 2024,,,,,,~~," + bare, "%s,", "%s.0", ",", ""),
        matrix(ADJACENCY, "name," + bare, "%s,", "%s", ",", ",,"),
        matrix(ADJACENCY, ";" + bare.replace(',', ';'), "%s;", "%s,0", ";", ""),
        matrix(ADJACENCY, "       " + bare.replace(",", "  "), "%-6s ", "%s.0", "  ", ""),
        matrix(ADJACENCY, "", "%s ", "%s.0", " ", ""),
        matrix(ADJACENCY, "," + bare, "%s,", "%s", ",", "").replace("0", ""),
        matrix(ADJACENCY, "," + bare, "%s,", "%s", ",", "")
            .replace("0", "False")
            .replace("1", "True"),
        matrix(ADJACENCY, "," + bare, "%s,", "%s", ",", "").replace("~ash,0", "~ash,NA"),
        ",yew,oak,fir,elm,birch,ash~ash,0,0,0,0,3,0~birch,0,0,0,2,0,3~elm,0,1,1,0,2,0~fir,0,0,0,1,0,0~oak,0,0,0,1,0,0~yew,0,0,0,0,0,0~",
        "#make.py~# GMT Mon Mar  3 10:00:00 2025~# ~ash birch~birch elm~elm fir oak~fir~oak~yew~",
        "ash: birch~birch: ash, elm~elm: birch, fir, oak~fir: elm~oak: elm~yew:~",
        vertices + "*Edges~1 2 1.5~2 3 1 c Blue~3 4~5 3~",
        "% made by Pajek~*Network trees.net~"
            + vertices
            + "*Arcs :1 \"likes\"~1 2~2 1~*Arcs~*Edges~2 3~*Arcslist~3 4 -5~",
        vertices.toLowerCase(Locale.ROOT)
            + "*edgeslist~2 1 3~3 4 5~~*Partition kind~*Vertices 6~1~1~2~2~1~1~",
        matrix(ADJACENCY, vertices + "*Matrix~", " ", "%s", " ", ""),
        gml(
            "graph [~  directed 0~",
            "  node [~    id %2$s~    label \"%1$s\"~  ]~",
            "  edge [~    source %s~    target %s~    weight 1.E+20~  ]~"),
        gml(
            "Creator \"igraph version 0.10.2 Mon Mar  3 10:00:00 2025\"~Version 1~graph~[~",
            "  node~  [~    id %2$s~    name \"%1$s\"~  ]~",
            "edge [ source %s target %s weight -Inf ]~"),
        gml(
            "graph~[~  Creator Gephi~",
            "node [ id \"n%2$s\" label \"%1$s\" graphics [ id 9 fill \"#FF0000\" ] ]~",
            "edge [ id 0 source \"n%s\" target \"n%s\" note \"two~lines ]\" ]~"),
        graphMl("", "<node id=\"%s\"/>~", "<edge source=\"%3$s\" target=\"%4$s\"/>~"),
        graphMl(
            "<key id=\"v_name\" for=\"node\" attr.name=\"name\" attr.type=\"string\"/>~",
            "<node id=\"n%2$s\"><data key=\"v_name\">%1$s</data></node>~",
            "<edge source=\"n%s\" target=\"n%s\"><data key=\"w\">1</data></edge>~"),
        graphMl(
                "<key attr.name=\"label\" for=\"node\" id=\"label\"><default/></key>~",
                "<node id=\"%2$s\">~<data key=\"label\"><![CDATA[%1$s]]></data>~</node>~",
                "<edge id=\"e\" source=\"%s\" target=\"%s\"/>~")
            .replace("<graphml", "<!DOCTYPE graphml SYSTEM \"graphml.dtd\">~<graphml"),
        graphMl(
            "<key for=\"node\" id=\"d6\" yfiles.type=\"nodegraphics\"/>~",
            "<node id=\"n%2$s\"><data key=\"d6\"><y:ShapeNode><y:Geometry"
                + " x=\"1\"/>~<y:NodeLabel>%1$s<y:LabelModel/>~</y:NodeLabel></y:ShapeNode></data></node>~",
            "<edge source=\"n%s\" target=\"n%s\"/>~"),
        "name,degree~ash,1~birch,2~elm,3~fir,1~oak,1~yew,0~",
        "DegreeView({'ash': 1, 'birch': 2, 'elm': 3, 'fir': 1, 'oak': 1, 'yew': 0})");
  }

  private static String parts(String node, String edge) {
    return IntStream.range(0, 6)
            .mapToObj(v -> node.formatted(TREES.get(v), v))
            .collect(Collectors.joining())
        + IntStream.range(1, 5)
            .mapToObj(
                v ->
                    edge.formatted(
                        Math.min(v - 1, 2), v, TREES.get(Math.min(v - 1, 2)), TREES.get(v)))
            .collect(Collectors.joining());
  }

  private static String gml(String head, String node, String edge) {
    return head + parts(node, edge) + "]~";
  }

  private static String graphMl(String keys, String node, String edge) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>~<graphml"
        + " xmlns=\"http://graphml.graphdrawing.org/xmlns\">~"
        + (keys
            + "<graph edgedefault=\"undirected\">~"
            + parts(node, edge)
            + "</graph>~</graphml>~");
  }

  static Stream<String> otherTrees() {
    return files(
        matrix(ADJACENCY, "", "", "%s", " ", ""),
        matrix(ADJACENCY, "", "", "%s", "", ""),
        matrix(ADJACENCY, "6~", "", "%s", "\t", "\t"),
        matrix(ADJACENCY, "Adjacency matrix~6 6~", "", "%s", ", ", ""),
        matrix(ADJACENCY, "# made by savetxt~", "", "%s.000000000000000000e+00", " ", ""),
        matrix(ADJACENCY, "[", " [", "%s.", " ", "]").replace("[ [", "[["),
        matrix(ADJACENCY, "array([", " [", "%s", ", ", "],")
            .replace("[ [", "[[")
            .replaceFirst(",~$", "])"),
        matrix(ADJACENCY, "     [,1] [,2] [,3] [,4] [,5] [,6]~", "[%2$s,]    ", "%s", "    ", ""),
        matrix(
            ADJACENCY,
            "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\"~",
            "\"%2$s\",",
            "%s",
            ",",
            ""),
        matrix(ADJACENCY, "\"V1\" \"V2\" \"V3\" \"V4\" \"V5\" \"V6\"~", "\"%2$s\" ", "%s", " ", ""),
        matrix(ADJACENCY, "\"1\" \"2\" \"3\" \"4\" \"5\" \"6\"~", "\"%2$s\" ", "%s", " ", ""),
        matrix(ADJACENCY, "V1,V2,V3,V4,V5,V6~", "", "%s", ",", ""),
        matrix(ADJACENCY, ",0,1,2,3,4,5~", "%3$s,", "%s", ",", ""),
        matrix(ADJACENCY, "0,1,2,3,4,5~", "", "%s", ",", ""),
        matrix(ADJACENCY, "id,1,2,3,4,5,6~", "%2$s,", "%s", ",", ""),
        matrix(ADJACENCY, "0,1,2,3,4,5,6~", "%2$s,", "%s", ",", ""),
        matrix(ADJACENCY, "a,b,c,d,e,f~", "", "%s", ",", ""),
        matrix(ADJACENCY, ",Node1,Node2,Node3,Node4,Node5,Node6~", "Node%2$s,", "%s", ",", ""),
        matrix(ADJACENCY, ",d1,d2,d3,d4,d5,d6~", "d%2$s,", "%s", ",", ""),
        "1: 2~2: 1 3~3: 2 4 5~4: 3~5: 3~6:~",
        "~Graph 1, order 6.~  0 : 1;~  1 : 0 2;~  2 : 1 3 4;~  3 : 2;~  4 : 2;~  5 : ;~",
        "#~# GMT Mon Mar  3 10:00:00 2025~# tree~0 1~1 2~2 3 4~3~4~5~",
        "*Vertices 6~*Edges 4~1 2~2 3~3 4~3 5~",
        "% sym unweighted~% 4 6 6~1 2~2 3~3 4~3 5~",
        "%\tasym  positive~%5 6 6~1 2 3~2 1 1~2 3 1~3 4 1~3 5 1~",
        "% sym dynamic~% 8 6 6~6 1 -1 9~1 6 1 2~1 2 1 1~2 3 1 3~3 4 1 4~4 3 -1 5~3 4 +1 6~3 5 1 7~",
        "# Nodes: 6 Edges: 4~0 1~1 2~2 3~2 4~",
        "# Nodes: 6 Edges: 4~10 20~20 30~30 40~30 50~",
        "# 6 vertices, 4 edges~source,target~a,b~b,c~c,d~c,e~",
        "6 6 4~1 2~2 3~3 4~3 5~",
        "%%MatrixMarket matrix coordinate real general~6 6 8~1 2 .5~2 1 .5~3 2 1~2 3 1~4 3 -1~3 4"
            + " -1~5 3 1~3 5 1~");
  }

  static Stream<String> namedSides() {
    return files(
        matrix(VISITS, ",bee,fly,moth,wasp~", "%s,", "%s", ",", ""),
        matrix(VISITS, "\"bee\" \"fly\" \"moth\" \"wasp\"~", "\"%s\" ", "%s", " ", ""),
        matrix(VISITS, "Plant\tbee\tfly\tmoth\twasp~", "%s\t", "%s", "\t", ""),
        matrix(VISITS, "| | bee | fly | moth | wasp |~|-|-|-|-|-|~", "| %s | ", "%s", " | ", " |"),
        "plant,bee,fly,moth,wasp,All~aster,4,1,,2,7~clover,7,,3,,10~iris,,5,,,5~All,11,6,3,2,22~",
        matrix(INCIDENCE, "\"\";\"bee\";\"fly\";\"moth\";\"wasp\"~", "\"%s\";", "%s", ";", "")
            + "Total;2;2;1;1~",
        "*Vertices 7 3~1 aster~2 clover~3 iris~4 bee~5 fly~6 moth~7 wasp~*Edges~1 4~1 5~7 1~2 4~2"
            + " 6~3 5~");
  }

  static Stream<String> otherSides() {
    String sums = "4 3~2 3~2 2 1 1~3 2 1~";
    return files(
        matrix(INCIDENCE, "", "", "%s", ",", ""),
        matrix(INCIDENCE, "3 4~", "", "%s", " ", ""),
        matrix(INCIDENCE, "", "", "%s.000000000000000000e+00", " ", ""),
        matrix(VISITS, "bee,fly,moth,wasp~", "", "%s", ",", ""),
        matrix(VISITS, ",a,b,c,d~", "%s,", "%s", ",", ""),
        matrix(VISITS, ",0,1,2,3~", "%3$s,", "%s", ",", ""),
        matrix(VISITS, "\"\",\"V1\",\"V2\",\"V3\",\"V4\"~", "\"%2$s\",", "%s", ",", ""),
        matrix(INCIDENCE, "*Vertices 7 3~*Matrix~", "", "%s", " ", ""),
        sums + "1 2~1 3~2 0~1 0~1 2 4~1 3 0~2 0 0~",
        sums + "1\t2\t~1\t3\t~2~1~1 2 4~1 3~2~",
        "%  bip   unweighted~% 6 3 4~1 1~1 2~1 4~2 1~2 3~3 2~",
        "%bip\tunweighted~1 1~1 2~1 4~2 1~2 3~3 2~");
  }

  static Stream<String> all() {
    return Stream.of(namedTrees(), otherTrees(), namedSides(), otherSides())
        .flatMap(files -> files);
  }
}
