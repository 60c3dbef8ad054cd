package trifree.compare.internal.rows;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trifree.compare.bench.Bench.Task;
import trifree.compare.bench.BenchRow;
import trifree.compare.bench.Interval;
import trifree.core.DegreeSequence;
import trifree.formats.internal.json.Json;

/**
 * The values of one row. A fresh time is rounded as its file will hold it, so that whatever is made
 * from a row is made again from its file.
 */
public final class StoredRow implements BenchRow {
  /** The version of the format that is written. */
  static final int FORMAT = 1;

  /** A program's time is a difference of two, so noise can bring a short one down to 0. */
  public static final double SHORTEST_PROGRAM = 0.001;

  /** Processor time is counted in ticks of this many seconds. */
  private static final double TICK = 0.01;

  private static final double SEVERAL_CORES = 1.25;

  /** What an engine is, which says what its time includes. */
  public enum EngineType {
    BUILT_IN,
    PROGRAM,
    RESIDENT,
    SOLVER
  }

  private final Map<Field, Object> values = new EnumMap<>(Field.class);

  /** Sets a field to a value or an {@link Optional} one. Only a row's maker calls it. */
  public StoredRow set(Field field, @Nullable Object given) {
    Object value = given instanceof Optional<?> maybe ? maybe.orElse(null) : given;
    if (value == null) {
      values.remove(field);
    } else {
      values.put(
          field, value instanceof Double number ? Double.valueOf(Json.decimal(number)) : value);
    }
    return this;
  }

  Optional<Object> get(Field field) {
    return Optional.ofNullable(values.get(field));
  }

  public Optional<String> text(Field field) {
    return get(field).map(Object::toString);
  }

  public Optional<Double> number(Field field) {
    return get(field).map(value -> ((Number) value).doubleValue());
  }

  public boolean is(Field flag) {
    return Boolean.TRUE.equals(values.get(flag));
  }

  @Override
  public DegreeSequence sequence() {
    return (DegreeSequence) requireNonNull(values.get(Field.SEQUENCE));
  }

  @Override
  public Task task() {
    return (Task) requireNonNull(values.get(Field.TASK));
  }

  @Override
  public String engine() {
    return text(Field.ENGINE).orElseThrow();
  }

  @Override
  public Status status() {
    return (Status) requireNonNull(values.get(Field.STATUS));
  }

  public boolean finished() {
    return status() == Status.FINISHED;
  }

  @Override
  public Optional<String> answer() {
    return text(Field.ANSWER);
  }

  @Override
  public Optional<Double> seconds() {
    return number(finished() ? Field.MEDIAN_SECONDS : Field.AT_LEAST_SECONDS);
  }

  @Override
  public Optional<Interval> interval() {
    return number(Field.LOW_SECONDS)
        .map(low -> new Interval(low, number(Field.HIGH_SECONDS).orElseThrow()));
  }

  @Override
  public Optional<Double> cpuSeconds() {
    return number(Field.CPU_SECONDS);
  }

  @Override
  public Optional<Double> timeoutSeconds() {
    return number(Field.TIMEOUT_SECONDS);
  }

  @Override
  public Optional<String> command() {
    return text(Field.COMMAND);
  }

  @Override
  public Optional<String> version() {
    return text(Field.VERSION);
  }

  String kind() {
    return text(Field.KIND).orElseThrow();
  }

  /** The fixed and forbidden edges in words, after a space. */
  String pairs() {
    return text(Field.WITH_EDGES).map(" with "::concat).orElse("")
        + text(Field.WITHOUT_EDGES).map(" without "::concat).orElse("");
  }

  /** What the engine may be. A row of version 0 does not tell a solver from a program. */
  List<EngineType> types() {
    if (values.get(Field.ENGINE_TYPE) instanceof EngineType type) {
      return List.of(type);
    }
    return !launched()
        ? List.of(EngineType.BUILT_IN)
        : task() == Task.DECIDE
            ? List.of(EngineType.PROGRAM, EngineType.SOLVER)
            : List.of(EngineType.PROGRAM);
  }

  /** Whether an empty limit means that there was none. Version 0 shows it only by a penalty. */
  boolean knowsItsLimit() {
    return get(Field.ENGINE_TYPE).isPresent() || !finished();
  }

  boolean launched() {
    return number(Field.LAUNCH_SECONDS).orElseThrow() > 0;
  }

  /** A time of this engine as the scores, the plots and the wide tables take it. */
  double floored(double seconds) {
    return launched() ? Math.max(SHORTEST_PROGRAM, seconds) : seconds;
  }

  public Optional<Double> plottedSeconds() {
    return seconds().map(this::floored);
  }

  /** Whether another program clearly kept more cores busy than our engines had threads. */
  public boolean usedMoreCores() {
    double wall = interval().map(Interval::high).or(this::seconds).orElse(0.0);
    double ours = number(Field.THREADS).orElseThrow();
    return launched() && cpuSeconds().orElse(0.0) > SEVERAL_CORES * ours * wall + 2 * TICK;
  }

  /** Its time over another's, which is a lower bound if it did not finish. */
  public Optional<Double> ratioTo(StoredRow base) {
    return is(Field.COUNTS_TO_DECIDE) || base.is(Field.COUNTS_TO_DECIDE) || !base.finished()
        ? Optional.empty()
        : seconds().map(own -> own / base.seconds().orElseThrow());
  }

  /** The range of that ratio while both medians lie in their intervals. */
  public Optional<Interval> ratioInterval(StoredRow base) {
    if (ratioTo(base).isEmpty() || is(Field.TOO_SHORT) || base.is(Field.TOO_SHORT)) {
      return Optional.empty();
    }
    return interval()
        .flatMap(
            own ->
                base.interval()
                    .map(
                        other ->
                            engine().equals(base.engine())
                                ? new Interval(1, 1)
                                : new Interval(
                                    own.low() / other.high(), own.high() / other.low())));
  }

  /** A copy whose ratios are to the given row, or to none. */
  public StoredRow against(Optional<StoredRow> base) {
    Optional<Double> ratio = base.filter(any -> finished()).flatMap(this::ratioTo);
    Optional<Interval> range = base.flatMap(this::ratioInterval);
    Optional<String> name = base.map(StoredRow::engine);
    StoredRow copy = new StoredRow();
    copy.values.putAll(values);
    return copy.set(Field.BASELINE, name)
        .set(Field.RATIO, ratio)
        .set(Field.RATIO_TO_SEARCH, name.filter("search"::equals).flatMap(any -> ratio))
        .set(Field.RATIO_LOW, range.map(Interval::low))
        .set(Field.RATIO_HIGH, range.map(Interval::high));
  }

  /** Every field of the newest version. */
  public Json fields() {
    Json fields = new Json();
    for (Field field : Field.values()) {
      fields.put(field.key, values.get(field));
    }
    return fields.put(Field.ORDER.key, sequence().order()).put(Field.FORMAT_VERSION.key, FORMAT);
  }

  @Override
  public String toJson() {
    return fields().toString();
  }

  @Override
  public String toString() {
    return toJson();
  }
}
