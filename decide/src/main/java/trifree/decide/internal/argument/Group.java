package trifree.decide.internal.argument;

/** Some vertices of one degree, under the name that the reader knows them by. */
record Group(String name, int degree, int size) {
  /** One of them, as the subject of a sentence. */
  String vertex() {
    return size == 1 ? "the vertex of " + name : "a vertex of " + name;
  }
}
