package org.geonest.core.model;

/** Follows a running job, and can stop it. */
public interface Progress {
  /** Ignores reports and never cancels. */
  Progress NONE = (placed, total) -> {};

  /** Hears how many copies have a place so far. Called on the thread that started the job. */
  void placed(int placed, int total);

  /** Returns true to end the job with a {@link CancellationException}. Any thread may ask. */
  default boolean isCancelled() {
    return false;
  }
}
