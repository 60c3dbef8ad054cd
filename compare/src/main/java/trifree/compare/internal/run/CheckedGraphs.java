package trifree.compare.internal.run;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.threads.OutOfTime;
import trifree.oracle.internal.graph.CanonicalForm;
import trifree.oracle.internal.graph.Digest;
import trifree.oracle.internal.graph.Fingerprint;
import trifree.oracle.internal.graph.GraphChecker;
import trifree.oracle.internal.graph.Relabelings;

/** Takes an engine's list. Each graph is tested against the definition, and then digested. */
public final class CheckedGraphs implements GraphSink {
  private static final int POLL_EVERY = 64;

  /** Sees each valid graph. Up to isomorphism, the fingerprint is that of its class. */
  public interface Observer {
    Observer NONE = (fingerprint, graph) -> true;

    /** Whether more graphs are wanted. */
    boolean accept(Fingerprint fingerprint, Graph graph);
  }

  private final Query query;
  private final GraphChecker checker;
  private final Deadline deadline;
  private final Observer observer;
  private final BigInteger relabelings;
  private final Digest digest = new Digest();
  private final AtomicLong count = new AtomicLong();
  private BigInteger labeled = BigInteger.ZERO;
  private volatile @Nullable Reply last;
  private volatile boolean closed;

  CheckedGraphs(Query query, Deadline deadline, Observer observer) {
    this.query = query;
    this.deadline = deadline;
    this.observer = observer;
    checker = GraphChecker.of(query);
    relabelings =
        query.labeling() == Labeling.LABELED
            ? BigInteger.ONE
            : Relabelings.keepingDegrees(query.degrees());
  }

  @Override
  public boolean accept(Graph graph) {
    if (closed || (count() % POLL_EVERY == 0 && deadline.passed())) {
      throw new OutOfTime();
    }
    if (last == null) {
      Optional<String> flaw = checker.fault(graph, deadline);
      if (flaw.isPresent()) {
        last = new Reply.WrongGraph(graph, flaw.get());
      } else if (!observer.accept(add(graph), graph)) {
        last = new Reply.Count(BigInteger.valueOf(count()));
      }
    }
    return last == null;
  }

  private Fingerprint add(Graph graph) {
    Graph form = graph;
    if (query.labeling() != Labeling.LABELED) {
      CanonicalForm canonical = CanonicalForm.of(graph, query.degrees().leftSide(), deadline);
      form = canonical.graph();
      labeled = labeled.add(relabelings.divide(canonical.automorphisms()));
    }
    Fingerprint fingerprint = Fingerprint.of(form);
    digest.add(fingerprint);
    count.lazySet(count() + 1);
    return fingerprint;
  }

  /**
   * Ends the list. What the engine did after we had declined more does not count, nor does its own
   * word on how many it gave. If it comes back with another graph, it is unwound.
   */
  Reply end(Reply reply) {
    closed = true;
    Reply declined = last;
    return declined != null
        ? declined
        : reply.finished() ? new Reply.Count(BigInteger.valueOf(count())) : reply;
  }

  /** Whether no graph was declined. */
  boolean isWhole() {
    return last == null;
  }

  public long count() {
    return count.get();
  }

  public Digest digest() {
    return digest;
  }

  /** The number of labeled graphs in the classes. */
  public BigInteger labeled() {
    return labeled;
  }
}
