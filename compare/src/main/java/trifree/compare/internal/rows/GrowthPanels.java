package trifree.compare.internal.rows;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import trifree.compare.bench.BenchRow.Status;
import trifree.compare.bench.Interval;
import trifree.compare.internal.plot.GrowthPlot.Mark;
import trifree.compare.internal.plot.GrowthPlot.Panel;
import trifree.compare.internal.plot.Point;
import trifree.compare.internal.rows.Results.Line;
import trifree.generator.internal.rules.GraphicalSequences;

/**
 * Sorts the inputs of one task into the panels of a growth plot. Lengths of which every zero-free
 * graphical sequence was timed give one panel of totals. Each family with two sizes or more gives a
 * panel. The inputs that are left share one, with no lines.
 */
public final class GrowthPanels {
  private static final int MAX_FAMILIES = 10;

  private GrowthPanels() {}

  public static List<Panel> panels(Results results) {
    List<Panel> panels = new ArrayList<>();
    List<Line> others = new ArrayList<>();
    for (List<Line> alike : groups(results.lines(), line -> results.qualifier(line.first()))) {
      String qualifier = results.qualifier(alike.get(0).first());
      List<List<Line>> lengths = List.copyOf(groups(alike, GrowthPanels::order));
      List<List<Line>> whole = lengths.stream().filter(GrowthPanels::isWhole).toList();
      // The one sequence of length 2 may just be the first of a family.
      boolean sweep =
          whole.size() == lengths.size() || whole.stream().anyMatch(all -> all.size() > 2);
      if (sweep) {
        panels.add(panel("all sequences, in total" + qualifier, true, whole, results));
      }
      List<Line> rest =
          !sweep
              ? alike
              : lengths.stream().filter(all -> !whole.contains(all)).flatMap(List::stream).toList();
      for (List<Line> family : families(rest)) {
        if (family.size() > 1 && panels.size() < MAX_FAMILIES) {
          String title = Runs.pattern(family.stream().map(GrowthPanels::runs).toList()) + qualifier;
          panels.add(panel(title, true, family.stream().map(List::of).toList(), results));
        } else {
          others.addAll(family);
        }
      }
    }
    if (!others.isEmpty()) {
      String title =
          others.size() == 1
              ? results.label(others.get(0))
              : panels.isEmpty() ? "each sequence" : "other sequences";
      panels.add(panel(title, false, others.stream().map(List::of).toList(), results));
    }
    return panels;
  }

  private static Collection<List<Line>> groups(List<Line> lines, Function<Line, Object> key) {
    return lines.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  private static int order(Line line) {
    return line.first().sequence().order();
  }

  private static Runs runs(Line line) {
    return Runs.of(line.first().sequence());
  }

  /** Whether some inputs of one length are just those of {@code --order}. */
  private static boolean isWhole(List<Line> lines) {
    int order = order(lines.get(0));
    // Their number more than doubles with each vertex, so a short list needs no count.
    if (order > GraphicalSequences.MAX_ORDER
        || lines.size() < Math.pow(2, order - 2)
        || !lines.stream().allMatch(GrowthPanels::isSwept)) {
      return false;
    }
    long[] count = {0};
    GraphicalSequences.forEach(order, new int[0], degrees -> count[0]++);
    return count[0] == lines.size();
  }

  private static boolean isSwept(Line line) {
    int[] degrees = line.first().sequence().toArray();
    return line.first().sequence().leftSide() == 0
        && degrees[0] < degrees.length
        && degrees[degrees.length - 1] > 0
        && IntStream.range(1, degrees.length).allMatch(i -> degrees[i - 1] >= degrees[i])
        && GraphicalSequences.isGraphical(degrees);
  }

  /** Families in which each member outgrows the one before. */
  private static List<List<Line>> families(List<Line> lines) {
    List<List<Line>> families = new ArrayList<>();
    for (List<Line> family : groups(lines, line -> runs(line).family())) {
      List<Line> sorted =
          family.stream().sorted(Comparator.comparingInt(GrowthPanels::order)).toList();
      boolean chain =
          IntStream.range(1, sorted.size())
              .allMatch(i -> runs(sorted.get(i)).outgrows(runs(sorted.get(i - 1))));
      families.addAll(chain ? List.of(sorted) : byOneExponent(sorted));
    }
    return families;
  }

  /** Splits into as few parts as it can, in each of which one exponent varies. */
  private static Collection<List<Line>> byOneExponent(List<Line> family) {
    Collection<List<Line>> fewest = family.stream().map(List::of).toList();
    for (int run = runs(family.get(0)).lengths().size() - 1; run >= 0; run--) {
      int free = run;
      Collection<List<Line>> parts =
          groups(
              family,
              line -> {
                List<Integer> fixed = new ArrayList<>(runs(line).lengths());
                fixed.set(free, 0);
                return fixed;
              });
      fewest = parts.size() < fewest.size() ? parts : fewest;
    }
    return fewest;
  }

  /** A panel with a mark for each engine on each set of inputs. */
  private static Panel panel(String title, boolean joined, List<List<Line>> sets, Results results) {
    List<Mark> marks = new ArrayList<>();
    for (List<Line> set : sets) {
      String input = set.size() == 1 ? results.label(set.get(0)) : "length " + order(set.get(0));
      results.engines().forEach(engine -> total(input, engine, set).ifPresent(marks::add));
    }
    marks.sort(Comparator.comparingInt(Mark::order));
    return new Panel(title, joined, marks);
  }

  /** The sum of an engine's times. It is a bound unless all finished, and void if one is wrong. */
  private static Optional<Mark> total(String input, String engine, List<Line> set) {
    List<StoredRow> rows = set.stream().flatMap(line -> line.of(engine).stream()).toList();
    if (rows.stream().allMatch(row -> row.seconds().isEmpty())
        || rows.stream().anyMatch(row -> row.status() == Status.WRONG)) {
      return Optional.empty();
    }
    double seconds = 0;
    double low = 0;
    double high = 0;
    for (StoredRow row : rows) {
      seconds += row.plottedSeconds().orElse(0.0);
      low += row.floored(row.interval().map(Interval::low).orElse(Double.NaN));
      high += row.floored(row.interval().map(Interval::high).orElse(Double.NaN));
    }
    boolean solved = rows.size() == set.size() && rows.stream().allMatch(StoredRow::finished);
    boolean ranged = solved && !Double.isNaN(low);
    Point point = new Point(input, engine, seconds, solved);
    return Optional.of(
        new Mark(order(set.get(0)), point, ranged ? low : seconds, ranged ? high : seconds));
  }
}
