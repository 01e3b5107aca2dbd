package org.geonest.core.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import org.geonest.core.model.Progress;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void findsTheLowestMatchEvenIfALaterOneFinishesFirst() {
    try (Workers workers = new Workers(2, Progress.NONE)) {
      int first =
          workers.firstMatch(
              50,
              index -> {
                LockSupport.parkNanos(index == 3 ? 20_000_000 : 0);
                return index >= 3;
              });
      assertThat(first).isEqualTo(3);
      assertThat(workers.firstMatch(50, index -> false)).isEqualTo(-1);
    }
  }

  @Test
  void runsTasksOnTwoThreadsAtOnce() {
    Phaser meeting = new Phaser(2);
    try (Workers workers = new Workers(2, Progress.NONE)) {
      List<Thread> threads =
          workers.map(
              2,
              index -> {
                meeting.arriveAndAwaitAdvance();
                return Thread.currentThread();
              });
      assertThat(threads).doesNotHaveDuplicates();
    }
  }

  @Test
  void passesOnTheFailureOfATask() {
    try (Workers workers = new Workers(2, Progress.NONE)) {
      assertThatThrownBy(() -> workers.map(100, index -> 1 / (index - 60)))
          .isInstanceOf(ArithmeticException.class);
    }
  }
}
