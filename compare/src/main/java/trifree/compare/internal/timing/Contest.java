package trifree.compare.internal.timing;

import java.util.ArrayList;
import java.util.List;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Measurement;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.Engine;
import trifree.core.Query;

/** Several engines at one task: each is run, checked and warmed up, and then they take turns. */
public final class Contest {
  private Contest() {}

  /** Whether an engine gives enough for a task. */
  public static boolean suits(Engine engine, Task task) {
    return TestedEngine.of(engine).gives(Series.asked(task));
  }

  /** One measurement for each engine, with or without a second opinion on its answer. */
  public static List<Measurement> run(
      List<Engine> engines, Query query, Task task, Schedule schedule, boolean checking) {
    return hold(engines, query, task, schedule, checking).stream().map(Series::result).toList();
  }

  /** The finished series of each engine. */
  static List<Series> hold(
      List<Engine> engines, Query query, Task task, Schedule schedule, boolean checking) {
    List<Series> all = new ArrayList<>();
    try {
      engines.forEach(engine -> all.add(new Series(engine, query, task, schedule)));
      SecondOpinion opinion = new SecondOpinion(query, task, schedule);
      all.forEach(series -> series.open(opinion));
      if (checking) {
        all.forEach(series -> series.check(opinion));
        all.stream()
            .flatMap(series -> series.confirmed().stream())
            .findFirst()
            .ifPresent(answer -> all.forEach(series -> series.accept(answer)));
      }
      all.forEach(Series::warmUp);
      for (boolean going = true; going; ) {
        going = false;
        for (Series series : all) {
          going |= series.takeTurn();
        }
      }
      return all;
    } finally {
      all.forEach(Series::close);
    }
  }
}
