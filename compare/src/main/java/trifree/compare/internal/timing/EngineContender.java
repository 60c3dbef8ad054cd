package trifree.compare.internal.timing;

import java.util.Optional;
import trifree.compare.bench.Bench.Task;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.generator.Generators;
import trifree.oracle.internal.graph.GraphChecker;

/** An engine in this process. */
record EngineContender(Engine engine, Query query, Task task) implements Contender {
  @Override
  public boolean launches() {
    return false;
  }

  @Override
  public Lap run(Budget budget) {
    // The counter keeps its cache between queries, so a repeat would only look the answer up.
    Engine fresh = SecondOpinion.isCounter(engine) ? Generators.counter() : engine;
    long start = System.nanoTime();
    Outcome<?> outcome =
        switch (task) {
          case ENUMERATE -> fresh.list(query, budget, graph -> true);
          case COUNT -> fresh.count(query, budget);
          case DECIDE -> Outcome.of(() -> fresh.decide(query, budget));
        };
    double seconds = (System.nanoTime() - start) / 1e9;
    Object value = outcome instanceof Outcome.Finished<?> finished ? finished.value() : null;
    if (value instanceof Decision.Yes yes) {
      Optional<String> fault = GraphChecker.fault(query, yes.witness(), Deadline.never());
      if (fault.isPresent()) {
        throw new WrongAnswer("its witness is wrong: " + fault.get());
      }
    }
    Optional<String> answer =
        Optional.ofNullable(value)
            .filter(known -> !(known instanceof Decision.Unknown))
            .map(
                known ->
                    known instanceof Decision
                        ? SecondOpinion.word(known instanceof Decision.Yes)
                        : known.toString());
    // The generator lists most graphs from tables of endings, which its nodes leave out.
    boolean counted = task == Task.DECIDE || !SecondOpinion.isSearch(engine);
    return new Lap(
        seconds,
        answer.isPresent(),
        answer,
        value instanceof Decision.Yes,
        counted ? budget.statistics().get("nodes") : 0);
  }
}
