package trifree.generator.internal.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Graph;
import trifree.core.Query;
import trifree.core.internal.bits.Bits;
import trifree.core.internal.work.Attempt;
import trifree.core.internal.work.Meter;
import trifree.core.internal.work.ScheduledAttempt;
import trifree.generator.internal.find.Annealing;
import trifree.generator.internal.find.Components;
import trifree.generator.internal.find.CycleBlowUp;
import trifree.generator.internal.find.ExactSearch;
import trifree.generator.internal.find.Shortcuts;

/**
 * A query as the generator decides it. Isolated vertices are set aside, and so is connectedness
 * unless pairs are fixed; {@link #restore} puts both back into a witness. It joins components by
 * swapping the ends of edges, which could break a fixed edge or use a forbidden one.
 */
public final class Problem {
  private static final long EXACT_STEPS_PER_EFFORT = 2500;

  /** Up to this order the exact search nearly always answers first, so it gets most of the time. */
  public static final int EASY_ORDER = 32;

  private static final int SHORT_ORDER = 20;

  private final Query asked;
  private final int[] busy;
  private final Query query;

  /** The problem of a labeled query that has an edge, and that the rules admit. */
  public Problem(Query asked) {
    this.asked = asked;
    DegreeSequence degrees = asked.degrees();
    busy = IntStream.range(0, asked.order()).filter(v -> degrees.degree(v) > 0).toArray();
    query = busy.length == asked.order() && !asked.connected() ? asked : whatIsLeft();
  }

  private Query whatIsLeft() {
    DegreeSequence degrees = asked.degrees();
    DegreeSequence positive =
        DegreeSequence.of(Arrays.stream(busy).map(degrees::degree).toArray())
            .withLeftSide((int) Arrays.stream(busy).filter(v -> v < degrees.leftSide()).count());
    return asked
        .withEdges()
        .withoutEdges()
        .withDegrees(positive)
        .withEdges(renamed(asked.requiredEdges()))
        .withoutEdges(renamed(asked.forbiddenEdges()))
        .withConnected(asked.connected() && asked.hasFixedPairs());
  }

  private int[] renamed(int[] ends) {
    int[] places = Arrays.stream(ends).map(v -> Arrays.binarySearch(busy, v)).toArray();
    return IntStream.range(0, ends.length)
        .filter(i -> places[i] >= 0 && places[i ^ 1] >= 0)
        .map(i -> places[i])
        .toArray();
  }

  /** What is left to decide. */
  public Query query() {
    return query;
  }

  /** The answer, if it takes no search. */
  public Optional<Decision> shortcut(Budget budget) {
    return Shortcuts.settle(query, budget);
  }

  /** The exact search and the heuristics that are sound for the query, in their order of rank. */
  public List<ScheduledAttempt> members(Budget budget) {
    List<ScheduledAttempt> members = new ArrayList<>();
    if (query.order() <= Bits.WIDTH) {
      members.add(
          ScheduledAttempt.exhaustive("the exact search", () -> exactSearch(budget))
              .dividedBy(query.order() > EASY_ORDER && !query.narrowed() ? 2 : 1));
    }
    for (Heuristic row : Heuristic.values()) {
      members.addAll(row.members(query, budget));
    }
    return members;
  }

  /**
   * The bytes that are plenty for the exact search on up to 20 vertices. A larger cache opens with
   * larger pages, which would cost a short sequence more than its search.
   */
  public static long ampleCache(int order) {
    return 128L << order;
  }

  private Attempt exactSearch(Budget budget) {
    long memory =
        query.order() <= SHORT_ORDER && !query.narrowed()
            ? ampleCache(query.order())
            : Long.MAX_VALUE;
    ExactSearch search =
        new ExactSearch(query, Math.min(memory, budget.memory()), new Meter(budget));
    return effort -> search.advance("search", effort * EXACT_STEPS_PER_EFFORT);
  }

  /**
   * The constructions that go on giving new triangle-free graphs, most of them with an odd cycle.
   */
  public List<Attempt> oddCycleBuilders(Budget budget) {
    Attempt blowUp = new CycleBlowUp(query.degrees().toArray(), 5, budget);
    return query.order() <= Annealing.MAX_ORDER
        ? List.of(blowUp, new Annealing(query, budget))
        : List.of(blowUp);
  }

  /** Turns an answer to {@link #query} into one to the query that was asked. */
  public Decision restore(Decision decision) {
    if (!(decision instanceof Decision.Yes yes)) {
      return decision;
    }
    Graph witness =
        busy.length == asked.order()
            ? yes.witness()
            : Graph.ofEdges(
                asked.order(), Arrays.stream(yes.witness().edges()).map(v -> busy[v]).toArray());
    return new Decision.Yes(
        asked.connected() && !query.connected()
            ? Components.join(witness, asked.degrees().leftSide() > 0)
            : witness,
        yes.reason());
  }
}
