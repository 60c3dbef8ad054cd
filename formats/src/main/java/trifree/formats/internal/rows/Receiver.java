package trifree.formats.internal.rows;

/** Receives what a file holds. Lines count from 1, and 0 stands for the whole file. */
public interface Receiver {
  void sequence(long line, NamedDegrees found);

  /** A line of a list that could not be read. The others still are. */
  void error(long line, String message);

  void note(long line, String message);
}
