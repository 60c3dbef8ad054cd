package trifree.compare.internal.cli;

import picocli.CommandLine.Option;
import trifree.core.Labeling;
import trifree.core.Query;

/** The options that ask for graphs up to isomorphism. */
final class LabelingOptions {
  @Option(names = "--unlabeled", description = "Exactly one graph of each isomorphism class.")
  boolean unlabeled;

  @Option(
      names = "--reduced",
      description = "At least one graph of each class, with no canonical test.")
  boolean reduced;

  Query applyTo(Query query) {
    return query.withLabeling(
        unlabeled ? Labeling.UNLABELED : reduced ? Labeling.REDUCED : Labeling.LABELED);
  }
}
