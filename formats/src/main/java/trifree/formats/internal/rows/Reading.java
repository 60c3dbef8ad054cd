package trifree.formats.internal.rows;

import trifree.formats.internal.json.Json;

/** What the user says that a file holds: the values of {@code --read-as}. */
public enum Reading {
  AUTO,
  SEQUENCES,
  DEGREES,
  COUNTED,
  HISTOGRAM,
  EDGES,
  GRAPHS,
  ADJACENCY,
  BIADJACENCY,
  TWO_MODE,
  ADJLIST,
  ALIST,
  PAJEK,
  GML,
  GRAPHML,
  NEIGHBOURS;

  /** As it is typed. */
  public String option() {
    return "--read-as " + Json.name(this);
  }
}
