package trifree.core.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import trifree.core.Budget;

class MeterTest {
  private static boolean walk(int nodes) {
    Meter meter = new Meter(Budget.standard());
    for (int i = 0; i < nodes; i++) {
      meter.tick();
    }
    meter.report();
    return true;
  }

  @Test
  void aLimitCountsTheNodesOfAllMeters() {
    assertThat(Meter.within(5000, () -> walk(3000) && walk(2000))).isPresent();
    assertThat(Meter.within(5000, () -> walk(3000) && walk(2001))).isEmpty();
    assertThat(walk(10_000)).isTrue();
  }

  @Test
  void anInnerLimitSpendsFromTheOuterOne() {
    assertThat(Meter.within(5000, () -> Meter.within(10, () -> walk(20)).isEmpty() && walk(4980)))
        .contains(true);
    assertThat(Meter.within(5000, () -> Meter.within(10, () -> walk(20)).isEmpty() && walk(4981)))
        .isEmpty();
    assertThat(Meter.within(10, () -> Meter.within(5000, () -> walk(20)).isEmpty() && walk(1)))
        .isEmpty();
  }
}
