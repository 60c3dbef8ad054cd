package trifree.decide.internal.argument;

import static trifree.decide.internal.argument.Words.capitalized;
import static trifree.decide.internal.argument.Words.neighbours;
import static trifree.decide.internal.argument.Words.vertices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import trifree.decide.internal.argument.KnownPairs.Pairs;

/**
 * The deductions of a certificate, as steps. Their order does not change where they end, so the
 * plainest come first.
 */
final class Deductions {
  private final KnownPairs known;

  /** What is known before a round. The words of its steps are made from this, later. */
  private final KnownPairs before;

  private Deductions(KnownPairs known) {
    this.known = known;
    before = known.copy();
  }

  /** The step for what the first case knows already: large degrees are not adjacent. */
  static void separateLargeDegrees(KnownPairs known) {
    int order = known.vertices(c -> true);
    List<String> parts = new ArrayList<>();
    Step step =
        Step.citing(
            List.of(),
            () ->
                "Adjacent vertices share no neighbour, so their degrees sum to at most %s. So no edge lies %s"
                    .formatted(order, String.join(", or ", parts)));
    for (int i = 0; i < known.count(); i++) {
      int a = i;
      IntPredicate tooLarge = b -> b >= a && known.others(a, b) > 0 && !known.open(a, b);
      String name = known.group(a).name();
      String partners = known.name(b -> b > a && tooLarge.test(b));
      if (tooLarge.test(a)) {
        parts.add("within " + name);
      }
      if (!partners.isEmpty()) {
        parts.add("between " + name + " and " + partners);
      }
      Arrays.stream(known.where(tooLarge)).forEach(b -> known.explain(a, b, List.of(step)));
    }
    if (!parts.isEmpty()) {
      known.assume(step);
    }
  }

  /** Deduces until nothing is left, and returns the step that contradicts the case, if one does. */
  static Optional<Step> exhaust(KnownPairs known) {
    while (true) {
      Deductions round = new Deductions(known);
      Optional<Step> contradiction = round.contradiction();
      if (contradiction.isPresent()) {
        return contradiction;
      }
      if (!round.onAny(round::forced)
          && !round.onAny(round::full)
          && !round.onAny(round::independent)
          && !round.onAny(round::apart)) {
        known.mergeTwins();
        return Optional.empty();
      }
    }
  }

  private boolean onAny(IntPredicate deduction) {
    return known.where(deduction).length > 0;
  }

  private int degree(int a) {
    return before.classes.degree(a);
  }

  private int joined(int a) {
    return before.vertices(c -> before.joined(a, c));
  }

  /** The most neighbours that a vertex of a can have. */
  private int room(int a) {
    return before.vertices(c -> before.mayJoin(a, c)) - (before.mayJoin(a, a) ? 1 : 0);
  }

  private Optional<Step> contradiction() {
    return IntStream.range(0, before.count())
        .mapToObj(a -> wrongDegree(a).or(() -> hasClique(a)))
        .flatMap(Optional::stream)
        .min(Comparator.comparingInt(step -> Step.withPremises(List.of(step)).size()));
  }

  private Optional<Step> wrongDegree(int a) {
    Group own = before.group(a);
    if (joined(a) > own.degree()) {
      return Optional.of(
          Step.citing(
              before.reasons(a, c -> before.joined(a, c)),
              () ->
                  "But %s has degree %s, and is joined to the %s of %s"
                      .formatted(
                          own.vertex(),
                          own.degree(),
                          vertices(joined(a)),
                          before.name(c -> before.joined(a, c)))));
    }
    return room(a) >= own.degree()
        ? Optional.empty()
        : Optional.of(
            Step.citing(before.reasons(a, c -> !before.mayJoin(a, c)), () -> "But " + needs(a)));
  }

  private String needs(int a) {
    return "%s needs %s, and can be joined %s"
        .formatted(
            before.group(a).vertex(),
            neighbours(degree(a)),
            room(a) == 0
                ? "to none"
                : "only to the %s%s of %s"
                    .formatted(
                        before.mayJoin(a, a) ? "other " : "",
                        vertices(room(a)),
                        before.name(c -> before.mayJoin(a, c))));
  }

  /** The step that a and b close a forbidden clique with what is joined to both, if they do. */
  private Optional<Step> closesClique(int a, int b, Function<String, String> words) {
    return clique(c -> before.joined(a, c) && before.joined(b, c), known.clique - 2)
        .map(
            rest -> {
              Set<Step> uses = new HashSet<>(before.reasons(a, b));
              for (int c : rest) {
                uses.addAll(before.reasons(c, x -> x == a || x == b || rest.contains(x)));
              }
              return Step.citing(
                  uses,
                  () ->
                      words.apply(
                          "a %s with a vertex of %s%s"
                              .formatted(
                                  Words.clique(known.clique),
                                  rest.size() > 1 ? "each of " : "",
                                  Words.listed(
                                      rest.stream().sorted().map(c -> before.group(c).name())))));
            });
  }

  /** So many of some groups that are all joined to each other. */
  private Optional<List<Integer>> clique(IntPredicate among, int size) {
    if (size == 0) {
      return Optional.of(new ArrayList<>());
    }
    for (int c : before.where(among)) {
      Optional<List<Integer>> rest =
          clique(x -> x > c && among.test(x) && before.joined(c, x), size - 1);
      if (rest.isPresent()) {
        rest.get().add(c);
        return rest;
      }
    }
    return Optional.empty();
  }

  private Optional<Step> hasClique(int a) {
    return Arrays.stream(before.where(b -> b > a && before.joined(a, b)))
        .mapToObj(
            b -> closesClique(a, b, what -> "But an edge " + between(a, b) + " closes " + what))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Settles the open pairs of a, and says whether there were any. */
  private boolean settleAll(int a, IntPredicate which, Pairs pairs, Step step) {
    int[] open = known.where(b -> which.test(b) && known.open(a, b));
    Arrays.stream(open).forEach(b -> known.settle(a, b, pairs, step));
    return open.length > 0;
  }

  /** Settles that some groups hold no edge, and says whether that is news. */
  private boolean settleAmong(IntPredicate which, Step step) {
    return onAny(b -> which.test(b) && settleAll(b, which, Pairs.NO_EDGES, step));
  }

  private boolean hasOpenPairs(int a) {
    return onAny(b -> known.open(a, b));
  }

  private boolean forced(int a) {
    if (room(a) > degree(a) || before.open(a, a) || !hasOpenPairs(a)) {
      return false;
    }
    IntPredicate possible = c -> before.mayJoin(a, c);
    Set<Step> uses = before.reasons(a, possible.negate());
    Step step =
        known.take(
            new Step(
                uses,
                Step.PLAIN,
                numbers ->
                    capitalized(needs(a))
                        + Words.citation(uses, numbers)
                        + (room(a) == 1
                            ? ". So it is joined to that one."
                            : known.clique > 3
                                ? ". So it is joined to them all."
                                : ". So it is joined to them all, and no edge lies among them.")));
    settleAll(a, possible, Pairs.EDGES, step);
    if (known.clique == 3) {
      settleAmong(possible, step);
    }
    return true;
  }

  private boolean full(int a) {
    IntPredicate joined = c -> before.joined(a, c);
    if (joined(a) != degree(a) || !hasOpenPairs(a)) {
      return false;
    }
    Supplier<String> words =
        () ->
            "%s is joined to the %s of %s, so it has no other neighbour"
                .formatted(
                    capitalized(before.group(a).vertex()),
                    vertices(joined(a)),
                    before.name(joined));
    Step step = known.take(Step.citing(before.reasons(a, joined), words));
    return settleAll(a, c -> true, Pairs.NO_EDGES, step);
  }

  private boolean independent(int a) {
    IntPredicate joined = c -> before.joined(a, c);
    Supplier<String> words =
        () ->
            "No edge lies within %s, since %s is joined to all of it"
                .formatted(before.name(joined), before.group(a).vertex());
    return known.clique == 3
        && joined(a) > 1
        && settleAmong(joined, known.take(Step.citing(before.reasons(a, joined), words)));
  }

  private boolean apart(int a) {
    return onAny(
        b -> {
          if (b < a || !before.open(a, b)) {
            return false;
          }
          Optional<Step> step =
              known.clique > 3
                  ? closesClique(a, b, what -> noEdge(a, b) + ", since it would close " + what)
                  : shutOut(a, b).or(() -> shutOut(b, a)).or(() -> tooFew(a, b));
          step.ifPresent(found -> known.settle(a, b, Pairs.NO_EDGES, known.take(found)));
          return step.isPresent();
        });
  }

  /** The known neighbours of b leave too few for a. */
  private Optional<Step> shutOut(int a, int b) {
    IntPredicate taken = c -> before.joined(b, c) && before.mayJoin(a, c);
    IntPredicate left = c -> before.mayJoin(a, c) && !before.joined(b, c);
    if (before.vertices(left) >= degree(a)) {
      return Optional.empty();
    }
    Set<Step> uses = before.reasons(a, c -> !before.mayJoin(a, c), b, taken);
    return Optional.of(
        Step.citing(
            uses,
            () ->
                noEdge(a, b)
                    + ": its end in %s would share no neighbour with the other end, which is joined to all of %s, so it would need %s among the %s of %s"
                        .formatted(
                            before.group(a).name(),
                            before.name(taken),
                            neighbours(degree(a)),
                            vertices(before.vertices(left)),
                            before.name(left))));
  }

  /** Two disjoint neighbourhoods do not fit into what is open to either end. */
  private Optional<Step> tooFew(int a, int b) {
    IntPredicate either = c -> before.mayJoin(a, c) || before.mayJoin(b, c);
    if (before.vertices(either) >= degree(a) + degree(b)) {
      return Optional.empty();
    }
    Set<Step> uses = before.reasons(a, either.negate(), b, either.negate());
    return Optional.of(
        Step.citing(
            uses,
            () ->
                noEdge(a, b)
                    + ": its ends would have %s + %s different neighbours, but neither can be joined to %s, which leaves %s"
                        .formatted(
                            degree(a),
                            degree(b),
                            before.name(either.negate()),
                            vertices(before.vertices(either)))));
  }

  private String noEdge(int a, int b) {
    return "No edge lies " + between(a, b);
  }

  private String between(int a, int b) {
    return a == b
        ? "within " + before.group(a).name()
        : "between "
            + before.group(Math.min(a, b)).name()
            + " and "
            + before.group(Math.max(a, b)).name();
  }
}
