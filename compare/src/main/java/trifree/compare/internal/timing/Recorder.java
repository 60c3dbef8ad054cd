package trifree.compare.internal.timing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow.Status;
import trifree.compare.bench.Interval;
import trifree.compare.bench.Measurement;
import trifree.compare.bench.Timing;
import trifree.compare.check.Prints;
import trifree.compare.internal.rows.Field;
import trifree.compare.internal.rows.Machine;
import trifree.compare.internal.rows.Results;
import trifree.compare.internal.rows.Runs;
import trifree.compare.internal.rows.StoredRow;
import trifree.compare.internal.rows.StoredRow.EngineType;
import trifree.compare.internal.run.Runner;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.TestedEngine.Place;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.core.internal.text.Text;

/** Holds a contest on one input, and makes its stored rows. */
public record Recorder(Query query, Task task, Schedule schedule) {
  /** One row for each engine. One that the earlier rows show to be hopeless is not run. */
  public List<StoredRow> rows(List<Engine> engines, Results earlier) {
    List<StoredRow> rows = engines.stream().map(TestedEngine::of).map(this::notRun).toList();
    List<Engine> running = new ArrayList<>();
    List<StoredRow> open = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!Runs.isHopeless(rows.get(i), earlier)) {
        running.add(engines.get(i));
        open.add(rows.get(i));
      }
    }
    Iterator<StoredRow> next = open.iterator();
    for (Series series : Contest.hold(running, query, task, schedule, true)) {
      fill(next.next().set(Field.CPU_SECONDS, series.cpuSeconds()), series.result());
    }
    List<String> names = engines.stream().map(Engine::name).toList();
    return rows.stream()
        .map(row -> row.against(new Results.Line(rows).of(Results.baseline(names))))
        .toList();
  }

  /** What is known before a run. */
  private StoredRow notRun(TestedEngine engine) {
    Optional<Double> limit =
        Optional.of(schedule.limit())
            .filter(any -> schedule.timeout().compareTo(Runner.NO_LIMIT) < 0);
    EngineType type =
        switch (engine.place()) {
          case IN_PROCESS -> EngineType.BUILT_IN;
          case LAUNCHED -> engine.readsModel() ? EngineType.SOLVER : EngineType.PROGRAM;
          case RESIDENT -> EngineType.RESIDENT;
        };
    // A launched program is stopped at its first graph, but these two must be heard out.
    boolean countsAll =
        engine.place() != Place.IN_PROCESS
            && (engine.prints() == Prints.COUNT
                || (engine.place() == Place.RESIDENT && engine.lists()));
    return Machine.row()
        .set(Field.SEQUENCE, query.degrees())
        .set(Field.KIND, query.kind())
        .set(Field.TASK, task)
        .set(Field.ENGINE, engine.name())
        .set(Field.STATUS, Status.NOT_RUN)
        .set(Field.THREADS, schedule.budget().threads())
        .set(Field.REPEATS, 0)
        .set(Field.STEADY, false)
        .set(Field.TOO_SHORT, false)
        .set(Field.CHECKED, false)
        .set(Field.LAUNCH_SECONDS, 0.0)
        .set(Field.PAR2_SECONDS, limit.map(seconds -> 2 * seconds))
        .set(Field.TIMEOUT_SECONDS, limit)
        .set(Field.COMMAND, engine.command())
        .set(Field.VERSION, engine.version())
        .set(Field.ENGINE_TYPE, type)
        .set(Field.COUNTS_TO_DECIDE, task == Task.DECIDE && countsAll)
        .set(Field.WITH_EDGES, Text.pairsIfAny(query.requiredEdges()))
        .set(Field.WITHOUT_EDGES, Text.pairsIfAny(query.forbiddenEdges()));
  }

  private void fill(StoredRow row, Measurement measured) {
    row.set(Field.STATUS, measured.fault().isPresent() ? Status.WRONG : Status.TIMEOUT)
        .set(Field.AT_LEAST_SECONDS, measured.timing().map(Timing::median))
        .set(
            Field.NODES,
            measured.timing().map(Timing::nodes).filter(nodes -> nodes > 0).map(Object::toString))
        .set(Field.STEADY, measured.steady())
        .set(Field.TOO_SHORT, measured.tooShort())
        .set(Field.CHECKED, measured.checked())
        .set(Field.FAULT, measured.fault())
        .set(Field.LOW_SECONDS, measured.interval().map(Interval::low))
        .set(Field.HIGH_SECONDS, measured.interval().map(Interval::high))
        .set(Field.LAUNCH_SECONDS, measured.launchSeconds());
    if (measured.finished().isPresent()) {
      Timing runs = measured.finished().get();
      String answer = runs.answer().orElseThrow();
      row.set(Field.STATUS, Status.FINISHED)
          .set(Field.ANSWER, answer)
          .set(Field.MEDIAN_SECONDS, runs.median())
          .set(Field.AT_LEAST_SECONDS, null)
          .set(Field.SPREAD, runs.spread())
          .set(
              Field.GRAPHS_PER_SECOND,
              task == Task.ENUMERATE ? Double.parseDouble(answer) / runs.median() : null)
          .set(Field.REPEATS, runs.seconds().size())
          .set(Field.PAR2_SECONDS, runs.median());
    }
  }
}
