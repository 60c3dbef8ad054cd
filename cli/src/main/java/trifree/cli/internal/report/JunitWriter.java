package trifree.cli.internal.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trifree.core.internal.files.AtomicFile;
import trifree.core.internal.text.Markup;

/**
 * The JUnit XML that CI servers show. A wrong answer is a failure, and unfinished work is an error.
 * However a run ends, the file is green only if the exit code is 0.
 */
final class JunitWriter {
  private final Path path;
  private final String suite;
  private final Markup cases = new Markup();
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private final Map<String, Integer> names = new HashMap<>();
  private double seconds;
  private boolean unwritable;

  JunitWriter(Path path, String suite) {
    this.path = path;
    this.suite = suite;
  }

  /** Replaces the last run's report by the one that stands if this run is killed. */
  void begin() {
    if (!AtomicFile.isStream(path)) {
      JunitWriter killed = new JunitWriter(path, suite);
      killed.add(theRun(Verdict.UNFINISHED, "it is still under way, or was killed"));
      unwritable = true;
      killed.write();
      unwritable = false;
    }
  }

  void add(Result.Case test) {
    add(test, test.verdict() == Verdict.FAILED ? "check-failed" : "unfinished");
  }

  /** Adds a case with the type of its failure or error. A name that was used gets a number. */
  private void add(Result.Case test, String type) {
    counts.merge(test.verdict(), 1, Integer::sum);
    seconds += test.seconds();
    int uses = names.merge(test.name(), 1, Integer::sum);
    String name = uses == 1 ? test.name() : test.name() + " #" + uses;
    String first = test.messages().isEmpty() ? type : test.messages().get(0);
    String all = String.join("\n", test.messages());
    String open = "  <testcase classname=\"{}\" name=\"{}\" time=\"{}\">";
    cases.line(open, suite, name, time(test.seconds()));
    String problem = "    <{} message=\"{}\" type=\"{}\">{}</{}>";
    switch (test.verdict()) {
      case PASSED -> {}
      case SKIPPED -> cases.line("    <skipped message=\"{}\">{}</skipped>", first, all);
      case FAILED -> cases.line(problem, "failure", first, type, all, "failure");
      case UNFINISHED -> cases.line(problem, "error", first, type, all, "error");
    }
    cases.line("  </testcase>");
  }

  /** Writes the cases, and one more for each thing that went wrong outside them. */
  void end(int exitCode, List<String> failures) {
    String type =
        switch (exitCode) {
          case 1, 2 -> "bad-input";
          case 4 -> "broken";
          default -> "unfinished";
        };
    failures.forEach(message -> add(theRun(Verdict.UNFINISHED, message), type));
    if (exitCode != 0 && count(Verdict.FAILED) + count(Verdict.UNFINISHED) == 0) {
      Verdict verdict = exitCode == 1 ? Verdict.FAILED : Verdict.UNFINISHED;
      add(theRun(verdict, "it ended with exit code " + exitCode));
    }
    if (!unwritable) {
      write();
    }
  }

  private static Result.Case theRun(Verdict verdict, String message) {
    return new Result.Case("the run", 0, verdict, List.of(message));
  }

  private int count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0);
  }

  private static String time(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1000), 3).toPlainString();
  }

  private void write() {
    String head =
        Markup.fill(
            "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\""
                + " time=\"{}\">",
            suite,
            counts.values().stream().mapToInt(Integer::intValue).sum(),
            count(Verdict.FAILED),
            count(Verdict.UNFINISHED),
            count(Verdict.SKIPPED),
            time(seconds));
    AtomicFile.save(
        path, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + head + cases + "</testsuite>\n");
  }
}
