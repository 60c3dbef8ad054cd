package trifree.cli.internal.input;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;

/** The options that say which graphs are meant. */
public final class KindOptions {
  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "triangle-free (the default), bipartite or all.")
  String family = "triangle-free";

  @Option(
      names = "--clique-free",
      paramLabel = "R",
      description = "Forbid cliques of R vertices in place of triangles.")
  @Nullable Integer clique;

  @Option(names = "--connected", description = "Connected graphs only.")
  boolean connected;

  /** A query of this kind, whose degrees are still to be set. */
  public Query query() {
    Query query =
        Query.of(DegreeSequence.of(0))
            .withFamily(Values.choice("--family", family, Family.values()))
            .withConnected(connected);
    return clique == null ? query : query.withCliqueFree(clique);
  }
}
