package trifree.compare.decide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads an argument by its indentation alone. Each case has its opposite and is ruled out, and a
 * step uses only the steps and names of the cases that enclose it.
 */
final class OutlineCheck {
  private static final Pattern NAME = Pattern.compile("\\b(?!K)[A-Z]+\\d+\\b");
  private static final Pattern NEW_NAME =
      Pattern.compile("([A-Z]+\\d+) (?=hold |for |the (other|one|\\d+))");
  private static final Pattern CITED = Pattern.compile("steps? (\\d+(?:(?:, | and )\\d+)*)");

  private OutlineCheck() {}

  private static List<String> found(Pattern pattern, int group, String text) {
    return pattern.matcher(text).results().map((MatchResult match) -> match.group(group)).toList();
  }

  static void check(Argument argument) {
    List<String> steps = argument.steps();
    assertThat(argument.depths()).hasSameSizeAs(steps);
    // For each open case, the names and the numbers of the steps that it brought.
    Deque<List<String>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    Deque<Integer> awaitingOpposite = new ArrayDeque<>();
    for (int i = 0; i < steps.size(); i++) {
      String step = steps.get(i);
      int depth = argument.depths().get(i);
      if (step.startsWith("Case 2: ")) {
        assertThat(depth).as(step).isEqualTo(awaitingOpposite.pop());
        while (open.size() > depth + 2) {
          open.pop();
        }
        assertThat(steps.get(i - 1)).endsWith("the case of step " + open.pop().get(0) + ".");
      } else if (step.startsWith("Case 1: ")) {
        awaitingOpposite.push(depth);
      }
      assertThat(depth).as(step).isEqualTo(open.size() - 1);
      if (step.startsWith("Case ")) {
        open.push(new ArrayList<>());
      }
      open.getFirst().add("" + (i + 1));
      open.getFirst().addAll(found(NEW_NAME, 1, step));
      List<String> used = new ArrayList<>(found(NAME, 0, step));
      found(CITED, 1, step).forEach(list -> used.addAll(List.of(list.split(", | and ", -1))));
      assertThat(used).as(step).isSubsetOf(open.stream().flatMap(List::stream).toList());
    }
    assertThat(awaitingOpposite).isEmpty();
  }
}
