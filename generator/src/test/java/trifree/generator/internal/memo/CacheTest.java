package trifree.generator.internal.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
  private static final int NAMES = 2_000;

  /** Keys of many lengths, a few of them very long. */
  private static Key key(long name) {
    Key key = new Key();
    key.start(1);
    for (long word = 0; word <= (name % 50 == 0 ? name % 250 : name % 4); word++) {
      key.append(name, 57);
    }
    return key;
  }

  /** Some counts do not fit a long. */
  private static BigInteger count(long name) {
    return BigInteger.valueOf(name).shiftLeft(name % 7 == 0 ? 80 : 0);
  }

  /** Asks for a name and then stores it. Returns whether it was there, with the right count. */
  private static boolean visit(Cache cache, long name) {
    Tally tally = new Tally();
    Key key = key(name);
    boolean present = cache.get(key, tally);
    if (present) {
      assertThat(tally.value()).isEqualTo(count(name));
    }
    tally.set(count(name));
    cache.put(key, tally);
    return present;
  }

  @Test
  void aLargeCacheKeepsEverythingAndInventsNothing() {
    Cache cache = new Cache(16 << 20);
    assertThat(LongStream.range(0, 20_000).filter(name -> visit(cache, name))).isEmpty();
    assertThat(LongStream.range(0, 20_000).filter(name -> !visit(cache, name))).isEmpty();
    assertThat(cache.evictions()).isZero();
  }

  /** Pages of eight slots often split with every entry on one side. */
  @ParameterizedTest
  @ValueSource(longs = {1, 4_000, 16_000, 65_536})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSmallCacheForgetsSomeAndKeepsSome(long capacity) {
    SplittableRandom random = new SplittableRandom(capacity);
    for (long first = 0; first < 20 * NAMES; first += NAMES) {
      Cache cache = new Cache(capacity);
      assertThat(random.longs(3_000, first, first + NAMES).filter(name -> visit(cache, name)))
          .isNotEmpty();
      assertThat(cache.evictions()).isPositive();
      assertThat(cache.bytes()).isLessThanOrEqualTo(Math.max(capacity, 4_096));
    }
  }

  @Test
  void threadsThatShareACacheReadOnlyRightCounts() {
    Cache cache = new Cache(65_536);
    assertThat(
            new SplittableRandom(1)
                .longs(100_000, 0, NAMES)
                .parallel()
                .filter(name -> visit(cache, name))
                .count())
        .isGreaterThan(10_000);
  }
}
