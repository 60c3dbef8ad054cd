package trifree.oracle.internal.graph;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A multiset of graphs in constant memory, whatever their order: the sums of their fingerprints.
 * The sums are kept by bucket, so a difference can be traced to a small share of the graphs.
 */
public final class Digest {
  public static final int BUCKET_BITS = 10;

  private final long[] sums = new long[3 << BUCKET_BITS];

  public void add(Fingerprint fingerprint) {
    int at = 3 * fingerprint.bucket(BUCKET_BITS);
    sums[at]++;
    sums[at + 1] += fingerprint.high();
    sums[at + 2] += fingerprint.low();
  }

  public boolean sameAs(Digest other) {
    return Arrays.equals(sums, other.sums);
  }

  /** The first few buckets in which two digests differ. */
  public Set<Integer> differences(Digest other) {
    return IntStream.range(0, sums.length)
        .filter(i -> sums[i] != other.sums[i])
        .map(i -> i / 3)
        .distinct()
        .limit(2)
        .boxed()
        .collect(Collectors.toSet());
  }
}
