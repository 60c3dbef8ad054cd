package trifree.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trifree.core.DegreeSequence;
import trifree.formats.internal.rows.Reading;
import trifree.testdata.Peers;

/** Reads what NetworkX, igraph and NumPy write, and holds it to the degrees that they count. */
class PeerFilesTest {
  /** Debian's Python, which has the three packages. */
  private static final String PYTHON = "/usr/bin/python3";

  /** Prints a line for each file: its name, its reading, and the sorted degrees of each side. */
  private static final String SCRIPT =
      """
      import os, sys, warnings
      try:
          import igraph as ig, networkx as nx, numpy as np
      except ImportError:
          sys.exit("missing")
      warnings.simplefilter("ignore")
      os.chdir(sys.argv[1])
      count = 0
      def case(write, reading, *sides):
          global count
          count += 1
          write(str(count))
          print(count, reading, " / ".join(str(sorted(int(d) for d in side)) for side in sides), sep="|")

      for seed in range(4):
          G = nx.gnm_random_graph(9 + 7 * seed, 11 + 9 * seed, seed=seed)
          G.add_node(len(G))
          for k, (u, v) in enumerate(G.edges):
              G[u][v]["weight"] = 10.0 ** (5 * k % 41 - 20)
          degrees = [d for _, d in G.degree]
          plain = nx.relabel_nodes(G, lambda v: "tree%d" % v)
          odd = nx.relabel_nodes(G, lambda v: "Zo\\u00eb <%d> & 'co'" % v)
          for H in G, plain, odd:
              for write in nx.write_gml, nx.write_graphml, nx.write_pajek:
                  case(lambda f: write(H, f), "AUTO", degrees)
          for H in G, plain:
              case(lambda f: nx.write_adjlist(H, f), "AUTO", degrees)
              case(lambda f: nx.write_edgelist(H, f), "AUTO", filter(None, degrees))
              case(lambda f: nx.write_weighted_edgelist(H, f), "EDGES", filter(None, degrees))
          case(lambda f: nx.write_adjlist(odd, f, delimiter="\\t"), "AUTO", degrees)
          case(lambda f: nx.write_pajek(G.to_directed(), f), "AUTO", degrees)
          g = ig.Graph(len(G), list(G.edges), edge_attrs={"weight": [w for *_, w in G.edges(data="weight")]})
          g.vs["name"] = g.vs["id"] = ['a "%d"' % v for v in G]
          for write in g.write_graphml, g.write_graphmlz, g.write_pajek, g.write_adjacency:
              case(write, "AUTO", degrees)
          del g.vs["id"]
          case(g.write_gml, "AUTO", degrees)
          case(g.write_edgelist, "EDGES", filter(None, degrees))
          A = nx.to_numpy_array(G, weight=None)
          for options in {}, {"fmt": "%d", "delimiter": ","}, {"fmt": "%.1f", "delimiter": "\\t", "header": "a graph"}:
              case(lambda f: np.savetxt(f, A, **options), "AUTO", degrees)
          case(lambda f: np.savetxt(f, nx.to_numpy_array(G)), "ADJACENCY", degrees)

          M = np.random.default_rng(seed).integers(0, 2, (4 + seed, 9))
          sides = M.sum(1), M.sum(0)
          case(lambda f: np.savetxt(f, M), "AUTO", *sides)
          case(lambda f: open(f, "w").write(str(M)), "AUTO", *sides)
          case(lambda f: open(f, "w").write(repr(M)), "AUTO", *sides)
          case(lambda f: np.savetxt(f, M * 2.5), "BIADJACENCY", *sides)
          case(lambda f: np.savetxt(f, np.argwhere(M), fmt="%d"), "TWO_MODE", *(filter(None, s) for s in sides))
          b = ig.Graph.Bipartite([0] * len(M) + [1] * 9, [(int(u), int(v) + len(M)) for u, v in np.argwhere(M)])
          case(b.write_pajek, "AUTO", *sides)
          case(b.write_graphml, "TWO_MODE", *sides)
          B = nx.Graph(b.get_edgelist())
          B.add_nodes_from((v.index, {"bipartite": int(v["type"])}) for v in b.vs)
          case(lambda f: nx.write_gml(B, f), "TWO_MODE", *sides)
      """;

  @Test
  void theirFilesGiveTheirDegrees(@TempDir Path folder) throws Exception {
    assumeTrue(Files.isExecutable(Path.of(PYTHON)), "it needs " + PYTHON);
    String printed = Peers.run(SCRIPT, PYTHON, "-", folder.toString());
    assumeTrue(!printed.startsWith("missing"), "it needs NetworkX, igraph and NumPy");
    assertThat(printed).doesNotContain("Traceback").hasLineCount(140);
    for (String line : printed.lines().toList()) {
      String[] fields = line.split("\\|", -1);
      DegreeSequence read =
          Found.in(Files.readAllBytes(folder.resolve(fields[0])), Reading.valueOf(fields[1]))
              .only();
      int[] degrees = read.toArray();
      Arrays.sort(degrees, 0, read.leftSide());
      Arrays.sort(degrees, read.leftSide(), degrees.length);
      assertThat(DegreeSequence.of(degrees).withLeftSide(read.leftSide()))
          .as(line)
          .isEqualTo(DegreeSequence.parse(fields[2].replaceAll("[\\[\\]]", "")));
    }
  }
}
