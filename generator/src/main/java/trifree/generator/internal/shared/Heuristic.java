package trifree.generator.internal.shared;

import static trifree.core.internal.query.Constraint.BIPARTITE;
import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.FIXED_PAIRS;
import static trifree.core.internal.query.Constraint.GIRTH;
import static trifree.core.internal.query.Constraint.NO_LARGER_CLIQUE;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;
import static trifree.core.internal.query.Constraint.TWO_SIDES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.query.Constraint;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.generator.internal.blowup.TemplateSearch;
import trifree.generator.internal.find.Annealing;
import trifree.generator.internal.find.CycleBlowUp;
import trifree.generator.internal.find.Multipartite;
import trifree.generator.internal.find.Renaming;
import trifree.generator.internal.find.Rewiring;

/**
 * The table of the searches that can only say yes, in their order of rank. A row says which queries
 * it takes, and what share of a round it gets. {@code bench/run heuristics} turns each row off in
 * turn.
 */
public enum Heuristic {
  CYCLE_BLOW_UP("blow-ups of a cycle"),
  MULTIPARTITE("multipartite graphs"),
  ANNEALING("local search"),
  TEMPLATE_SEARCH("blow-ups of small templates"),
  REWIRING("local search"),
  /** Each of the rows that ignore fixed pairs, with its graphs fitted to them afterwards. */
  RENAMING("renaming");

  /** The rounds of less effort are left to the members that start quickly. */
  private static final long LATE = 8;

  private final String words;

  Heuristic(String words) {
    this.words = words;
  }

  /** This row's members of the portfolio for a {@link Problem#query}, if it takes that query. */
  public List<ScheduledAttempt> members(Query query, Budget budget) {
    if (!takes(query)) {
      return List.of();
    }
    int[] degrees = query.degrees().toArray();
    int clique = query.forbiddenClique();
    boolean small = query.order() <= Bits.WIDTH;
    return switch (this) {
      case CYCLE_BLOW_UP ->
          List.of(
              member(() -> new CycleBlowUp(degrees, clique == 3 ? 5 : 3, budget))
                  .dividedBy(small ? 16 : clique == 3 && query.order() <= 256 ? 4 : 2));
      case MULTIPARTITE ->
          List.of(
              member(() -> new Multipartite(degrees, clique - 1, budget))
                  .dividedBy(small ? 16 : 2));
      case ANNEALING -> List.of(member(() -> new Annealing(query, budget)).dividedBy(2));
      case TEMPLATE_SEARCH ->
          List.of(
              member(() -> new TemplateSearch(degrees, budget))
                  .from(LATE)
                  .dividedBy(query.order() <= Problem.EASY_ORDER ? 4 : 1));
      case REWIRING -> List.of(member(() -> new Rewiring(query, budget)).dividedBy(small ? 4 : 1));
      case RENAMING -> renamed(query, budget);
    };
  }

  private boolean takes(Query query) {
    boolean plain = Constraint.allAmong(query, NO_TRIANGLE, NO_LARGER_CLIQUE);
    int clique = query.forbiddenClique();
    return switch (this) {
      case CYCLE_BLOW_UP -> plain;
      case MULTIPARTITE -> plain && clique > 3;
      case ANNEALING -> plain && query.order() <= Annealing.MAX_ORDER;
      case TEMPLATE_SEARCH ->
          plain
              && clique == 3
              && Arrays.stream(query.degrees().toArray()).distinct().count()
                  <= TemplateSearch.MAX_DEGREES;
      case REWIRING ->
          query.narrowed()
              && Constraint.allAmong(
                  query,
                  NO_TRIANGLE,
                  NO_LARGER_CLIQUE,
                  BIPARTITE,
                  GIRTH,
                  TWO_SIDES,
                  FIXED_PAIRS,
                  CONNECTED);
      case RENAMING ->
          query.hasFixedPairs()
              && clique > 0
              && Constraint.allAmong(query, NO_TRIANGLE, NO_LARGER_CLIQUE, FIXED_PAIRS, CONNECTED);
    };
  }

  private ScheduledAttempt member(Supplier<Attempt> factory) {
    return ScheduledAttempt.heuristic(words, factory);
  }

  private static List<ScheduledAttempt> renamed(Query query, Budget budget) {
    Query wide = query.withEdges().withoutEdges().withConnected(false);
    return Arrays.stream(values())
        .flatMap(row -> row.members(wide, budget).stream())
        .map(
            each ->
                ScheduledAttempt.heuristic(each.name(), () -> new Renaming(query, each, budget)))
        .map(each -> each.from(LATE))
        .toList();
  }
}
