package trifree.decide.internal.argument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trifree.decide.internal.refute.Split;

/**
 * One way to rule out a case.
 *
 * @param lines its certificate
 * @param steps all that was said on the way, in order
 * @param ends the steps that open and close its cases. They and their premises are shown.
 */
record Plan(List<String> lines, List<Indented> steps, List<Step> ends) {
  /** A step, and how many cases enclose it. The statement of a case stands outside that case. */
  record Indented(Step step, int depth) {}

  /** A case that ends in some steps, the last of which is its contradiction. */
  static Plan closing(KnownPairs known, String line, List<Step> closing) {
    List<Step> steps = new ArrayList<>(known.steps());
    steps.addAll(closing);
    steps.add(steps.remove(steps.size() - 1).followedBy(known::upshot));
    return new Plan(
        List.of(line), indented(known, steps), List.of(steps.get(0), steps.get(steps.size() - 1)));
  }

  static Plan splitting(KnownPairs known, Split split, Plan first, Plan second) {
    return new Plan(
        joined(List.of(split.line(known.classes)), first.lines, second.lines),
        joined(indented(known, known.steps()), first.steps, second.steps),
        joined(known.steps().subList(0, 1), first.ends, second.ends));
  }

  private static List<Indented> indented(KnownPairs known, List<Step> steps) {
    return IntStream.range(0, steps.size())
        .mapToObj(i -> new Indented(steps.get(i), Math.max(0, known.depth() - (i == 0 ? 1 : 0))))
        .toList();
  }

  private static <T> List<T> joined(List<T> own, List<T> first, List<T> second) {
    return Stream.of(own, first, second).flatMap(List::stream).toList();
  }

  int difficulty() {
    return Step.withPremises(ends).stream().mapToInt(Step::difficulty).sum();
  }

  /** The steps that are shown, in words. They refer to each other by position, from 1. */
  ArgumentSearch.Told told() {
    Set<Step> needed = Step.withPremises(ends);
    Deque<Indented> shown = new ArrayDeque<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Indented next = steps.get(i);
      Stream<String> restOfCase =
          shown.stream()
              .takeWhile(later -> later.depth() >= next.depth())
              .map(later -> later.step().text(any -> 0));
      if (needed.contains(next.step()) || next.step().namesPartOf(restOfCase)) {
        shown.addFirst(next);
      }
    }
    Map<Step, Integer> numbers = new HashMap<>();
    shown.forEach(each -> numbers.put(each.step(), numbers.size() + 1));
    return new ArgumentSearch.Told(
        lines,
        shown.stream().map(each -> each.step().text(numbers::get)).toList(),
        shown.stream().map(Indented::depth).toList());
  }
}
