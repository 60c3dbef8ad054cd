package trifree.compare.internal.engines;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import trifree.core.BadInputException;
import trifree.core.Engine;
import trifree.core.internal.text.Text;
import trifree.generator.Generators;
import trifree.model.Solvers;

/** The built-in engines by name. A new engine needs one line here. */
public final class EngineNames {
  private static final Map<String, Supplier<Engine>> ENGINES = new LinkedHashMap<>();

  static {
    ENGINES.put("search", Generators::search);
    ENGINES.put("reference", Generators::reference);
    ENGINES.put("counter", Generators::counter);
    ENGINES.put("choco", Solvers::choco);
    ENGINES.put("sat4j", Solvers::sat4j);
  }

  private EngineNames() {}

  /** The names of all. */
  public static List<String> names() {
    return List.copyOf(ENGINES.keySet());
  }

  /** A fresh engine. */
  public static Engine create(String name) {
    Supplier<Engine> engine = ENGINES.get(name);
    if (engine == null) {
      throw new BadInputException(
          "there is no engine "
              + Text.quote(name)
              + "; the engines are "
              + String.join(", ", ENGINES.keySet()));
    }
    return engine.get();
  }

  /** Fresh engines, none named twice. */
  public static List<Engine> create(List<String> names) {
    if (names.isEmpty() || new HashSet<>(names).size() < names.size()) {
      throw new BadInputException("--engines must name at least one engine, and none twice");
    }
    return names.stream().map(EngineNames::create).toList();
  }
}
