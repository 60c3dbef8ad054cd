package trifree.compare.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trifree.compare.bench.Interval;

class SampleTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 6, 9, 17, 100})
  void theIntervalHoldsTheTrueMedianAsOftenAsItSays(int runs) {
    Random random = new Random(runs);
    int held = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Sample sample = new Sample();
      for (int run = 0; run < runs; run++) {
        sample.add(Math.exp(0.3 * random.nextGaussian()));
      }
      Interval interval = sample.interval().orElseThrow();
      held += interval.low() <= 1 && 1 <= interval.high() ? 1 : 0;
    }
    assertThat(held).isBetween(1870, 1980);
  }

  @Test
  void oneRunHasNoIntervalAndManyHaveTheRanksOfTheSignTest() {
    Sample sample = new Sample();
    sample.add(1);
    assertThat(sample.interval()).isEmpty();
    IntStream.rangeClosed(2, 100).forEach(sample::add);
    assertThat(sample.interval()).contains(new Interval(40, 61));
  }

  @Test
  void aSlowStartIsDropped() {
    Sample sample = new Sample();
    IntStream.range(0, 24).forEach(run -> sample.add(run < 10 ? 5 : 1));
    assertThat(sample.dropWarmUp()).isTrue();
    assertThat(sample.dropWarmUp()).isFalse();
    assertThat(sample.ascending()).hasSize(12).containsOnly(1.0);
  }
}
