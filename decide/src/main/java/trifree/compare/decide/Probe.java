package trifree.compare.decide;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.PositiveDegrees;
import trifree.generator.internal.rules.Rules;

/** Finds the sequences on which the paper's algorithm searches and finds nothing. */
public final class Probe {
  private Probe() {}

  /**
   * Visits, from the largest down, each zero-free graphical sequence of a length that passes
   * Mantel, residue and Murphy and is not shown to have a triangle-free realization.
   *
   * @param each the time limit for one sequence, past which its decision is unknown
   * @return how many sequences passed the three rules
   */
  public static Outcome<Long> run(
      int order, Duration each, Budget budget, BiConsumer<DegreeSequence, Decision> visitor) {
    GraphicalSequences.requireOrder(order);
    long[] passed = {0};
    return Outcome.of(
        () -> {
          Pipeline.<Query, List<Map.Entry<Query, Decision>>>run(
              budget,
              Pipeline.Tasks.SMALL,
              (share, tasks) ->
                  GraphicalSequences.forEach(
                      order,
                      new int[0],
                      share.deadline(),
                      degrees -> {
                        share.deadline().check();
                        if (Rules.stageOne(new PositiveDegrees(degrees), 3).isEmpty()) {
                          passed[0]++;
                          tasks.accept(Query.of(DegreeSequence.of(degrees)));
                        }
                      }),
              share ->
                  Pipeline.gathering(
                      (query, results) -> {
                        Decision decision =
                            Decider.decide(
                                query,
                                share
                                    .withThreads(1)
                                    .withMemory(share.memory() / share.threads())
                                    .withTimeout(each));
                        share.deadline().check();
                        if (!(decision instanceof Decision.Yes)) {
                          results.accept(Map.entry(query, decision));
                        }
                      }),
              misses ->
                  misses.forEach(miss -> visitor.accept(miss.getKey().degrees(), miss.getValue())));
          return passed[0];
        });
  }
}
