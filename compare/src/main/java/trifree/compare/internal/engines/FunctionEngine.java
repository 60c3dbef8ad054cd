package trifree.compare.internal.engines;

import java.util.Optional;
import java.util.function.Function;
import trifree.compare.check.Prints;
import trifree.compare.internal.run.Reply;
import trifree.compare.internal.run.TestedEngine;
import trifree.core.Budget;
import trifree.core.GraphSink;
import trifree.core.Query;

/** A caller's function of one query as an engine. */
public final class FunctionEngine extends TestedEngine {
  private final Function<Query, Reply> function;

  public FunctionEngine(String name, Prints prints, Function<Query, Reply> function) {
    super(name, prints, Place.IN_PROCESS);
    this.function = function;
  }

  @Override
  public Optional<String> refusal(Query query) {
    return Optional.empty();
  }

  @Override
  protected Reply reply(Query query, Prints task, Budget budget, GraphSink sink) {
    return function.apply(query);
  }
}
