package trifree.generator.internal.memo;

import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link Cache} whose keys have one length, by extendible hashing. The top bits of
 * the hash pick a page, which is probed linearly. A full page splits in two if the cache has room,
 * and otherwise drops entries. So the table grows in small steps and leaves no garbage.
 *
 * <p>Readers take no lock. They check afterwards that the page was not written meanwhile, and a
 * stale directory can only make them miss.
 */
final class PageTable {
  private static final int PAGE_BYTES = 1 << 17;
  private static final int MIN_SLOTS = 8;
  private static final int BIG_OVERHEAD = 64;
  private static final BigInteger[] NO_BIGS = {};

  /** Slots of key words and a count. A count of -1 stands in {@code bigs}. */
  private static final class Page {
    final StampedLock lock = new StampedLock();
    final long[] slots;
    @Nullable BigInteger[] bigs = NO_BIGS;
    int size;
    int depth;

    Page(int words) {
      slots = new long[words];
    }
  }

  private final int length;
  private final int stride;
  private final int mask;
  private final Cache cache;
  private final long[] scratch;
  private volatile Page[] directory;
  private long round;

  PageTable(int length, Cache cache) {
    this.length = length;
    this.cache = cache;
    stride = length + 1;
    // Pages shrink as the cache fills, so that keys of many lengths find room for their first.
    long bytes =
        Math.min(
            PAGE_BYTES,
            Math.min(cache.capacity() / 256, Math.max(0, cache.capacity() - cache.bytes()) / 32));
    mask = Math.max(MIN_SLOTS, Integer.highestOneBit((int) bytes / (stride * Long.BYTES))) - 1;
    scratch = new long[(mask + 1) * stride];
    directory = new Page[] {new Page(scratch.length)};
    cache.charge(2L * scratch.length * Long.BYTES);
  }

  /** The least room that a table for keys of a length takes. */
  static long leastBytes(int length) {
    return 2L * MIN_SLOTS * (length + 1) * Long.BYTES;
  }

  private Page page(long hash) {
    Page[] pages = directory;
    return pages[(int) (((hash >>> 32) * pages.length) >>> 32)];
  }

  boolean get(long[] key, Tally into) {
    long hash = Key.hash(key, 0, length);
    Page page = page(hash);
    long stamp = page.lock.tryOptimisticRead();
    int slot = find(page.slots, key, 0, hash);
    if (page.slots[slot * stride] == 0) {
      return false;
    }
    long count = page.slots[slot * stride + length];
    if (count >= 0) {
      into.set(count);
    } else {
      @Nullable BigInteger[] bigs = page.bigs;
      BigInteger big = slot < bigs.length ? bigs[slot] : null;
      if (big == null) {
        return false;
      }
      into.set(big);
    }
    return page.lock.validate(stamp);
  }

  /** The slot that holds a key, or the empty one where it belongs. A page is never quite full. */
  private int find(long[] slots, long[] key, int from, long hash) {
    int slot = (int) hash & mask;
    while (slots[slot * stride] != 0 && !matches(slots, slot * stride, key, from)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean matches(long[] slots, int at, long[] key, int from) {
    if (slots[at] != key[from]) {
      return false;
    }
    for (int i = 1; i < length; i++) {
      if (slots[at + i] != key[from + i]) {
        return false;
      }
    }
    return true;
  }

  void put(long[] key, Tally count) {
    long hash = Key.hash(key, 0, length);
    BigInteger big = count.small() < 0 ? count.value() : null;
    while (true) {
      Page page = page(hash);
      long stamp = page.lock.writeLock();
      try {
        if (isFull(page) || (page.size > 0 && !fits(big))) {
          makeRoom(page);
        }
        // A split may leave every entry on one side, and so make no room.
        if (page(hash) == page && !isFull(page)) {
          if (fits(big)) {
            store(page, key, 0, count.small(), big);
          }
          return;
        }
      } finally {
        page.lock.unlockWrite(stamp);
      }
    }
  }

  /** A quarter of the slots stay empty, since only an empty slot ends a probe. */
  private boolean isFull(Page page) {
    return page.size >= (mask + 1) / 4 * 3;
  }

  /** A big count takes room outside the page, and perhaps the page's array of them. */
  private boolean fits(@Nullable BigInteger big) {
    return big == null
        || cache.bytes() + footprint(big) + (mask + 1L) * Long.BYTES <= cache.capacity();
  }

  private void store(Page page, long[] key, int from, long count, @Nullable BigInteger big) {
    int slot = find(page.slots, key, from, Key.hash(key, from, length));
    if (page.slots[slot * stride] != 0) {
      return;
    }
    System.arraycopy(key, from, page.slots, slot * stride, length);
    page.slots[slot * stride + length] = count;
    page.size++;
    if (big != null) {
      if (page.bigs.length == 0) {
        page.bigs = new BigInteger[mask + 1];
        cache.charge((mask + 1L) * Long.BYTES);
      }
      page.bigs[slot] = big;
      cache.charge(footprint(big));
    }
  }

  /** Splits a page by the next bit of the hash, or else drops about a third of it. */
  private synchronized void makeRoom(Page page) {
    boolean split =
        page.depth < 24 && cache.reserve((long) scratch.length * Long.BYTES + BIG_OVERHEAD);
    Page sibling = split ? new Page(scratch.length) : page;
    @Nullable BigInteger[] bigs = page.bigs.clone();
    System.arraycopy(page.slots, 0, scratch, 0, scratch.length);
    Arrays.fill(page.slots, 0);
    Arrays.fill(page.bigs, null);
    int before = page.size;
    page.size = 0;
    long someHash = 0;
    round++;
    for (int slot = 0, seen = 0; slot <= mask; slot++) {
      int at = slot * stride;
      if (scratch[at] != 0) {
        someHash = Key.hash(scratch, at, length);
        BigInteger big = bigs.length == 0 ? null : bigs[slot];
        cache.charge(big == null ? 0 : -footprint(big));
        if (split || (seen++ + round) % 3 != 0) {
          store(
              someHash << page.depth < 0 ? sibling : page, scratch, at, scratch[at + length], big);
        }
      }
    }
    if (split) {
      publish(page, sibling, someHash);
    } else {
      cache.evicted(before - page.size);
    }
  }

  /** Points the upper half of a page's range in the directory at its new sibling. */
  private void publish(Page page, Page sibling, long hashInRange) {
    sibling.depth = ++page.depth;
    Page[] old = directory;
    Page[] pages = old;
    if (1 << page.depth > old.length) {
      pages = new Page[2 * old.length];
      Arrays.setAll(pages, i -> old[i / 2]);
    }
    int span = pages.length >> page.depth;
    int start = ((int) (hashInRange >>> (Long.SIZE - page.depth)) | 1) * span;
    VarHandle.releaseFence();
    Arrays.fill(pages, start, start + span, sibling);
    directory = pages;
  }

  private static long footprint(BigInteger big) {
    return BIG_OVERHEAD + big.bitLength() / 8L;
  }
}
