package trifree.compare.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import trifree.compare.internal.plot.GrowthPlot;
import trifree.compare.internal.rows.GrowthPanels;
import trifree.compare.internal.rows.LatexTable;
import trifree.compare.internal.rows.Results;
import trifree.compare.internal.rows.RowFile;
import trifree.compare.internal.rows.StoredRow;
import trifree.core.BadInputException;

/**
 * The rows of one or several benches, and the tables and plots for a paper. These depend on the
 * rows alone, so saved rows give them again byte for byte.
 */
public final class BenchTable {
  final Results results;

  /** Starts with no rows. */
  public BenchTable() {
    this(new Results());
  }

  private BenchTable(Results results) {
    this.results = results;
  }

  /** Adds rows. One replaces an earlier row of its engine, input and task, unless that is wrong. */
  public BenchTable add(List<? extends BenchRow> rows) {
    rows.forEach(row -> results.add((StoredRow) row));
    return this;
  }

  /**
   * Adds the rows that this release or an earlier one wrote as JSON or CSV.
   *
   * @throws BadInputException at a damaged row, with its line. Nothing is then added.
   */
  public BenchTable read(InputStream in) throws IOException {
    return add(RowFile.read(in, results::warn));
  }

  /**
   * The rows of some engines, in that order.
   *
   * @throws BadInputException if one has no rows
   */
  public BenchTable ofEngines(List<String> engines) {
    return new BenchTable(results.ofEngines(engines));
  }

  /**
   * The rows of one task.
   *
   * @throws BadInputException if it has none
   */
  public BenchTable ofTask(Bench.Task task) {
    return new BenchTable(results.ofTask(task));
  }

  /** The engines, in the order of the tables' columns. */
  public List<String> engines() {
    return results.engines();
  }

  /** The rows, with those of one input and task together. */
  public List<BenchRow> rows() {
    return List.copyOf(results.rows());
  }

  /** Why the rows may not be comparable, such as different machines, and what was passed over. */
  public List<String> warnings() {
    return results.warnings();
  }

  /** The text that {@code bench --csv} prints. */
  public String toCsv() {
    return RowFile.csv(results.rows());
  }

  /** A LaTeX table for each task, with the method as its caption. It needs only booktabs. */
  public String latex() {
    return LatexTable.of(results);
  }

  /** Time against the number of vertices as SVG, with a panel for each family of sequences. */
  public String growthPlot(Bench.Task task) {
    Results own = results.ofTask(task);
    return new GrowthPlot(own.engines(), GrowthPanels.panels(own), own.plotNotes()).svg();
  }

  /** The scores and the other plots of one task. */
  public Scoreboard scoreboard(Bench.Task task) {
    Results own = results.ofTask(task);
    Scoreboard board = new Scoreboard(own.plotNotes());
    for (Results.Line line : own.lines()) {
      String input = own.label(line);
      for (StoredRow row : line.rows()) {
        Optional<Double> seconds = row.plottedSeconds();
        if (seconds.isPresent()) {
          board.add(input, row.engine(), seconds.get(), row.finished());
        } else {
          board.addUntimed(row.engine(), row.status() == BenchRow.Status.WRONG);
        }
      }
    }
    return board;
  }
}
