package trifree.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private static Outcome.Cause cause(Runnable work) {
    Outcome<Boolean> inner =
        Outcome.of(
            () -> {
              work.run();
              return true;
            });
    Outcome<String> outer = Outcome.of(() -> inner.map(String::valueOf).orElseThrow());
    return ((Outcome.Unfinished<String>) outer).cause();
  }

  @Test
  void theCausePassesThroughEnclosingWork() {
    assertThat(cause(Deadline.never().within(Duration.ZERO)::check))
        .isEqualTo(Outcome.Cause.OUT_OF_TIME);
    assertThat(
            cause(
                () -> {
                  throw new OutOfMemoryError();
                }))
        .isEqualTo(Outcome.Cause.OUT_OF_MEMORY);
  }

  @Test
  void workThatGaveUpKeepsItsReason() {
    Outcome<String> gaveUp = new Outcome.Unfinished<>("no chain found a graph");
    assertThatThrownBy(gaveUp::orElseThrow).hasMessage("no chain found a graph");
    assertThat(Outcome.of(gaveUp::orElseThrow)).isEqualTo(gaveUp);
  }

  @Test
  void anyOtherReasonIsGivingUp() {
    assertThat(new Outcome.Unfinished<>("no luck this time").cause())
        .isEqualTo(Outcome.Cause.GAVE_UP);
  }
}
