package trifree.compare.decide;

import trifree.core.Decision;

/** What a {@link Decision} says, without its evidence. */
public enum Answer {
  /** There is a realization. */
  YES,
  /** There is none. */
  NO,
  /** It was not settled. */
  UNKNOWN;

  /** What a decision says. */
  public static Answer of(Decision decision) {
    return decision instanceof Decision.Yes ? YES : decision instanceof Decision.No ? NO : UNKNOWN;
  }
}
