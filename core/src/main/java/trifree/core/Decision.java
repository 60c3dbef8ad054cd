package trifree.core;

/** Whether a query has a realization, with the evidence. */
public sealed interface Decision {
  /** The evidence in words. */
  String reason();

  /** It has one, and here it is. */
  record Yes(Graph witness, String reason) implements Decision {}

  /** It has none. The rule is the short name of the argument, or "search". */
  record No(String rule, String reason) implements Decision {}

  /** It was not settled. */
  record Unknown(String reason) implements Decision {}

  /** The decision of finished work, and otherwise {@link Unknown}. */
  static Decision of(Outcome<Decision> outcome) {
    return outcome instanceof Outcome.Unfinished<Decision> stopped
        ? new Unknown(stopped.reason())
        : outcome.orElseThrow();
  }
}
