package trifree.formats.internal.rows;

import trifree.formats.internal.json.Json;

/**
 * What the user says that a file holds: the values of {@code --read-as}, in the order in which a
 * refusal recommends them.
 */
public enum Reading {
  AUTO,
  NEIGHBOURS,
  EDGES,
  TWO_MODE,
  ADJLIST,
  ADJACENCY,
  BIADJACENCY,
  ALIST,
  PAJEK,
  GML,
  GRAPHML,
  GRAPHS,
  HISTOGRAM,
  DEGREES,
  COUNTED,
  SEQUENCES;

  /** As it is typed. */
  public String option() {
    return "--read-as " + Json.name(this);
  }
}
