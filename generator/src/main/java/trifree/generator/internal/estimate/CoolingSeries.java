package trifree.generator.internal.estimate;

import static trifree.core.internal.query.Constraint.CONNECTED;
import static trifree.core.internal.query.Constraint.NO_TRIANGLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Family;
import trifree.core.Query;
import trifree.core.internal.query.Constraint;
import trifree.generator.internal.cooling.Cooling;
import trifree.generator.internal.cooling.CoolingSchedule;

/**
 * The cooling estimator. Every other run is twice as long. If the weights are uneven, or the long
 * runs find more than the short ones, it doubles both lengths and starts again.
 */
final class CoolingSeries extends DrawSeries {

  private static final int FIRST_SWEEPS = 16;

  /**
   * Up to this length, runs are made longer until the logarithms of their weights vary by about 1.
   */
  private static final int PATIENT_SWEEPS = 2000;

  private record Result(Cooling.Run run, int[] strata, boolean isLong) {}

  private final long edges;

  private long sweeps = FIRST_SWEEPS;
  private Weights shorter = new Weights();
  private Weights longer = new Weights();
  private boolean restart;
  private CoolingSchedule schedule = CoolingSchedule.even();
  private final List<Cooling.Run> firstRuns = new ArrayList<>();

  CoolingSeries(Query query, Strata strata, SplittableRandom seeds, Budget budget) {
    super(query, strata, seeds, budget);
    edges = Math.max(8, query.degrees().sum() / 2);
  }

  @Override
  double workPerDraw() {
    // Only triangles in a small graph can be counted without making the switch.
    boolean quick =
        query.order() <= 256
            && NO_TRIANGLE.binds(query)
            && Constraint.allAmong(query, NO_TRIANGLE, CONNECTED);
    return (quick ? 1.5 : 5) * (double) (sweeps * edges) * (restart ? 2 : 1);
  }

  @Override
  boolean isLearning() {
    return restart || weights.count() == 0;
  }

  @Override
  double leastEffective() {
    return Math.max(50, Math.min(20 / weights.evenness(), 1000));
  }

  @Override
  Optional<String> weakness() {
    return super.weakness()
        .or(
            () ->
                lengthsDisagree()
                    ? Optional.of("runs of twice the length give another value")
                    : Optional.empty());
  }

  private boolean lengthsDisagree() {
    return shorter.effective() == 0 || longer.effective() == 0 || shorter.differs(longer, 3.5);
  }

  @Override
  void doubt() {
    restart = true;
  }

  @Override
  void advance() {
    if (restart) {
      restart = false;
      sweeps *= 2;
      schedule = schedule.improvedBy(firstRuns);
      firstRuns.clear();
      weights = new Weights();
      shorter = new Weights();
      longer = new Weights();
    }
    long steps = sweeps * edges;
    boolean first = weights.count() == 0;
    this.<Result>draw(
        batch(),
        deadline -> {
          Cooling cooling = new Cooling(query, deadline);
          return (index, random) -> {
            Cooling.Run run = cooling.run(steps << (index % 2), schedule, random);
            return new Result(
                run,
                Double.isFinite(run.logWeight()) ? strata.of(cooling.lastEdges()) : new int[0],
                index % 2 == 1);
          };
        },
        result -> {
          work += (long) workPerDraw();
          budget.statistics().add("cooling runs", 1);
          weights.add(result.run().logWeight(), result.strata());
          (result.isLong() ? longer : shorter).add(result.run().logWeight());
          if (first) {
            firstRuns.add(result.run());
          }
        });
    restart =
        (first && startsUnevenly())
            || weights.evenness() < (weights.effective() < 100 ? 0.08 : 0.02)
            || (weights.effective() >= 200 && lengthsDisagree());
  }

  @Override
  Function<SplittableRandom, Weighted> drawer(Deadline deadline) {
    Cooling cooling = new Cooling(query, deadline);
    return random ->
        new Weighted(
            cooling.run(2 * sweeps * edges, schedule, random).logWeight(), cooling.lastEdges());
  }

  /**
   * Longer runs are more even for the same work, but no length mends an unlucky draw of free sides.
   */
  private boolean startsUnevenly() {
    if (query.family() == Family.BIPARTITE && query.degrees().leftSide() == 0) {
      return false;
    }
    double[] logs =
        firstRuns.stream().mapToDouble(Cooling.Run::logWeight).filter(Double::isFinite).toArray();
    return sweeps < PATIENT_SWEEPS
        && (variance(logs) > 1
            || (sweeps < PATIENT_SWEEPS / 4 && 2 * logs.length < firstRuns.size()));
  }
}
