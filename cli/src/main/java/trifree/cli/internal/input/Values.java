package trifree.cli.internal.input;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;

/** Reads the values of options. */
public final class Values {
  private Values() {}

  /** Slice {@code index} of {@code count}. */
  public record Part(int index, int count) {}

  static Duration duration(String text) {
    double seconds = scaled(text, Map.of("", 1.0, "ms", 0.001, "s", 1.0, "m", 60.0, "h", 3600.0));
    if (seconds <= 0) {
      throw new BadInputException(
          "--timeout takes a positive time such as 500ms, 90s, 5m or 2h, not " + Text.quote(text));
    }
    return Duration.ofNanos(
        (long) Math.min(seconds * 1e9, (double) BudgetOptions.NO_LIMIT.toNanos()));
  }

  static long bytes(String text) {
    double bytes =
        scaled(
            text.replaceFirst("(?i)i?b$", ""),
            Map.of("", 1.0, "k", 0x1p10, "m", 0x1p20, "g", 0x1p30, "t", 0x1p40));
    if (bytes < 0x1p16) {
      throw new BadInputException(
          "--memory takes a size of at least 64k, such as 512m or 4g, not " + Text.quote(text));
    }
    return (long) bytes;
  }

  /** A number times its unit, or -1 if the text is not that. */
  private static double scaled(String text, Map<String, Double> units) {
    Matcher matcher =
        Pattern.compile("(\\d*\\.?\\d+) ?([a-z]*)").matcher(text.toLowerCase(Locale.ROOT));
    Double unit = matcher.matches() ? units.get(matcher.group(2)) : null;
    return unit == null ? -1 : unit * Double.parseDouble(matcher.group(1));
  }

  public static Part part(String text) {
    Matcher matcher = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    Part part =
        matcher.matches()
            ? new Part(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)))
            : new Part(0, 0);
    if (part.index() < 1 || part.index() > part.count()) {
      throw new BadInputException(
          "--part takes I/M with I from 1 to M, such as 2/8, not " + Text.quote(text));
    }
    return part;
  }

  /** A whole number of any size, in digits or as a power such as 10^20 or 1e20. */
  public static BigInteger natural(String option, String text) {
    Matcher matcher = Pattern.compile("(\\d+)(?:([\\^e])(\\d{1,3}))?").matcher(text);
    if (!matcher.matches()) {
      throw new BadInputException(
          option + " takes a whole number, 0 or more, not " + Text.quote(text));
    }
    BigInteger base = new BigInteger(matcher.group(1));
    int power = matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(3));
    return "^".equals(matcher.group(2))
        ? base.pow(power)
        : base.multiply(BigInteger.TEN.pow(power));
  }

  /** A number of things to do. Nothing reaches the end of a long. */
  public static long amount(String option, String text) {
    return natural(option, text).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  public static <E extends Enum<E>> E choice(String option, String text, E[] choices) {
    for (E choice : choices) {
      if (Json.name(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new BadInputException(
        option
            + " takes "
            + Arrays.stream(choices).map(Json::name).collect(Collectors.joining(", "))
            + ", not "
            + Text.quote(text));
  }

  /** The constants that a list of names stands for. */
  public static <E extends Enum<E>> Set<E> choices(String option, List<String> names, E[] all) {
    return names.stream()
        .map(name -> choice(option, name.strip(), all))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
