package trifree.compare.internal.timing;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import trifree.compare.bench.Bench.Task;
import trifree.compare.internal.engines.ExternalEngine;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Outcome;
import trifree.core.Query;
import trifree.core.internal.text.Text;
import trifree.formats.internal.graphs.GraphReader;
import trifree.oracle.internal.graph.GraphChecker;

/**
 * Another program. Its timed runs drop their output, so that reading it costs the program nothing.
 * One that prints graphs has decided as soon as it has printed the first.
 */
record ProgramContender(ExternalEngine engine, Query query, Task task) implements Contender {
  @Override
  public boolean launches() {
    return true;
  }

  @Override
  public Lap run(Budget budget) {
    Launch launch = Launch.of(engine.arguments(query), budget.deadline(), this::hasDecided);
    if (launch.exit().orElse(0) != 0) {
      throw new WrongAnswer(
          "it crashed: exit code " + launch.exit().getAsInt() + launch.lastError());
    }
    return new Lap(launch.seconds(), launch.exit().isPresent(), Optional.empty(), false, 0);
  }

  private boolean hasDecided(InputStream output) {
    try {
      return task == Task.DECIDE
          && engine.lists()
          && GraphReader.open(output, engine.encoding(), query.degrees()).next();
    } catch (IOException | BadInputException e) {
      throw new WrongAnswer("it printed garbage: " + e.getMessage());
    }
  }

  @Override
  public Optional<Lap> rehearse(SecondOpinion opinion, Budget budget) {
    long start = System.nanoTime();
    try {
      Optional<String> answer = answer(opinion, budget);
      boolean witnessed = engine.lists() && answer.equals(Optional.of(SecondOpinion.word(true)));
      double seconds = (System.nanoTime() - start) / 1e9;
      return Optional.of(new Lap(seconds, answer.isPresent(), answer, witnessed, 0));
    } catch (ExternalEngine.Crash e) {
      throw new WrongAnswer("it crashed: " + e.getMessage());
    } catch (ExternalEngine.Garbage e) {
      throw new WrongAnswer("it printed garbage: " + e.getMessage());
    }
  }

  private Optional<String> answer(SecondOpinion opinion, Budget budget) {
    if (task != Task.DECIDE) {
      return engine.lists()
          ? opinion.countListed(engine, budget)
          : SecondOpinion.value(engine.count(query, budget)).map(Object::toString);
    }
    Outcome<Boolean> yes =
        engine.lists()
            ? engine.list(query, budget, this::checkWitness).map(graphs -> graphs > 0)
            : engine.answer(query, budget);
    return SecondOpinion.value(yes).map(SecondOpinion::word);
  }

  private boolean checkWitness(Graph graph) {
    Optional<String> fault = GraphChecker.fault(query, graph, Deadline.never());
    if (fault.isPresent()) {
      throw new WrongAnswer(
          "it gave the wrong graph " + Text.shorten(graph.toString()) + " : " + fault.get());
    }
    return false;
  }
}
