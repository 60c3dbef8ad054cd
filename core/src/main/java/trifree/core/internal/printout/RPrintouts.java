package trifree.core.internal.printout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trifree.core.internal.printout.Printout.Meaning;
import trifree.core.internal.text.Text;

/** R's vectors, with places or with names, and its tables of one variable. */
final class RPrintouts {
  private static final Pattern PLACE = Pattern.compile("\\[(\\d{1,9})]");

  private RPrintouts() {}

  static Optional<Printout> read(Transcript transcript) {
    String joined = transcript.joined();
    if (joined.contains("[ reached ")) {
      throw new IllegalArgumentException(
          "R cut its printout short at max.print; print it whole, with cat(x) or writeLines");
    }
    return joined.matches("(?s)\\[\\d+]\\h+(\\d|NA|-).*")
        ? Optional.of(vector(Transcript.words(joined)))
        : rowsInPairs(transcript);
  }

  /** Each line starts with the place of its first value, which shows a line that was lost. */
  private static Printout vector(List<String> words) {
    List<String> values = new ArrayList<>();
    for (String word : words) {
      Matcher place = PLACE.matcher(word);
      if (!place.matches()) {
        values.add(word);
      } else if (Integer.parseInt(place.group(1)) != values.size() + 1) {
        String where = word + " after " + Text.counted(values.size(), "value");
        throw new IllegalArgumentException(
            "R's vector goes on at " + where + ", so it is not one whole vector");
      }
    }
    if (values.contains("...")) {
      throw Printout.cutShort("R's vector", "with cat(x)");
    }
    return Printout.list("an R vector", values);
  }

  /**
   * A row of names over a row of values, as often as it wraps. A table starts with one more line.
   */
  private static Optional<Printout> rowsInPairs(Transcript transcript) {
    List<String> lines = transcript.lines().stream().filter(line -> !line.isBlank()).toList();
    if (lines.size() < 2
        || (lines.size() % 2 == 1
            && !lines.get(0).strip().matches("(?!(?i)seq)[A-Za-z.][\\w.]*"))) {
      return Optional.empty();
    }
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    boolean padded = true;
    for (int i = lines.size() % 2; i < lines.size(); i += 2) {
      keys.addAll(Transcript.words(lines.get(i)));
      values.addAll(Transcript.words(lines.get(i + 1)));
      padded &= lines.get(i).endsWith(" ");
      // R aligns the two rows to the right.
      if (keys.size() != values.size()
          || lines.get(i).stripTrailing().length() != lines.get(i + 1).stripTrailing().length()) {
        return Optional.empty();
      }
    }
    if (Printout.numbers(values).isEmpty() || new HashSet<>(keys).size() < keys.size()) {
      return Optional.empty();
    }
    Optional<int[]> numbers = Printout.numbers(keys);
    if (numbers.isEmpty()) {
      boolean named =
          lines.size() % 2 == 0
              && keys.size() > 2
              && keys.stream().allMatch(key -> key.matches("\\p{L}[^,;^]*"));
      return Optional.of(new Printout("a named R vector", keys, values, Meaning.DEGREES, true))
          .filter(vector -> named);
    }
    boolean called = transcript.commands().contains("table");
    boolean headed = lines.size() % 2 == 1 || transcript.lines().get(0).isBlank();
    int[] names = numbers.get();
    boolean ascending = IntStream.range(1, names.length).allMatch(i -> names[i - 1] < names[i]);
    Printout table = new Printout("R's table()", keys, values, Meaning.HISTOGRAM, called);
    Printout vector = new Printout("a named R vector", keys, values, Meaning.DEGREES, false);
    boolean numbered =
        ascending && names[0] <= 1 && names[names.length - 1] == names[0] + names.length - 1;
    if (!called
        && !headed
        && padded
        && (numbered || !ascending)
        && vector.isGraphical(Meaning.DEGREES)) {
      return Optional.of(vector);
    }
    // Without a mark of R's they may as well be two sequences.
    boolean marked =
        called
            || (padded && headed)
            || (keys.size() > 1 && (padded || headed) && table.isGraphical(Meaning.HISTOGRAM));
    return Optional.of(table).filter(any -> ascending && marked);
  }
}
