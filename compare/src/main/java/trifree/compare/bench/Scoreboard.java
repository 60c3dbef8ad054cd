package trifree.compare.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trifree.compare.internal.plot.Plots;
import trifree.compare.internal.plot.Point;
import trifree.compare.internal.rows.StoredRow;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/**
 * The times of some engines at one task over many inputs, as scores and as plots. Each plot is the
 * text of an SVG file, in which an engine's colour depends on its name alone.
 */
public final class Scoreboard {
  /**
   * One engine's result. An input that it got wrong is not solved.
   *
   * @param par2Seconds the mean time, where an input that is not solved counts as twice the limit
   */
  public record Score(String engine, int inputs, int solved, int wrong, double par2Seconds) {}

  private final List<Point> points = new ArrayList<>();

  /** Every engine, in the order of their first times. */
  private final Map<String, Integer> wrongAnswers = new LinkedHashMap<>();

  private final Map<String, Integer> notRun = new HashMap<>();
  private final List<String> notes;

  /** Starts with no times. */
  public Scoreboard() {
    this(List.of());
  }

  /** The same with lines to stand under each plot. */
  Scoreboard(List<String> notes) {
    this.notes = notes;
  }

  /** Adds an input that an engine got wrong, or on which it was not run. */
  void addUntimed(String engine, boolean wrong) {
    wrongAnswers.merge(engine, wrong ? 1 : 0, Integer::sum);
    notRun.merge(engine, wrong ? 0 : 1, Integer::sum);
  }

  /**
   * Adds a row of a bench. A wrong answer has no place in the plots, and another program counts as
   * at least 1 ms.
   */
  public void add(Measurement row) {
    wrongAnswers.merge(row.engine(), row.fault().isPresent() ? 1 : 0, Integer::sum);
    String input = row.query().degrees().toString();
    double least = row.launchSeconds() > 0 ? StoredRow.SHORTEST_PROGRAM : 0;
    if (row.timing().isPresent()) {
      double seconds = Math.max(least, row.timing().get().median());
      add(input, row.engine(), seconds, row.finished().isPresent());
    }
  }

  /** Adds a time from anywhere, which is a lower bound unless the input was solved. */
  public void add(String input, String engine, double seconds, boolean solved) {
    if (!Double.isFinite(seconds) || seconds < 0) {
      throw new BadInputException("a time is 0 or more seconds, not " + seconds);
    }
    wrongAnswers.putIfAbsent(engine, 0);
    points.add(new Point(input, engine, seconds, solved));
  }

  /** The engines, in the order in which they were first added. */
  public List<String> engines() {
    return List.copyOf(wrongAnswers.keySet());
  }

  /** Each engine's score, given the time limit of a run. */
  public List<Score> scores(Duration limit) {
    double penalty = 2 * (limit.getSeconds() + limit.getNano() / 1e9);
    List<Score> scores = new ArrayList<>();
    wrongAnswers.forEach(
        (engine, wrong) -> {
          List<Point> own = points.stream().filter(each -> each.engine().equals(engine)).toList();
          List<Point> solved = own.stream().filter(Point::solved).toList();
          int inputs = own.size() + wrong + notRun.getOrDefault(engine, 0);
          double total =
              solved.stream().mapToDouble(Point::seconds).sum()
                  + penalty * (inputs - solved.size());
          scores.add(new Score(engine, inputs, solved.size(), wrong, total / inputs));
        });
    return List.copyOf(scores);
  }

  /** Each engine's time on each input, or on the 40 slowest. A hollow mark is a lower bound. */
  public String timesPlot() {
    return new Plots(engines(), points, notes).byInput();
  }

  /** How many inputs each engine solves within each time. */
  public String cactusPlot() {
    return new Plots(engines(), points, notes).cactus();
  }

  /**
   * One engine's time against another's, for each input. A mark is hollow if one of them did not
   * solve the input, and a cross if neither did.
   */
  public String scatterPlot(String across, String upwards) {
    for (String engine : List.of(across, upwards)) {
      if (!wrongAnswers.containsKey(engine)) {
        throw new BadInputException("there are no times of " + Text.quote(engine));
      }
    }
    return new Plots(engines(), points, notes).scatter(across, upwards);
  }
}
