package trifree.cli.internal.input;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trifree.core.BadInputException;
import trifree.core.DegreeSequence;
import trifree.core.Family;
import trifree.core.Query;

/** The options that say which graphs are meant. */
public final class KindOptions {
  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "triangle-free (the default), bipartite or all.")
  @Nullable String family;

  @Option(
      names = "--clique-free",
      paramLabel = "R",
      description = "Forbid cliques of R vertices in place of triangles.")
  @Nullable Integer clique;

  @Option(names = "--girth", paramLabel = "G", description = "No cycle shorter than G.")
  @Nullable Integer girth;

  @Option(names = "--connected", description = "Connected graphs only.")
  boolean connected;

  /** A query of this kind, whose degrees are still to be set. */
  public Query query() {
    Query query =
        Query.of(DegreeSequence.of(0))
            .withFamily(
                Values.choice(
                    "--family", family == null ? "triangle-free" : family, Family.values()))
            .withConnected(connected);
    if (clique != null && family != null) {
      throw new BadInputException("--family does not go with --clique-free");
    }
    query = clique == null ? query : query.withCliqueFree(clique);
    // Options narrow each other, so a family that was asked for is not widened.
    return girth == null || (girth == 3 && family != null) ? query : query.withGirth(girth);
  }
}
