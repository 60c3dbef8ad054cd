package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.neighbours;

import java.util.ArrayList;
import java.util.List;
import trifree.decide.internal.argument.KnownPairs.Pairs;

/** Either a vertex of the group a has at least so many neighbours in the group b, or it has not. */
record Split(int a, int b, int least) {
  /** The split that a line of a certificate names. */
  static Split read(KnownPairs known, List<String> words) {
    return new Split(
        known.decode(words.get(1)), known.decode(words.get(2)), Integer.parseInt(words.get(3)));
  }

  static List<Split> all(KnownPairs known) {
    List<Split> all = new ArrayList<>();
    for (int a = 0; a < known.count(); a++) {
      for (int b = 0; b < known.count(); b++) {
        int most = known.open(a, b) ? Math.min(known.others(a, b), known.group(a).degree()) : 0;
        for (int least = 1; least <= most; least++) {
          all.add(new Split(a, b, least));
        }
      }
    }
    return all;
  }

  String line(KnownPairs known) {
    return "split " + known.code(a) + " " + known.code(b) + " " + least;
  }

  /** One of the two cases. Its first step states it, under a label such as "1.2". */
  KnownPairs assume(KnownPairs known, boolean reached, String label) {
    KnownPairs next = known.copy();
    int others = known.others(a, b);
    boolean none = least == 1 && !reached;
    boolean all = least > 1 && least == others && reached && a != b;
    int vertex = none || all ? a : next.carve(a, 1);
    Group rest = next.group(a);
    int set = none || all ? b : next.carve(b, reached ? least : others - least + 1);
    List<String> naming = new ArrayList<>();
    if (vertex != a) {
      naming.add(
          "Let %s hold just that vertex, and %s the other %s of %s."
              .formatted(
                  next.group(vertex).name(),
                  rest.name(),
                  rest.size() == 1 ? "one" : rest.size(),
                  known.group(a).name()));
    }
    if (set != b) {
      naming.add(
          "Let %s hold %s of its %s in %s, and %s the other %s."
              .formatted(
                  next.group(set).name(),
                  next.group(set).size(),
                  reached ? "neighbours" : "non-neighbours",
                  (a == b ? rest : known.group(b)).name(),
                  next.group(b).name(),
                  next.group(b).size() == 1 ? "one" : next.group(b).size()));
    }
    boolean independent = known.clique == 3 && reached && next.open(set, set);
    if (independent) {
      naming.add(
          "No edge lies within " + next.group(set).name() + ", as it would close a triangle.");
    }
    Step step =
        next.assume(
            new Step(
                List.of(),
                Step.PLAIN,
                numbers ->
                    ("Case "
                            + label
                            + ": "
                            + claim(known, reached)
                            + ". "
                            + String.join(" ", naming))
                        .strip()));
    next.settle(vertex, set, reached ? Pairs.EDGES : Pairs.NO_EDGES, step);
    if (independent) {
      next.settle(set, set, Pairs.NO_EDGES, step);
    }
    return next;
  }

  private String claim(KnownPairs known, boolean reached) {
    Group from = known.group(a);
    String to = known.group(b).name();
    int others = known.others(a, b);
    String some = (from.size() == 1 ? "the" : "some") + " vertex of " + from.name();
    if (least == 1) {
      return reached
          ? some + " has a neighbour in " + to
          : a == b ? "no edge lies within " + to : "no edge joins " + from.name() + " to " + to;
    }
    if (least == others && a != b) {
      return reached
          ? some.replace("some", "every") + " is joined to all of " + to
          : some + " is not joined to all of " + to;
    }
    return reached
        ? some + " has at least " + neighbours(least) + " in " + to
        : "%s has at most %s in %s, and so at least %s non-%s there%s"
            .formatted(
                some,
                neighbours(least - 1),
                to,
                others - least + 1,
                others == least ? "neighbour" : "neighbours",
                a == b ? " besides itself" : "");
  }
}
