package trifree.cli.internal.report;

import java.nio.file.Path;
import java.util.List;
import trifree.core.internal.files.AtomicFile;

/**
 * The file of {@code --junit}. However a run ends, the file is green only if the exit code is 0.
 */
public final class JunitFile {
  private static final String RUN = "the run";

  private final Path path;
  private final String command;
  private final JunitReport report;
  private boolean unwritable;

  /** The report of a command. Nothing is written yet. */
  public JunitFile(Path path, String command) {
    this.path = path;
    this.command = command;
    report = new JunitReport(command);
  }

  /** Where the command adds its cases. */
  public JunitReport report() {
    return report;
  }

  /** Replaces the last run's report by the one that stands if this run is killed. */
  public void begin() {
    if (!AtomicFile.isStream(path)) {
      write(
          new JunitReport(command)
              .add(
                  RUN,
                  0,
                  JunitReport.Result.ERROR,
                  List.of("it is still under way, or was killed")));
    }
  }

  /** Writes the cases, and one more for each thing that went wrong outside them. */
  public void end(int exitCode, List<String> failures) {
    String type =
        switch (exitCode) {
          case 1, 2 -> "bad-input";
          case 4 -> "broken";
          default -> "unfinished";
        };
    failures.forEach(
        message -> report.add(RUN, 0, JunitReport.Result.ERROR, type, List.of(message)));
    if (exitCode != 0 && report.isGreen()) {
      report.add(
          RUN,
          0,
          exitCode == 1 ? JunitReport.Result.FAILURE : JunitReport.Result.ERROR,
          List.of("it ended with exit code " + exitCode));
    }
    if (!unwritable) {
      write(report);
    }
  }

  private void write(JunitReport content) {
    unwritable = true;
    try (AtomicFile file = AtomicFile.create(path)) {
      file.write(content.toString());
      file.commit();
    }
    unwritable = false;
  }
}
