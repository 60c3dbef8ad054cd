package trifree.generator.internal.blowup;

import trifree.core.internal.bits.Bits;

/** Where the vertices are: each cell has some of one degree, at one node. An empty cell is free. */
final class Placement {
  final int[] node;
  final int[] degree;
  final int[] size;

  /** The number of vertices at each node. */
  final int[] weight = new int[Bits.WIDTH];

  private int end;

  Placement(int capacity) {
    node = new int[capacity];
    degree = new int[capacity];
    size = new int[capacity];
  }

  /** No cell from this one on has vertices. */
  int end() {
    return end;
  }

  /** The cell for a degree at a node, or else a free one that is named so, or else -1. */
  int find(int atNode, int ofDegree) {
    int free = end;
    for (int c = end - 1; c >= 0; c--) {
      if (size[c] == 0) {
        free = c;
      } else if (node[c] == atNode && degree[c] == ofDegree) {
        return c;
      }
    }
    if (free == size.length) {
      return -1;
    }
    node[free] = atNode;
    degree[free] = ofDegree;
    return free;
  }

  void add(int cell, int vertices) {
    size[cell] += vertices;
    weight[node[cell]] += vertices;
    end = Math.max(end, cell + 1);
    while (end > 0 && size[end - 1] == 0) {
      end--;
    }
  }

  /** The sum of a cell's degrees. */
  int demand(int cell) {
    return size[cell] * degree[cell];
  }

  /** The most edges that a template lets two cells have between them. */
  int capacity(int c, int e, Template template) {
    return Bits.has(template.row(node[c]), node[e])
        ? (int) Math.min((long) size[c] * size[e], Integer.MAX_VALUE)
        : 0;
  }
}
