package trifree.core;

import java.util.LinkedHashMap;
import java.util.Map;

/** Named counters that engines add to, such as "nodes". Safe to share between threads. */
public final class Statistics {
  private final Map<String, Long> counters = new LinkedHashMap<>();

  /** Starts with no counters. */
  public Statistics() {}

  /** Adds to a counter. */
  public synchronized void add(String name, long amount) {
    counters.put(name, get(name) + amount);
  }

  /** A counter, which is 0 if nothing was added. */
  public synchronized long get(String name) {
    return counters.getOrDefault(name, 0L);
  }

  /** A copy of all counters, in the order of their first use. */
  public synchronized Map<String, Long> toMap() {
    return new LinkedHashMap<>(counters);
  }
}
