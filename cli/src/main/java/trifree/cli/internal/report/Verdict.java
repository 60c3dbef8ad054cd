package trifree.cli.internal.report;

import trifree.cli.internal.output.Console;
import trifree.compare.check.Comparison;

/** How a check ended. The exit code, a JUnit case and a page's colour all follow from it. */
public enum Verdict {
  PASSED(Console.Exit.ANSWERED),
  FAILED(Console.Exit.CHECK_FAILED),
  UNFINISHED(Console.Exit.UNFINISHED),
  /** There was nothing to check against, which is no fault. */
  SKIPPED(Console.Exit.ANSWERED);

  final Console.Exit exit;

  Verdict(Console.Exit exit) {
    this.exit = exit;
  }

  public static Verdict of(Comparison.Status status) {
    return switch (status) {
      case AGREE -> PASSED;
      case DISAGREE -> FAILED;
      case INCOMPLETE -> UNFINISHED;
    };
  }
}
