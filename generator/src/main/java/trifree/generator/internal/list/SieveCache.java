package trifree.generator.internal.list;

import org.jspecify.annotations.Nullable;

/**
 * Sieves by a key, for all threads. A list looks one up for each tail, so a lookup takes no lock
 * and boxes no key. A reader that misses a fresh entry only builds the same sieve again.
 */
final class SieveCache {
  private record Entry(long key, Sieve sieve) {}

  private static final long MOST_BYTES = 40L << 20;
  private static final int FIRST_SLOTS = 64;

  private volatile @Nullable Entry[] slots = new Entry[FIRST_SLOTS];
  private int size;
  private long bytes;

  @Nullable Sieve get(long key) {
    @Nullable Entry[] table = slots;
    for (int at = home(key, table); ; at = (at + 1) & (table.length - 1)) {
      Entry entry = table[at];
      if (entry == null || entry.key == key) {
        return entry == null ? null : entry.sieve;
      }
    }
  }

  /** Adds a sieve. A full cache first forgets everything. */
  synchronized void put(long key, Sieve sieve) {
    bytes += sieve.bytes();
    if (bytes > MOST_BYTES) {
      slots = new Entry[FIRST_SLOTS];
      size = 0;
      bytes = sieve.bytes();
    }
    if (++size > slots.length / 2) {
      @Nullable Entry[] larger = new Entry[2 * slots.length];
      for (Entry entry : slots) {
        if (entry != null) {
          insert(entry, larger);
        }
      }
      slots = larger;
    }
    insert(new Entry(key, sieve), slots);
  }

  private static void insert(Entry entry, @Nullable Entry[] table) {
    int at = home(entry.key, table);
    while (table[at] != null) {
      at = (at + 1) & (table.length - 1);
    }
    table[at] = entry;
  }

  private static int home(long key, @Nullable Entry[] table) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (table.length - 1);
  }
}
