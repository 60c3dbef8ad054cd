package trifree.compare.internal.timing;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import trifree.compare.internal.run.TestedEngine.Place;

/**
 * The processor time of a run, in seconds, or NaN where the system does not tell it. Each clock
 * also sees other work of this process, which is why a bench runs one engine at a time.
 */
final class CpuClock {
  /** Linux reports in these units on every platform that runs Java. */
  private static final double TICKS_PER_SECOND = 100;

  /** The place of cutime in /proc/self/stat, counted from the field after the program's name. */
  private static final int CHILDREN_FIELD = 13;

  private CpuClock() {}

  /** Starts the clock that suits an engine. The result gives the time since. */
  static DoubleSupplier start(Place place, int threads) {
    return switch (place) {
      case LAUNCHED -> since(CpuClock::ofEndedChildren);
      case RESIDENT -> () -> Double.NaN;
      // Workers end with the run and take their own clocks along; the process's ticks coarsely.
      case IN_PROCESS -> threads > 1 ? since(CpuClock::ofProcess) : ofOtherThreads();
    };
  }

  private static DoubleSupplier since(DoubleSupplier clock) {
    double start = clock.getAsDouble();
    return () -> clock.getAsDouble() - start;
  }

  /** A child's time includes that of the children that it waited for. */
  private static double ofEndedChildren() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      return (Long.parseLong(fields[CHILDREN_FIELD]) + Long.parseLong(fields[CHILDREN_FIELD + 1]))
          / TICKS_PER_SECOND;
    } catch (IOException notLinux) {
      return Double.NaN;
    }
  }

  private static double ofProcess() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(Duration::toNanos)
        .map(nanos -> nanos / 1e9)
        .orElse(Double.NaN);
  }

  /** An engine works on a thread of the runner's. The collector and the compiler are not seen. */
  private static DoubleSupplier ofOtherThreads() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    if (!threads.isThreadCpuTimeSupported()) {
      return () -> Double.NaN;
    }
    Map<Long, Long> before = nanos(threads);
    return () ->
        nanos(threads).entrySet().stream()
                .mapToLong(
                    now -> Math.max(0, now.getValue() - before.getOrDefault(now.getKey(), 0L)))
                .sum()
            / 1e9;
  }

  private static Map<Long, Long> nanos(ThreadMXBean threads) {
    Map<Long, Long> used = new HashMap<>();
    for (long id : threads.getAllThreadIds()) {
      used.put(id, threads.getThreadCpuTime(id));
    }
    used.remove(Thread.currentThread().getId());
    return used;
  }
}
