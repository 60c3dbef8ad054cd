package trifree.cli.internal.input;

import picocli.CommandLine.Option;

/** The options that ask for graphs up to isomorphism. */
public final class LabelingOptions {
  @Option(names = "--unlabeled", description = "Exactly one graph of each isomorphism class.")
  boolean unlabeled;

  @Option(
      names = "--reduced",
      description = "At least one graph of each class, with no canonical test.")
  boolean reduced;
}
