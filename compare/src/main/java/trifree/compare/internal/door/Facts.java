package trifree.compare.internal.door;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import trifree.compare.internal.census.Published;
import trifree.compare.internal.job.Kind;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.generator.internal.door.Sequences;
import trifree.oracle.internal.graph.CanonicalForm;
import trifree.oracle.internal.graph.GraphChecker;

/** What the command line says about sequences and graphs, beside the answers of the public API. */
public final class Facts {
  private Facts() {}

  /** The first rule that rejects a query. */
  public static Optional<Decision.No> rejection(Query query) {
    return Sequences.rejection(query);
  }

  /** Refuses a length whose sequences are too many to go through. */
  public static void requireOrder(int order) {
    Sequences.requireOrder(order);
  }

  /** Visits the zero-free graphical sequences of a length, from the largest down. */
  public static void forEachSequence(int order, Consumer<DegreeSequence> visitor) {
    Sequences.forEach(order, new int[0], degrees -> visitor.accept(DegreeSequence.of(degrees)));
  }

  /** Whether a graph has no odd cycle. */
  public static boolean isBipartite(Graph graph) {
    return GraphChecker.isBipartite(graph);
  }

  /** The order of the group of the automorphisms that keep a query's sides. */
  public static BigInteger automorphisms(Query query, Graph graph, Deadline deadline) {
    return CanonicalForm.of(graph, query.degrees().leftSide(), deadline).automorphisms();
  }

  /** The OEIS sequence that the census of a kind is held against, if there is one. */
  public static Optional<String> publishedSource(Query kind) {
    return Published.source(Kind.of(kind));
  }
}
