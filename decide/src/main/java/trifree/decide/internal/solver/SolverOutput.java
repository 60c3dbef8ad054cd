package trifree.decide.internal.solver;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.model.internal.shared.Formula;

/**
 * What a solver wrote, in any of three manners: the {@code s} and {@code v} lines of the SAT and
 * pseudo-Boolean competitions, a result file, or the output of our MiniZinc model. In its result
 * file MiniSat writes {@code SAT} and then the literals. Glucose prints the {@code SAT}, and writes
 * only the literals.
 */
final class SolverOutput {
  private final int order;
  private final Set<SolverAnswer.Verdict> verdicts = EnumSet.noneOf(SolverAnswer.Verdict.class);
  private @Nullable BitSet truth;
  private int @Nullable [] edges;

  SolverOutput(int order) {
    this.order = order;
  }

  /**
   * Reads a file, if it is there.
   *
   * @throws NumberFormatException if an assignment holds something that is no literal
   */
  void read(Path file, boolean isResult, Deadline deadline) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      String previous = "?";
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        deadline.check();
        take(line.strip(), previous, isResult);
        previous = line.strip();
      }
    }
  }

  private void take(String line, String previous, boolean isResult) {
    switch (line.startsWith("s ") ? line.substring(2).strip() : line) {
      case "SATISFIABLE", "SAT", "OPTIMUM FOUND" -> verdicts.add(SolverAnswer.Verdict.YES);
      case "UNSATISFIABLE", "UNSAT", "=====UNSATISFIABLE=====" ->
          verdicts.add(SolverAnswer.Verdict.NO);
      case "UNKNOWN", "c UNKNOWN", "INDETERMINATE", "INDET", "=====UNKNOWN=====" ->
          verdicts.add(SolverAnswer.Verdict.GAVE_UP);
      case "----------" -> {
        verdicts.add(SolverAnswer.Verdict.YES);
        if (edges == null && previous.matches("(\\d++-\\d++ ?)*+")) {
          edges = numbers(previous.replace('-', ' '));
        }
      }
      default -> {
        if (line.equals("v") || line.startsWith("v ")) {
          assign(line.substring(1).replaceAll("x(?=\\d)", ""));
        } else if ((isResult || previous.equals("SAT")) && line.matches("[-\\d ]+")) {
          assign(line);
        }
      }
    }
  }

  private void assign(String literals) {
    truth = truth == null ? new BitSet() : truth;
    Arrays.stream(numbers(literals))
        .filter(literal -> literal > 0 && literal <= order * order)
        .forEach(truth::set);
  }

  private static int[] numbers(String text) {
    return text.isBlank()
        ? new int[0]
        : Arrays.stream(text.strip().split("\\s+")).mapToInt(Integer::parseInt).toArray();
  }

  /** Its verdict, if it gave exactly one. */
  Optional<SolverAnswer.Verdict> verdict() {
    return verdicts.stream().findFirst().filter(only -> verdicts.size() == 1);
  }

  /** The graph of its solution, if it showed one. */
  Optional<Graph> graph(Formula formula) {
    return edges != null
        ? Optional.of(Graph.ofEdges(order, edges))
        : Optional.ofNullable(truth).map(values -> formula.graph(values::get));
  }
}
