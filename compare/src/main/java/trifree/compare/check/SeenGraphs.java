package trifree.compare.check;

/**
 * The line on which each fingerprint was first seen, in 24 bytes a slot. It is split into many
 * small open-addressed tables, so that growing one needs little spare memory.
 */
final class SeenGraphs {
  private static final int SHARD_BITS = 10;

  private final long[][] shards = new long[1 << SHARD_BITS][3 * 4];
  private final int[] sizes = new int[1 << SHARD_BITS];
  private long size;

  /** Records a line, which is positive. Returns the earlier line of the same graph, or 0. */
  long putIfAbsent(Fingerprint graph, long line) {
    int shard = graph.bucket(SHARD_BITS);
    long[] table = shards[shard];
    int at = find(table, graph.high(), graph.low());
    if (table[at + 2] != 0) {
      return table[at + 2];
    }
    table[at] = graph.high();
    table[at + 1] = graph.low();
    table[at + 2] = line;
    size++;
    if (4 * ++sizes[shard] >= table.length) {
      long[] larger = new long[3 * (table.length / 2)];
      for (int i = 0; i < table.length; i += 3) {
        if (table[i + 2] != 0) {
          System.arraycopy(table, i, larger, find(larger, table[i], table[i + 1]), 3);
        }
      }
      shards[shard] = larger;
    }
    return 0;
  }

  boolean contains(Fingerprint graph) {
    long[] table = shards[graph.bucket(SHARD_BITS)];
    return table[find(table, graph.high(), graph.low()) + 2] != 0;
  }

  long size() {
    return size;
  }

  private static int find(long[] table, long high, long low) {
    int at = 3 * (int) (((low >>> 32) * (table.length / 3)) >>> 32);
    while (table[at + 2] != 0 && (table[at] != high || table[at + 1] != low)) {
      at = at + 3 == table.length ? 0 : at + 3;
    }
    return at;
  }
}
