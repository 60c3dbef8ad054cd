package trifree.compare.internal.verify;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import trifree.core.Deadline;
import trifree.core.Graph;
import trifree.core.Labeling;
import trifree.core.Query;
import trifree.core.internal.matrix.BitMatrix;
import trifree.oracle.internal.graph.CanonicalForm;
import trifree.oracle.internal.graph.Fingerprint;

/**
 * Fingerprints, each with the place where it was seen, in bounded memory. They are only appended,
 * to one of 256 buckets, and compared later, a bucket at a time. A table of one bucket fits the
 * processor's cache, where a table of all would cost a miss for each graph and could not spill.
 */
public final class SeenGraphs implements AutoCloseable {
  /** Receives a graph that came before. */
  public interface Repeats {
    void accept(long place, long earlier);
  }

  private interface Blocks {
    void accept(long[] entries, int words);
  }

  /** What the fingerprints may take before they spill. More would save next to no time. */
  static final long MEMORY = 64 << 20;

  private static final int BUCKET_BITS = 8;

  /** The words of an entry: two of the fingerprint, and the place. */
  static final int ENTRY = 3;

  private static final int BLOCK = ENTRY << 10;
  private static final long MATCHED = Long.MAX_VALUE;

  private final Spool spool;
  private final long tableEntries;
  private final long[][] open = new long[1 << BUCKET_BITS][0];
  private final int[] filled = new int[open.length];
  private final int[][] stored = new int[open.length][0];
  private final int[] blocks = new int[open.length];
  private final long[] spare = new long[BLOCK];
  private final long[] entry = new long[ENTRY];
  private @Nullable Backlog backlog;
  private long size;
  private long waiting;

  /** Keeps about so many bytes in memory, beside 6 MB of open blocks. */
  public SeenGraphs(long allowed) {
    long memory = Math.min(allowed, MEMORY);
    spool = new Spool(BLOCK, memory);
    tableEntries = Math.max(1 << 12, memory / 128);
  }

  /** What stands for a graph: its own fingerprint, or that of the canonical form of its class. */
  static Fingerprint fingerprint(Query query, Graph graph, Deadline deadline) {
    return Fingerprint.of(
        query.labeling() == Labeling.LABELED
            ? graph
            : CanonicalForm.of(graph, query.degrees().leftSide(), deadline).graph());
  }

  /** Records a graph. Places must not be negative. */
  public void add(Graph graph, long place) {
    add(Fingerprint.of(graph), place);
  }

  void add(Fingerprint fingerprint, long place) {
    addAll(new long[] {fingerprint.high(), fingerprint.low(), place}, ENTRY);
  }

  /** Records a graph by its matrix. */
  void add(BitMatrix matrix, long place) {
    Fingerprint.compute(matrix, entry, 0);
    entry[2] = place;
    addAll(entry, ENTRY);
  }

  /** Records entries that hold {@link Fingerprint#pairs}, and that may never be compared. */
  void addToBacklog(long[] entries, int words) {
    backlog = backlog != null ? backlog : new Backlog(spool, BLOCK);
    backlog.addAll(entries, words);
    waiting += words / ENTRY;
  }

  /** Takes in the backlog. Do so before adding a later graph, so that a repeat names the first. */
  void catchUp(Deadline deadline) {
    if (backlog == null) {
      return;
    }
    backlog.drain(
        deadline,
        pairs -> {
          Fingerprint.spread(pairs, 0);
          addAll(pairs, ENTRY);
          waiting--;
        });
  }

  /** Records the entries among the first so many words. */
  void addAll(long[] entries, int words) {
    for (int from = 0; from < words; from += ENTRY) {
      int bucket = (int) (entries[from] >>> (Long.SIZE - BUCKET_BITS));
      if (filled[bucket] == open[bucket].length) {
        makeRoom(bucket);
      }
      long[] block = open[bucket];
      int at = filled[bucket];
      block[at] = entries[from];
      block[at + 1] = entries[from + 1];
      block[at + 2] = entries[from + 2];
      filled[bucket] = at + ENTRY;
    }
    size += words / ENTRY;
  }

  private void makeRoom(int bucket) {
    if (filled[bucket] < BLOCK) {
      open[bucket] = Arrays.copyOf(open[bucket], Math.max(4 * ENTRY, 4 * filled[bucket]));
      return;
    }
    if (blocks[bucket] == stored[bucket].length) {
      stored[bucket] = Arrays.copyOf(stored[bucket], 2 * blocks[bucket] + 8);
    }
    stored[bucket][blocks[bucket]++] = spool.add(open[bucket]);
    filled[bucket] = 0;
  }

  /** How many were added, repeats included. */
  long size() {
    return size + waiting;
  }

  /** Hands over each repeat with the first place of its graph, in no useful order. */
  public void forEachRepeat(Deadline deadline, Repeats repeats) {
    forEachTable(deadline, repeats, (bucket, table) -> {});
  }

  /** The least place here whose graph the others lack. */
  OptionalLong firstNotIn(SeenGraphs others, Deadline deadline) {
    others.catchUp(deadline);
    long[] least = {MATCHED};
    forEachTable(
        deadline,
        (place, earlier) -> {},
        (bucket, table) -> {
          others.scan(bucket, deadline, table::match);
          least[0] = Math.min(least[0], table.leastPlace());
        });
    return least[0] == MATCHED ? OptionalLong.empty() : OptionalLong.of(least[0]);
  }

  /** A bucket that is too large for one table is scanned once for each share of its graphs. */
  private void forEachTable(Deadline deadline, Repeats repeats, BiConsumer<Integer, Table> use) {
    Table table = new Table();
    for (int bucket = 0; bucket < open.length; bucket++) {
      long entries = ((long) blocks[bucket] * BLOCK + filled[bucket]) / ENTRY;
      // Many copies of one graph fill one bucket and no table, so the average sets the shares.
      int shares = (int) ((size >> BUCKET_BITS) / tableEntries + 1);
      for (int share = 0; share < shares && entries > 0; share++) {
        table.reset(
            (int) Math.min(entries, (size >> BUCKET_BITS) / shares * 9 / 8 + 64), share, shares);
        scan(bucket, deadline, (block, words) -> table.insert(block, words, repeats));
        use.accept(bucket, table);
      }
    }
  }

  private void scan(int bucket, Deadline deadline, Blocks visitor) {
    for (int i = 0; i < blocks[bucket]; i++) {
      deadline.check();
      visitor.accept(spool.get(stored[bucket][i], spare), BLOCK);
    }
    visitor.accept(open[bucket], filled[bucket]);
  }

  @Override
  public void close() {
    spool.close();
  }

  /** The distinct entries of one share of a bucket, under a hash table at most a quarter full. */
  private static final class Table {
    private long[] entries = {};
    private int[] slots = {};
    private int mask;
    private int words;
    private int share;
    private int shares;

    void reset(int capacity, int share, int shares) {
      this.share = share;
      this.shares = shares;
      words = 0;
      reserve(capacity);
    }

    private void reserve(int capacity) {
      entries =
          entries.length < ENTRY * capacity ? Arrays.copyOf(entries, ENTRY * capacity) : entries;
      mask = 8 * Integer.highestOneBit(entries.length / ENTRY) - 1;
      slots = slots.length <= mask ? new int[mask + 1] : slots;
      Arrays.fill(slots, -1);
      for (int at = 0; at < words; at += ENTRY) {
        slots[find(entries[at], entries[at + 1])] = at;
      }
    }

    private int find(long high, long low) {
      int slot = (int) low & mask;
      while (slots[slot] >= 0
          && (entries[slots[slot] + 1] != low || entries[slots[slot]] != high)) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    void insert(long[] block, int end, Repeats repeats) {
      for (int at = 0; at < end; at += ENTRY) {
        if (((block[at + 1] >>> 32) * shares) >>> 32 != share) {
          continue;
        }
        if (words == entries.length) {
          reserve(2 * words / ENTRY);
        }
        int slot = find(block[at], block[at + 1]);
        if (slots[slot] >= 0) {
          repeats.accept(block[at + 2], entries[slots[slot] + 2]);
        } else {
          slots[slot] = words;
          entries[words++] = block[at];
          entries[words++] = block[at + 1];
          entries[words++] = block[at + 2];
        }
      }
    }

    void match(long[] block, int end) {
      for (int at = 0; at < end; at += ENTRY) {
        int entry = slots[find(block[at], block[at + 1])];
        if (entry >= 0) {
          entries[entry + 2] = MATCHED;
        }
      }
    }

    long leastPlace() {
      long least = MATCHED;
      for (int at = 2; at < words; at += ENTRY) {
        least = Math.min(least, entries[at]);
      }
      return least;
    }
  }
}
