package trifree.compare.internal.rows;

import java.util.Locale;

/**
 * The fields of a stored row, in their order. Version 0 has no version field, and ends with {@link
 * #PAR2_SECONDS}. The version comes last, so a row of CSV that is cut short is seen to be.
 */
public enum Field {
  SEQUENCE(Type.TEXT, true),
  KIND(Type.TEXT, true),
  TASK(Type.TEXT, true),
  ENGINE(Type.TEXT, true),
  STATUS(Type.TEXT, true),
  ANSWER(Type.TEXT),
  MEDIAN_SECONDS(Type.DECIMAL),
  AT_LEAST_SECONDS(Type.DECIMAL),
  SPREAD(Type.DECIMAL),
  NODES(Type.DIGITS),
  GRAPHS_PER_SECOND(Type.DECIMAL),
  RATIO_TO_SEARCH(Type.DECIMAL),
  THREADS(Type.WHOLE, true),
  REPEATS(Type.WHOLE, true),
  PROCESSOR(Type.TEXT, true),
  CORES(Type.WHOLE, true),
  OS(Type.TEXT, true),
  JAVA(Type.TEXT, true),
  VERSIONS(Type.TEXT, true),
  STEADY(Type.FLAG, true),
  TOO_SHORT(Type.FLAG, true),
  CHECKED(Type.FLAG, true),
  FAULT(Type.TEXT),
  LOW_SECONDS(Type.DECIMAL),
  HIGH_SECONDS(Type.DECIMAL),
  LAUNCH_SECONDS(Type.DECIMAL, true),
  BASELINE(Type.TEXT),
  RATIO(Type.DECIMAL),
  RATIO_LOW(Type.DECIMAL),
  RATIO_HIGH(Type.DECIMAL),
  PAR2_SECONDS(Type.DECIMAL),
  ORDER(Type.WHOLE),
  CPU_SECONDS(Type.DECIMAL),
  TIMEOUT_SECONDS(Type.DECIMAL),
  COMMAND(Type.TEXT),
  VERSION(Type.TEXT),
  ENGINE_TYPE(Type.TEXT),
  COUNTS_TO_DECIDE(Type.FLAG),
  WITH_EDGES(Type.TEXT),
  WITHOUT_EDGES(Type.TEXT),
  FORMAT_VERSION(Type.WHOLE);

  /** What a field holds, and the words for it in a refusal. */
  enum Type {
    TEXT("text"),
    /** A whole number of any size, which JSON holds as a string. */
    DIGITS("a whole number"),
    WHOLE("a whole number"),
    DECIMAL("a number, 0 or more"),
    FLAG("true or false");

    final String words;

    Type(String words) {
      this.words = words;
    }
  }

  final Type type;

  /** Whether every row has a value for it. */
  final boolean required;

  final String key = name().toLowerCase(Locale.ROOT);

  Field(Type type) {
    this(type, false);
  }

  Field(Type type, boolean required) {
    this.type = type;
    this.required = required;
  }
}
