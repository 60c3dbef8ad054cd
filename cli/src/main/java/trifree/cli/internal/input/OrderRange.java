package trifree.cli.internal.input;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine;
import trifree.core.DegreeSequence;
import trifree.core.internal.text.Text;
import trifree.generator.internal.rules.GraphicalSequences;

/** The lengths that {@code --order N} or {@code --order A..B} names, with both ends. */
public record OrderRange(int shortest, int longest) {
  /** Reads the option's value. Each command has its own limits for the ends. */
  public static final class Converter implements CommandLine.ITypeConverter<OrderRange> {
    @Override
    public OrderRange convert(String text) {
      Matcher ends = Pattern.compile("([-+]?\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(text);
      if (!ends.matches()) {
        throw new CommandLine.TypeConversionException(
            Text.quote(text) + " is not a length such as 8, or a range such as 4..8");
      }
      int first = Integer.parseInt(ends.group(1));
      int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
      if (last < first) {
        throw new CommandLine.TypeConversionException(
            "a range starts with its shortest length, as in " + last + ".." + first);
      }
      return new OrderRange(first, last);
    }
  }

  /** The lengths, the shortest first. */
  public IntStream lengths() {
    return IntStream.rangeClosed(shortest, longest);
  }

  /** Refuses a range with an end past the limits of {@link GraphicalSequences}. */
  public OrderRange checked() {
    GraphicalSequences.requireOrder(shortest);
    GraphicalSequences.requireOrder(longest);
    return this;
  }

  /** Visits every zero-free graphical sequence of these lengths, the shortest first. */
  public void forEachSequence(Consumer<DegreeSequence> visitor) {
    checked()
        .lengths()
        .forEach(
            length ->
                GraphicalSequences.forEach(
                    length, new int[0], degrees -> visitor.accept(DegreeSequence.of(degrees))));
  }
}
