package trifree.generator.internal.rules;

import java.util.List;
import java.util.function.Supplier;
import trifree.core.Decision;

/**
 * What one rule says about one sequence.
 *
 * @param text the argument with its numbers, built only if someone reads it
 */
public record Finding(String rule, boolean rejects, Supplier<String> text) {
  /** The argument in words. */
  public String reason() {
    return text.get();
  }

  /** A sum that shows its terms while they are few, as in "5*2 + 1*1 = 11". */
  static String sum(List<String> terms, long value) {
    return (terms.isEmpty() || terms.size() > 12 ? "" : String.join(" + ", terms) + " = ") + value;
  }

  /** The finding as an answer. */
  public Decision.No toDecision() {
    return new Decision.No(rule, reason());
  }
}
