package trifree.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trifree.cli.internal.input.BudgetOptions;
import trifree.cli.internal.input.CommonOptions;
import trifree.cli.internal.input.LabelingOptions;
import trifree.cli.internal.input.Values;
import trifree.cli.internal.output.Console;
import trifree.cli.internal.report.Result;
import trifree.compare.check.SampleVerifier;
import trifree.compare.check.Verifier;
import trifree.core.BadInputException;
import trifree.core.Budget;
import trifree.core.GraphEncoding;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.work.Engines;
import trifree.generator.Generators;

@Command(
    name = "verify",
    customSynopsis = "trifree verify [OPTIONS] SEQ [FILE]",
    description = {
      "Check that another program's graphs are correct, free of repeats and complete.",
      "FILE holds the graphs, gzipped or not (default: standard input)."
    },
    footer = "  trifree list 3^8 | trifree verify 3^8")
final class VerifyCommand extends QueryCommand {

  @Mixin LabelingOptions labeling = new LabelingOptions();

  @Option(names = "--ordered", description = "Demand the paper's lexicographic order.")
  boolean ordered;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "How the graphs are written, if they do not show it: graph6, sparse6, edges, json, matrix"
              + " or shortcode.")
  String formatName = "auto";

  @Option(
      names = "--samples",
      description = "The graphs are random: allow repeats, and test whether they are uniform.")
  boolean samples;

  @Option(
      names = "--partial",
      description = "The graphs are only some: look for wrong and repeated ones, at any size.")
  boolean partial;

  @Mixin CommonOptions.Seed seed = new CommonOptions.Seed();
  @Mixin BudgetOptions limits = new BudgetOptions();

  @Mixin CommonOptions.JunitFile junit = new CommonOptions.JunitFile();

  @Mixin CommonOptions.JsonLines json = new CommonOptions.JsonLines();

  @Override
  void run(Console console, Cluster cluster) {
    refuse("--samples", "--unlabeled", "--reduced", "--ordered", "--partial");
    needs("--seed", "--samples");
    String file = inputs.takeFileArgument().orElse("-");
    if (file.equals("-") && "-".equals(inputs.file)) {
      throw new BadInputException(
          "standard input cannot hold both the sequence and the graphs; name a file for one");
    }
    if (inputs.file != null && !file.equals("-") && !new File(file).exists()) {
      throw new BadInputException(
          "there is no file " + file + "; after --file, the argument names the file of graphs");
    }
    GraphEncoding encoding = Values.choice("--format", formatName, GraphEncoding.values());
    Budget budget = limits.start();
    Query query = onlyQuery(console);
    if (query.labeling() != Labeling.LABELED || !(samples || partial)) {
      String hint =
          query.labeling() == Labeling.LABELED ? "; --partial checks a list of any size" : "";
      Engines.require(Generators.search().refusal(query).map(cause -> cause + hint));
    }
    VerificationReport report = new VerificationReport(query, System.nanoTime());
    Function<InputStream, Result> check =
        in ->
            samples
                ? report.of(SampleVerifier.verify(query, in, encoding, seed.get(console), budget))
                : partial
                    ? report.of(Verifier.verifyPartial(query, in, encoding, ordered, budget))
                    : report.of(Verifier.verify(query, in, encoding, ordered, budget));
    reporter().add(read(console, file, check));
  }

  /** Runs a check on the graphs, and names their file in what goes wrong with it. */
  private static <T> T read(Console console, String file, Function<InputStream, T> check) {
    return console.readNaming(
        file,
        in -> {
          try {
            return check.apply(in);
          } catch (UncheckedIOException e) {
            IOException cause = requireNonNull(e.getCause());
            // A failure that has a message of its own is about another file.
            if (cause.toString().equals(e.getMessage())) {
              throw cause;
            }
            throw e;
          }
        });
  }
}
