package trifree.cli.internal.command;

import java.util.List;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Cell;
import trifree.cli.internal.report.Reporter;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.compare.decide.Hunt;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Prints what a hunt found, as a table or as JSON lines. {@code --file} reads both. */
final class HuntReport {
  private HuntReport() {}

  static void print(Hunt hunt, Reporter reporter, Console console) {
    int width =
        2
            + hunt.hardest().stream()
                .mapToInt(f -> f.degrees().toString().length())
                .reduce(8, Math::max);
    reporter.text(row(width, "sequence", "answer", "steps"));
    for (Hunt.Find find : hunt.hardest()) {
      String answer = Answers.word(find.decision());
      reporter.add(
          new Result(
              Verdict.PASSED,
              row(width, find.degrees(), answer, find.steps()),
              new Json()
                  .put("sequence", find.degrees())
                  .put("answer", answer)
                  .put("steps", find.steps())));
    }
    console.note("tried " + Text.counted(hunt.tried(), "sequence") + " past stage 1");
    if (!hunt.complete()) {
      console.note("the hunt was cut short, so the same seed may find others on another run");
    }
  }

  private static String row(int width, Object sequence, String answer, Object steps) {
    return Cell.line(List.of(Cell.of(sequence), Cell.of(answer), Cell.of(steps)), width, 7, 12);
  }
}
