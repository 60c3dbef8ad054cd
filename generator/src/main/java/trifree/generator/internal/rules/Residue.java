package trifree.generator.internal.rules;

/**
 * The number of zeros that the Havel–Hakimi reduction leaves is at most the independence number of
 * every realization (Favaron, Mahéo and Saclé, 1991). Of the complement, it bounds the clique
 * number.
 */
final class Residue implements Rule {
  @Override
  public Finding check(Profile d, int clique) {
    // One step on the complement is, on d itself, to join a vertex of least degree to those of
    // greatest degree. The complement is all zeros once d is complete. That takes time O(m log n).
    SortedResiduals rest = new SortedResiduals(d.toArray());
    while (rest.smallest() < rest.size() - 1) {
      int degree = rest.smallest();
      rest.removeSmallest();
      rest.lowerLargest(degree, vertex -> {});
    }
    int residue = rest.size();
    return new Finding(
        "residue",
        residue >= clique,
        () ->
            "the complementary sequence has residue "
                + residue
                + ", so every realization has a clique of "
                + residue
                + " vertices");
  }
}
