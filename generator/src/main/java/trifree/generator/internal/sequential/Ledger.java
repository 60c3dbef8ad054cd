package trifree.generator.internal.sequential;

/** What one draw has cost in chance, and how that chance depends on the coefficients. */
final class Ledger {
  /** The derivatives of the logarithm of the chance, or none if they are not wanted. */
  final double[] score;

  private double log;
  private double factor = 1;

  Ledger(int coefficients) {
    score = new double[coefficients];
  }

  boolean isLearning() {
    return score.length > 0;
  }

  /** Records a choice that had this chance. Logarithms are taken only now and then. */
  void chose(double chance) {
    factor *= chance;
    if (factor < 1e-100 || factor > 1e100) {
      log += Math.log(factor);
      factor = 1;
    }
  }

  /** The logarithm of 1 over the chance of all choices. */
  double logWeight() {
    return -log - Math.log(factor);
  }

  /** Adds a multiple of the features at {@code from} to the score of a stage. */
  void credit(int offset, double[] features, int from, double multiple) {
    for (int i = 0; i < NeighbourWeights.FEATURES; i++) {
      score[offset + i] += multiple * features[from + i];
    }
  }
}
