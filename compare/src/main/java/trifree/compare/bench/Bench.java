package trifree.compare.bench;

import java.time.Duration;
import java.util.List;
import trifree.compare.internal.engines.SolverProgram;
import trifree.compare.internal.timing.Contest;
import trifree.compare.internal.timing.Recorder;
import trifree.compare.internal.timing.Schedule;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Query;
import trifree.decide.internal.solver.SolverCommand;

/**
 * Times engines after warming them up. Every engine does the same work and gets the same budget.
 * Another program is an engine from {@code CrossCheck.external} or {@link #solver}, and the cost of
 * starting its shell is taken off.
 */
public final class Bench {
  /** What is timed. */
  public enum Task {
    /** Building every realization as a {@code Graph}; for another program, printing them. */
    ENUMERATE,
    /** Finding one realization, or that there is none. */
    DECIDE,
    /** Finding the number of realizations. */
    COUNT;

    /** Whether an engine gives enough for this task. */
    public boolean suits(Engine engine) {
      return Contest.suits(engine, this);
    }
  }

  private final Schedule schedule;

  /**
   * A bench with at least so many unmeasured runs, so many measured ones, and a time limit for
   * each. With any warm-up, an engine in this process is warmed for 0.3 s in all at each task.
   */
  public Bench(int warmUps, int repeats, Duration timeout, Budget budget) {
    this(new Schedule(warmUps, repeats, false, timeout, budget));
    if (warmUps < 0 || repeats < 1) {
      throw new BadInputException("a bench needs 0 or more warm-ups and 1 or more repeats");
    }
  }

  private Bench(Schedule schedule) {
    this.schedule = schedule;
  }

  /** The same, but it goes on past its repeats until a median is steady, for up to about 10 s. */
  public Bench untilSteady() {
    return new Bench(schedule.untilSteady());
  }

  /**
   * An engine that decides by running a solver on trifree's model, with symmetry breaking. In the
   * shell command, {@code {dimacs}}, {@code {opb}} or {@code {minizinc}} stands for the model's
   * file. With none of them it gets DIMACS as its last argument.
   *
   * @throws BadInputException if the command names no program
   */
  public static Engine solver(String name, String command) {
    return new SolverProgram(name, command);
  }

  /** The same under the name of the command's program, such as {@code cadical}. */
  public static Engine solver(String command) {
    return solver(new SolverCommand(command).program(), command);
  }

  /**
   * Checks each engine's answer, and times those that are not wrong. They take turns, so that a
   * change in the machine's speed hits all alike. A timeout ends an engine's repeats.
   *
   * @return one measurement for each engine, in their order
   * @throws BadInputException if an engine refuses the query or does not {@linkplain Task#suits
   *     suit} the task, or a program cannot be started
   */
  public List<Measurement> measure(List<Engine> engines, Query query, Task task) {
    return Contest.run(engines, query, task, schedule, true);
  }

  /** Like {@link #measure}, but gives rows to store and to make a {@link BenchTable} of. */
  public List<BenchRow> record(List<Engine> engines, Query query, Task task) {
    return record(engines, query, task, new BenchTable());
  }

  /**
   * The same, but an engine is not run if, in the earlier rows, it timed out on the two next
   * smaller sequences of the query's family. A family has the same degrees, as 3^8 and 3^10 do.
   */
  public List<BenchRow> record(List<Engine> engines, Query query, Task task, BenchTable earlier) {
    return List.copyOf(new Recorder(query, task, schedule).rows(engines, earlier.results));
  }

  /**
   * Times one engine, and asks for no second opinion on its answer.
   *
   * @throws IllegalStateException if it shows itself wrong, as by a false witness
   */
  public Timing time(Engine engine, Query query, Task task) {
    Measurement only = Contest.run(List.of(engine), query, task, schedule, false).get(0);
    return only.timing().orElseThrow(() -> new IllegalStateException(only.fault().orElseThrow()));
  }
}
