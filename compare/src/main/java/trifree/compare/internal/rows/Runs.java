package trifree.compare.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import trifree.compare.bench.BenchRow.Status;
import trifree.core.DegreeSequence;

/**
 * A sequence as runs of equal degrees. Sequences are of one family if their runs have the same
 * degrees, as {@code 4,3^6} and {@code 4,3^8} do.
 *
 * @param family the spelling with no exponents, such as {@code 4,3}
 * @param lengths the exponents
 */
public record Runs(String family, List<Integer> lengths) {
  static Runs of(DegreeSequence degrees) {
    String text = degrees.toString();
    return new Runs(
        text.replaceAll("\\^\\d+", ""),
        Arrays.stream(text.split(",| / "))
            .map(
                run ->
                    run.contains("^") ? Integer.parseInt(run.substring(run.indexOf('^') + 1)) : 1)
            .toList());
  }

  /** Whether it is of another's family, and larger, with no run shorter. */
  boolean outgrows(Runs other) {
    return family.equals(other.family)
        && !equals(other)
        && IntStream.range(0, lengths.size()).allMatch(i -> lengths.get(i) >= other.lengths.get(i));
  }

  /** Whether a row's engine timed out on the last two smaller inputs of its family that it ran. */
  public static boolean isHopeless(StoredRow next, Results earlier) {
    Runs runs = of(next.sequence());
    List<StoredRow> smaller =
        earlier.stream()
            .filter(
                row ->
                    row.status() != Status.NOT_RUN
                        && row.engine().equals(next.engine())
                        && row.task() == next.task())
            .filter(row -> (row.kind() + row.pairs()).equals(next.kind() + next.pairs()))
            .filter(row -> runs.outgrows(of(row.sequence())))
            .sorted(Comparator.comparingInt(row -> -row.sequence().order()))
            .limit(2)
            .toList();
    return smaller.size() == 2
        && of(smaller.get(0).sequence()).outgrows(of(smaller.get(1).sequence()))
        && smaller.stream()
            .allMatch(
                row ->
                    row.status() == Status.TIMEOUT
                        && row.timeoutSeconds().equals(next.timeoutSeconds()));
  }

  /** The spelling of some sequences of one family, with a letter for each exponent that varies. */
  static String pattern(List<Runs> members) {
    Runs first = members.get(0);
    List<String> parts = new ArrayList<>(List.of(first.family.split("(?=,| / )")));
    List<List<Integer>> varying = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int run = i;
      List<Integer> column = members.stream().map(each -> each.lengths.get(run)).toList();
      boolean constant = column.stream().distinct().count() == 1;
      if (!constant && !varying.contains(column)) {
        varying.add(column);
      }
      String letter =
          parts.size() == 1 ? "n" : Character.toString('a' + (10 + varying.indexOf(column)) % 13);
      String exponent = constant ? column.get(0).toString() : letter;
      parts.set(i, parts.get(i) + (exponent.equals("1") ? "" : "^" + exponent));
    }
    return String.join("", parts);
  }
}
