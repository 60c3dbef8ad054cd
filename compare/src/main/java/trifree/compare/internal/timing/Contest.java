package trifree.compare.internal.timing;

import java.util.ArrayList;
import java.util.List;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.Measurement;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Query;

/** Several engines at one task: each is run, checked and warmed up, and then they take turns. */
public final class Contest {
  private Contest() {}

  /** One measurement for each engine, with or without a second opinion on its answer. */
  public static List<Measurement> run(
      List<Engine> engines, Query asked, Task task, Schedule schedule, boolean checking) {
    Query query = task == Task.DECIDE ? asked.withLabeling(Labeling.LABELED) : asked;
    List<Contender> contenders = new ArrayList<>();
    try {
      engines.forEach(engine -> contenders.add(Contender.of(engine, query, task)));
      List<Series> all = contenders.stream().map(each -> new Series(each, task, schedule)).toList();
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
      return all.stream().map(series -> series.result(asked)).toList();
    } finally {
      contenders.forEach(Contender::close);
    }
  }
}
