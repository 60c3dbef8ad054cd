package trifree.decide.internal.argument;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One step of an argument. Its words are made only if it is shown. */
final class Step {
  /** How hard a plain step is to check. */
  static final int PLAIN = 10;

  private final List<Step> uses;
  private final int difficulty;
  private final Function<ToIntFunction<Step>, String> words;

  /** The name that the step only gives, or the empty string. */
  private String name = "";

  /** A step whose words name other steps by their numbers. */
  Step(Collection<Step> uses, int difficulty, Function<ToIntFunction<Step>, String> words) {
    this.uses = List.copyOf(uses);
    this.difficulty = difficulty;
    this.words = words;
  }

  /** A step that ends by citing those that it uses. */
  static Step citing(Collection<Step> uses, int difficulty, Supplier<String> words) {
    return new Step(uses, difficulty, numbers -> words.get() + Words.citation(uses, numbers) + ".");
  }

  /** The same for a step that is plain. */
  static Step citing(Collection<Step> uses, Supplier<String> words) {
    return citing(uses, PLAIN, words);
  }

  /** A step that gives a union a name. It is shown if the name is used. */
  static Step naming(String name, String union) {
    Step step = new Step(List.of(), 0, numbers -> "Write " + name + " for " + union + ".");
    step.name = name;
    return step;
  }

  /** Whether this step gives a name that one of some texts uses. */
  boolean namesPartOf(Stream<String> texts) {
    return !name.isEmpty() && texts.anyMatch(Pattern.compile("\\b" + name + "\\b").asPredicate());
  }

  /** Some steps and all that they rest on. */
  static Set<Step> withPremises(Collection<Step> steps) {
    Set<Step> all = new HashSet<>(steps);
    Deque<Step> pending = new ArrayDeque<>(steps);
    while (!pending.isEmpty()) {
      pending.pop().uses.stream().filter(all::add).forEach(pending::push);
    }
    return all;
  }

  /** The same step with a further sentence. */
  Step followedBy(Function<ToIntFunction<Step>, String> sentence) {
    return new Step(uses, difficulty, numbers -> text(numbers) + " " + sentence.apply(numbers));
  }

  int difficulty() {
    return difficulty;
  }

  String text(ToIntFunction<Step> numbers) {
    return words.apply(numbers);
  }
}
