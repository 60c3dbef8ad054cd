package trifree.cli.internal.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.output.Progress;
import trifree.cli.internal.report.Result;
import trifree.cli.internal.report.Verdict;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.Query;
import trifree.core.internal.text.Brief;
import trifree.core.internal.text.Text;
import trifree.formats.internal.json.Json;
import trifree.generator.Estimate;
import trifree.generator.Estimator;

/** The approximate side of {@code count}: its options, and how an estimate is shown. */
@Command
final class ApproximateCount {
  static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);
  private static final Pattern SHARE =
      Pattern.compile("(\\d{0,9}\\.?\\d{1,12}(?:[eE]-\\d)?) ?(%?)");
  private static final int LOG_DECIMALS = 6;

  @Option(
      names = "--approximate",
      description = "Estimate the count, with a 95%% interval, if the exact one is not quick.")
  boolean wanted;

  @Option(
      names = "--error",
      paramLabel = "SHARE",
      description =
          "Work until the interval is within this of the estimate (default: 5%%), or for 60 s.")
  String error = "5%";

  @Mixin CommonOptions.Seed seed = new CommonOptions.Seed();

  /** The estimator that an engine's name forces, if it is one's. */
  static Optional<Estimator.Method> method(@Nullable String engine) {
    return Stream.of(Estimator.Method.COOLING, Estimator.Method.SEQUENTIAL)
        .filter(method -> Json.name(method).equals(engine))
        .findFirst();
  }

  /** The estimator that the options ask for, but for its seed. */
  Estimator estimator(@Nullable String engine) {
    if (engine != null && method(engine).isEmpty()) {
      throw new BadInputException(
          "with --approximate, --engine takes cooling or sequential, not " + Text.quote(engine));
    }
    Matcher matcher = SHARE.matcher(error);
    double number = matcher.matches() ? Double.parseDouble(matcher.group(1)) : 0;
    if (number == 0 || (number >= 1 && matcher.group(2).isEmpty())) {
      throw new BadInputException(
          "--error takes a positive share such as 5% or 0.05, not " + Text.quote(error));
    }
    return Estimator.standard()
        .withMethod(method(engine).orElse(Estimator.Method.AUTOMATIC))
        .withError(matcher.group(2).isEmpty() ? number : number / 100);
  }

  /** Estimates one query, and shows the interval so far on a terminal. */
  Estimate estimate(Estimator estimator, Query query, Budget budget, Console console) {
    AtomicReference<String> soFar = new AtomicReference<>("no estimate yet");
    Estimator watched =
        estimator
            .withSeed(seed.get(console))
            .withProgress(
                estimate ->
                    soFar.set(
                        estimate instanceof Estimate.Interval found
                            ? "so far " + ends(found)
                            : "no estimate to trust yet"));
    return Progress.withTicker(
        console, query, soFar::toString, () -> watched.estimate(query, budget));
  }

  Result result(Estimate.Interval found, Query query, Console console) {
    Json fields =
        Answers.about(query)
            .put("status", "estimated")
            .put("log10", rounded(found.log10(), RoundingMode.HALF_EVEN))
            .put("log10_low", rounded(found.log10Low(), RoundingMode.FLOOR))
            .put("log10_high", rounded(found.log10High(), RoundingMode.CEILING))
            .put("method", found.method())
            .put("seed", seed.get(console));
    String text =
        "%s: about %s %s (95%% interval %s, %s estimate)"
            .formatted(
                Brief.of(query.degrees()),
                power(found.log10(), found, RoundingMode.HALF_EVEN),
                Answers.kind(query, "graphs"),
                ends(found),
                Json.name(found.method()));
    return found.precise()
        ? new Result(Verdict.PASSED, text, fields)
        : new Result(
            Verdict.UNFINISHED, text + "; time ran out before it was within " + error, fields);
  }

  private static BigDecimal rounded(double log, RoundingMode mode) {
    return BigDecimal.valueOf(log).setScale(LOG_DECIMALS, mode);
  }

  private static String ends(Estimate.Interval found) {
    return power(found.log10Low(), found, RoundingMode.FLOOR)
        + " to "
        + power(found.log10High(), found, RoundingMode.CEILING);
  }

  /** Ten to a power, as in 4.27e51, with enough digits to tell the ends of the interval apart. */
  private static String power(double log, Estimate.Interval found, RoundingMode mode) {
    int digits =
        (int) Math.max(3, Math.min(9, 2 - Math.log10(found.log10High() - found.log10Low())));
    long exponent = (long) Math.floor(log);
    BigDecimal lead =
        new BigDecimal(Math.pow(10, log - (double) exponent), new MathContext(digits, mode));
    int carry = lead.compareTo(BigDecimal.TEN) < 0 ? 0 : 1;
    return lead.movePointLeft(carry).setScale(digits - 1, mode).toPlainString()
        + "e"
        + (exponent + carry);
  }
}
