package trifree.generator.internal.memo;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import trifree.core.Statistics;

/**
 * Counts by exact key, shared between threads and capped in bytes. When it is full it forgets,
 * which costs time and never correctness. One cache serves one kind of graph.
 */
public final class Cache {
  /**
   * A first page for each short key fits in this, so even the smallest cache remembers something.
   */
  private static final long LEAST_CAPACITY = 4096;

  private final AtomicReferenceArray<@Nullable PageTable> byKeyLength =
      new AtomicReferenceArray<>(Key.MAX_WORDS);
  private final long capacity;
  private final AtomicLong used = new AtomicLong();
  private final AtomicLong evictions = new AtomicLong();

  /** An empty cache that grows to at most this many bytes. */
  public Cache(long capacity) {
    this.capacity = capacity;
  }

  /** Sets the tally and returns true if the key is present. */
  public boolean get(Key key, Tally into) {
    PageTable table = byKeyLength.get(key.length());
    return table != null && table.get(key.words(), into);
  }

  public void put(Key key, Tally count) {
    int length = key.length();
    if (byKeyLength.get(length) == null) {
      if (bytes() + PageTable.leastBytes(length) > Math.max(capacity, LEAST_CAPACITY)) {
        return;
      }
      synchronized (this) {
        if (byKeyLength.get(length) == null) {
          byKeyLength.set(length, new PageTable(length, this));
        }
      }
    }
    requireNonNull(byKeyLength.get(length)).put(key.words(), count);
  }

  public long capacity() {
    return capacity;
  }

  /** Claims room for a further page. An eighth is kept for the first page of each key length. */
  boolean reserve(long bytes) {
    if (used.addAndGet(bytes) > capacity - capacity / 8) {
      used.addAndGet(-bytes);
      return false;
    }
    return true;
  }

  void charge(long bytes) {
    used.addAndGet(bytes);
  }

  void evicted(int entries) {
    evictions.addAndGet(entries);
  }

  /** Brings the statistics of its size and evictions up to date. */
  public synchronized void report(Statistics statistics) {
    statistics.add("cache bytes", bytes() - statistics.get("cache bytes"));
    statistics.add("evictions", evictions() - statistics.get("evictions"));
  }

  /** The bytes in use. */
  public long bytes() {
    return used.get();
  }

  /** How many entries were forgotten for want of room. */
  public long evictions() {
    return evictions.get();
  }
}
