package trifree.generator.internal.rules;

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

  /** The finding as an answer. */
  public Decision.No toDecision() {
    return new Decision.No(rule, reason());
  }
}
