package trifree.compare.internal.crosscheck;

import java.util.Optional;
import trifree.compare.check.Comparison;
import trifree.compare.check.Comparison.Ending;
import trifree.compare.check.Comparison.Problem;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.CheckedGraphs;
import trifree.compare.internal.run.Judge;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.Run;
import trifree.compare.internal.run.TestedEngine;
import trifree.compare.internal.run.Truth;
import trifree.core.Engine;
import trifree.core.internal.text.Text;

/** An engine's run as a comparison reports it. */
record NamedRun(Engine engine, Prints task, Run run) {
  /** A report draws a wrong graph of at most so many vertices. */
  private static final int MAX_DRAWN = 200;

  String name() {
    return engine.name();
  }

  boolean finished() {
    return run.finished();
  }

  Truth claim() {
    return run.claim();
  }

  CheckedGraphs graphs() {
    return run.graphs().orElseThrow();
  }

  /** Whether it can be right if another is. */
  boolean fits(NamedRun other) {
    return Judge.fault(claim(), task, other.claim()).isEmpty();
  }

  /** The fault that its reply shows by itself. */
  Optional<Problem> problem() {
    return Judge.fault(run.reply())
        .map(
            fault ->
                new Problem(
                    name() + fault.deed(),
                    fault.graph().filter(graph -> graph.order() <= MAX_DRAWN)));
  }

  /** Such as "choco has 3 graphs" or "mine says yes". */
  String says() {
    return name()
        + (Judge.decides(task)
            ? " says " + (claim().exact() ? "no" : "yes")
            : " has " + (finished() ? "" : "at least ") + Text.counted(claim().least(), "graph"));
  }

  Comparison.Run toRun() {
    return new Comparison.Run(
        name(),
        ending(),
        Optional.of(claim()).filter(Truth::exact).map(Truth::least),
        run.seconds());
  }

  private Ending ending() {
    if (run.reply() instanceof Reply.Unfinished unfinished) {
      return switch (unfinished.cause()) {
        case OUT_OF_MEMORY -> Ending.OUT_OF_MEMORY;
        case OUT_OF_TIME -> Ending.TIMEOUT;
        case GAVE_UP ->
            TestedEngine.of(engine).place() == TestedEngine.Place.IN_PROCESS
                ? Ending.TIMEOUT
                : Ending.GAVE_UP;
      };
    }
    return finished()
        ? Ending.FINISHED
        : run.reply() instanceof Reply.Crashed ? Ending.CRASHED : Ending.INVALID;
  }
}
