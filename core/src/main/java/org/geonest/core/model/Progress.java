package org.geonest.core.model;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Follows a running job, and can stop it. */
public interface Progress {
  /** Ignores reports and never cancels. */
  Progress NONE = (placed, total) -> {};

  /** Hears how many copies have a place so far. Called on the thread that started the job. */
  void placed(int placed, int total);

  /**
   * Hears of the best layout so far while a job with a time limit improves it. Called on the thread
   * that started the job.
   *
   * @param spent the share of the time that is gone
   */
  default void improving(int bins, double k, double utilisation, double spent) {}

  /**
   * Hears, a few times a second at most, that there is a better layout, which has not had the final
   * check. Called on the thread that started the job.
   *
   * @param bins works the layout out, if it is asked before this method returns
   */
  default void improved(Supplier<List<FilledBin>> bins) {}

  /**
   * Returns true to end the job: with a {@link CancellationException}, or if it has a time limit,
   * with its best layout so far. Any thread may ask.
   */
  default boolean isCancelled() {
    return false;
  }
}
