package trifree.compare.decide;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.DegreeSequence;
import trifree.core.Labeling;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.work.Pipeline;
import trifree.generator.internal.rules.GraphicalSequences;
import trifree.generator.internal.rules.Rules;
import trifree.generator.internal.shared.Problem;

/**
 * Decides every zero-free graphical sequence of some lengths. The rows are handed over as they are
 * found, so the memory does not grow with the table. They are those of {@link Decider#examine}, on
 * any number of threads.
 */
public final class DecisionTable {
  private DecisionTable() {}

  /** How many sequences got each answer. */
  public record Tally(long yes, long no, long unknown) {
    /** How many there were. */
    public long sequences() {
      return yes + no + unknown;
    }
  }

  /**
   * Visits the rows on the caller's thread: the shortest sequences first, and those of one length
   * from the largest down.
   *
   * @param kind the question to ask of each sequence. Its own degrees do not matter.
   * @param only the answers whose rows are wanted. Leaving out the noes saves most of the time.
   * @param each the time limit for one sequence, past which its answer is unknown
   * @param budget its deadline is for the whole table
   * @return the tally of all the sequences, wanted or not
   * @throws BadInputException unless 1 ≤ shortest ≤ longest ≤ 20
   */
  public static Outcome<Tally> run(
      Query kind,
      int shortest,
      int longest,
      Set<Answer> only,
      Duration each,
      Budget budget,
      Consumer<Evidence> rows) {
    GraphicalSequences.requireOrder(shortest);
    GraphicalSequences.requireOrder(longest);
    if (shortest > longest) {
      throw new BadInputException("the lengths " + shortest + ".." + longest + " run backwards");
    }
    boolean withNoes = only.contains(Answer.NO);
    Predicate<int[]> open =
        degrees -> withNoes || Rules.admitListed(degrees, kind.forbiddenClique());
    Map<Answer, long[]> counts = new EnumMap<>(Answer.class);
    Function<Answer, long[]> count = answer -> counts.computeIfAbsent(answer, none -> new long[1]);
    Consumer<Evidence> counting =
        row -> {
          count.apply(row.answer())[0]++;
          if (only.contains(row.answer())) {
            rows.accept(row);
          }
        };
    return Outcome.of(
        () -> {
          long ruledOut = 0;
          for (int order = shortest; order <= longest; order++) {
            ruledOut += decide(kind, order, open, withNoes, each, budget, counting);
          }
          return new Tally(
              count.apply(Answer.YES)[0],
              count.apply(Answer.NO)[0] + ruledOut,
              count.apply(Answer.UNKNOWN)[0]);
        });
  }

  /**
   * Decides the sequences of one length that pass a test, and returns how many did not pass. It
   * throws at the deadline.
   *
   * @param explained whether a no by search is worth the look for a better reason
   */
  static long decide(
      Query kind,
      int order,
      Predicate<int[]> test,
      boolean explained,
      Duration each,
      Budget budget,
      Consumer<Evidence> rows) {
    Query labeled = kind.withLabeling(Labeling.LABELED);
    long[] failed = {0};
    // A cache that had to forget could change which search wins, and so the witness.
    long fitting = Math.max(1, budget.memory() / Problem.ampleCache(order));
    Pipeline.<DegreeSequence, List<Evidence>>run(
        budget.withThreads((int) Math.min(budget.threads(), fitting)),
        Pipeline.Tasks.MYRIAD,
        (share, tasks) ->
            GraphicalSequences.forEach(
                order,
                new int[0],
                share.deadline(),
                degrees -> {
                  if (test.test(degrees)) {
                    tasks.accept(DegreeSequence.of(degrees));
                  } else {
                    failed[0]++;
                  }
                }),
        share -> {
          Budget own = share.withThreads(1).withMemory(share.memory() / share.threads());
          return Pipeline.gathering(
              (degrees, results) -> {
                Query query = labeled.withDegrees(degrees);
                Optional<Evidence> byRule = Evidence.byRule(query);
                if (byRule.isPresent()) {
                  results.accept(byRule.get());
                  return;
                }
                Evidence row =
                    new DecisionRun(query, null, own.withTimeout(each)).runPastRules(explained);
                share.deadline().check();
                results.accept(row);
              });
        },
        block -> block.forEach(rows));
    return failed[0];
  }
}
