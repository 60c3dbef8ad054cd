package trifree.core;

/** Receives a stream of graphs, one call at a time. */
@FunctionalInterface
public interface GraphSink {
  /** Takes a graph, and returns whether more are wanted. */
  boolean accept(Graph graph);
}
