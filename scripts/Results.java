import java.math.BigInteger;
import trifree.core.Budget;
import trifree.core.Engine;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.generator.Generators;

/**
 * Prints each sequence given, with its connected triangle-free classes and its labeled
 * triangle-free graphs. These are the answers of {@code count --unlabeled --connected} and of
 * {@code count}; one engine gives them all, so that they share a cache.
 */
public final class Results {
  public static void main(String[] sequences) {
    Engine counter = Generators.counter();
    Budget budget = Budget.standard();
    for (String sequence : sequences) {
      Query labeled = Query.of(sequence);
      Query classes = labeled.withLabeling(Labeling.UNLABELED).withConnected(true);
      BigInteger connected = counter.count(classes, budget).orElseThrow();
      BigInteger graphs = counter.count(labeled, budget).orElseThrow();
      System.out.println(sequence + " " + connected + " " + graphs);
    }
  }
}
