package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.neighbours;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import trifree.decide.internal.argument.KnownPairs.Pairs;
import trifree.decide.internal.refute.Split;

/** One of the two cases of a split, with the step that states it. */
final class SplitCase {
  private SplitCase() {}

  /** What is known in the case. Its first step states it. */
  static KnownPairs of(KnownPairs known, Split split, boolean reached) {
    int a = split.from();
    int b = split.to();
    Split.Branch branch = split.assume(known.classes, reached);
    int vertex = branch.vertex();
    int set = branch.set();
    KnownPairs next = new KnownPairs(known, branch.known());
    List<String> naming = new ArrayList<>();
    if (vertex != a) {
      next.cut(a);
      int rest = known.others(a, a);
      naming.add(
          "Let %s hold just that vertex, and %s the other %s of %s."
              .formatted(
                  next.group(vertex).name(),
                  next.group(a).name(),
                  rest == 1 ? "one" : rest,
                  known.group(a).name()));
    }
    if (set != b) {
      String whole = next.group(b).name();
      next.cut(b);
      naming.add(
          "Let %s hold %s of its %s in %s, and %s the other %s."
              .formatted(
                  next.group(set).name(),
                  next.group(set).size(),
                  reached ? "neighbours" : "non-neighbours",
                  whole,
                  next.group(b).name(),
                  next.group(b).size() == 1 ? "one" : next.group(b).size()));
    }
    boolean independent = known.clique == 3 && reached && next.open(set, set);
    if (independent) {
      naming.add(
          "No edge lies within " + next.group(set).name() + ", as it would close a triangle.");
    }
    String number = "Case " + (reached ? 1 : 2) + ": ";
    Supplier<String> words =
        () -> (number + claim(known, split, reached) + ". " + String.join(" ", naming)).strip();
    Step step = next.begin(reached, new Step(List.of(), Step.PLAIN, numbers -> words.get()));
    next.explain(vertex, set, List.of(step));
    if (independent) {
      next.settle(set, set, Pairs.NO_EDGES, step);
    }
    return next;
  }

  private static String claim(KnownPairs known, Split split, boolean reached) {
    int a = split.from();
    int b = split.to();
    int least = split.least();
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
