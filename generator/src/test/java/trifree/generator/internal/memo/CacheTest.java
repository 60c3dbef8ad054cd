package trifree.generator.internal.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
  /** Pages of eight slots often split with every entry on one side. */
  @ParameterizedTest
  @ValueSource(longs = {1, 4_000, 16_000, 65_536, 300_000})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSmallCacheForgetsButNeverHangsOrErrs(long capacity) {
    SplittableRandom random = new SplittableRandom(capacity);
    Key key = new Key();
    Tally tally = new Tally();
    for (int round = 0; round < 20; round++) {
      Cache cache = new Cache(capacity);
      for (int i = 0; i < 3_000; i++) {
        long name = random.nextLong(2_000) + 2_000L * round;
        key.start(1);
        for (long word = 0; word <= (name % 50 == 0 ? name % 250 : name % 4); word++) {
          key.append(name, 57);
        }
        BigInteger value = BigInteger.valueOf(name).shiftLeft(name % 7 == 0 ? 80 : 0);
        if (cache.get(key, tally)) {
          assertThat(tally.value()).isEqualTo(value);
        }
        tally.set(value);
        cache.put(key, tally);
      }
      assertThat(cache.evictions() > 0 || capacity > 65_536).isTrue();
      assertThat(cache.bytes()).isLessThanOrEqualTo(Math.max(capacity, 4_096));
    }
  }
}
