package trifree.core.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import trifree.core.Budget;
import trifree.core.Outcome;

class RaceTest {
  private static Race.Entrant<String> entrant(Function<Budget, String> work) {
    return new Race.Entrant<>(work, spent -> spent);
  }

  private static String spin(Budget budget, AtomicLong ticks, long most) {
    Meter meter = new Meter(budget);
    while (ticks.incrementAndGet() < most) {
      meter.tick();
    }
    return "done";
  }

  /** The first entrant has one turn, and must then stand still while the second sleeps. */
  @Test
  void anEntrantWaitsBetweenItsTurns() {
    AtomicLong ticks = new AtomicLong();
    AtomicReference<Thread> loser = new AtomicReference<>();
    Race.Entrant<String> first =
        new Race.Entrant<>(
            budget -> {
              loser.set(Thread.currentThread());
              return spin(budget, ticks, Long.MAX_VALUE);
            },
            spent -> loser.get() == null ? -1 : Long.MAX_VALUE);
    Race.Entrant<String> second =
        entrant(
            budget -> {
              while (loser.get() == null || loser.get().getState() != Thread.State.WAITING) {
                budget.deadline().check();
                LockSupport.parkNanos(1_000_000);
              }
              return "second";
            });
    assertThat(
            Race.run(Budget.standard().withTimeout(Duration.ofSeconds(30)), List.of(first, second)))
        .isEqualTo("second");
    assertThat(loser.get().isAlive()).isFalse();
  }

  @Test
  void theFirstInTheListWinsARoundOnAnyThreads() {
    for (int threads : new int[] {1, 3}) {
      List<Racer<String>> racers =
          List.of(
              effort -> Optional.of("late").filter(name -> effort > 32),
              effort -> Optional.of("first").filter(name -> effort > 16),
              effort -> Optional.of("second").filter(name -> effort > 16));
      Budget budget = Budget.standard().withThreads(threads);
      assertThat(new Race(budget).run(racers, Long.MAX_VALUE)).contains("first");
      assertThat(new Race(budget).run(racers, 2 + 4 + 8 + 16)).isEmpty();
    }
  }

  @Test
  void onlyALackOfMemoryIsForgiven() {
    Race.Entrant<String> steady = entrant(budget -> spin(budget, new AtomicLong(), 100_000));
    Race.Entrant<String> endless =
        entrant(budget -> spin(budget, new AtomicLong(), Long.MAX_VALUE));
    Race.Entrant<String> greedy =
        entrant(
            budget -> {
              throw new OutOfMemoryError();
            });
    Race.Entrant<String> broken =
        entrant(
            budget -> {
              throw new IllegalStateException("broken");
            });
    assertThat(Race.run(Budget.standard(), List.of(greedy, steady))).isEqualTo("done");
    assertThat(Outcome.of(() -> Race.run(Budget.standard(), List.of(greedy))))
        .isEqualTo(new Outcome.Unfinished<>("out of memory"));
    assertThatThrownBy(() -> Race.run(Budget.standard(), List.of(endless, broken)))
        .hasMessage("broken");
  }
}
