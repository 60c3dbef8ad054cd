package trifree.generator.internal.chain;

import trifree.generator.internal.pairing.Switches;

/**
 * A penalty under which the chain spends about equal time at each number of defects, learned as
 * Wang and Landau do: every visit makes its number dearer. Dense realizations fall into groups that
 * only pairings with many defects join, and no one temperature visits both. Any penalty leaves the
 * realizations equally likely, so a badly learned one costs only time.
 */
final class Flattening implements Switches.Penalty {
  private static final int MOST_DEFECTS = 48;
  private static final double FIRST_RATE = 0.02;
  private static final double LAST_RATE = 2e-5;
  private static final int FEWEST_TRIPS = 6;

  /** The share of the time to spend with no defect. */
  private static final double CLEAN_SHARE = 0.25;

  private final double[] table;
  private final double steepness;

  /** Starts from a penalty of so much a defect, which stays in force above the typical number. */
  Flattening(long typical, double steepness) {
    this.steepness = steepness;
    table = new double[(int) Math.max(2, Math.min(typical, MOST_DEFECTS)) + 1];
  }

  @Override
  public double of(long defects) {
    int top = table.length - 1;
    return defects <= top ? table[(int) defects] : table[top] + steepness * (defects - top);
  }

  /**
   * Learns for about so many steps at most, and tells whether the chain crossed the range often.
   */
  boolean learn(Switches chain, long mostSteps) {
    int top = table.length - 1;
    double atClean = (1 - CLEAN_SHARE) / CLEAN_SHARE / top;
    double rate = FIRST_RATE;
    int trips = 0;
    boolean descending = true;
    long nextTrip = 0;
    for (long step = 0; step < mostSteps && rate > LAST_RATE; step++) {
      int defects = (int) Math.min(chain.step(this), top);
      table[defects] += defects == 0 ? rate * Math.min(1, atClean) : rate;
      descending |= defects == top;
      // A rate lasts until the chain has been to both ends, and long enough to move the table.
      if (descending && defects == 0 && step >= nextTrip) {
        descending = false;
        trips++;
        rate /= 2;
        nextTrip = step + (long) (top / rate / 2);
      }
    }
    return trips >= FEWEST_TRIPS;
  }
}
