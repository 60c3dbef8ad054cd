package trifree.generator.internal.burnside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import trifree.core.DegreeSequence;
import trifree.generator.internal.memo.Key;

/**
 * How many vertices there are of each side and positive degree, by side and then by descending
 * degree. Without sides, all are on side 0.
 */
record Population(List<Group> groups) {
  /** The vertices of one side and degree. There is at least one. */
  record Group(int side, int degree, int size) {}

  static Population of(DegreeSequence degrees) {
    List<Group> groups = new ArrayList<>();
    int[][] sizes = new int[2][degrees.order()];
    for (int v = 0; v < degrees.order(); v++) {
      sizes[degrees.leftSide() > 0 && v >= degrees.leftSide() ? 1 : 0][degrees.degree(v)]++;
    }
    for (int side = 0; side < 2; side++) {
      for (int degree = degrees.order() - 1; degree > 0; degree--) {
        if (sizes[side][degree] > 0) {
          groups.add(new Group(side, degree, sizes[side][degree]));
        }
      }
    }
    return new Population(groups);
  }

  /** The same groups with other sizes, less those that are now empty. */
  Population resized(IntUnaryOperator sizeOfGroup) {
    List<Group> resized = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      int size = sizeOfGroup.applyAsInt(i);
      if (size > 0) {
        resized.add(new Group(groups.get(i).side(), groups.get(i).degree(), size));
      }
    }
    return new Population(resized);
  }

  int size(int group) {
    return groups.get(group).size();
  }

  int order() {
    int order = 0;
    for (Group group : groups) {
      order += group.size();
    }
    return order;
  }

  /** The sum of the degrees on a side. */
  int sum(int side) {
    int sum = 0;
    for (Group group : groups) {
      sum += group.side() == side ? group.degree() * group.size() : 0;
    }
    return sum;
  }

  int[] degrees() {
    int[] degrees = new int[order()];
    int at = 0;
    for (Group group : groups) {
      Arrays.fill(degrees, at, at + group.size(), group.degree());
      at += group.size();
    }
    return degrees;
  }

  /** The key of a function of this population. */
  Key key(Key key, int tag) {
    key.start(tag);
    for (Group group : groups) {
      key.append(group.degree() | ((group.size() - 1L) << 6) | ((long) group.side() << 12), 13);
    }
    return key;
  }
}
