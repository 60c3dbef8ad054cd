package trifree.decide.internal.argument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import trifree.decide.internal.refute.Split;

/**
 * One way to rule out a case.
 *
 * @param lines its certificate
 * @param steps all that was said on the way, in order
 * @param ends the steps that open and close its cases. They and their premises are shown.
 */
record Plan(List<String> lines, List<Step> steps, List<Step> ends) {
  /** A case that ends in some steps, the last of which is its contradiction. */
  static Plan closing(KnownPairs known, String label, String line, List<Step> closing) {
    List<Step> steps = new ArrayList<>(known.steps());
    steps.addAll(closing);
    Step last = steps.remove(steps.size() - 1);
    steps.add(
        last.followedBy(
            label.isEmpty()
                ? "So there is no such graph."
                : label.contains("1")
                    ? "That rules out case " + label + "."
                    : "That rules out the last case, so there is no such graph."));
    return new Plan(List.of(line), steps, List.of(steps.get(0), steps.get(steps.size() - 1)));
  }

  static Plan splitting(KnownPairs known, Split split, Plan first, Plan second) {
    return new Plan(
        joined(List.of(split.line(known.classes)), first.lines, second.lines),
        joined(known.steps(), first.steps, second.steps),
        joined(known.steps().subList(0, 1), first.ends, second.ends));
  }

  private static <T> List<T> joined(List<T> own, List<T> first, List<T> second) {
    return Stream.of(own, first, second).flatMap(List::stream).toList();
  }

  int difficulty() {
    return Step.withPremises(ends).stream().mapToInt(Step::difficulty).sum();
  }

  /** The words of the steps that are shown. They refer to each other by position, from 1. */
  List<String> words() {
    Set<Step> needed = Step.withPremises(ends);
    List<Step> shown = steps.stream().filter(needed::contains).toList();
    Map<Step, Integer> numbers = new HashMap<>();
    shown.forEach(step -> numbers.put(step, numbers.size() + 1));
    return shown.stream().map(step -> step.text(numbers::get)).toList();
  }
}
