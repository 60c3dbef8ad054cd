package trifree.compare.internal.plot;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An engine's colour, mark and line. The colour depends on the name alone, so it is the same on
 * every page. Two names may come out alike in colour, and all do in grey, so the marks and dashes
 * on one page differ.
 */
record EngineStyle(String colour, String shape, String dashes) {
  private static final List<String> BUILT_IN =
      List.of("search", "reference", "choco", "sat4j", "counter");

  /** The names that are seen most, with colours that are far apart. */
  private static final Map<String, String> KNOWN =
      Map.ofEntries(
          Map.entry("search", "#0072b2"),
          Map.entry("reference", "#55606e"),
          Map.entry("choco", "#d55e00"),
          Map.entry("sat4j", "#009e73"),
          Map.entry("counter", "#cc79a7"),
          Map.entry("external", "#7b2fbe"),
          Map.entry("external2", "#c9a000"),
          Map.entry("external3", "#111111"),
          Map.entry("cadical", "#b0102c"),
          Map.entry("minisat", "#3bb4e6"),
          Map.entry("cryptominisat", "#7a4a12"),
          Map.entry("cryptominisat5", "#7a4a12"),
          Map.entry("picosat", "#8aa800"),
          Map.entry("clasp", "#1b2a80"),
          Map.entry("minizinc", "#f03fb4"));

  private static final List<String> SHAPES =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-3.5-3.5h7v7h-7z",
          "m0-5l4.5 8h-9z",
          "m0-5l5 5-5 5-5-5z",
          "m0 5l4.5-8h-9z",
          "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
          "m0-6l1.6 3.9 4.1.3-3.2 2.7 1 4.1-3.5-2.2-3.5 2.2 1-4.1-3.2-2.7 4.1-.3z",
          "m5 0l-8 4.5v-9z",
          "m-4-4h8l-8 8h8z",
          "m-5 0l8 4.5v-9z",
          "m-2-5h4v10h-4z",
          "m-5-2h10v4h-10z");

  private static final List<String> DASHES =
      List.of("none", "7 3", "2 2", "7 2 2 2", "12 3", "4 3", "1 3", "9 2 2 2 2 2");

  /** The look of one of a page's engines. */
  static EngineStyle of(String engine, List<String> engines) {
    int place = BUILT_IN.indexOf(engine);
    if (place < 0) {
      int other =
          engines.stream().filter(name -> !BUILT_IN.contains(name)).toList().indexOf(engine);
      place = BUILT_IN.size() + other % (SHAPES.size() - BUILT_IN.size());
    }
    return new EngineStyle(
        KNOWN.getOrDefault(engine, colourOf(engine)),
        SHAPES.get(place),
        DASHES.get(place % DASHES.size()));
  }

  /**
   * A dark colour from blue through red to olive, unlike those of the built-in engines. The golden
   * ratio puts names such as v1 and v2 far apart.
   */
  private static String colourOf(String name) {
    double share = Integer.toUnsignedLong(name.hashCode()) * 0.6180339887498949 % 1;
    double hue = Math.toRadians(240 + 200 * share);
    int rgb = 0;
    for (int channel = 0; channel < 3; channel++) {
      rgb = rgb << 8 | (int) (66 + 66 * Math.cos(hue - channel * 2 * Math.PI / 3));
    }
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
