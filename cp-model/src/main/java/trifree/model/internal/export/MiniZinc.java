package trifree.model.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.StringJoiner;
import trifree.core.Family;
import trifree.core.Query;

/** The model in MiniZinc. Its output shows the edges alone, so each graph is printed once. */
public final class MiniZinc {
  private static final String DEGREES =
      """
      % edge[u, v] holds when u and v are adjacent. Vertices count from 0.
      array[V, V] of var bool: edge;
      constraint forall(v in V)(not edge[v, v]);
      constraint forall(u, v in V where u < v)(edge[u, v] = edge[v, u]);
      constraint forall(v in V)(sum(u in V)(edge[u, v]) = degree[v]);
      """;
  private static final String BIPARTITE =
      """
      % Every edge joins a black vertex to a white one.
      array[V] of var bool: black;
      constraint black[0];
      constraint forall(u, v in V where u < v)(edge[u, v] -> black[u] != black[v]);
      """;
  private static final String CONNECTED =
      """
      % distance[v] is the length of a shortest path from vertex 0.
      array[V] of var V: distance;
      constraint distance[0] = 0;
      constraint forall(u, v in V)(edge[u, v] -> distance[v] <= distance[u] + 1);
      constraint forall(v in V where v > 0)(exists(u in V)(edge[u, v] /\\ distance[v] = distance[u] + 1));
      """;
  private static final String SIDES =
      """
      % Every edge joins the left side to the right.
      constraint forall(u, v in V where u < v /\\ (u < left) = (v < left))(not edge[u, v]);
      """;

  private static final String GIRTH =
      """
      % near[k, t, u, v] holds when a walk of at most k steps joins u to v through vertices below t.
      % A cycle is such a path between two neighbours of its highest vertex t.
      array[1..girth - 3, V, V, V] of var bool: near;
      constraint forall(t, u, v in V)(near[1, t, u, v] = (u < t /\\ v < t /\\ edge[u, v]));
      constraint forall(k in 2..girth - 3, t, u, v in V)(near[k, t, u, v] = (u < t /\\ v < t /\\
        (near[k - 1, t, u, v] \\/ exists(w in 0..t - 1)(near[k - 1, t, u, w] /\\ edge[w, v]))));
      constraint forall(t, u, v in V where u < v /\\ v < t)(
        not (edge[u, t] /\\ edge[v, t] /\\ near[girth - 3, t, u, v]));
      """;

  private static final String SYMMETRY =
      """
      % The row of a vertex is no less than that of the next vertex of its degree.
      constraint forall(u, v in V where u < v /\\ degree[u] = degree[v]
          /\\ forall(w in u + 1..v - 1)(degree[w] != degree[u]))(
        let { set of int: W = V diff {u, v} } in forall(k in W)(
          (edge[v, k] /\\ not edge[u, k]) -> exists(j in W where j < k)(edge[u, j] /\\ not edge[v, j])));
      """;
  private static final String SOLVE =
      """
      solve :: bool_search([edge[u, v] | u, v in V where u < v], input_order, indomain_max) satisfy;
      output [join(" ", ["\\(u)-\\(v)" | u, v in V where u < v /\\ fix(edge[u, v])]), "\\n"];
      """;

  private MiniZinc() {}

  /** Writes the model of a query, with its data. */
  public static void write(Query query, boolean breakSymmetry, Writer out) throws IOException {
    out.write("% Realizations of " + query + "\n");
    out.write("set of int: V = 0.." + (query.order() - 1) + ";\n");
    out.write(
        "array[V] of int: degree = array1d(V, "
            + Arrays.toString(query.degrees().toArray())
            + ");\n");
    out.write(DEGREES);
    if (query.forbiddenClique() > 0 && query.forbiddenClique() <= query.order()) {
      out.write(noClique(query.forbiddenClique()));
    }
    out.write(query.family() == Family.BIPARTITE ? BIPARTITE : "");
    out.write(query.connected() ? CONNECTED : "");
    int left = query.degrees().leftSide();
    out.write(left > 0 ? "int: left = " + left + ";\n" + SIDES : "");
    int girth = Math.min(query.girth(), query.order() + 1);
    out.write(girth > 4 ? "int: girth = " + girth + ";\n" + GIRTH : "");
    writePairs(query.requiredEdges(), "", out);
    writePairs(query.forbiddenEdges(), "not ", out);
    if (breakSymmetry) {
      out.write(
          left == 0
              ? SYMMETRY
              : SYMMETRY.replace("where u < v ", "where u < v /\\ (u < left) = (v < left) "));
    }
    out.write(SOLVE);
  }

  private static void writePairs(int[] ends, String sign, Writer out) throws IOException {
    for (int i = 0; i < ends.length; i += 2) {
      out.write("constraint " + sign + "edge[" + ends[i] + ", " + ends[i + 1] + "];\n");
    }
  }

  private static String noClique(int size) {
    StringJoiner vertices = new StringJoiner(", ");
    StringJoiner someAbsent = new StringJoiner(" \\/ ");
    for (int j = 1; j <= size; j++) {
      vertices.add("v" + j + " in V" + (j == 1 ? "" : " where v" + (j - 1) + " < v" + j));
      for (int i = 1; i < j; i++) {
        someAbsent.add("not edge[v" + i + ", v" + j + "]");
      }
    }
    return "% No "
        + size
        + " vertices are all adjacent.\nconstraint forall("
        + vertices
        + ")(\n  "
        + someAbsent
        + ");\n";
  }
}
