package trifree.compare.internal.run;

import java.math.BigInteger;
import java.util.Optional;
import trifree.compare.check.Prints;
import trifree.core.Budget;
import trifree.core.Decision;
import trifree.core.Engine;
import trifree.core.GraphSink;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.threads.GaveUp;

/** A built-in engine, or a caller's own, asked through the public interface. */
final class JavaEngine extends TestedEngine {
  private final Engine engine;

  JavaEngine(Engine engine) {
    super(engine.name(), engine.lists() ? Prints.GRAPHS : Prints.COUNT, Place.IN_PROCESS);
    this.engine = engine;
  }

  @Override
  public Optional<String> refusal(Query query) {
    return engine.refusal(query);
  }

  @Override
  public Optional<String> refusal(Query query, Prints task) {
    return refusal(Judge.decides(task) ? query.withLabeling(Labeling.LABELED) : query);
  }

  @Override
  protected Reply reply(Query query, Prints task, Budget budget, GraphSink sink) {
    if (!Judge.decides(task)) {
      return new Reply.Count(
          task == Prints.COUNT
              ? engine.count(query, budget).orElseThrow()
              : BigInteger.valueOf(engine.list(query, budget, sink).orElseThrow()));
    }
    Decision decision = engine.decide(query.withLabeling(Labeling.LABELED), budget);
    if (decision instanceof Decision.Unknown unknown) {
      throw new GaveUp(unknown.reason());
    }
    return Reply.of(
        decision instanceof Decision.Yes yes ? Optional.of(yes.witness()) : Optional.empty());
  }

  /** With its cache from the run before, an engine would only look the answer up. */
  @Override
  protected Run timed(Query query, Prints task, Budget budget) {
    return new JavaEngine(fresh()).timedAsItIs(query, task, budget);
  }

  private Run timedAsItIs(Query query, Prints task, Budget budget) {
    return super.timed(query, task, budget);
  }

  @Override
  public Engine fresh() {
    return engine.fresh();
  }
}
