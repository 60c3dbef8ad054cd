package trifree.decide.internal.refute;

import java.util.List;

/** Either a vertex of one class has at least so many neighbours in another, or it has fewer. */
public record Split(int from, int to, int least) {
  /**
   * One of the two cases. It has settled the pairs between two classes. Each of them is the split's
   * own, or else a new last class that was cut from it.
   */
  public record Branch(Case known, int vertex, int set) {}

  /** The split that a line of a certificate names. */
  public static Split read(Case known, List<String> words) {
    return new Split(
        known.named(words.get(1)), known.named(words.get(2)), Integer.parseInt(words.get(3)));
  }

  /** The line in a certificate. */
  public String line(Case known) {
    return "split " + known.name(from) + " " + known.name(to) + " " + least;
  }

  /**
   * The case that a vertex has so many neighbours, or else the case that it has fewer. Where one
   * case is that it has none or all, that case is about every vertex of its class.
   */
  public Branch assume(Case known, boolean reached) {
    Case next = known.withRoomForSplit();
    int others = known.others(from, to);
    boolean aboutAll = least == 1 ? !reached : reached && least == others && from != to;
    int vertex = aboutAll ? from : next.detach(from, 1);
    int set = aboutAll ? to : next.detach(to, reached ? least : others - least + 1);
    next.decide(vertex, set, reached);
    return new Branch(next, vertex, set);
  }
}
