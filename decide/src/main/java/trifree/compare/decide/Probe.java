package trifree.compare.decide;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.DegreeSequence;
import trifree.core.Outcome;
import trifree.core.Query;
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
    Predicate<int[]> passes = degrees -> Rules.stageOne(new PositiveDegrees(degrees), 3).isEmpty();
    Consumer<Evidence> rows =
        row -> {
          passed[0]++;
          if (row.answer() != Answer.YES) {
            visitor.accept(row.query().degrees(), row.decision());
          }
        };
    return Outcome.of(
            () -> DecisionTable.decide(Query.of("0"), order, passes, true, each, budget, rows))
        .map(failed -> passed[0]);
  }
}
