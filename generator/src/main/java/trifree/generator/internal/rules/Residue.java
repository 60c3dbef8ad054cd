package trifree.generator.internal.rules;

/**
 * The number of zeros that the Havel–Hakimi reduction leaves is at most the independence number of
 * every realization (Favaron, Mahéo and Saclé, 1991). Of the complement, it bounds the clique
 * number.
 */
final class Residue implements Rule {
  /**
   * One step on the complement is, on d itself, to join a vertex of least degree to those of
   * greatest degree. The complement is all zeros once d is complete. The degrees stay sorted, so a
   * step lowers two ranges of them, and the whole takes time O(n log² n) however many edges there
   * are.
   */
  static int ofComplement(PositiveDegrees d) {
    Descending rest = new Descending(d);
    while (rest.size > 0 && rest.at(rest.size - 1) < rest.size - 1) {
      rest.lowerLargest(rest.at(--rest.size));
    }
    return rest.size;
  }

  @Override
  public Finding check(PositiveDegrees d, int clique) {
    int residue = ofComplement(d);
    return new Finding(
        "residue",
        residue >= clique,
        () ->
            ("the complementary sequence has residue %s, so every realization has a clique of"
                    + " %s vertices")
                .formatted(residue, residue));
  }

  /** Descending numbers, as a Fenwick tree of what has been added to each tail of them. */
  private static final class Descending {
    private final PositiveDegrees start;
    private final int[] tree;
    int size;

    Descending(PositiveDegrees start) {
      this.start = start;
      size = start.order();
      tree = new int[size + 1];
    }

    int at(int index) {
      int value = start.degree(index);
      for (int i = index + 1; i > 0; i -= i & -i) {
        value += tree[i];
      }
      return value;
    }

    /** Of the run that ties for the last place it takes the end, which keeps the order. */
    void lowerLargest(int count) {
      if (count > 0) {
        int tie = at(count - 1);
        int tieStart = above(tie);
        int tieEnd = above(tie - 1);
        addFrom(0, -1);
        addFrom(tieStart, 1);
        addFrom(tieEnd - (count - tieStart), -1);
        addFrom(tieEnd, 1);
      }
    }

    private void addFrom(int index, int amount) {
      for (int i = index + 1; i < tree.length; i += i & -i) {
        tree[i] += amount;
      }
    }

    private int above(int bound) {
      int low = 0;
      int high = size;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (at(middle) > bound) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
